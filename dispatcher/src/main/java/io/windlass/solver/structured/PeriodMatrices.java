package io.windlass.solver.structured;

import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.Lanes;

/**
 * Step 3, for one slab. Per block, {@code C = L⁻¹ · H_plants · diag(a)} and {@code K = L⁻¹ · H_loads · diag(θ)}. A period's
 * block of A is its diagonal plus {@code Σ CᵀC}; a block adds {@code −CᵀK} to U and {@code diag(θ) − KᵀK} to E.
 */
final class PeriodMatrices {
    /** How many rows of C are gathered before they are multiplied out. */
    private static final int BATCH_ROWS = 48;

    private final Problem problem;
    private final Slab slab;
    private final Span span;
    private final int plants;
    private final int loads;
    /** By row: H for the plants, then for the loads. */
    private final double[][] factors;

    private final int[] liveRows;
    private final double[][] blockFactor;
    private final double[] scale;
    private final double[][] batch;
    private final double[][] block;
    /** Indexed like the columns, of which only the loads' are used. */
    private final double[][] products;

    PeriodMatrices(Problem problem, Slab slab) {
        this.problem = problem;
        this.slab = slab;
        span = slab.model.span;
        plants = slab.model.plants.length;
        loads = slab.model.loads.length;
        int rows = slab.model.rows.size();
        factors = new double[rows][plants + loads];
        for (int r = 0; r < rows; r++) {
            for (int j = 0; j < plants + loads; j++) {
                int site = j < plants ? slab.model.plants[j].siteIndex : slab.model.loads[j - plants].siteIndex;
                factors[r][j] = slab.model.rows.get(r).factors[site];
            }
        }
        liveRows = new int[rows];
        blockFactor = new double[rows][rows];
        scale = new double[plants + loads];
        batch = new double[BATCH_ROWS + rows][plants + loads];
        block = new double[rows][];
        products = new double[plants + loads][];
        for (int j = plants; j < products.length; j++) {
            products[j] = new double[plants + loads];
        }
    }

    void assemble(CouplingSystem system, double[][] response) {
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            int rows = findLiveRows(t);
            double[][] matrix = system.beginPeriod(t);
            Dense.clear(matrix);
            for (int plant = 0; plant < plants; plant++) {
                matrix[plant][plant] = problem.setpoints.diagonal[problem.setpoints.lane(t, plant)];
            }
            boolean hasWindows = hasWindows(t);
            int gathered = 0;
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                System.arraycopy(batch, gathered, block, 0, rows);
                solveBlock(t, lane, rows);
                if (hasWindows) {
                    tieToWindows(system, t, lane, rows, response[span.firstBlock() + lane]);
                }
                gathered += rows;
                if (gathered >= BATCH_ROWS || lane + 1 == span.firstLane(t + 1)) {
                    Dense.addGram(matrix, 1, batch, 0, plants, 0, gathered, plants);
                    gathered = 0;
                }
            }
        }
    }

    private int findLiveRows(int t) {
        int count = 0;
        for (int r = 0; r < liveRows.length; r++) {
            if (slab.model.rows.get(r).live[span.firstLane(t)] > 0) {
                liveRows[count++] = r;
            }
        }
        return count;
    }

    private boolean hasWindows(int t) {
        for (int load = 0; load < loads; load++) {
            if (problem.windows.windowAt(load, t) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Writes {@code [C K]}. */
    private void solveBlock(int t, int lane, int rows) {
        double[] free = problem.setpoints.free;
        for (int plant = 0; plant < plants; plant++) {
            scale[plant] = free[t * plants + plant] * slab.model.plants[plant].delivered[lane];
        }
        for (int load = 0; load < loads; load++) {
            scale[plants + load] = slab.model.loads[load].account.theta[lane];
        }
        for (int i = 0; i < rows; i++) {
            Lanes.setProduct(block[i], factors[liveRows[i]], scale);
        }
        slab.blocks.copyTransposed(lane, liveRows, rows, blockFactor);
        Dense.solveTransposed(blockFactor, rows, block, 0, scale.length);
    }

    private void tieToWindows(CouplingSystem system, int t, int lane, int rows, double[] response) {
        int columns = scale.length;
        for (int j = plants; j < columns; j++) {
            Lanes.setScaled(products[j], 0, scale);
        }
        Dense.addProduct(products, -1, block, block, plants, columns, 0, rows, 0, columns);
        for (int load = 0; load < loads; load++) {
            double[] product = products[plants + load];
            System.arraycopy(product, plants, response, load * loads, loads);
            // The lift goes on θ, before the subtraction that cancels most of it.
            response[load * loads + load] += (1 + Dense.LIFT) * scale[plants + load];
            int window = problem.windows.windowAt(load, t);
            if (window >= 0) {
                system.setTie(t, window, lane - span.firstLane(t), product);
            }
        }
    }
}
