package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;

/** Sums and extremes over many columns. They are gathered lane by lane, which vectorises, and totalled once. */
final class Tally {
    final double[] cost;
    /** {@code slack · dual} */
    final double[] product;
    /** What the residuals could add to the gap. */
    final double[] residualGap;
    /** The most negative step of a slack, as a share of that slack. */
    final double[] slackShrink;

    final double[] dualShrink;
    /** {@code dual · slackStep} */
    final double[] primalChange;
    /** {@code slackStep · dualStep} */
    final double[] secondOrder;

    Tally(int lanes) {
        cost = new double[lanes];
        product = new double[lanes];
        residualGap = new double[lanes];
        slackShrink = new double[lanes];
        dualShrink = new double[lanes];
        primalChange = new double[lanes];
        secondOrder = new double[lanes];
    }

    void beginIterate() {
        Arrays.fill(cost, 0);
        Arrays.fill(product, 0);
        Arrays.fill(residualGap, 0);
    }

    void beginDirection() {
        Arrays.fill(slackShrink, 0);
        Arrays.fill(dualShrink, 0);
        Arrays.fill(primalChange, 0);
        Arrays.fill(secondOrder, 0);
    }

    Progress progress(double infeasibilityMw) {
        return new Progress(Lanes.sum(cost), Lanes.sum(product), Lanes.sum(residualGap), infeasibilityMw);
    }

    Reach reach() {
        return new Reach(
                Lanes.min(slackShrink), Lanes.min(dualShrink), Lanes.sum(primalChange), Lanes.sum(secondOrder));
    }

    /** How good an iterate is. */
    record Progress(double cost, double product, double residualGap, double infeasibilityMw) {
        /** A relative error of 1e-7 then goes with residuals of 1e-6 MW. */
        private static final double MW_PER_ERROR = 10;

        Progress and(Progress other) {
            return new Progress(
                    cost + other.cost,
                    product + other.product,
                    residualGap + other.residualGap,
                    Math.max(infeasibilityMw, other.infeasibilityMw));
        }

        double gap() {
            return (product + residualGap) / Math.max(1, Math.abs(cost));
        }

        double relativeProduct() {
            return product / Math.max(1, Math.abs(cost));
        }

        double error() {
            return Math.max(gap(), infeasibilityMw / MW_PER_ERROR);
        }
    }

    /** How far a direction can be followed. The last two are only gathered for a predictor. */
    record Reach(double slackShrink, double dualShrink, double primalChange, double secondOrder) {
        Reach and(Reach other) {
            return new Reach(
                    Math.min(slackShrink, other.slackShrink),
                    Math.min(dualShrink, other.dualShrink),
                    primalChange + other.primalChange,
                    secondOrder + other.secondOrder);
        }
    }
}
