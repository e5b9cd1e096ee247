package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The passes of one iteration over a span's blocks. Slabs share no lane, so they can run side by side. */
final class Slab {
    final SlabModel model;
    final BlockFactor blocks;

    private final RowMatrix matrix;
    private final Row[] rows;
    private final Site[] sites;
    private final Column[] columns;
    private final Tally tally;
    private final double[][] duals;
    private final double[][] residuals;
    private final double[][] drives;
    private final double[][][] dualSteps;
    private final double[][] siteValues;
    private final double[][] siteValueSteps;

    /** A model that has gained rows needs a new slab. The iterate lives in the model, and stays. */
    Slab(SlabModel model, Attempt attempt) {
        this.model = model;
        rows = model.rows.toArray(Row[]::new);
        sites = model.sites.toArray(Site[]::new);
        columns = model.columns.toArray(Column[]::new);
        tally = new Tally(model.span.laneCount());
        matrix = new RowMatrix(model.rows, model.sites, model.span.laneCount());
        blocks = BlockFactor.of(matrix, attempt);
        duals = arrays(model.rows, row -> row.own.value);
        residuals = arrays(model.rows, row -> row.residualMw);
        drives = arrays(model.rows, row -> row.drive);
        dualSteps = new double[][][] {arrays(model.rows, row -> row.step[0]), arrays(model.rows, row -> row.step[1])};
        siteValues = arrays(model.sites, site -> site.value);
        siteValueSteps = arrays(model.sites, site -> site.valueStep);
    }

    private static <T> double[][] arrays(List<T> items, Function<T, double[]> array) {
        return items.stream().map(array).toArray(double[][]::new);
    }

    /** Finds the iterate's residuals and, as step 1, every θ. */
    Tally.Progress evaluate() {
        tally.beginIterate();
        matrix.priceSites(duals, siteValues);
        clearSums();
        for (Site site : sites) {
            Arrays.fill(site.theta, 0);
        }
        for (Row row : rows) {
            Arrays.fill(row.own.theta, 0);
        }
        for (PlantLanes plant : model.plants) {
            plant.evaluate(model.blockWeight, tally);
        }
        for (LoadLanes load : model.loads) {
            load.evaluate(model.blockWeight, tally);
        }
        for (Column column : columns) {
            column.evaluate(model.blockWeight, tally);
        }
        for (Row row : rows) {
            Lanes.setSum(row.residualMw, row.requiredMw, -1, row.own.sumMw);
        }
        matrix.subtractSiteSums(residuals);
        double worstMw = 0;
        for (Row row : rows) {
            worstMw = Math.max(worstMw, tallyResidual(row));
        }
        return tally.progress(worstMw);
    }

    private double tallyResidual(Row row) {
        Lanes.setProduct(row.residualMw, row.residualMw, row.live);
        double worstMw = 0;
        for (int lane = 0; lane < row.live.length; lane++) {
            double sizeMw = Math.abs(row.residualMw[lane]);
            tally.residualGap[lane] += sizeMw * Math.abs(row.own.value[lane]);
            worstMw = sizeMw > worstMw ? sizeMw : worstMw;
        }
        return worstMw;
    }

    /** Eliminates the columns and the rows from a right-hand side, leaving the set-points' and the windows' drives. */
    void reduce(Aim aim) {
        clearSums();
        for (PlantLanes plant : model.plants) {
            plant.reduce(aim);
        }
        for (LoadLanes load : model.loads) {
            load.reduce(aim);
        }
        for (Column column : columns) {
            column.reduce(aim);
        }
        for (Row row : rows) {
            Lanes.setSum(row.drive, row.residualMw, -1, row.own.sumMw);
        }
        matrix.subtractSiteSums(drives);
        copyDrives(aim.slot());
        solveRows(aim.slot());
        for (PlantLanes plant : model.plants) {
            plant.driveSetpoints(aim.slot());
        }
        for (LoadLanes load : model.loads) {
            load.driveWindows();
        }
    }

    /** From the set-points' and the windows' steps, finds those of the rows and the columns. */
    Tally.Reach expand(Aim aim) {
        tally.beginDirection();
        clearSums();
        for (PlantLanes plant : model.plants) {
            plant.deliverStep();
        }
        for (LoadLanes load : model.loads) {
            load.deliverStep(aim.slot());
        }
        copyDrives(aim.slot());
        matrix.subtractSiteSums(dualSteps[aim.slot()]);
        solveRows(aim.slot());
        for (Row row : rows) {
            Lanes.copy(row.own.valueStep, row.step[aim.slot()]);
        }
        for (PlantLanes plant : model.plants) {
            plant.expand(aim, tally);
        }
        for (LoadLanes load : model.loads) {
            load.expand(aim, tally);
        }
        for (Column column : columns) {
            column.expand(aim, tally);
        }
        return tally.reach();
    }

    void move(Step taken) {
        for (Row row : rows) {
            Lanes.addScaled(row.own.value, taken.dualLength(), row.step[taken.slot()]);
        }
        for (PlantLanes plant : model.plants) {
            plant.move(taken);
        }
        for (LoadLanes load : model.loads) {
            load.move(taken);
        }
        for (Column column : columns) {
            column.move(taken);
        }
    }

    private void copyDrives(int slot) {
        for (Row row : rows) {
            Lanes.copy(row.step[slot], row.drive);
        }
    }

    private void solveRows(int slot) {
        blocks.solve(dualSteps[slot]);
        matrix.priceSites(dualSteps[slot], siteValueSteps);
    }

    private void clearSums() {
        for (Site site : sites) {
            Arrays.fill(site.sumMw, 0);
        }
        for (Row row : rows) {
            Arrays.fill(row.own.sumMw, 0);
        }
    }
}
