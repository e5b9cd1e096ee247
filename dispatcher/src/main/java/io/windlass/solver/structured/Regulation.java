package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;

/**
 * A unit's {@code up} or {@code down}, with its half of (7): {@code p + up ≤ Pmax}, or {@code p − down ≥ Pmin}. That is
 * the same model, since {@code C⁺ + C⁻ > 0}. With w the weight of that row, a step of the set-point displaces the share
 * {@code w · θ} of itself in regulation.
 */
final class Regulation extends Column {
    final Inequality headroom;
    /** {@code a_up} or {@code a_down} */
    final double[] displaced;

    private final double[][] headroomStep;
    private final double[] setpointStep;
    private final double[] setpointDiagonal;

    /** The unit's two columns share the last two arrays: they read the first and add to the second. */
    Regulation(Site site, double sign, double[] setpointStep, double[] setpointDiagonal) {
        super(site, sign, Limit.FINITE);
        this.setpointStep = setpointStep;
        this.setpointDiagonal = setpointDiagonal;
        displaced = new double[setpointStep.length];
        headroomStep = new double[2][setpointStep.length];
        headroom = new Inequality(lower.live, headroomStep, 1);
    }

    @Override
    void evaluateOwnRows(double[] weight, double[] residual, Tally tally) {
        Arrays.fill(displaced, 0);
        headroom.addWeight(displaced, tally);
        Lanes.addScaled(residual, -1, headroom.dual);
        eliminate(weight, displaced, setpointDiagonal);
    }

    private static void eliminate(double[] weight, double[] displaced, double[] diagonal) {
        for (int i = 0; i < weight.length; i++) {
            double bounds = weight[i];
            double total = bounds + displaced[i];
            double share = displaced[i] / total;
            weight[i] = total;
            displaced[i] = share;
            diagonal[i] += share * bounds;
        }
    }

    @Override
    void reduceOwnRows(Aim aim) {
        Lanes.addScaled(drive, -1, headroom.aim(aim));
    }

    /** Adds what this column and its row contribute to the set-point's drive. */
    void addSetpointDrive(double[] sum) {
        double[] pull = headroom.pull;
        double[] share = displaced;
        double[] own = drive;
        double direction = sign;
        for (int i = 0; i < sum.length; i++) {
            sum[i] -= direction * (pull[i] + share[i] * own[i]);
        }
    }

    @Override
    void expandOwnRows(Aim aim, Tally tally) {
        follow(step[aim.slot()], headroomStep[aim.slot()], lower.live);
        headroom.complete(aim, tally);
    }

    private void follow(double[] dx, double[] slackStep, double[] on) {
        double[] dp = setpointStep;
        double[] share = displaced;
        double direction = sign;
        for (int i = 0; i < dx.length; i++) {
            double pushed = direction * dp[i];
            double own = dx[i] - share[i] * pushed;
            dx[i] = own;
            slackStep[i] = -(on[i] * pushed + own);
        }
    }

    @Override
    public void move(Step taken) {
        super.move(taken);
        headroom.move(taken);
    }
}
