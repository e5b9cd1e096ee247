package io.windlass.feed.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Fits every farm's {@link Marginal} for one band of leads, on the targets before a cut-off. */
final class BandFit {
    private static final int MOST_SAMPLES = 9000;

    /** How far a regression weight is expected to lie from the prior's. */
    private static final double WEIGHT_DEVIATION = 0.25;

    /** Farms are alike, so each also learns from the average farm's samples, at this weight. */
    private static final double POOLING = 0.5;

    /** How many independent samples the prior's shape counts for. */
    private static final double PRIOR_SAMPLES = 15;

    private final Signals signals;
    private final Predictors predictors;
    private final int firstLead;
    private final int leadCount;
    private final int from;
    private final int cutOff;
    private final int stride;
    private final double priorSpread;
    private final double samplesPerIndependent;

    /** For the leads from {@code firstLead} up to {@code endLead}, and issues from interval {@code from} on. */
    BandFit(Signals signals, int firstLead, int endLead, int from, int cutOff) {
        this.signals = signals;
        this.predictors = new Predictors(signals, endLead);
        this.firstLead = firstLead;
        this.leadCount = endLead - firstLead;
        this.from = from;
        this.cutOff = cutOff;
        this.stride = 1 + Math.max(0, cutOff - from) / MOST_SAMPLES;
        double hours = signals.timeline().hours();
        double leadHours = (firstLead + endLead) / 2.0 * hours;
        this.priorSpread = signals.prior().spread(leadHours);
        // The errors of neighbouring issues overlap, for as long as the lead or the wind's memory lasts.
        double overlapHours = Math.min(leadHours, 2 * signals.prior().memoryHours());
        this.samplesPerIndependent = Math.max(1, overlapHours / (hours * stride));
    }

    List<Marginal> fit(int memberCount) {
        int farmCount = signals.fleet();
        RidgeRegression pooled = new RidgeRegression(Predictors.CENTRE_COUNT);
        List<RidgeRegression> regressions = new ArrayList<>();
        for (int farm = 0; farm < farmCount; farm++) {
            RidgeRegression own = new RidgeRegression(Predictors.CENTRE_COUNT);
            forEachSample(farm, observed -> own.add(predictors.centre(), observed - predictors.priorCentre()));
            pooled.add(own, 1.0 / farmCount);
            regressions.add(own);
        }
        List<Marginal> marginals = new ArrayList<>();
        for (int farm = 0; farm < farmCount; farm++) {
            regressions.get(farm).add(pooled, POOLING);
            marginals.add(fitErrors(farm, regressions.get(farm).solve(penalty()), memberCount));
        }
        return marginals;
    }

    private Marginal fitErrors(int farm, double[] centreWeights, int memberCount) {
        record Sample(double level, double error, double[] regressors) {}
        List<Sample> samples = new ArrayList<>();
        RidgeRegression size = new RidgeRegression(Predictors.SPREAD_COUNT);
        forEachSample(farm, observed -> {
            double level = Marginal.centre(centreWeights, predictors);
            double[] regressors = Predictors.atLevel(predictors.spread(), level).clone();
            size.add(regressors, Math.abs(observed - level) - priorSpread);
            samples.add(new Sample(level, observed - level, regressors));
        });
        double priorSamples = PRIOR_SAMPLES * samplesPerIndependent;
        double errorSum = priorSamples * priorSpread;
        for (Sample sample : samples) {
            errorSum += Math.abs(sample.error());
        }
        double meanError = errorSum / (samples.size() + priorSamples);
        Marginal.Spread spread = new Marginal.Spread(priorSpread, size.solve(4 * penalty()), 0.3 * meanError);

        double[] levels = new double[samples.size()];
        double[] errors = new double[samples.size()];
        Arrays.setAll(levels, i -> samples.get(i).level());
        Arrays.setAll(
                errors, i -> samples.get(i).error() / spread.of(samples.get(i).regressors()));
        double independent = samples.size() / samplesPerIndependent;
        // What a fit flatters itself by: most when it has about as many samples as weights.
        double optimism = 2.0 * Predictors.CENTRE_COUNT * independent / square(independent + Predictors.CENTRE_COUNT);
        ErrorQuantiles shape = new ErrorQuantiles(levels, errors, memberCount, priorSamples);
        return new Marginal(centreWeights, spread, shape, Math.sqrt(1 + optimism));
    }

    private double penalty() {
        return samplesPerIndependent * square(priorSpread / WEIGHT_DEVIATION);
    }

    /** Loads the predictors of each sample in turn, and passes on what was then observed. Gaps are skipped. */
    private void forEachSample(int farm, DoubleConsumer action) {
        for (int issue = from; issue < cutOff; issue += stride) {
            // One lead per issue. Scrambled, so that no lead is tied to a time of day.
            int lead = firstLead + (((issue - from) * 0x9E3779B9) >>> 8) % leadCount;
            double observed = issue + lead < cutOff ? signals.observed(farm, issue + lead) : Double.NaN;
            if (!Double.isNaN(observed)
                    && !Double.isNaN(signals.observed(farm, issue - 1))
                    && predictors.load(farm, issue, lead)) {
                action.accept(observed);
            }
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
