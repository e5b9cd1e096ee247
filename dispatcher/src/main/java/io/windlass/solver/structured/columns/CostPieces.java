package io.windlass.solver.structured.columns;

import io.windlass.model.formulation.ConvexCost;
import io.windlass.solver.kernel.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A quantity with a convex cost, in every lane: its lower bound plus one column per straight piece, which carry the
 * bounds. The quadratic term is the {@link #curvature}. The terminal's value is what the pieces are paid.
 */
public final class CostPieces {
    public final Terminal terminal;
    public final double[] mw;

    /** 1 where it has room, otherwise 0. */
    public final double[] free;

    public final double[] curvature;

    private final double[] lowestMw;
    private final double[] constantCost;
    private final List<Column> pieces = new ArrayList<>();
    private final List<ColumnGroup> groups = new ArrayList<>();
    private final Workspace workspace;

    public CostPieces(int lanes, Workspace workspace) {
        this.workspace = workspace;
        terminal = new Terminal(lanes);
        mw = new double[lanes];
        free = new double[lanes];
        curvature = new double[lanes];
        lowestMw = new double[lanes];
        constantCost = new double[lanes];
    }

    /** {@code count} times a cost's range in one period. */
    public static final class Range {
        private final int count;
        private final double lowMw;
        private final double quadratic;
        private final double lowCost;
        private final List<ConvexCost.Segment> segments;

        public Range(ConvexCost cost, int t, int count) {
            this.count = count;
            lowMw = cost.lowMw().at(t);
            quadratic = cost.quadratic(t);
            lowCost = cost.perHour(t, lowMw) - quadratic * lowMw * lowMw;
            segments = cost.segments(t);
        }
    }

    /** Starts a lane in the middle of each piece. Returns its inequalities. */
    public int start(int lane, Range range, double weight, double product) {
        int count = range.count;
        lowestMw[lane] = count * range.lowMw;
        mw[lane] = lowestMw[lane];
        curvature[lane] = 2 * weight * range.quadratic / count;
        constantCost[lane] = weight * count * range.lowCost;
        int used = 0;
        for (ConvexCost.Segment segment : range.segments) {
            double widthMw = count * (segment.toMw() - segment.fromMw());
            if (widthMw > Column.TIGHT_MW) {
                piece(used++).start(lane, widthMw / 2, widthMw, weight * segment.slopePerMwh(), product);
                mw[lane] += widthMw / 2;
                free[lane] = 1;
            }
        }
        return 2 * used;
    }

    private Column piece(int index) {
        if (index == pieces.size()) {
            pieces.add(new Column(mw.length, true));
            groups.add(ColumnGroup.alone(pieces.get(index), terminal, 1, workspace));
        }
        return pieces.get(index);
    }

    /** Leaves the terminal's θ positive in every lane. */
    public void evaluate(double[] blockWeight, IterateSums sums) {
        terminal.clearSums();
        for (ColumnGroup group : groups) {
            group.evaluate(blockWeight, sums);
        }
        for (int lane = 0; lane < mw.length; lane++) {
            terminal.theta[lane] += 1 - free[lane];
            sums.cost[lane] += constantCost[lane] + curvature[lane] * mw[lane] * mw[lane] / 2;
        }
    }

    public void reduce(CentringTarget aim) {
        Arrays.fill(terminal.stepMw, 0);
        for (ColumnGroup group : groups) {
            group.reduce(aim);
        }
    }

    /** Finds the value's step at which the pieces move by {@code stepMw} together, and then their own steps. */
    public void expand(double[] stepMw, CentringTarget aim, IterateSums sums) {
        for (int lane = 0; lane < mw.length; lane++) {
            terminal.valueStep[lane] = (stepMw[lane] - terminal.stepMw[lane]) / terminal.theta[lane];
        }
        for (ColumnGroup group : groups) {
            group.expand(aim, sums);
        }
    }

    public void move(NewtonStep taken) {
        Vectors.copy(mw, lowestMw);
        for (int index = 0; index < pieces.size(); index++) {
            groups.get(index).move(taken);
            Vectors.addProduct(mw, 1, pieces.get(index).lower.live, pieces.get(index).lower.slack);
        }
    }
}
