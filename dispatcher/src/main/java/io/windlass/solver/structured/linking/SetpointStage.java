package io.windlass.solver.structured.linking;

import io.windlass.model.formulation.Setpoint;
import io.windlass.solver.kernel.Vectors;
import io.windlass.solver.structured.columns.CentringTarget;
import io.windlass.solver.structured.columns.CostPieces;
import io.windlass.solver.structured.columns.IterateSums;
import io.windlass.solver.structured.columns.NewtonStep;
import io.windlass.solver.structured.columns.Terminal;
import io.windlass.solver.structured.columns.Workspace;
import io.windlass.solver.structured.scope.ReducedModel;
import java.util.Arrays;

/**
 * The first stage, with one lane per period and plant. The batches write what their blocks contribute into
 * {@link #value}, {@link #diagonal} and the drives.
 */
public final class SetpointStage {
    public final int plantCount;
    public final double[] mw;

    /** 1 where a set-point has room, otherwise 0. */
    public final double[] free;

    /** The Newton matrix's diagonal, the blocks' rows aside. */
    public final double[] diagonal;

    /** The Newton equation's right-hand side, and after the solve the step. */
    public final double[] drive;

    /** The part of it that comes from the groups and values, before the blocks' rows respond. */
    final double[] columnDrive;

    /** What all rows pay for one MW more. */
    final double[] value;

    private final Ramps ramps;
    private final CostPieces pieces;
    private final double[] ones;
    private final IterateSums sums;
    private double heldCost;
    private int inequalityCount;

    public SetpointStage(ReducedModel model, double startProduct) {
        plantCount = model.plants().size();
        int lanes = model.horizon().periodCount() * plantCount;
        pieces = new CostPieces(lanes, new Workspace(lanes));
        sums = new IterateSums(lanes);
        mw = pieces.mw;
        free = pieces.free;
        value = pieces.terminal.value;
        diagonal = new double[lanes];
        drive = new double[lanes];
        columnDrive = new double[lanes];
        ones = new double[lanes];
        Arrays.fill(ones, 1);
        for (int t = 0; t < model.horizon().periodCount(); t++) {
            for (ReducedModel.Merged plant : model.plants()) {
                inequalityCount += pieces.start(
                        lane(t, plant.plant()),
                        new CostPieces.Range(plant.setpoint().cost(), t, plant.count()),
                        1,
                        startProduct);
            }
            for (Setpoint held : model.heldSetpoints()) {
                heldCost += held.cost().perHour(t, model.heldMw(held, t));
            }
        }
        ramps = new Ramps(model, this, startProduct);
    }

    public int lane(int t, int plant) {
        return t * plantCount + plant;
    }

    public int inequalityCount() {
        return inequalityCount + ramps.inequalityCount();
    }

    public boolean isQuadratic() {
        return Vectors.sum(pieces.curvature) > 0;
    }

    /** By lane: minus the Newton matrix's entry between a set-point and the one before it. */
    public double[] rampWeight() {
        return ramps.weight;
    }

    public double rampDual(int lane) {
        return ramps.dual(lane);
    }

    /** Follows the batches' evaluation. */
    public IterateSums.Progress evaluate() {
        sums.beginIterate();
        Vectors.addProduct(value, -1, pieces.curvature, mw);
        ramps.evaluate(sums);
        pieces.evaluate(ones, sums);
        for (int lane = 0; lane < mw.length; lane++) {
            diagonal[lane] += 1 / pieces.terminal.theta[lane] + pieces.curvature[lane];
        }
        return sums.progress().and(new IterateSums.Progress(heldCost, 0, 0, 0));
    }

    /** Follows the batches' reduction. The pieces' drives already hold {@link #value}, so it is taken out here. */
    public void reduce(CentringTarget aim) {
        pieces.reduce(aim);
        ramps.reduce(aim);
        Terminal own = pieces.terminal;
        for (int lane = 0; lane < mw.length; lane++) {
            double fromPieces = own.stepMw[lane] / own.theta[lane] - pieces.curvature[lane] * mw[lane] - value[lane];
            drive[lane] = free[lane] * (drive[lane] + columnDrive[lane] + fromPieces);
        }
    }

    public IterateSums.Reach expand(CentringTarget aim) {
        sums.beginDirection();
        pieces.expand(drive, aim, sums);
        ramps.expand(aim, sums);
        return sums.reach();
    }

    public void move(NewtonStep taken) {
        pieces.move(taken);
        ramps.move(taken);
    }
}
