package io.windlass.feed.generate;

import java.util.Arrays;

/** One farm's predictive distribution over a band of leads: a centre, a spread and the shape of the error. */
record Marginal(double[] centreWeights, Spread spread, ErrorQuantiles shape, double widening) {
    /** The expected absolute error, as a correction to its mean. */
    record Spread(double mean, double[] weights) {
        private static final double LEAST_SHARE = 0.3;

        double of(double[] regressors) {
            return Math.max(LEAST_SHARE * mean, mean + RidgeRegression.predict(weights, regressors));
        }
    }

    /** Evenly spaced quantiles of the level, ascending. */
    double[] members(Predictors predictors) {
        double centre = centre(centreWeights, predictors);
        double size = spread.of(Predictors.atLevel(predictors.spread(), centre));
        double[] errors = shape.at(centre);
        double median = (errors[errors.length / 2] + errors[(errors.length - 1) / 2]) / 2;
        Arrays.setAll(errors, member -> centre + size * (median + widening * (errors[member] - median)));
        return errors;
    }

    /** The error in units of its expected size. */
    double standardised(Predictors predictors, double observedLevel) {
        double centre = centre(centreWeights, predictors);
        return (observedLevel - centre) / spread.of(Predictors.atLevel(predictors.spread(), centre));
    }

    static double centre(double[] weights, Predictors predictors) {
        return predictors.priorCentre() + RidgeRegression.predict(weights, predictors.centre());
    }
}
