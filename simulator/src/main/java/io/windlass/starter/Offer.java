package io.windlass.starter;

import io.windlass.input.Words;
import io.windlass.input.series.HeadingWords;
import io.windlass.input.series.SeriesUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One series that a file offers: a column, or a column in the rows with one label.
 *
 * @param label empty for a whole column
 * @param column its heading; empty where the rows with a label have only one
 */
record Offer(String label, String column) {
    private static final Pattern WIND = Pattern.compile("\\w*wind\\w*|wnd|o(n|ff)shore|[e\u00e9]oli\\w+|vind\\w*");
    private static final Pattern LOAD =
            Pattern.compile("\\w*(load|demand)|consum\\w+|consommation|\\w*verbrauch|(netz)?last|forbrug|nd");
    private static final Pattern OTHER_PLANT =
            Pattern.compile("solar\\w*|pv|photovolta\\w+|hydro|nuclear|biomasse?|fossil|lignite|geothermal|exchange");
    private static final Pattern NO_POWER = Pattern.compile(
            "(wind)?(speed|direction)|temp(erature)?|pressure|density|irradiance|prices?|rrp|eur|usd|dkk|installed"
                    + "|lat(itude)?|lon(gitude)?|(zone|site|pt)?id|index|unnamed|flag|ratio|quality|status|change|error|curtail\\w*|[uvw]s?\\d{2,3}m?");
    private static final Pattern RATING = Pattern.compile("capacity|profile");
    private static final Pattern FORECAST =
            Pattern.compile("forecasts?|f(cs?t?)|prognos\\w+|predict\\w+|ahead|intraday|stwpf|wgrpp|cop");
    private static final Pattern DAY_AHEAD = Pattern.compile("ahead|stwpf");
    private static final Pattern TOTAL = Pattern.compile("total|sum|system|national|gesamt|ercot|rto");

    /** As {@code columns} names it in a study. */
    String reference() {
        return label.isEmpty() || column.isEmpty() ? label + column : label + ": " + column;
    }

    /** For its farm. */
    String name() {
        String bare = SeriesUnit.withoutUnit(column);
        return (label + " " + (bare.isEmpty() ? column : bare)).strip().replaceAll("\\s+", " ");
    }

    HeadingWords words() {
        return HeadingWords.of(name());
    }

    boolean isWind() {
        return words().has(WIND);
    }

    boolean isLoad() {
        return words().has(LOAD) && !isWind() && !words().words().contains("residual");
    }

    boolean isOtherPlant() {
        return words().has(OTHER_PLANT) && !isWind();
    }

    boolean mayBePower() {
        return !words().has(NO_POWER)
                && !column.matches("(?i).*(m/s|/[kM]Wh|(%|percent) of (load|demand)).*|.*actual ?consumption.*");
    }

    /** Publishers put such a column beside the output that it belongs to. */
    boolean isRating() {
        return words().has(RATING);
    }

    boolean isForecast() {
        return words().has(FORECAST);
    }

    boolean isDayAhead() {
        return words().has(DAY_AHEAD);
    }

    boolean isTotal() {
        return words().has(TOTAL);
    }

    /** Those that pass the test, or all if none does. */
    static List<Offer> prefer(List<Offer> offers, Predicate<Offer> test) {
        List<Offer> passed = offers.stream().filter(test).toList();
        return passed.isEmpty() ? offers : passed;
    }

    static String names(List<Offer> offers) {
        return Words.list(
                offers.stream().map(offer -> Words.quote(offer.reference())).toList());
    }
}
