package io.windlass.wind;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Weighted paths of available wind. Arrays must not be changed.
 *
 * @param probabilities per scenario; they add up to 1
 * @param windMw by scenario, period and farm
 */
public record Scenarios(double[] probabilities, double[][][] windMw) {
    public Scenarios {
        if (probabilities.length == 0 || probabilities.length != windMw.length) {
            throw new IllegalArgumentException("Give at least one scenario, and one probability for each");
        }
    }

    /** One path {@code [period][farm]}, taken as certain. */
    public static Scenarios certain(double[][] windMw) {
        return new Scenarios(new double[] {1}, new double[][][] {windMw});
    }

    /** Paths {@code [scenario][period][farm]}, all with the same probability. */
    public static Scenarios equallyLikely(double[][][] windMw) {
        double[] probabilities = new double[windMw.length];
        Arrays.fill(probabilities, 1.0 / windMw.length);
        return new Scenarios(probabilities, windMw);
    }

    public int count() {
        return probabilities.length;
    }

    public int periodCount() {
        return windMw[0].length;
    }

    /** The periods from {@code from} up to, but not including, {@code to}. */
    public Scenarios periods(int from, int to) {
        double[][][] paths = new double[count()][][];
        Arrays.setAll(paths, s -> Arrays.copyOfRange(windMw[s], from, to));
        return new Scenarios(probabilities, paths);
    }

    /** The probability-weighted mean, as one scenario. */
    public Scenarios mean() {
        double[][] mean = new double[periodCount()][];
        for (int t = 0; t < mean.length; t++) {
            mean[t] = new double[windMw[0][t].length];
            for (int s = 0; s < count(); s++) {
                for (int farm = 0; farm < mean[t].length; farm++) {
                    mean[t][farm] += probabilities[s] * windMw[s][t][farm];
                }
            }
        }
        return certain(mean);
    }

    /** Without the scenarios of probability 0. */
    public Scenarios possible() {
        int[] kept =
                IntStream.range(0, count()).filter(s -> probabilities[s] > 0).toArray();
        return new Scenarios(
                Arrays.stream(kept).mapToDouble(s -> probabilities[s]).toArray(),
                Arrays.stream(kept).mapToObj(s -> windMw[s]).toArray(double[][][]::new));
    }

    /**
     * Checks scenarios that come from a plug-in.
     *
     * @param maker who made them, as the subject of a sentence
     * @throws IllegalStateException unless they have this shape, hold only usable numbers and add up to certainty
     */
    public void requireUsable(String maker, int periodCount, int farmCount) {
        if (Arrays.stream(probabilities).anyMatch(p -> !(p >= 0))
                || Math.abs(Arrays.stream(probabilities).sum() - 1) > 1e-9) {
            throw new IllegalStateException(maker + " gave probabilities that are negative or do not add up to 1");
        }
        for (double[][] path : windMw) {
            if (path.length != periodCount || Arrays.stream(path).anyMatch(period -> period.length != farmCount)) {
                throw new IllegalStateException(
                        maker + " must give " + periodCount + " periods of " + farmCount + " farms in each scenario");
            }
            if (Arrays.stream(path).flatMapToDouble(Arrays::stream).anyMatch(mw -> !Double.isFinite(mw) || mw < 0)) {
                throw new IllegalStateException(maker + " gave wind that is negative or not a number");
            }
        }
    }
}
