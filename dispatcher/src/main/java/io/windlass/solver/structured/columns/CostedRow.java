package io.windlass.solver.structured.columns;

import io.windlass.solver.kernel.Vectors;

/**
 * {@code terms = q}, where q has a convex cost. Its pieces are eliminated into the row, which then acts on the group as
 * a limit does. Its dual is the marginal cost. The start may miss the row by a residual, which every step shrinks.
 */
public final class CostedRow implements GroupRow {
    private final Coefficient[] terms;
    private final CostPieces pieces;
    private final double[] dual;
    private final double[][] dualStep;
    private final double[] aimed;
    private final double[] weight;
    /** The terms less q. */
    private final double[] residualMw;

    public CostedRow(Coefficient[] terms, int lanes, Workspace workspace) {
        this.terms = terms;
        pieces = new CostPieces(lanes, workspace);
        dual = new double[lanes];
        dualStep = new double[2][lanes];
        aimed = new double[lanes];
        weight = new double[lanes];
        residualMw = new double[lanes];
    }

    /** Returns how many inequalities came to life. */
    public int start(int lane, double termsMw, CostPieces.Range range, double blockWeight, double product) {
        int inequalities = pieces.start(lane, range, blockWeight, product);
        residualMw[lane] = pieces.free[lane] * (termsMw - pieces.mw[lane]);
        return inequalities;
    }

    public boolean isQuadratic() {
        return Vectors.sum(pieces.curvature) > 0;
    }

    @Override
    public Coefficient[] terms() {
        return terms;
    }

    @Override
    public void evaluate(double[] rowWeight, double[] blockWeight, IterateSums sums) {
        Vectors.copy(pieces.terminal.value, dual);
        Vectors.addProduct(pieces.terminal.value, -1, pieces.curvature, pieces.mw);
        pieces.evaluate(blockWeight, sums);
        weigh(weight, pieces.free, pieces.terminal.theta, pieces.curvature);
        Vectors.copy(rowWeight, weight);
        sums.addResidual(residualMw, dual);
    }

    private static void weigh(double[] weight, double[] on, double[] theta, double[] curvature) {
        for (int i = 0; i < weight.length; i++) {
            weight[i] = on[i] * (1 / theta[i] + curvature[i]);
        }
    }

    @Override
    public double[] dual() {
        return dual;
    }

    @Override
    public double[] aim(CentringTarget aim) {
        pieces.reduce(aim);
        double[] stepMw = pieces.terminal.stepMw;
        double[] theta = pieces.terminal.theta;
        for (int i = 0; i < aimed.length; i++) {
            aimed[i] = dual[i] + weight[i] * residualMw[i] - stepMw[i] / theta[i];
        }
        return aimed;
    }

    @Override
    public void expand(double[] activityStep, CentringTarget aim, IterateSums sums) {
        double[] step = dualStep[aim.slot()];
        Vectors.setScaledSum(step, pieces.free, activityStep, 1, residualMw);
        pieces.expand(step, aim, sums);
        Vectors.setProduct(step, step, pieces.curvature);
        Vectors.addScaled(step, 1, pieces.terminal.valueStep);
    }

    @Override
    public void move(NewtonStep taken) {
        pieces.move(taken);
        Vectors.addScaled(dual, taken.dualLength(), dualStep[taken.slot()]);
        Vectors.setScaled(residualMw, 1 - taken.primalLength(), residualMw);
    }
}
