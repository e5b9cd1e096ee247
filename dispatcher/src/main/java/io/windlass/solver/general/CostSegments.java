package io.windlass.solver.general;

import io.windlass.grid.CostCurve;
import io.windlass.solver.general.lp.LinearProgram;
import io.windlass.solver.general.lp.LpSolution;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A curved cost as chords: the set-point is its lower bound plus one column per segment. Chords are exact for a
 * piecewise cost, and those of a quadratic one are split until its marginal cost meets the price. Unlike tangent rows,
 * whose error in price is the square root of the solver's tolerance, they give prices to that tolerance itself.
 */
final class CostSegments {
    private static final int PARTS = 8;
    private static final double NARROWEST_MW = 1e-6;

    private final LinearProgram lp;
    private final CostCurve curve;
    private final double highMw;
    private final int row;
    private final String name;
    private final NavigableMap<Double, Integer> columnByStartMw = new TreeMap<>();

    CostSegments(LinearProgram lp, String name, int setpoint, CostCurve curve, double lowMw, double highMw) {
        this.lp = lp;
        this.name = name;
        this.curve = curve;
        this.highMw = highMw;
        row = lp.addRow(name, lowMw, lowMw);
        lp.put(row, setpoint, 1);
        lp.addConstant(curve.costPerHour(lowMw));
        double startMw = lowMw;
        for (double endMw : kinksAndEndMw(lowMw)) {
            divide(startMw, endMw, curve.quadratic() > 0 ? PARTS : 1);
            startMw = endMw;
        }
    }

    private TreeSet<Double> kinksAndEndMw(double lowMw) {
        TreeSet<Double> points = new TreeSet<>();
        points.add(highMw);
        for (CostCurve.Piece piece : curve.pieces()) {
            // A piece leaves the envelope where the first steeper one crosses it.
            double kinkMw = Double.POSITIVE_INFINITY;
            for (CostCurve.Piece steeper : curve.pieces()) {
                double rise = steeper.slopePerMwh() - piece.slopePerMwh();
                if (rise > 0) {
                    kinkMw = Math.min(kinkMw, (piece.interceptPerHour() - steeper.interceptPerHour()) / rise);
                }
            }
            if (kinkMw > lowMw && kinkMw < highMw) {
                points.add(kinkMw);
            }
        }
        return points;
    }

    private void divide(double startMw, double endMw, int parts) {
        for (int part = 0; part < parts; part++) {
            double fromMw = startMw + (endMw - startMw) * part / parts;
            double toMw = part + 1 == parts ? endMw : startMw + (endMw - startMw) * (part + 1) / parts;
            double slope = marginalCost(curve, (fromMw + toMw) / 2);
            Integer existing = columnByStartMw.get(fromMw);
            if (existing != null) {
                lp.changeColumn(existing, toMw - fromMw, slope);
            } else {
                String label = name.isEmpty() ? name : name + "_" + (columnByStartMw.size() + 1);
                int column = lp.addColumn(label, 0, toMw - fromMw, slope);
                lp.put(row, column, -1);
                columnByStartMw.put(fromMw, column);
            }
        }
    }

    /** What the rest of the programme pays for one more MW of the set-point. */
    double price(LpSolution solution) {
        return -solution.duals()[row];
    }

    /** Splits the segment that the unit would move along at its price, if that price is off by more than a share. */
    boolean refine(double setpointMw, double price, double tolerance) {
        double slack = tolerance * Math.max(1, Math.abs(price));
        double aboveMw = setpointMw + NARROWEST_MW / PARTS;
        double belowMw = setpointMw - NARROWEST_MW / PARTS;
        if (curve.quadratic() == 0) {
            return false;
        }
        if (aboveMw < highMw && price > marginalCost(curve, aboveMw) + slack) {
            return split(aboveMw);
        }
        return price < marginalCost(curve, belowMw) - slack && split(belowMw);
    }

    private boolean split(double insideMw) {
        Double startMw = columnByStartMw.floorKey(insideMw);
        if (startMw == null || endMw(insideMw) - startMw < PARTS * NARROWEST_MW) {
            return false;
        }
        divide(startMw, endMw(insideMw), PARTS);
        return true;
    }

    private double endMw(double insideMw) {
        return Objects.requireNonNullElse(columnByStartMw.higherKey(insideMw), highMw);
    }

    /** How far the chord lies above the curve, in cost per hour. */
    double excessCost(double setpointMw) {
        double startMw = Objects.requireNonNullElse(columnByStartMw.floorKey(setpointMw), setpointMw);
        return curve.quadratic() * (setpointMw - startMw) * (endMw(setpointMw) - setpointMw);
    }

    /** The slope at a point; for a parabola also that of any chord centred there. */
    static double marginalCost(CostCurve curve, double outputMw) {
        double highest = Double.NEGATIVE_INFINITY;
        double slope = 0;
        for (CostCurve.Piece piece : curve.pieces()) {
            double cost = piece.slopePerMwh() * outputMw + piece.interceptPerHour();
            if (cost > highest) {
                highest = cost;
                slope = piece.slopePerMwh();
            }
        }
        return slope + 2 * curve.quadratic() * outputMw;
    }
}
