package io.windlass.input;

/** The values that a setting or a column may take, ends included, with words for them. NaN is in no range. */
public record Range(double lowest, double highest, String description) {
    /** Far above any real power or price, and low enough for products of a few values to stay finite. */
    public static final double HUGE = 1e12;

    public static final Range ANY = new Range(-HUGE, HUGE, "a number of at most 1e12 in size");
    public static final Range NOT_NEGATIVE = new Range(0, HUGE, "a number from 0 to 1e12");
    public static final Range POSITIVE = new Range(Double.MIN_NORMAL, HUGE, "a number above 0, up to 1e12");
    public static final Range SHARE = new Range(0, 1, "a share from 0 to 1, where 0.1 is 10%");

    public boolean contains(double value) {
        return value >= lowest && value <= highest;
    }
}
