package io.windlass.solver.structured;

import io.windlass.grid.CostCurve;
import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The first stage, with one lane per period and plant. A set-point is its lower bound plus its cost's pieces, which
 * carry the bounds. Slabs write what their blocks contribute into {@link #value}, {@link #diagonal} and the drives.
 */
final class Setpoints {
    final int plantCount;
    final double[] mw;
    /** 1 where a set-point has room, otherwise 0. */
    final double[] free;
    /** What all rows pay for one MW more. */
    final double[] value;
    /** The Newton matrix's diagonal, the blocks' rows aside. */
    final double[] diagonal;
    /** The Newton equation's right-hand side, and after the solve the step. */
    final double[] drive;
    /** The part of it that comes from regulation and values, before the blocks' rows respond. */
    final double[] columnDrive;

    final Ramps ramps;
    private final double[] lowestMw;
    private final double[] curvature;
    private final double[] ones;
    private final Site site;
    private final List<Column> pieces = new ArrayList<>();
    private final Tally tally;
    private double constantCost;
    private int inequalityCount;

    Setpoints(Horizon horizon, Fleet fleet, double startProduct) {
        plantCount = fleet.size();
        int lanes = horizon.periodCount() * plantCount;
        site = new Site(lanes);
        tally = new Tally(lanes);
        value = site.value;
        mw = new double[lanes];
        free = new double[lanes];
        diagonal = new double[lanes];
        drive = new double[lanes];
        columnDrive = new double[lanes];
        lowestMw = new double[lanes];
        curvature = new double[lanes];
        ones = new double[lanes];
        Arrays.fill(ones, 1);
        for (int t = 0; t < horizon.periodCount(); t++) {
            for (int plant = 0; plant < plantCount; plant++) {
                startPieces(horizon, t, fleet.plant(plant), lane(t, plant), startProduct);
            }
            for (int g = 0; g < horizon.generatorCount(); g++) {
                CostCurve cost = horizon.unit(t, g).cost();
                double lowMw = horizon.lowestSetpointMw(t, g);
                constantCost += fleet.plantOf(g) < 0
                        ? cost.costPerHour(fleet.fixedMw(t, g))
                        : cost.costPerHour(lowMw) - cost.quadratic() * lowMw * lowMw;
            }
        }
        addUpPieces();
        ramps = new Ramps(horizon, fleet, this, startProduct);
    }

    int lane(int t, int plant) {
        return t * plantCount + plant;
    }

    /** Walks up the cost's envelope from the lowest set-point to the highest. */
    private void startPieces(Horizon horizon, int t, Fleet.Plant plant, int lane, double product) {
        CostCurve cost = horizon.unit(t, plant.generator()).cost();
        double fromMw = horizon.lowestSetpointMw(t, plant.generator());
        double highestMw = horizon.highestSetpointMw(t, plant.generator());
        lowestMw[lane] = plant.count() * fromMw;
        curvature[lane] = 2 * cost.quadratic() / plant.count();
        List<CostCurve.Piece> lines = new ArrayList<>(cost.pieces());
        lines.sort(Comparator.comparingDouble(CostCurve.Piece::slopePerMwh));
        int used = 0;
        for (int k = 0; k < lines.size(); k++) {
            double toMw = Math.min(highestMw, overtakenAtMw(lines, k));
            double widthMw = plant.count() * (toMw - fromMw);
            if (widthMw > Column.TIGHT_MW) {
                if (used == pieces.size()) {
                    pieces.add(new Column(site, 1, Column.Limit.FINITE));
                }
                inequalityCount += pieces.get(used++)
                        .start(lane, widthMw / 2, widthMw, lines.get(k).slopePerMwh(), product);
                free[lane] = 1;
                fromMw = toMw;
            }
        }
    }

    private static double overtakenAtMw(List<CostCurve.Piece> bySlope, int index) {
        CostCurve.Piece piece = bySlope.get(index);
        double atMw = Double.POSITIVE_INFINITY;
        for (int k = index + 1; k < bySlope.size(); k++) {
            double lead = piece.interceptPerHour() - bySlope.get(k).interceptPerHour();
            double gain = bySlope.get(k).slopePerMwh() - piece.slopePerMwh();
            if (gain > 0 || lead <= 0) {
                atMw = Math.min(atMw, gain > 0 ? lead / gain : Double.NEGATIVE_INFINITY);
            }
        }
        return atMw;
    }

    private void addUpPieces() {
        Lanes.copy(mw, lowestMw);
        for (Column piece : pieces) {
            Lanes.addProduct(mw, 1, piece.lower.live, piece.valuesMw());
        }
    }

    int inequalityCount() {
        return inequalityCount + ramps.inequalityCount();
    }

    boolean isQuadratic() {
        return Lanes.sum(curvature) > 0;
    }

    /** Follows the slabs' evaluation. */
    Tally.Progress evaluate() {
        tally.beginIterate();
        Arrays.fill(site.theta, 0);
        Lanes.addProduct(value, -1, curvature, mw);
        double infeasibilityMw = ramps.evaluate(tally);
        for (Column piece : pieces) {
            piece.evaluate(ones, tally);
        }
        for (int lane = 0; lane < mw.length; lane++) {
            site.theta[lane] += 1 - free[lane];
            diagonal[lane] += 1 / site.theta[lane] + curvature[lane];
            tally.cost[lane] += curvature[lane] * mw[lane] * mw[lane] / 2;
        }
        return tally.progress(infeasibilityMw).and(new Tally.Progress(constantCost, 0, 0, 0));
    }

    /** Follows the slabs' reduction. The pieces' drives already hold {@link #value}, so it is taken out here. */
    void reduce(Aim aim) {
        Arrays.fill(site.stepMw, 0);
        for (Column piece : pieces) {
            piece.reduce(aim);
        }
        ramps.reduce(aim);
        for (int lane = 0; lane < mw.length; lane++) {
            double own = site.stepMw[lane] / site.theta[lane] - curvature[lane] * mw[lane] - value[lane];
            drive[lane] = free[lane] * (drive[lane] + columnDrive[lane] + own);
        }
    }

    Tally.Reach expand(Aim aim) {
        tally.beginDirection();
        for (int lane = 0; lane < mw.length; lane++) {
            site.valueStep[lane] = (drive[lane] - site.stepMw[lane]) / site.theta[lane];
        }
        for (Column piece : pieces) {
            piece.expand(aim, tally);
        }
        ramps.expand(aim, tally);
        return tally.reach();
    }

    void move(Step taken) {
        for (Column piece : pieces) {
            piece.move(taken);
        }
        ramps.move(taken);
        addUpPieces();
    }
}
