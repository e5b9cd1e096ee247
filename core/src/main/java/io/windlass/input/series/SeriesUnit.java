package io.windlass.input.series;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of a column. */
public enum SeriesUnit {
    W("W", 1, 1e6),
    KW("kW", 1, 1e3),
    MW("MW", 1, 1),
    GW("GW", 1e3, 1),
    WH("Wh", 1, 1e6),
    KWH("kWh", 1, 1e3),
    MWH("MWh", 1, 1),
    GWH("GWh", 1e3, 1),
    SHARE("share", 1, 1),
    PERCENT("percent", 1, 100),
    /** Values are taken as they stand, whatever the file says. */
    AS_WRITTEN("as written", 1, 1);

    /** Those that a study may name. */
    public static final List<SeriesUnit> NAMED = List.copyOf(EnumSet.complementOf(EnumSet.of(AS_WRITTEN)));

    private static final Pattern SHARES = Pattern.compile("(?i)p\\.? ?u\\.?|per[ -]unit|capacity[ _]factors?|0 ?- ?1");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[] ?(?:in )?([^()\\[\\]]{1,20}?) ?[)\\]]");
    /** Not the rating in {@code turbine 500 kW}, nor the price in {@code EUR/MWh}. */
    private static final Pattern TRAILING = Pattern.compile(
            "(?<![\\d/]|\\d |[Pp]er[ _]|[Pp]er)(?:(?<=^|[ _.a-z])([kMG]Wh?)|(?<=[ _.])([kmg]wh?|[KMG]WH|KW|pu|%))$"
                    + "|(?i:(capacity[ _]factor))$");

    /** Anywhere else in a heading only the exact symbols count, since GW and KW also name makers and plants. */
    private static final Pattern INNER = Pattern.compile(
            "(?<![\\p{L}\\d/]|\\d[ _-]|/ |[Pp]er[ _])(kW|[kMG]Wh)(?:( ?/ ?h)|/ ?(?:\\d+ ?min|qh|interval|period))?(?![\\p{L}\\d/])");

    private static final Pattern SPELLED =
            Pattern.compile("(?i)(?=([kmg]))(?:kilo|mega|giga) ?watts?(?:[ -]?(h)ours?)?");

    private final String symbol;
    private final double multiplier;
    /** Apart from the multiplier, so that 212400 kW is the very number that 212.4 MW is. */
    private final double divisor;

    SeriesUnit(String symbol, double multiplier, double divisor) {
        this.symbol = symbol;
        this.multiplier = multiplier;
        this.divisor = divisor;
    }

    /** The unit that is all of the text, in any letter case. */
    public static Optional<SeriesUnit> named(String text) {
        Matcher spelled = SPELLED.matcher(text);
        String name = spelled.matches()
                ? spelled.replaceFirst("$1W$2")
                : text.equals("%") ? "percent" : SHARES.matcher(text).matches() ? "share" : text;
        return NAMED.stream().filter(unit -> unit.symbol.equalsIgnoreCase(name)).findFirst();
    }

    /** As in {@code coast (kW)}, {@code Load [MW] - DK1} and {@code Onshore_MWh}. */
    public static Optional<SeriesUnit> inHeading(String heading) {
        // A lone (W) is as likely to mean west.
        Optional<SeriesUnit> bracketed = BRACKETED
                .matcher(heading)
                .results()
                .flatMap(found -> named(found.group(1)).stream())
                .filter(unit -> unit != W || heading.matches("(?i).*(power|output).*|P ?[(\\[].*"))
                .reduce((earlier, later) -> later);
        Matcher trailing = TRAILING.matcher(heading);
        return bracketed
                .or(() -> trailing.find() && !heading.equals("GW") ? named(trailing.group()) : Optional.empty())
                .or(() -> INNER.matcher(heading)
                        .results()
                        .findFirst()
                        .flatMap(found -> named(
                                found.group(2) == null
                                        ? found.group(1)
                                        : found.group(1).replace("h", ""))));
    }

    /** The heading without a unit at its end. */
    public static String withoutUnit(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        while (bracketed.find()) {
            if (bracketed.end() == heading.length()
                    && inHeading(heading).isPresent()
                    && named(bracketed.group(1)).isPresent()) {
                return heading.substring(0, bracketed.start()).strip();
            }
        }
        return TRAILING.matcher(heading).replaceFirst("").replaceFirst("( in)?[ _.,/]+$", "");
    }

    public String symbol() {
        return symbol;
    }

    public boolean isEnergy() {
        return symbol.endsWith("Wh");
    }

    public boolean isShare() {
        return this == SHARE || this == PERCENT;
    }

    /**
     * A value in the unit of its quantity.
     *
     * @param hours the length of its row
     * @param whole what a share is a share of
     */
    public double convert(double written, Quantity quantity, double hours, double whole) {
        double value = written * multiplier / divisor;
        return isShare() ? value * whole : isEnergy() && quantity == Quantity.POWER ? value / hours : value;
    }
}
