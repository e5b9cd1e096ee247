package io.windlass.solver.structured;

import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.study.ResponseTerms;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;

/** Reads an iterate as the model's decisions: plants are shared among their units, and noise is snapped to bounds. */
final class DecisionReader {
    /** All that snapping may move in one block, which is well within the certificate's tolerance. */
    private static final double NOISE_PER_BLOCK_MW = 4e-5;

    private final Problem problem;
    private final Horizon horizon;
    private final double noiseMw;
    private final double[] zeros;

    DecisionReader(Problem problem) {
        this.problem = problem;
        horizon = problem.horizon;
        int columns = 2 * problem.fleet.size() + problem.slabs[0].columns.size() + horizon.flexibleLoadCount();
        noiseMw = Math.min(Column.TIGHT_MW, NOISE_PER_BLOCK_MW / Math.max(1, columns));
        zeros = new double[horizon.blockCount()];
    }

    Decisions read() {
        double[][] upMw = new double[horizon.generatorCount()][];
        double[][] downMw = new double[horizon.generatorCount()][];
        readRegulation(upMw, downMw);
        double[][] spillMw = new double[horizon.farms().size()][];
        Arrays.setAll(spillMw, farm -> values(slab -> slab.spill.get(farm), 1));
        double[][] moreMw = new double[horizon.flexibleLoadCount()][];
        double[][] lessMw = new double[horizon.flexibleLoadCount()][];
        Arrays.setAll(moreMw, load -> values(slab -> slab.loads[load].more, 1));
        Arrays.setAll(lessMw, load -> values(slab -> slab.loads[load].less, 1));
        for (int load = 0; load < moreMw.length; load++) {
            settleResponse(load, moreMw[load], lessMw[load]);
        }
        return new Decisions(
                setpoints(),
                upMw,
                downMw,
                spillMw,
                moreMw,
                lessMw,
                byBus(slab -> slab.shedAtBus),
                byBus(slab -> slab.surplusAtBus));
    }

    private double[][] setpoints() {
        double[][] setpointMw = new double[horizon.periodCount()][horizon.generatorCount()];
        for (int t = 0; t < setpointMw.length; t++) {
            for (int g = 0; g < horizon.generatorCount(); g++) {
                double lowMw = horizon.lowestSetpointMw(t, g);
                double highMw = horizon.highestSetpointMw(t, g);
                int plant = problem.fleet.plantOf(g);
                int count = plant < 0 ? 1 : problem.fleet.plant(plant).count();
                double mw = plant < 0
                        ? problem.fleet.fixedMw(t, g)
                        : problem.setpoints.mw[problem.setpoints.lane(t, plant)] / count;
                setpointMw[t][g] = mw < lowMw + noiseMw / count ? lowMw : mw > highMw - noiseMw / count ? highMw : mw;
            }
        }
        return setpointMw;
    }

    private void readRegulation(double[][] upMw, double[][] downMw) {
        for (int g = 0; g < upMw.length; g++) {
            int index = problem.fleet.plantOf(g);
            if (index < 0) {
                upMw[g] = zeros;
                downMw[g] = zeros;
            } else if (problem.fleet.plant(index).generator() < g) {
                upMw[g] = upMw[problem.fleet.plant(index).generator()];
                downMw[g] = downMw[problem.fleet.plant(index).generator()];
            } else {
                upMw[g] = values(
                        slab -> slab.plants[index].up,
                        problem.fleet.plant(index).count());
                downMw[g] = values(
                        slab -> slab.plants[index].down,
                        problem.fleet.plant(index).count());
                cancel(upMw[g], downMw[g], 0, zeros.length);
            }
        }
    }

    private void settleResponse(int load, double[] moreMw, double[] lessMw) {
        for (int t = 0; t < horizon.periodCount(); t++) {
            int first = horizon.firstBlock(t);
            int end = horizon.firstBlock(t + 1);
            ResponseTerms terms = horizon.response(t, load);
            if (problem.windows.isForced(load, t)) {
                Arrays.fill(lessMw, first, end, Math.max(0, problem.windows.forcedMw(load, t)));
                Arrays.fill(moreMw, first, end, Math.max(0, -problem.windows.forcedMw(load, t)));
            } else if (terms.morePrice() + terms.lessPrice() >= 0) {
                cancel(moreMw, lessMw, first, end);
            }
        }
    }

    /** An interior point leaves a little of both of two opposites, and much of both when they are free. */
    private static void cancel(double[] one, double[] opposite, int first, int end) {
        for (int block = first; block < end; block++) {
            double both = Math.min(one[block], opposite[block]);
            one[block] -= both;
            opposite[block] -= both;
        }
    }

    private double[] values(Function<SlabModel, Column> columnOf, int shares) {
        double[] byBlock = new double[zeros.length];
        for (SlabModel slab : problem.slabs) {
            copy(slab, columnOf.apply(slab), shares, byBlock);
        }
        return byBlock;
    }

    private void copy(SlabModel slab, Column column, int shares, double[] byBlock) {
        int firstBlock = slab.span.firstBlock();
        for (int lane = 0; lane < slab.blockWeight.length; lane++) {
            byBlock[firstBlock + lane] = column.valueMw(lane, noiseMw) / shares;
        }
    }

    private double[][] byBus(Function<SlabModel, Map<Integer, Column>> columnsOf) {
        double[][] mw = new double[horizon.busCount()][];
        Arrays.fill(mw, zeros);
        for (SlabModel slab : problem.slabs) {
            columnsOf.apply(slab).forEach((bus, column) -> {
                mw[bus] = mw[bus] == zeros ? new double[zeros.length] : mw[bus];
                copy(slab, column, 1, mw[bus]);
            });
        }
        return mw;
    }
}
