package io.windlass.solver.structured.blocks;

import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.ConvexCost;
import io.windlass.model.formulation.Term;
import io.windlass.model.formulation.Values;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.structured.columns.Column;
import io.windlass.solver.structured.linking.SetpointStage;
import io.windlass.solver.structured.scope.ReducedModel;
import java.util.Arrays;
import java.util.List;

/** One group in one block: its columns' limits and starts, and which of its rows can bind. */
final class GroupLane {
    /** By row and column. */
    final double[][] factors;
    /** By row: what the set-point and the held variables take, and what that leaves. */
    final double[] takenMw;

    final double[] roomMw;
    /** By column. A start is infinite where nothing limits the column. */
    final double[] limitMw;

    final double[] startMw;

    private final ReducedModel model;
    private final ReducedModel.Merged merged;
    private final List<Variable> variables;
    private final Values[] limits;
    private final boolean[] isHeld;
    private int t;
    private boolean setpointMoves;

    GroupLane(ReducedModel model, ReducedModel.Merged merged, List<Variable> variables) {
        this.model = model;
        this.merged = merged;
        this.variables = variables;
        limits = variables.stream().map(model.pools()::limitMw).toArray(Values[]::new);
        factors = new double[merged.group().rows().size()][limits.length];
        takenMw = new double[factors.length];
        roomMw = new double[factors.length];
        limitMw = new double[limits.length];
        startMw = new double[limits.length];
        isHeld = new boolean[limits.length];
    }

    BlockRow row(int r) {
        return merged.group().rows().get(r);
    }

    /** Otherwise one block of a period stands for all. */
    boolean differsByScenario() {
        return Arrays.stream(limits).anyMatch(Values::isByBlock)
                || merged.group().rows().stream().anyMatch(row -> row.limitMw().isByBlock());
    }

    void toPeriod(int period, SetpointStage stage) {
        t = period;
        int plant = merged.plant();
        setpointMoves = plant >= 0 && stage.free[stage.lane(t, plant)] > 0;
        double setpointMw = plant >= 0
                ? stage.mw[stage.lane(t, plant)]
                : merged.group().setpoint() == null ? 0 : merged.count() * model.heldMw(merged.setpoint(), t);
        for (int r = 0; r < factors.length; r++) {
            takenMw[r] = row(r).setpointFactor() * setpointMw;
            for (Term term : row(r).terms()) {
                takenMw[r] += term.factor().at(t) * model.forced().heldMw(term.variable(), t);
                int column = variables.indexOf(term.variable());
                if (column >= 0) {
                    factors[r][column] = term.factor().at(t);
                }
            }
        }
        for (int j = 0; j < isHeld.length; j++) {
            isHeld[j] = model.forced().isHeld(variables.get(j), t);
        }
    }

    void toBlock(int block) {
        for (int j = 0; j < limitMw.length; j++) {
            limitMw[j] = isHeld[j] ? 0 : merged.count() * limits[j].at(t, block);
            startMw[j] = limitMw[j] / 2;
        }
        for (int r = 0; r < factors.length; r++) {
            roomMw[r] = merged.count() * row(r).limitMw().at(t, block) - takenMw[r];
            keepInside(r);
        }
    }

    boolean isLive(int column) {
        return limitMw[column] > Column.TIGHT_MW;
    }

    /** Shares half of a row's room among its columns, unless some can make more. With no room they are dead. */
    private void keepInside(int r) {
        int takers = 0;
        for (int j = 0; j < limitMw.length; j++) {
            if (isLive(j) && factors[r][j] < 0) {
                return;
            }
            takers += isLive(j) && factors[r][j] > 0 ? 1 : 0;
        }
        for (int j = 0; j < limitMw.length; j++) {
            if (factors[r][j] > 0 && isLive(j)) {
                startMw[j] = Math.min(startMw[j], roomMw[r] / (2 * takers * factors[r][j]));
                limitMw[j] = roomMw[r] > Column.TIGHT_MW ? limitMw[j] : 0;
            }
        }
    }

    /** Whether a limit row says more than the columns' own limits and the costed rows' ranges do. */
    boolean canBind(int r) {
        double mostMw = 0;
        boolean hasColumns = false;
        for (int j = 0; j < limitMw.length; j++) {
            if (isLive(j)) {
                mostMw += factors[r][j] > 0 ? factors[r][j] * limitMw[j] : 0;
                hasColumns |= factors[r][j] != 0;
            }
        }
        boolean canFill = row(r).setpoint() != null && setpointMoves ? mostMw > 0 : hasColumns && mostMw > roomMw[r];
        for (int costed = 0; canFill && costed < factors.length; costed++) {
            canFill = !isEndOfRange(r, costed, 1) && !isEndOfRange(r, costed, -1);
        }
        return canFill && Double.isFinite(roomMw[r]);
    }

    private boolean isEndOfRange(int r, int costed, int side) {
        ConvexCost cost = row(costed).costIn(t);
        if (cost == null
                || row(r).setpointFactor() != side * row(costed).setpointFactor()
                || takenMw[r] != side * takenMw[costed]) {
            return false;
        }
        for (int j = 0; j < limitMw.length; j++) {
            if (isLive(j) && factors[r][j] != side * factors[costed][j]) {
                return false;
            }
        }
        double endMw = side * (side > 0 ? cost.highMw() : cost.lowMw()).at(t);
        return !row(r).limitMw().isByBlock() && row(r).limitMw().at(t) >= endMw;
    }

    /** Whether a row keeps a column within its own limit, whatever the other unknowns do. */
    boolean impliesLimit(int r, int column) {
        if (!isLive(column)) {
            return true;
        }
        for (double factor : factors[r]) {
            if (factor < 0) {
                return false;
            }
        }
        return row(r).setpoint() == null && factors[r][column] > 0 && roomMw[r] <= factors[r][column] * limitMw[column];
    }
}
