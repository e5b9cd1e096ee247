package io.windlass.model;

import io.windlass.grid.Line;
import io.windlass.study.ResponseTerms;
import io.windlass.study.UnitTerms;
import java.util.Arrays;

/** Recomputes (1) to (10) from an answer, and keeps the constraint that is broken most. */
final class Feasibility {
    private final Horizon horizon;
    private final Decisions x;
    private final double[] peakLoading;
    private double violationMw;
    private String violated = "no constraint";

    Feasibility(Horizon horizon, Decisions decisions) {
        this.horizon = horizon;
        x = decisions;
        peakLoading = new double[horizon.grid().lines().size()];
        NetworkLoading loading = new NetworkLoading(horizon, decisions);
        for (int t = 0; t < horizon.periodCount(); t++) {
            note(loading.imbalanceMw(t), "the power balance (1)", t);
            checkLines(t, loading);
            checkUnits(t);
            checkLoads(t);
            checkWind(t);
        }
        horizon.windows().forEach(this::checkConservation);
    }

    double violationMw() {
        return violationMw;
    }

    String violated() {
        return violated;
    }

    double[] peakLoading() {
        return peakLoading;
    }

    private void checkLines(int t, NetworkLoading loading) {
        for (int index = 0; index < peakLoading.length; index++) {
            Line line = horizon.grid().lines().get(index);
            note(loading.peakFlowMw(t, index) - line.ratingMw(), "a line's rating (9)", t);
            peakLoading[index] = Math.max(peakLoading[index], loading.peakFlowMw(t, index) / line.ratingMw());
        }
    }

    private void checkUnits(int t) {
        int first = horizon.firstBlock(t);
        int end = horizon.firstBlock(t + 1);
        for (int g = 0; g < horizon.generatorCount(); g++) {
            UnitTerms unit = horizon.unit(t, g);
            double p = x.setpointMw()[t][g];
            within(p, horizon.lowestSetpointMw(t, g), horizon.highestSetpointMw(t, g), "a set-point's range (7, 8)", t);
            if (t > 0) {
                double change = p - x.setpointMw()[t - 1][g];
                within(change, -horizon.rampDownMw(t, g), horizon.rampUpMw(t, g), "a ramp (8)", t);
            }
            double[] up = x.upMw()[g];
            double[] down = x.downMw()[g];
            for (int block = first; block < end; block++) {
                within(up[block], 0, unit.upLimitMw(), "an up-regulation limit (3)", t);
                within(down[block], 0, unit.downLimitMw(), "a down-regulation limit (3)", t);
                within(p + up[block] - down[block], unit.minMw(), unit.maxMw(), "an output limit (7)", t);
            }
        }
    }

    private void checkLoads(int t) {
        int first = horizon.firstBlock(t);
        int end = horizon.firstBlock(t + 1);
        double[] shedLimitMw = Arrays.copyOf(horizon.period(t).demandMw(), horizon.busCount());
        for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
            ResponseTerms terms = horizon.response(t, load);
            for (int block = first; block < end; block++) {
                double more = x.moreMw()[load][block];
                double less = x.lessMw()[load][block];
                within(more, 0, terms.moreLimitMw(), "a demand-response limit (4)", t);
                within(less, 0, terms.lessLimitMw(), "a demand-response limit (5)", t);
                double servedMw = Math.max(shedLimitMw[terms.bus()], 0) + more - less;
                within(x.shedMw()[terms.bus()][block], 0, servedMw, "the limit on shed load", t);
            }
            shedLimitMw[terms.bus()] = Double.POSITIVE_INFINITY;
        }
        for (int bus = 0; bus < shedLimitMw.length; bus++) {
            double mostShedMw = Math.max(shedLimitMw[bus], 0);
            double mostSurplusMw = horizon.allowsSurplus(bus) ? Double.POSITIVE_INFINITY : 0;
            double[] shed = x.shedMw()[bus];
            double[] surplus = x.surplusMw()[bus];
            for (int block = first; block < end; block++) {
                within(shed[block], 0, mostShedMw, "the limit on shed load", t);
                within(surplus[block], 0, mostSurplusMw, "the limit on surplus", t);
            }
        }
    }

    private void checkWind(int t) {
        for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
            double[] windMw = horizon.windMw(block);
            for (int farm = 0; farm < windMw.length; farm++) {
                within(x.spillMw()[farm][block], 0, windMw[farm], "the limit on spill (10)", t);
            }
        }
    }

    private void checkConservation(ConservationWindow window) {
        for (int s = 0; s < horizon.scenarioCount(); s++) {
            double repaidMw = 0;
            for (int t = window.firstPeriod(); t < window.endPeriod(); t++) {
                int block = horizon.block(s, t);
                repaidMw += x.lessMw()[window.load()][block] - x.moreMw()[window.load()][block];
            }
            note(Math.abs(repaidMw - window.shiftedMw()), "demand conservation (6)", window.firstPeriod());
        }
    }

    private void within(double value, double low, double high, String constraint, int t) {
        if (!(value >= low && value <= high)) {
            note(Math.max(low - value, value - high), constraint, t);
        }
    }

    private void note(double excessMw, String constraint, int t) {
        double size = Double.isNaN(excessMw) ? Double.POSITIVE_INFINITY : excessMw;
        if (size > violationMw) {
            violationMw = size;
            violated = constraint + " in period " + (t + 1);
        }
    }
}
