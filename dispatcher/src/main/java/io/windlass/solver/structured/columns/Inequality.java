package io.windlass.solver.structured.columns;

import io.windlass.solver.kernel.Vectors;
import java.util.Arrays;

/**
 * One inequality in every lane, with its slack, its dual and their steps. The Newton step keeps
 * {@code dual · slackStep + slack · dualStep = target − slack · dual}, and {@code target / slack} is called the pull.
 *
 * <p>Where it does not exist, its lane is dead: the dual is 0 and the slack next to 0, so that no loop needs a branch.
 */
public final class Inequality {
    private static final double NEXT_TO_ZERO = 1e-100;
    /** Gondzio's correctors leave products alone that are within this factor of the centre. */
    private static final double SPREAD = 10;

    public final double[] slack;
    public final double[] dual;
    /** 1 or 0 per lane. */
    public final double[] live;
    /** For the direction that was last aimed. */
    public final double[] pull;

    /** By slot. The slack's step is {@code stepSign} times this, so that a variable's two bounds share one array. */
    private final double[][] step;

    private final double stepSign;
    /** By slot. */
    private final double[][] dualStep;

    public Inequality(double[] live, double[][] step, double stepSign) {
        this.live = live;
        this.step = step;
        this.stepSign = stepSign;
        slack = new double[live.length];
        dual = new double[live.length];
        pull = new double[live.length];
        dualStep = new double[2][live.length];
        Arrays.fill(slack, NEXT_TO_ZERO);
    }

    public void start(int lane, double startSlack, double product) {
        live[lane] = 1;
        slack[lane] = startSlack;
        dual[lane] = product / startSlack;
    }

    /** Adds the weight {@code dual / slack}, and tallies the product. */
    public void addWeight(double[] weight, IterateSums sums) {
        double[] s = slack;
        double[] z = dual;
        double[] product = sums.product;
        for (int i = 0; i < s.length; i++) {
            weight[i] += z[i] / s[i];
            product[i] += z[i] * s[i];
        }
    }

    /** Sets the pull, and returns it. */
    public double[] aim(CentringTarget aim) {
        int earlier = 1 - aim.slot();
        if (aim instanceof CentringTarget.Corrector corrector) {
            correct(step[earlier], dualStep[earlier], corrector.centre(), stepSign * corrector.secondOrder());
        } else if (aim instanceof CentringTarget.Recentre recentre) {
            recentre(step[earlier], dualStep[earlier], recentre);
        } else {
            Arrays.fill(pull, 0);
        }
        return pull;
    }

    private void correct(double[] ds, double[] dz, double centre, double secondOrder) {
        double[] s = slack;
        double[] on = live;
        double[] result = pull;
        for (int i = 0; i < s.length; i++) {
            result[i] = (centre * on[i] - secondOrder * ds[i] * dz[i]) / s[i];
        }
    }

    private void recentre(double[] ds, double[] dz, CentringTarget.Recentre aim) {
        double[] s = slack;
        double[] z = dual;
        double[] on = live;
        double[] result = pull;
        double primalLength = stepSign * aim.primalLength();
        double dualLength = aim.dualLength();
        double low = aim.centre() / SPREAD;
        double high = aim.centre() * SPREAD;
        for (int i = 0; i < s.length; i++) {
            double product = (s[i] + primalLength * ds[i]) * (z[i] + dualLength * dz[i]);
            // The product clipped to [low, high], less the product, and no less than −high; abs vectorises best.
            double below = low - product;
            double above = product - high;
            double change = 0.5 * (below + Math.abs(below) - Math.abs(above) + Math.abs(above - high) - high);
            result[i] += on[i] * change / s[i];
        }
    }

    /** With the slack's step known, finds the dual's, and how far both can go. */
    public void complete(CentringTarget aim, IterateSums sums) {
        double[] ds = step[aim.slot()];
        double[] dz = dualStep[aim.slot()];
        if (aim instanceof CentringTarget.Predictor) {
            findPredictedStep(ds, dz, sums.slackShrink, sums.dualShrink);
            tallyProducts(ds, dz, sums.primalChange, sums.secondOrder);
        } else {
            findDualStep(ds, dz, sums.slackShrink);
            tallyDualShrink(dz, sums.dualShrink);
        }
    }

    /** With no pull, the shares by which slack and dual change add up to −1. */
    private void findPredictedStep(double[] ds, double[] dz, double[] slackShrink, double[] dualShrink) {
        double[] s = slack;
        double[] z = dual;
        double sign = stepSign;
        for (int i = 0; i < s.length; i++) {
            double share = sign * ds[i] / s[i];
            double dualShare = -1 - share;
            dz[i] = z[i] * dualShare;
            slackShrink[i] = Math.min(slackShrink[i], share);
            dualShrink[i] = Math.min(dualShrink[i], dualShare);
        }
    }

    private void tallyProducts(double[] ds, double[] dz, double[] primalChange, double[] secondOrder) {
        double[] z = dual;
        double sign = stepSign;
        for (int i = 0; i < z.length; i++) {
            double slackStep = sign * ds[i];
            primalChange[i] += slackStep * z[i];
            secondOrder[i] += slackStep * dz[i];
        }
    }

    private void findDualStep(double[] ds, double[] dz, double[] shrink) {
        double[] s = slack;
        double[] z = dual;
        double[] target = pull;
        double sign = stepSign;
        for (int i = 0; i < s.length; i++) {
            double share = sign * ds[i] / s[i];
            dz[i] = target[i] - z[i] - z[i] * share;
            shrink[i] = Math.min(shrink[i], share);
        }
    }

    private void tallyDualShrink(double[] dz, double[] shrink) {
        double[] z = dual;
        for (int i = 0; i < z.length; i++) {
            shrink[i] = Math.min(shrink[i], dz[i] / (z[i] + NEXT_TO_ZERO));
        }
    }

    public void move(NewtonStep taken) {
        Vectors.addScaled(slack, stepSign * taken.primalLength(), step[taken.slot()]);
        Vectors.addScaled(dual, taken.dualLength(), dualStep[taken.slot()]);
    }
}
