package io.windlass.feed.score;

import io.windlass.wind.Scenarios;

/** Scores of whole paths, which also judge the dependence across farms and periods. Lower is better. */
final class PathScores {
    private PathScores() {}

    /** {@code E‖X − y‖ − E‖X − X′‖ / 2}, in MW. Observations are by period and farm. */
    static double energyMw(Scenarios scenarios, double[][] observedMw) {
        double[] probabilities = scenarios.probabilities();
        double score = 0;
        for (int a = 0; a < scenarios.count(); a++) {
            score += probabilities[a] * distanceMw(scenarios.windMw()[a], observedMw);
            for (int b = 0; b < a; b++) {
                score -= probabilities[a]
                        * probabilities[b]
                        * distanceMw(scenarios.windMw()[a], scenarios.windMw()[b]);
            }
        }
        return score;
    }

    /**
     * The mean of {@code (√|yᵢ − yⱼ| − E√|Xᵢ − Xⱼ|)²}, in MW, over all pairs that share a farm or a period; 0 where
     * there is no pair.
     */
    static double variogramMw(Scenarios scenarios, double[][] observedMw) {
        double sum = 0;
        int pairs = 0;
        for (int period = 0; period < observedMw.length; period++) {
            for (int farm = 0; farm < observedMw[period].length; farm++) {
                for (int earlier = 0; earlier < period; earlier++) {
                    sum += pairScore(scenarios, observedMw, period, farm, earlier, farm);
                }
                for (int other = 0; other < farm; other++) {
                    sum += pairScore(scenarios, observedMw, period, farm, period, other);
                }
                pairs += period + farm;
            }
        }
        return sum / Math.max(1, pairs);
    }

    private static double pairScore(
            Scenarios scenarios, double[][] observedMw, int period, int farm, int otherPeriod, int otherFarm) {
        double miss = Math.sqrt(Math.abs(observedMw[period][farm] - observedMw[otherPeriod][otherFarm]));
        for (int s = 0; s < scenarios.count(); s++) {
            double[][] path = scenarios.windMw()[s];
            miss -= scenarios.probabilities()[s]
                    * Math.sqrt(Math.abs(path[period][farm] - path[otherPeriod][otherFarm]));
        }
        return miss * miss;
    }

    private static double distanceMw(double[][] a, double[][] b) {
        double sum = 0;
        for (int period = 0; period < a.length; period++) {
            for (int farm = 0; farm < a[period].length; farm++) {
                double difference = a[period][farm] - b[period][farm];
                sum += difference * difference;
            }
        }
        return Math.sqrt(sum);
    }
}
