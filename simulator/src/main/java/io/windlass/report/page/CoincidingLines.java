package io.windlass.report.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a line visible that others lie on. */
public final class CoincidingLines {
    /** Of a chart's height: nearer than this, one line hides another. */
    private static final double HIDING_DISTANCE = 0.012;

    private static final double WIDENING_PIXELS = 4;
    private static final double MOST_WIDENING_PIXELS = 18;

    private CoincidingLines() {}

    /** By how many pixels each line is to be {@link Chart#widened}, so that no later one hides it. */
    public static double[] widenings(List<double[]> lines) {
        int[] depths = depths(lines);
        double step = Math.min(
                WIDENING_PIXELS,
                MOST_WIDENING_PIXELS / Arrays.stream(depths).max().orElse(0));
        return Arrays.stream(depths).mapToDouble(depth -> step * depth).toArray();
    }

    /** For each line, how many widths of later lines lie on it. */
    static int[] depths(List<double[]> lines) {
        DoubleSummaryStatistics range = lines.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();

        double near = HIDING_DISTANCE * (Math.max(0, range.getMax()) - Math.min(0, range.getMin()));
        int[] depths = new int[lines.size()];
        for (int below = lines.size() - 2; below >= 0; below--) {
            for (int above = below + 1; above < lines.size(); above++) {
                if (coincide(lines.get(below), lines.get(above), near)) {
                    depths[below] = Math.max(depths[below], depths[above] + 1);
                }
            }
        }
        return depths;
    }

    /** Lines that only cross stay visible. */
    private static boolean coincide(double[] one, double[] other, double near) {
        long shared = IntStream.range(0, one.length)
                .filter(i -> Double.isFinite(one[i] - other[i]))
                .count();
        long close = IntStream.range(0, one.length)
                .filter(i -> Math.abs(one[i] - other[i]) <= near)
                .count();
        return close > 0 && close >= Math.min(shared, Math.max(2, shared / 4));
    }
}
