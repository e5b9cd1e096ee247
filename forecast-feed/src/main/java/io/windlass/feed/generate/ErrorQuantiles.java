package io.windlass.feed.generate;

import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * Evenly spaced quantiles of the standardised error, by predicted level: errors are skewed upward in a calm and
 * downward near capacity. Each of a row of knots takes them from the samples whose predictions are nearest.
 */
final class ErrorQuantiles {
    private static final int KNOTS = 12;
    private static final int FEWEST_NEIGHBOURS = 300;
    private static final int NEIGHBOUR_FRACTION = 6;

    /** Of the log-odds. The weather to come differs from that of the samples, so its errors reach further. */
    private static final double STRETCH = 1.05;

    private final double[] knotLevels = new double[KNOTS];
    private final double[][] quantiles = new double[KNOTS][];

    /**
     * Learns from pairs of predicted level and standardised error.
     *
     * @param priorSamples how many samples the prior's shape counts for
     */
    ErrorQuantiles(double[] levels, double[] errors, int memberCount, double priorSamples) {
        int count = levels.length;
        int neighbours = Math.min(count, Math.max(FEWEST_NEIGHBOURS, count / NEIGHBOUR_FRACTION));
        double trust = count / (count + priorSamples);
        int[] order = Ranks.order(levels);
        for (int knot = 0; knot < KNOTS; knot++) {
            int from = (int) ((long) knot * (count - neighbours) / (KNOTS - 1));
            double[] nearest = new double[neighbours];
            Arrays.setAll(nearest, i -> errors[order[from + i]]);
            Arrays.sort(nearest);
            knotLevels[knot] = count == 0 ? 0 : levels[order[from + neighbours / 2]];
            quantiles[knot] = new double[memberCount];
            for (int member = 0; member < memberCount; member++) {
                double probability = probabilityOf(member, memberCount);
                double seen = count == 0 ? 0 : nearest[(int) (probability * neighbours)];
                quantiles[knot][member] = trust * seen + (1 - trust) * Prior.quantile(probability);
            }
        }
    }

    /** The middles of equal slices, which are the members with the lowest expected CRPS, moved a little outward. */
    private static double probabilityOf(int member, int memberCount) {
        double odds = FastMath.pow((member + 0.5) / (memberCount - member - 0.5), STRETCH);
        return odds / (1 + odds);
    }

    /** Ascending. */
    double[] at(double level) {
        int upper = 1;
        while (upper < KNOTS - 1 && knotLevels[upper] < level) {
            upper++;
        }
        double width = knotLevels[upper] - knotLevels[upper - 1];
        double weight = width > 0 ? Level.clamp((level - knotLevels[upper - 1]) / width) : 0;
        double[] below = quantiles[upper - 1];
        double[] above = quantiles[upper];
        double[] blended = new double[below.length];
        Arrays.setAll(blended, member -> below[member] + weight * (above[member] - below[member]));
        return blended;
    }
}
