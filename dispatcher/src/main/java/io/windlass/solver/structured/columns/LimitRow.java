package io.windlass.solver.structured.columns;

import io.windlass.solver.kernel.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code terms + slack = limit}. The start may miss that by a residual, which every step shrinks. */
public final class LimitRow implements GroupRow {
    private final Coefficient[] terms;
    private final double[][] slackStep;
    private final Inequality slack;
    private double @Nullable [] residualMw;
    private double @Nullable [] aimed;

    public LimitRow(Coefficient[] terms, int lanes) {
        this.terms = terms;
        slackStep = new double[2][lanes];
        slack = new Inequality(new double[lanes], slackStep, 1);
    }

    /** {@code roomMw} is the limit less the terms. */
    public void start(int lane, double roomMw, double slackMw, double product) {
        slack.start(lane, slackMw, product);
        if (slackMw != roomMw) {
            residualMw = residualMw == null ? new double[slack.live.length] : residualMw;
            residualMw[lane] = roomMw - slackMw;
        }
    }

    @Override
    public Coefficient[] terms() {
        return terms;
    }

    @Override
    public void evaluate(double[] weight, double[] blockWeight, IterateSums sums) {
        Arrays.fill(weight, 0);
        slack.addWeight(weight, sums);
        if (residualMw != null) {
            sums.addResidual(residualMw, slack.dual);
        }
    }

    @Override
    public double[] dual() {
        return slack.dual;
    }

    @Override
    public double @Nullable [] aim(CentringTarget aim) {
        if (residualMw == null) {
            return aim instanceof CentringTarget.Predictor ? null : slack.aim(aim);
        }
        double[] pull = slack.aim(aim);
        aimed = aimed == null ? new double[pull.length] : aimed;
        subtractResidual(aimed, pull, residualMw, slack.dual, slack.slack);
        return aimed;
    }

    private static void subtractResidual(double[] result, double[] pull, double[] residual, double[] z, double[] s) {
        for (int i = 0; i < result.length; i++) {
            result[i] = pull[i] - residual[i] * z[i] / s[i];
        }
    }

    @Override
    public void expand(double[] activityStep, CentringTarget aim, IterateSums sums) {
        double[] step = slackStep[aim.slot()];
        double[] on = slack.live;
        for (int i = 0; i < step.length; i++) {
            step[i] = -on[i] * activityStep[i];
        }
        if (residualMw != null) {
            Vectors.addScaled(step, 1, residualMw);
        }
        slack.complete(aim, sums);
    }

    @Override
    public void move(NewtonStep taken) {
        slack.move(taken);
        if (residualMw != null) {
            Vectors.setScaled(residualMw, 1 - taken.primalLength(), residualMw);
        }
    }
}
