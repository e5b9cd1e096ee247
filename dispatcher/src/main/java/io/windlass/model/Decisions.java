package io.windlass.model;

/**
 * A value for every variable of a {@link Horizon}. Second-stage arrays are {@code [element][block]}, and elements that
 * are 0 throughout may share one row, so arrays must not be changed.
 *
 * @param setpointMw by period, then generator
 * @param upMw per generator, as is {@code downMw}
 * @param spillMw per farm
 * @param moreMw per flexible load, as is {@code lessMw}
 * @param shedMw per bus, as is {@code surplusMw}
 */
public record Decisions(
        double[][] setpointMw,
        double[][] upMw,
        double[][] downMw,
        double[][] spillMw,
        double[][] moreMw,
        double[][] lessMw,
        double[][] shedMw,
        double[][] surplusMw) {

    /** Each bus's net injection in one block: the "flows out" of (1). */
    public double[] injectionsMw(Horizon horizon, int block) {
        int t = horizon.periodOf(block);
        double[] injection = new double[horizon.busCount()];
        for (int bus = 0; bus < injection.length; bus++) {
            injection[bus] = shedMw[bus][block]
                    - surplusMw[bus][block]
                    - horizon.period(t).demandMw()[bus]
                    - horizon.period(t).shuntMw()[bus];
        }
        for (int g = 0; g < horizon.generatorCount(); g++) {
            injection[horizon.grid().generators().get(g).bus()] += setpointMw[t][g] + upMw[g][block] - downMw[g][block];
        }
        for (int farm = 0; farm < spillMw.length; farm++) {
            injection[horizon.farms().get(farm).bus()] += horizon.windMw(block)[farm] - spillMw[farm][block];
        }
        for (int load = 0; load < moreMw.length; load++) {
            injection[horizon.response(t, load).bus()] += lessMw[load][block] - moreMw[load][block];
        }
        return injection;
    }

    /** Each line's flow (2) in one block. */
    public double[] flowsMw(Horizon horizon, int block) {
        return horizon.network(horizon.periodOf(block)).flowsMw(injectionsMw(horizon, block));
    }
}
