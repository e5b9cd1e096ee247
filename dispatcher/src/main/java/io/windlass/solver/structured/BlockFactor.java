package io.windlass.solver.structured;

import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;
import java.util.List;

/**
 * Step 2: the matrix H of a slab's rows by its shared sites, and per block the small {@code M = Σ θ · h hᵀ = L Lᵀ}.
 * Every entry of L is an array of lanes, so all blocks are factored and solved together.
 */
final class BlockFactor {
    /** The diagonal of a row that is off. Its dual then cannot move, and it does not touch the other rows. */
    private static final double OFF = 1e100;

    private final double rowYield;
    private final Row[] rows;
    private final double[][] byRow;
    private final double[][] bySite;
    private final double[][] siteTheta;
    private final double[][] siteMw;
    private final double[][] pairFactors;
    /** {@code [row][earlier row][lane]}. The diagonal holds its inverse. */
    private final double[][][] lower;
    /** The same arrays, transposed. */
    private final double[][][] upper;

    private final double[] floor;

    BlockFactor(List<Row> rowList, List<Site> sites, int lanes, double rowYield) {
        this.rowYield = rowYield;
        rows = rowList.toArray(Row[]::new);
        byRow = rowList.stream().map(row -> row.factors).toArray(double[][]::new);
        siteTheta = sites.stream().map(site -> site.theta).toArray(double[][]::new);
        siteMw = sites.stream().map(site -> site.sumMw).toArray(double[][]::new);
        bySite = new double[sites.size()][rows.length];
        pairFactors = new double[sites.size()][rows.length];
        lower = new double[rows.length][][];
        upper = new double[rows.length][rows.length][];
        floor = new double[lanes];
        for (int r = 0; r < rows.length; r++) {
            lower[r] = new double[r + 1][lanes];
            for (int q = 0; q <= r; q++) {
                upper[q][r] = lower[r][q];
            }
            for (int site = 0; site < sites.size(); site++) {
                bySite[site][r] = byRow[r][site];
            }
        }
    }

    /** {@code byRowLanes −= H · (the sites' sums)} */
    void subtractSiteSums(double[][] byRowLanes) {
        Dense.addProduct(byRowLanes, -1, bySite, siteMw, 0, rows.length, 0, siteMw.length, 0, floor.length);
    }

    /** {@code bySiteLanes = Hᵀ · duals} */
    void priceSites(double[][] duals, double[][] bySiteLanes) {
        Dense.clear(bySiteLanes);
        Dense.addProduct(bySiteLanes, 1, byRow, duals, 0, siteMw.length, 0, rows.length, 0, floor.length);
    }

    void factor() {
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
        for (int site = 0; site < bySite.length; site++) {
            for (int q = 0; q <= r; q++) {
                pairFactors[site][q] = bySite[site][q] * byRow[r][site];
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
        Dense.addProduct(lower[r], 1, pairFactors, siteTheta, 0, r + 1, 0, siteTheta.length, 0, floor.length);
    }

    /** Replaces {@code [row][lane]} with M⁻¹ times it. */
    void solve(double[][] values) {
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

    /** Writes one block's Lᵀ, for the rows that are on. */
    void copyTransposed(int lane, int[] liveRows, int count, double[][] into) {
        for (int i = 0; i < count; i++) {
            double[][] entries = upper[liveRows[i]];
            into[i][i] = 1 / entries[liveRows[i]][lane];
            for (int j = i + 1; j < count; j++) {
                into[i][j] = entries[liveRows[j]][lane];
            }
        }
    }
}
