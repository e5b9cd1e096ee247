package io.windlass.solver.structured;

import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;

/** Factors and solves all blocks together: every entry of L is an array of lanes. */
final class SideBySideFactor implements BlockFactor {
    private final RowMatrix matrix;
    private final Row[] rows;
    private final double rowYield;
    private final double[][] pairFactors;
    /** {@code [row][earlier row][lane]}. The diagonal holds its inverse. */
    private final double[][][] lower;
    /** The same arrays, transposed. */
    private final double[][][] upper;

    private final double[] floor;

    SideBySideFactor(RowMatrix matrix, double rowYield) {
        this.matrix = matrix;
        this.rowYield = rowYield;
        rows = matrix.rows;
        pairFactors = new double[matrix.bySite.length][rows.length];
        lower = new double[rows.length][][];
        upper = new double[rows.length][rows.length][];
        floor = new double[matrix.lanes];
        for (int r = 0; r < rows.length; r++) {
            lower[r] = new double[r + 1][matrix.lanes];
            for (int q = 0; q <= r; q++) {
                upper[q][r] = lower[r][q];
            }
        }
    }

    @Override
    public void factor() {
        for (int r = 0; r < rows.length; r++) {
            formRow(r);
            double[] diagonal = lower[r][r];
            Lanes.setScaled(floor, Dense.LIFT, diagonal);
            Lanes.addScaled(diagonal, 1, floor);
            for (int q = 0; q < r; q++) {
                Lanes.subtractProducts(lower[r][q], lower[r], lower[q], 0, q);
                Lanes.setProduct(lower[r][q], lower[r][q], lower[q][q]);
            }
            Lanes.subtractProducts(diagonal, lower[r], lower[r], 0, r);
            Lanes.invertRoot(diagonal, floor);
        }
    }

    private void formRow(int r) {
        for (int site = 0; site < matrix.bySite.length; site++) {
            for (int q = 0; q <= r; q++) {
                pairFactors[site][q] = matrix.bySite[site][q] * matrix.byRow[r][site];
            }
        }
        for (int q = 0; q < r; q++) {
            Arrays.fill(lower[r][q], 0);
        }
        double[] diagonal = lower[r][r];
        double[] own = rows[r].own.theta;
        double[] on = rows[r].live;
        for (int lane = 0; lane < diagonal.length; lane++) {
            diagonal[lane] = own[lane] + rowYield + OFF * (1 - on[lane]);
        }
        Dense.addProduct(
                lower[r], 1, pairFactors, matrix.siteTheta, 0, r + 1, 0, matrix.siteTheta.length, 0, floor.length);
    }

    @Override
    public void solve(double[][] values) {
        for (int r = 0; r < rows.length; r++) {
            Lanes.subtractProducts(values[r], lower[r], values, 0, r);
            Lanes.setProduct(values[r], values[r], lower[r][r]);
        }
        for (int r = rows.length - 1; r >= 0; r--) {
            Lanes.subtractProducts(values[r], upper[r], values, r + 1, rows.length);
            Lanes.setProduct(values[r], values[r], lower[r][r]);
            Lanes.setProduct(values[r], values[r], rows[r].live);
        }
    }

    @Override
    public void copyTransposed(int lane, int[] liveRows, int count, double[][] into) {
        for (int i = 0; i < count; i++) {
            double[][] entries = upper[liveRows[i]];
            into[i][i] = 1 / entries[liveRows[i]][lane];
            for (int j = i + 1; j < count; j++) {
                into[i][j] = entries[liveRows[j]][lane];
            }
        }
    }
}
