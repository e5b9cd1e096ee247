package io.windlass.model;

import io.windlass.study.UnitTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where each set-point can be, and how far it can move, given the ramps (8) and the last set-points known. At a
 * {@link LimitStep} whose case is open, the ramp is as wide as that limit could force. No ramp holds across a
 * start or a stop.
 */
public final class SetpointRanges {
    private static final double ROUNDING_MW = 1e-5;

    private final Horizon horizon;
    private final Map<LimitStep, LimitStep.Case> cases;
    private final double[][] lowestMw;
    private final double[][] highestMw;
    private final double[][] rampUpMw;
    private final double[][] rampDownMw;
    private boolean isEmpty;

    /** {@code knownMw} are a balancing problem's first set-points, or those before a plan's. */
    SetpointRanges(Horizon horizon, double @Nullable [] knownMw, Map<LimitStep, LimitStep.Case> cases) {
        this.horizon = horizon;
        this.cases = cases;
        lowestMw = new double[horizon.generatorCount()][horizon.periodCount()];
        highestMw = new double[lowestMw.length][horizon.periodCount()];
        rampUpMw = new double[lowestMw.length][horizon.periodCount()];
        rampDownMw = new double[lowestMw.length][horizon.periodCount()];
        for (int g = 0; g < lowestMw.length; g++) {
            spread(g, knownMw == null ? Double.NaN : knownMw[g]);
        }
        cases.keySet().stream().map(LimitStep::generator).distinct().forEach(this::spreadBack);
    }

    /** A known set-point limits later ones. Where it cannot reach a unit's range, the range wins. */
    private void spread(int g, double knownMw) {
        double low = Double.isNaN(knownMw) ? Double.NEGATIVE_INFINITY : knownMw;
        double high = Double.isNaN(knownMw) ? Double.POSITIVE_INFINITY : knownMw;
        for (int t = 0; t < horizon.periodCount(); t++) {
            UnitTerms unit = horizon.unit(t, g);
            LimitStep.Case rising = caseOf(g, t, 1);
            LimitStep.Case falling = caseOf(g, t, -1);
            boolean isRamped = unit.duty() == UnitTerms.Duty.RUNNING;
            double riseMw = isRamped ? unit.rampUpMw() : Double.POSITIVE_INFINITY;
            double fallMw = isRamped ? unit.rampDownMw() : Double.POSITIVE_INFINITY;
            double mostMw = unit.mostSetpointMw();
            rampUpMw[g][t] = Math.max(riseMw, rising == LimitStep.Case.WITHIN_RAMP ? 0 : unit.minMw() - low);
            rampDownMw[g][t] = Math.max(fallMw, falling == LimitStep.Case.WITHIN_RAMP ? 0 : high - mostMw);
            if (t > 0 || !horizon.isBalancing()) {
                low -= fallMw;
                high += riseMw;
            }
            low = Math.min(Math.max(low, unit.minMw()), mostMw);
            high = Math.min(Math.max(high, unit.minMw()), mostMw);
            low = falling == LimitStep.Case.ON_LIMIT ? mostMw : low;
            high = rising == LimitStep.Case.ON_LIMIT ? unit.minMw() : high;
            lowestMw[g][t] = low;
            highestMw[g][t] = high;
        }
    }

    private LimitStep.@Nullable Case caseOf(int g, int t, int side) {
        return cases.isEmpty() ? null : cases.get(new LimitStep(g, t, side));
    }

    /** A chosen case limits earlier set-points too, and may leave them no room. */
    private void spreadBack(int g) {
        for (int t = horizon.periodCount() - 1; t >= 0; t--) {
            isEmpty |= lowestMw[g][t] > highestMw[g][t] + ROUNDING_MW;
            highestMw[g][t] = Math.max(highestMw[g][t], lowestMw[g][t]);
            if (t > 0) {
                lowestMw[g][t - 1] = Math.max(lowestMw[g][t - 1], lowestMw[g][t] - rampUpMw[g][t]);
                highestMw[g][t - 1] = Math.min(highestMw[g][t - 1], highestMw[g][t] + rampDownMw[g][t]);
            }
        }
    }

    void fix(Decisions plan) {
        Arrays.setAll(lowestMw, g -> plan.of(Family.SETPOINT, g));
        Arrays.setAll(highestMw, g -> plan.of(Family.SETPOINT, g));
    }

    /** Whether the chosen cases contradict each other. */
    public boolean isEmpty() {
        return isEmpty;
    }

    /** For each unit that has one, the first step at which it passes its ramp without being forced to. */
    public List<LimitStep> unforcedSteps(Decisions plan) {
        List<LimitStep> steps = new ArrayList<>();
        for (int g = 0; g < lowestMw.length; g++) {
            double[] mw = plan.of(Family.SETPOINT, g);
            for (int t = 1; t < horizon.periodCount(); t++) {
                UnitTerms unit = horizon.unit(t, g);
                if (unit.duty() != UnitTerms.Duty.RUNNING) {
                    continue;
                }
                boolean rises = rampUpMw[g][t] > unit.rampUpMw()
                        && mw[t] > Math.max(mw[t - 1] + unit.rampUpMw(), unit.minMw()) + ROUNDING_MW;
                boolean falls = rampDownMw[g][t] > unit.rampDownMw()
                        && mw[t] < Math.min(mw[t - 1] - unit.rampDownMw(), unit.mostSetpointMw()) - ROUNDING_MW;
                if (rises || falls) {
                    steps.add(new LimitStep(g, t, rises ? 1 : -1));
                    break;
                }
            }
        }
        return steps;
    }

    /** {@code Pmin}, raised by what (8) implies from the known set-points. A committed set-point has no range. */
    public double lowestMw(int t, int generator) {
        return lowestMw[generator][t];
    }

    public double highestMw(int t, int generator) {
        return highestMw[generator][t];
    }

    /** The limit (8) on {@code p[t] − p[t − 1]}, for t from 1. */
    public double rampUpMw(int t, int generator) {
        return rampUpMw[generator][t];
    }

    /** The limit (8) on {@code p[t − 1] − p[t]}, for t from 1. */
    public double rampDownMw(int t, int generator) {
        return rampDownMw[generator][t];
    }
}
