package io.windlass.model;

import io.windlass.grid.DcNetwork;
import io.windlass.study.Period;
import java.util.Arrays;

/** Every line's flow (2) and every island's balance (1) under some decisions, at their worst in each period. */
public final class NetworkLoading {
    private final double[][] peakFlowMw;
    private final double[] imbalanceMw;

    public NetworkLoading(Horizon horizon, Decisions decisions) {
        peakFlowMw = new double[horizon.periodCount()][horizon.grid().lines().size()];
        imbalanceMw = new double[horizon.periodCount()];
        int firstPeriod = 0;
        for (int t = 1; t <= horizon.periodCount(); t++) {
            if (t == horizon.periodCount() || horizon.network(t) != horizon.network(firstPeriod)) {
                measure(horizon, decisions, firstPeriod, t);
                firstPeriod = t;
            }
        }
    }

    /** The largest size of a line's flow over a period's scenarios. */
    public double peakFlowMw(int t, int line) {
        return peakFlowMw[t][line];
    }

    public double imbalanceMw(int t) {
        return imbalanceMw[t];
    }

    /** Periods that share a network are solved for together. */
    private void measure(Horizon horizon, Decisions decisions, int firstPeriod, int endPeriod) {
        DcNetwork network = horizon.network(firstPeriod);
        int offset = horizon.firstBlock(firstPeriod);
        int width = horizon.firstBlock(endPeriod) - offset;
        double[][] values = new double[horizon.busCount()][width];
        for (int t = firstPeriod; t < endPeriod; t++) {
            inject(horizon, decisions, t, values, offset);
        }
        double[][] islandMw = new double[network.islandCount()][width];
        for (int bus = 0; bus < values.length; bus++) {
            add(islandMw[network.islandOf(bus)], values[bus]);
        }
        for (int t = firstPeriod; t < endPeriod; t++) {
            for (double[] island : islandMw) {
                double peak = peak(island, horizon.firstBlock(t) - offset, horizon.firstBlock(t + 1) - offset);
                imbalanceMw[t] = Math.max(imbalanceMw[t], peak);
            }
        }
        network.toAngles(values);
        double[] flowsMw = new double[width];
        for (int line = 0; line < horizon.grid().lines().size(); line++) {
            if (horizon.grid().lines().get(line).ratingMw() < Double.POSITIVE_INFINITY) {
                network.flowsAtAngles(line, values, flowsMw);
                for (int t = firstPeriod; t < endPeriod; t++) {
                    peakFlowMw[t][line] =
                            peak(flowsMw, horizon.firstBlock(t) - offset, horizon.firstBlock(t + 1) - offset);
                }
            }
        }
    }

    private static void inject(Horizon horizon, Decisions x, int t, double[][] injectionMw, int offset) {
        Period period = horizon.period(t);
        int first = horizon.firstBlock(t);
        int end = horizon.firstBlock(t + 1);
        for (int bus = 0; bus < injectionMw.length; bus++) {
            Arrays.fill(
                    injectionMw[bus], first - offset, end - offset, -period.demandMw()[bus] - period.shuntMw()[bus]);
            addNet(injectionMw[bus], offset, first, end, 0, x.shedMw()[bus], x.surplusMw()[bus]);
        }
        for (int g = 0; g < horizon.generatorCount(); g++) {
            double[] atBus = injectionMw[horizon.grid().generators().get(g).bus()];
            addNet(atBus, offset, first, end, x.setpointMw()[t][g], x.upMw()[g], x.downMw()[g]);
        }
        for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
            double[] atBus = injectionMw[horizon.response(t, load).bus()];
            addNet(atBus, offset, first, end, 0, x.lessMw()[load], x.moreMw()[load]);
        }
        for (int block = first; block < end; block++) {
            double[] windMw = horizon.windMw(block);
            for (int farm = 0; farm < windMw.length; farm++) {
                injectionMw[horizon.farms().get(farm).bus()][block - offset] += windMw[farm] - x.spillMw()[farm][block];
            }
        }
    }

    private static void addNet(double[] sum, int offset, int first, int end, double fixed, double[] in, double[] out) {
        for (int block = first; block < end; block++) {
            sum[block - offset] += fixed + in[block] - out[block];
        }
    }

    private static void add(double[] sum, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += values[i];
        }
    }

    private static double peak(double[] values, int first, int end) {
        double peak = 0;
        for (int i = first; i < end; i++) {
            double size = Math.abs(values[i]);
            if (size > peak || Double.isNaN(size)) {
                peak = size;
            }
        }
        return peak;
    }
}
