package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * A variable from 0 up to a limit, or without one, in every lane. Its Newton equation is
 * {@code step = θ · (drive + sign · valueStep)}, with θ the inverse of its bounds' weights.
 */
class Column implements Variables {
    /** Less room than this is no room, and leaves a lane dead. */
    static final double TIGHT_MW = 1e-6;
    /** Added to every weight, times the block's, so that θ stays bounded. */
    static final double PROXIMAL = 1e-6;

    final Site site;
    /** +1 if it supplies power, −1 if it takes it. */
    final double sign;

    final double[] theta;
    final double[] drive;
    final double[][] step;
    final Inequality lower;
    private final @Nullable Inequality upper;
    private final double[] cost;

    enum Limit {
        FINITE,
        NONE
    }

    /** Every lane is dead until it is started. */
    Column(Site site, double sign, Limit limit) {
        int lanes = site.value.length;
        this.site = site;
        this.sign = sign;
        theta = new double[lanes];
        drive = new double[lanes];
        cost = new double[lanes];
        step = new double[2][lanes];
        lower = new Inequality(new double[lanes], step, 1);
        upper = limit == Limit.FINITE ? new Inequality(lower.live, step, -1) : null;
    }

    /** Returns how many inequalities came to life, each with the given {@code slack · dual}. */
    final int start(int lane, double startMw, double limitMw, double weightedPrice, double product) {
        if (!(limitMw > TIGHT_MW)) {
            return 0;
        }
        cost[lane] = weightedPrice;
        lower.start(lane, startMw, product);
        if (upper == null) {
            return 1;
        }
        upper.start(lane, limitMw - startMw, product);
        return 2;
    }

    final double[] valuesMw() {
        return lower.slack;
    }

    /** The value in a lane, moved to a bound that it is within {@code noiseMw} of. */
    final double valueMw(int lane, double noiseMw) {
        double mw = lower.slack[lane];
        if (mw <= noiseMw || lower.live[lane] == 0) {
            return 0;
        }
        return upper != null && upper.slack[lane] <= noiseMw ? mw + upper.slack[lane] : mw;
    }

    @Override
    public final void evaluate(double[] blockWeight, Tally tally) {
        double[] weight = theta;
        double[] residual = drive;
        Lanes.setScaled(weight, PROXIMAL, blockWeight);
        Lanes.setSum(residual, lower.dual, sign, site.value);
        lower.addWeight(weight, tally);
        if (upper != null) {
            upper.addWeight(weight, tally);
            Lanes.addScaled(residual, -1, upper.dual);
        }
        evaluateOwnRows(weight, residual, tally);
        tally(residual, tally.cost, tally.residualGap);
        invertAndAdd(lower.live, site.theta, site.sumMw);
    }

    /** For a column with inequalities besides its bounds. */
    void evaluateOwnRows(double[] weight, double[] residual, Tally tally) {
        // A plain column has none.
    }

    private void tally(double[] residual, double[] totalCost, double[] residualGap) {
        double[] x = lower.slack;
        double[] on = lower.live;
        double[] price = cost;
        for (int i = 0; i < x.length; i++) {
            totalCost[i] += price[i] * x[i];
            residualGap[i] += Math.abs(residual[i] - price[i]) * (on[i] + x[i]);
        }
    }

    private void invertAndAdd(double[] on, double[] siteTheta, double[] siteMw) {
        double[] x = lower.slack;
        double[] weight = theta;
        double direction = sign;
        for (int i = 0; i < x.length; i++) {
            double inverse = on[i] / weight[i];
            weight[i] = inverse;
            siteTheta[i] += inverse;
            siteMw[i] += direction * x[i];
        }
    }

    @Override
    public final void reduce(Aim aim) {
        setDrive(lower.aim(aim), site.value);
        if (upper != null) {
            Lanes.addScaled(drive, -1, upper.aim(aim));
        }
        reduceOwnRows(aim);
        Lanes.addProduct(site.stepMw, sign, theta, drive);
    }

    void reduceOwnRows(Aim aim) {
        // A plain column has none.
    }

    private void setDrive(double[] pull, double[] value) {
        double[] result = drive;
        double[] price = cost;
        double direction = sign;
        for (int i = 0; i < result.length; i++) {
            result[i] = direction * value[i] - price[i] + pull[i];
        }
    }

    @Override
    public final void expand(Aim aim, Tally tally) {
        setStep(step[aim.slot()], site.valueStep);
        expandOwnRows(aim, tally);
        lower.complete(aim, tally);
        if (upper != null) {
            upper.complete(aim, tally);
        }
    }

    void expandOwnRows(Aim aim, Tally tally) {
        // A plain column has none.
    }

    private void setStep(double[] dx, double[] valueStep) {
        double[] inverse = theta;
        double[] r = drive;
        double direction = sign;
        for (int i = 0; i < dx.length; i++) {
            dx[i] = inverse[i] * (r[i] + direction * valueStep[i]);
        }
    }

    @Override
    public void move(Step taken) {
        lower.move(taken);
        if (upper != null) {
            upper.move(taken);
        }
    }
}
