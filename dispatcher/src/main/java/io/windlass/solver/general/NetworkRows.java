package io.windlass.solver.general;

import io.windlass.model.Horizon;
import io.windlass.study.Period;

/** Some way to state (1), (2) and (9). */
interface NetworkRows {
    /** Makes a column an injection at a bus in a block: with sign 1 it supplies, with −1 it consumes. */
    void connect(int column, int bus, int block, double sign);

    /** Per bus, what no decision changes: available wind less demand and shunt. */
    static double[] fixedInjectionsMw(Horizon horizon, int block) {
        Period period = horizon.period(horizon.periodOf(block));
        double[] injectionsMw = new double[horizon.busCount()];
        for (int bus = 0; bus < injectionsMw.length; bus++) {
            injectionsMw[bus] = -period.demandMw()[bus] - period.shuntMw()[bus];
        }
        for (int farm = 0; farm < horizon.farms().size(); farm++) {
            injectionsMw[horizon.farms().get(farm).bus()] += horizon.windMw(block)[farm];
        }
        return injectionsMw;
    }
}
