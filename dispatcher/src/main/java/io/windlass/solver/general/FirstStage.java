package io.windlass.solver.general;

import io.windlass.grid.CostCurve;
import io.windlass.model.Horizon;
import io.windlass.solver.general.lp.LinearProgram;
import io.windlass.solver.general.lp.LpSolution;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The set-points, their fuel cost in (11) and their ramps (8). */
final class FirstStage {
    /** How far a unit's marginal cost may finally be from its price, as a share of it. */
    static final double PRICE_TOLERANCE = 1e-7;

    private static final int ABSENT = -1;

    /** How the quadratic term of a cost enters. */
    enum Squares {
        AS_CHORDS,
        /** Left to the caller, for a file that can state them. */
        SET_ASIDE
    }

    private final Horizon horizon;
    private final LinearProgram lp;
    private final Names names;
    private final int[][] columns;
    private final int[][] rampRows;
    private final @Nullable CostSegments[][] segments;
    private final SortedMap<Integer, Double> squaresSetAside = new TreeMap<>();

    FirstStage(Horizon horizon, LinearProgram lp, Names names, Squares squares) {
        this.horizon = horizon;
        this.lp = lp;
        this.names = names;
        columns = new int[horizon.periodCount()][horizon.generatorCount()];
        rampRows = new int[horizon.periodCount()][horizon.generatorCount()];
        segments = new CostSegments[horizon.periodCount()][horizon.generatorCount()];
        for (int t = 0; t < horizon.periodCount(); t++) {
            for (int g = 0; g < horizon.generatorCount(); g++) {
                CostCurve curve = horizon.unit(t, g).cost();
                if (squares == Squares.SET_ASIDE && curve.quadratic() > 0) {
                    addSetpoint(t, g, new CostCurve(0, curve.pieces()));
                    squaresSetAside.put(columns[t][g], curve.quadratic());
                } else {
                    addSetpoint(t, g, curve);
                }
                rampRows[t][g] = t > 0 ? limitRamp(t, g) : ABSENT;
            }
        }
    }

    private void addSetpoint(int t, int g, CostCurve curve) {
        double lowMw = horizon.lowestSetpointMw(t, g);
        double highMw = horizon.highestSetpointMw(t, g);
        String name = names.setpoint("p", g, t);
        if (lowMw == highMw || curve.quadratic() == 0 && curve.pieces().size() == 1) {
            double slope = CostSegments.marginalCost(curve, lowMw);
            columns[t][g] = lp.addColumn(name, lowMw, highMw, slope);
            lp.addConstant(curve.costPerHour(lowMw) - slope * lowMw);
        } else {
            columns[t][g] = lp.addColumn(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            segments[t][g] = new CostSegments(lp, names.setpoint("piece", g, t), columns[t][g], curve, lowMw, highMw);
        }
    }

    /** (8), unless the set-points' bounds imply it or leave nothing to decide. */
    private int limitRamp(int t, int g) {
        double upMw = horizon.rampUpMw(t, g);
        double downMw = horizon.rampDownMw(t, g);
        double mostRiseMw = horizon.highestSetpointMw(t, g) - horizon.lowestSetpointMw(t - 1, g);
        double mostFallMw = horizon.highestSetpointMw(t - 1, g) - horizon.lowestSetpointMw(t, g);
        if (mostRiseMw <= upMw && mostFallMw <= downMw || mostRiseMw == -mostFallMw) {
            return ABSENT;
        }
        int row = lp.addRow(names.setpoint("ramp", g, t), -downMw, upMw);
        lp.put(row, columns[t][g], 1);
        lp.put(row, columns[t - 1][g], -1);
        return row;
    }

    int column(int t, int generator) {
        return columns[t][generator];
    }

    /** By column, the coefficient of its square in the objective. */
    SortedMap<Integer, Double> squaresSetAside() {
        return squaresSetAside;
    }

    /** What the rest of the programme pays for one more MW of a set-point. */
    double price(LpSolution solution, int t, int generator) {
        CostSegments chords = segments[t][generator];
        int column = columns[t][generator];
        return chords != null ? chords.price(solution) : lp.cost(column) - solution.reducedCosts()[column];
    }

    /** Splits the chords that keep a marginal cost from its price, and tells whether there were any. */
    boolean refine(LpSolution solution, double tolerance) {
        boolean hasChanged = false;
        for (int t = 0; t < columns.length; t++) {
            for (int g = 0; g < columns[t].length; g++) {
                CostSegments chords = segments[t][g];
                if (chords != null) {
                    hasChanged |= chords.refine(solution.values()[columns[t][g]], chords.price(solution), tolerance);
                }
            }
        }
        return hasChanged;
    }

    /** How far the programme's fuel cost per hour lies above the true one. */
    double excessCost(LpSolution solution) {
        double excess = 0;
        for (int t = 0; t < columns.length; t++) {
            for (int g = 0; g < columns[t].length; g++) {
                CostSegments chords = segments[t][g];
                excess += chords == null ? 0 : chords.excessCost(solution.values()[columns[t][g]]);
            }
        }
        return excess;
    }

    double[][] setpointsMw(LpSolution solution) {
        double[][] setpointsMw = new double[columns.length][horizon.generatorCount()];
        for (int t = 0; t < columns.length; t++) {
            for (int g = 0; g < columns[t].length; g++) {
                double mw = Math.min(solution.values()[columns[t][g]], horizon.highestSetpointMw(t, g));
                setpointsMw[t][g] = Math.max(mw, horizon.lowestSetpointMw(t, g));
            }
        }
        return setpointsMw;
    }

    double[][] rampDuals(LpSolution solution) {
        return Arrays.stream(rampRows)
                .map(rows -> Arrays.stream(rows)
                        .mapToDouble(row -> row == ABSENT ? 0 : solution.duals()[row])
                        .toArray())
                .toArray(double[][]::new);
    }
}
