package io.windlass.study.elements.load;

import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Words;
import io.windlass.input.series.HeadingWords;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesUnit;
import io.windlass.input.series.Stated;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The columns of a load series: one that all load follows, with factors or the total in MW, or one per area or bus. */
public record LoadColumns(SeriesLayout layout) {
    /** A factor above this is almost surely MW. */
    public static final Range FACTOR =
            new Range(-100, 100, "a factor such as 0.85 (for MW, set load.columns to total)");

    /** A column with no unit that goes above this holds percent or MW, rather than factors. */
    public static final double HIGHEST_LIKELY_FACTOR = 10;

    private static final Pattern FACTOR_NAME = Pattern.compile("factors?|multiplier|pct|percent\\w*|share|scale");

    /** The one that the study names, the only one, or else the one called {@code factor} or {@code total}. */
    public String column(String usualName) {
        List<String> names = layout.valueColumns();
        if (!layout.source().column().isEmpty() || names.size() == 1) {
            return layout.source().column().isEmpty()
                    ? names.get(0)
                    : layout.source().column();
        }
        if (names.isEmpty()) {
            throw new InputException(
                    layout.source().file().toString(),
                    0,
                    "There is no column beside the time.",
                    "Add one with the load.");
        }
        if (layout.findColumn(usualName).isEmpty()) {
            throw new InputException(
                    layout.source().file().toString(),
                    0,
                    "There is no column " + Words.quote(usualName) + ", and the load could be any of "
                            + Words.list(names.stream().map(Words::quote).toList()) + ".",
                    "Name it: " + layout.source().with("column: NAME") + ".");
        }
        return usualName;
    }

    public Stated<SeriesUnit> unit(String column) {
        return layout.unit(layout.pick(column).column(), Quantity.POWER);
    }

    /**
     * For a study that does not say. A stated unit decides, and otherwise the size of the values.
     *
     * @param caseMw the case's whole load
     * @param scale the study's {@code load.scale}
     */
    public boolean holdsMw(String column, double caseMw, double scale, Consumer<String> warn) {
        Stated<SeriesUnit> unit = unit(column);
        if (unit.value().isShare() || layout.source().unit() != null || unit.isAssumed() && namesFactor(column)) {
            return !unit.value().isShare() && !unit.isAssumed();
        }
        double[] sizes = layout.sizes(layout.pick(column));
        double median = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
        if (!FACTOR.contains(median)) {
            return true;
        }
        double asFactor = median * scale;
        double asPower = unit.value().convert(asFactor, Quantity.POWER, 1, 1) / caseMw;
        boolean isMw = unit.isAssumed()
                ? asFactor > HIGHEST_LIKELY_FACTOR && isNearOne(asPower)
                : !isNearOne(asFactor) || scale == 1 && isNearOne(asPower);
        if (isMw == unit.isAssumed()) {
            warn.accept(
                    layout.source().key() + " is read as " + (isMw ? "MW" : "factors, although its file names a unit")
                            + ", since only then is the load near the case's. Set load.columns to total or factor to say so yourself.");
        }
        return isMw;
    }

    public static boolean namesFactor(String column) {
        return HeadingWords.of(column).has(FACTOR_NAME);
    }

    private static boolean isNearOne(double factor) {
        return factor >= 0.2 && factor <= 3;
    }

    /** The number in a name such as {@code 7}, {@code bus 7} or {@code Area_7 (MW)}. */
    public static Optional<Integer> numberOf(String name) {
        String bare = SeriesUnit.withoutUnit(name);
        return bare.matches("(?i)(bus|area)?[ _]?\\d{1,9}")
                ? Optional.of(Integer.parseInt(bare.replaceAll("\\D", "")))
                : Optional.empty();
    }

    /** By the number of an area or a bus, the name under which the series has its load. */
    public static SortedMap<Integer, String> numbered(SeriesLayout layout) {
        SortedMap<Integer, String> names = new TreeMap<>();
        Consumer<String> add = name -> numberOf(name).ifPresent(number -> names.put(number, name));
        if (layout.source().columns().isEmpty()) {
            layout.namedColumns().forEach(add);
            if (names.isEmpty()) {
                layout.labels().values().forEach(labels -> labels.forEach(add));
            }
        }
        layout.source()
                .columns()
                .keySet()
                .forEach(name -> names.put(
                        numberOf(name)
                                .orElseThrow(() -> new InputException(
                                        layout.source().file().toString(),
                                        0,
                                        layout.source().key() + ".columns names " + Words.quote(name)
                                                + ", which is no number of an area or a bus.",
                                        "Write each number first, and then its column.")),
                        name));
        return names;
    }
}
