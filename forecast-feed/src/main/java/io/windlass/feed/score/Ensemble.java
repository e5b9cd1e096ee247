package io.windlass.feed.score;

import io.windlass.wind.Scenarios;
import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/** The weighted members for one farm and period, ascending. */
record Ensemble(double[] windMw, double[] probabilities) {
    static Ensemble of(Scenarios scenarios, int period, int farm) {
        double[] windMw = new double[scenarios.count()];
        Arrays.setAll(windMw, s -> scenarios.windMw()[s][period][farm]);
        double[] probabilities = scenarios.probabilities().clone();
        MathArrays.sortInPlace(windMw, probabilities);
        return new Ensemble(windMw, probabilities);
    }

    /** The continuous ranked probability score, {@code E|X − y| − E|X − X′| / 2}. */
    double crpsMw(double observedMw) {
        double score = 0;
        double below = 0;
        for (int s = 0; s < windMw.length; s++) {
            double error = windMw[s] - observedMw;
            score += probabilities[s] * (Math.abs(error) - error * (2 * below + probabilities[s] - 1));
            below += probabilities[s];
        }
        return score;
    }

    /** Whether the central band of this probability holds the observation; its edges count as inside. */
    boolean bandHolds(double probability, double observedMw) {
        return quantileMw(0.5 - probability / 2) <= observedMw && observedMw <= quantileMw(0.5 + probability / 2);
    }

    /** Each member stands in the middle of its slice of probability, with straight lines between them. */
    double quantileMw(double probability) {
        double middle = probabilities[0] / 2;
        for (int s = 0; s < windMw.length - 1; s++) {
            double width = (probabilities[s] + probabilities[s + 1]) / 2;
            if (probability < middle + width) {
                return windMw[s] + Math.max(0, probability - middle) / width * (windMw[s + 1] - windMw[s]);
            }
            middle += width;
        }
        return windMw[windMw.length - 1];
    }

    /** Counts the observation's rank, from 0. A tie, as in a calm, is shared among the ranks that it could have. */
    void addRank(double observedMw, double[] histogram) {
        double below = 0;
        double notAbove = 0;
        for (int s = 0; s < windMw.length; s++) {
            below += windMw[s] < observedMw ? probabilities[s] : 0;
            notAbove += windMw[s] <= observedMw ? probabilities[s] : 0;
        }
        int lowest = (int) Math.round(below * (histogram.length - 1));
        int highest = (int) Math.round(notAbove * (histogram.length - 1));
        for (int rank = lowest; rank <= highest; rank++) {
            histogram[rank] += 1.0 / (highest - lowest + 1);
        }
    }
}
