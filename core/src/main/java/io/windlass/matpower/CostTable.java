package io.windlass.matpower;

import io.windlass.grid.CostCurve;
import io.windlass.grid.CostCurve.Piece;
import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;

/** The rows of {@code gencost} as convex cost curves. */
record CostTable(String source, Matrix table) {
    private static final int MODEL = 0;
    private static final int COUNT = 3;
    private static final int FIRST_COEFFICIENT = 4;
    /** Points printed to a few decimals make a straight curve's slopes dip by less than this share. */
    private static final double ROUNDING_DIP = 1e-3;

    /** For a generator's row, from 0. */
    CostCurve curve(int row, boolean dropsQuadratic) {
        double model = table.at(row, MODEL);
        double count = table.at(row, COUNT);
        if (model != 1 && model != 2) {
            throw error(row, "has model " + Words.number(model), "Use 1 for piecewise linear, or 2 for a polynomial.");
        }
        double needed = model == 1 ? 2 * count : count;
        int start = row * table.columns + FIRST_COEFFICIENT;
        boolean fits = count >= 0 && count == Math.rint(count) && FIRST_COEFFICIENT + needed <= table.columns;
        double[] data = fits ? Arrays.copyOfRange(table.values, start, start + (int) needed) : new double[0];
        if (!fits || !Arrays.stream(data).allMatch(Range.ANY::contains)) {
            throw error(
                    row,
                    "does not have the " + Words.number(needed) + " finite numbers that its count asks for",
                    "Correct the count or the numbers.");
        }
        return model == 1 ? piecewise(row, data) : polynomial(row, data, dropsQuadratic);
    }

    private CostCurve polynomial(int row, double[] coefficients, boolean dropsQuadratic) {
        double[] byPower = new double[Math.max(3, coefficients.length)];
        for (int power = 0; power < coefficients.length; power++) {
            byPower[power] = coefficients[coefficients.length - 1 - power];
        }
        if (dropsQuadratic) {
            return CostCurve.polynomial(0, byPower[1], byPower[0]);
        }
        if (Arrays.stream(byPower).skip(3).anyMatch(coefficient -> coefficient != 0)) {
            throw error(
                    row, "is cubic or higher", "Give a quadratic or piecewise cost, or set generators.cost: linear.");
        }
        if (byPower[2] < 0) {
            throw error(
                    row,
                    "is not convex: its quadratic term is negative",
                    "Correct it, or set generators.cost: linear.");
        }
        return CostCurve.polynomial(byPower[2], byPower[1], byPower[0]);
    }

    private CostCurve piecewise(int row, double[] points) {
        List<Piece> pieces = new ArrayList<>();
        double steepest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i + 3 < points.length; i += 2) {
            double widthMw = points[i + 2] - points[i];
            double rise = points[i + 3] - points[i + 1];
            if (widthMw == 0 && rise == 0) {
                continue;
            }
            double slope = rise / widthMw;
            if (widthMw <= 0 || !Range.ANY.contains(slope)) {
                throw error(row, "has points whose MW do not rise", "List the points from the lowest output up.");
            }
            if (slope < steepest - ROUNDING_DIP * Math.max(1, Math.abs(steepest))) {
                throw error(
                        row,
                        "is not convex: its slope falls from " + Words.number(steepest) + " to " + Words.number(slope),
                        "Give points whose slopes rise.");
            }
            steepest = Math.max(steepest, slope);
            pieces.add(new Piece(slope, points[i + 1] - slope * points[i]));
        }
        if (points.length == 0) {
            throw error(row, "has no points", "Give at least two.");
        }
        return pieces.isEmpty()
                ? CostCurve.polynomial(0, 0, points[1])
                : new CostCurve(0, List.copyOf(new LinkedHashSet<>(pieces)));
    }

    private InputException error(int row, String fault, String remedy) {
        return new InputException(
                source, table.line(row), "The cost of generator " + (row + 1) + " " + fault + ".", remedy);
    }
}
