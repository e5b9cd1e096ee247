package io.windlass.study;

import java.util.List;

/**
 * Named columns with one value per interval of a {@link Timeline}. A gap is NaN.
 *
 * @param firstInterval the interval of each column's first value; negative when there is history
 * @param values by column, then by interval; must not be changed
 */
public record Series(List<String> columns, int firstInterval, double[][] values) {
    /** NaN in a gap, and outside the series. */
    public double at(int column, int interval) {
        long row = (long) interval - firstInterval;
        return row >= 0 && row < values[column].length ? values[column][(int) row] : Double.NaN;
    }

    /** One past the last interval. */
    public int endInterval() {
        return firstInterval + (values.length == 0 ? 0 : values[0].length);
    }
}
