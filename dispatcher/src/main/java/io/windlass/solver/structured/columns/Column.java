package io.windlass.solver.structured.columns;

import io.windlass.solver.kernel.Vectors;
import org.jspecify.annotations.Nullable;

/** A variable from 0 up to a limit, or without one, in every lane. */
public final class Column {
    /** Less room than this is no room, and leaves a lane dead. */
    public static final double TIGHT_MW = 1e-6;

    /** Added to every weight, times the block's, so that θ stays bounded. */
    private static final double PROXIMAL = 1e-6;

    /** Its bounds' weight; once its group is factored, the inverse of its pivot. */
    final double[] theta;

    /** What its terminals pay for one MW, less its cost. */
    final double[] gain;

    /** The right-hand side of its Newton equation. */
    final double[] drive;

    final double[][] step;
    final Inequality lower;
    private final @Nullable Inequality upper;
    private final double[] cost;

    /** Every lane is dead until it is started. */
    public Column(int lanes, boolean hasLimit) {
        theta = new double[lanes];
        gain = new double[lanes];
        drive = new double[lanes];
        cost = new double[lanes];
        step = new double[2][lanes];
        lower = new Inequality(new double[lanes], step, 1);
        upper = hasLimit ? new Inequality(lower.live, step, -1) : null;
    }

    /** Returns how many inequalities came to life, each with the given {@code slack · dual}. */
    public int start(int lane, double startMw, double limitMw, double weightedPrice, double product) {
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

    /** The value in a lane, moved to a bound that it is within {@code noiseMw} of. */
    public double valueMw(int lane, double noiseMw) {
        double mw = lower.slack[lane];
        if (mw <= noiseMw || lower.live[lane] == 0) {
            return 0;
        }
        return upper != null && upper.slack[lane] <= noiseMw ? mw + upper.slack[lane] : mw;
    }

    /** Begins θ and the gain. */
    void weigh(double[] blockWeight, IterateSums sums) {
        Vectors.setScaled(theta, PROXIMAL, blockWeight);
        Vectors.setScaled(gain, -1, cost);
        lower.addWeight(theta, sums);
        if (upper != null) {
            upper.addWeight(theta, sums);
        }
    }

    /** Sets the drive to the gain plus the bounds' duals. Less its group's rows' duals, that is its dual residual. */
    void beginResidual() {
        setDrive(lower.dual, upper == null ? null : upper.dual);
    }

    void beginDrive(CentringTarget aim) {
        if (aim instanceof CentringTarget.Predictor) {
            Vectors.copy(drive, gain);
        } else {
            setDrive(lower.aim(aim), upper == null ? null : upper.aim(aim));
        }
    }

    private void setDrive(double[] fromLower, double @Nullable [] fromUpper) {
        if (fromUpper == null) {
            Vectors.setSum(drive, gain, 1, fromLower);
            return;
        }
        double[] result = drive;
        double[] own = gain;
        for (int i = 0; i < result.length; i++) {
            result[i] = own[i] + fromLower[i] - fromUpper[i];
        }
    }

    /** Once the drive holds the residual, and θ the pivot. */
    void countAndInvert(double[] totalCost, double[] residualGap) {
        double[] x = lower.slack;
        double[] on = lower.live;
        double[] price = cost;
        double[] residual = drive;
        double[] pivot = theta;
        for (int i = 0; i < x.length; i++) {
            totalCost[i] += price[i] * x[i];
            residualGap[i] += Math.abs(residual[i]) * (on[i] + x[i]);
            pivot[i] = on[i] / pivot[i];
        }
    }

    void complete(CentringTarget aim, IterateSums sums) {
        lower.complete(aim, sums);
        if (upper != null) {
            upper.complete(aim, sums);
        }
    }

    void move(NewtonStep taken) {
        lower.move(taken);
        if (upper != null) {
            upper.move(taken);
        }
    }
}
