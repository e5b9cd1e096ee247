package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The passes of one iteration over a span's blocks. Slabs share no lane, so they can run side by side. Fetching a column
 * from memory costs more than its arithmetic, so each pass does all it can with one column before it goes to the next.
 */
final class Slab {
    final SlabModel model;
    final BlockFactor blocks;

    private final RowMatrix matrix;
    private final Row[] rows;
    /** The shared sites, and the rows' own. */
    private final Site[] sites;

    private final Variables[] variables;
    private final Tally tally;
    private final double[][] duals;
    private final double[][] residuals;
    private final double[][] drives;
    private final double[][][] dualSteps;
    private final double[][] siteSums;
    private final double[][] siteSteps;
    private final double[][] siteValues;
    private final double[][] siteValueSteps;

    /** A model that has gained rows needs a new slab. The iterate lives in the model, and stays. */
    Slab(SlabModel model, Attempt attempt) {
        this.model = model;
        rows = model.rows.toArray(Row[]::new);
        sites = Stream.concat(model.sites.stream(), model.rows.stream().map(row -> row.own))
                .toArray(Site[]::new);
        variables = Stream.of(List.of(model.plants), List.of(model.loads), model.columns)
                .flatMap(List::stream)
                .toArray(Variables[]::new);
        tally = new Tally(model.span.laneCount());
        matrix = new RowMatrix(model.rows, model.sites, model.span.laneCount());
        blocks = BlockFactor.of(matrix, attempt);
        duals = arrays(model.rows, row -> row.own.value);
        residuals = arrays(model.rows, row -> row.residualMw);
        drives = arrays(model.rows, row -> row.drive);
        dualSteps = new double[][][] {arrays(model.rows, row -> row.step[0]), arrays(model.rows, row -> row.step[1])};
        siteSums = arrays(model.sites, site -> site.sumMw);
        siteSteps = arrays(model.sites, site -> site.stepMw);
        siteValues = arrays(model.sites, site -> site.value);
        siteValueSteps = arrays(model.sites, site -> site.valueStep);
    }

    private static <T> double[][] arrays(List<T> items, Function<T, double[]> array) {
        return items.stream().map(array).toArray(double[][]::new);
    }

    /** Takes a step, if there is one. Then finds the residuals and every θ (step 1), and prepares the predictor. */
    Tally.Progress evaluate(@Nullable Step taken) {
        tally.beginIterate();
        for (int r = 0; taken != null && r < rows.length; r++) {
            Lanes.addScaled(duals[r], taken.dualLength(), rows[r].step[taken.slot()]);
        }
        matrix.priceSites(duals, siteValues);
        for (Site site : sites) {
            Arrays.fill(site.sumMw, 0);
            Arrays.fill(site.theta, 0);
        }
        clearSteps();
        for (Variables group : variables) {
            if (taken != null) {
                group.move(taken);
            }
            group.evaluate(model.blockWeight, tally);
            group.reduce(Aim.PREDICTOR);
        }
        for (Row row : rows) {
            Lanes.setSum(row.residualMw, row.requiredMw, -1, row.own.sumMw);
        }
        matrix.subtractTimes(residuals, siteSums);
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

    /** Eliminates the columns from a direction's right-hand side. */
    void prepare(Aim aim) {
        clearSteps();
        for (Variables group : variables) {
            group.reduce(aim);
        }
    }

    /** Eliminates the rows from the prepared direction, leaving the set-points' and the windows' drives. */
    void reduce(int slot) {
        for (Row row : rows) {
            Lanes.setSum(row.drive, row.residualMw, -1, row.own.stepMw);
        }
        matrix.subtractTimes(drives, siteSteps);
        copyDrives(slot);
        solveRows(slot);
        for (PlantLanes plant : model.plants) {
            plant.driveSetpoints();
        }
        for (LoadLanes load : model.loads) {
            load.driveWindows();
        }
    }

    /** From the set-points' and the windows' steps, finds those of the rows and the columns, and prepares any next. */
    Tally.Reach expand(Aim aim, @Nullable Aim next) {
        tally.beginDirection();
        clearSteps();
        for (PlantLanes plant : model.plants) {
            plant.deliverStep();
        }
        for (LoadLanes load : model.loads) {
            load.deliverStep(aim.slot());
        }
        copyDrives(aim.slot());
        matrix.subtractTimes(dualSteps[aim.slot()], siteSteps);
        solveRows(aim.slot());
        for (Row row : rows) {
            Lanes.copy(row.own.valueStep, row.step[aim.slot()]);
        }
        clearSteps();
        for (Variables group : variables) {
            group.expand(aim, tally);
            if (next != null) {
                group.reduce(next);
            }
        }
        return tally.reach();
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

    private void clearSteps() {
        for (Site site : sites) {
            Arrays.fill(site.stepMw, 0);
        }
    }
}
