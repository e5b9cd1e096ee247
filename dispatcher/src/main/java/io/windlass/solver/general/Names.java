package io.windlass.solver.general;

import io.windlass.model.Horizon;

/**
 * Names for rows and columns, such as {@code up_g3_t2_s5}: the quantity, the element as the case numbers it, and the
 * period and scenario from 1. They are blank unless the programme is meant for a file.
 */
record Names(Horizon horizon, boolean areWanted) {

    String setpoint(String quantity, int generator, int t) {
        return areWanted
                ? quantity + "_g" + horizon.grid().generators().get(generator).row() + "_t" + (t + 1)
                : "";
    }

    String unit(String quantity, int generator, int block) {
        return areWanted
                ? quantity + "_g" + horizon.grid().generators().get(generator).row() + when(block)
                : "";
    }

    String bus(String quantity, int bus, int block) {
        return areWanted ? quantity + "_b" + horizon.grid().buses().get(bus).number() + when(block) : "";
    }

    String line(String quantity, int line, int block) {
        return areWanted ? quantity + "_l" + horizon.grid().lines().get(line).row() + when(block) : "";
    }

    /** Farms go by position, since their names may hold anything. */
    String farm(String quantity, int farm, int block) {
        return areWanted ? quantity + "_w" + (farm + 1) + when(block) : "";
    }

    String window(int bus, int firstPeriod, int scenario) {
        int number = horizon.grid().buses().get(bus).number();
        return areWanted ? "conserve_b" + number + "_t" + (firstPeriod + 1) + "_s" + (scenario + 1) : "";
    }

    private String when(int block) {
        int t = horizon.periodOf(block);
        return "_t" + (t + 1) + "_s" + (block - horizon.firstBlock(t) + 1);
    }
}
