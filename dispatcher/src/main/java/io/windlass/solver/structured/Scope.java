package io.windlass.solver.structured;

import io.windlass.model.Horizon;

/** The parts of the model that are written out. Each is left out until an iterate shows that it matters. */
final class Scope {
    /** {@code [t][line]}: whether the line's rating (9) is a row in that period. */
    final boolean[][] monitored;
    /** Per flexible load: whether {@code shed + less − more ≤ demand} is a row. */
    final boolean[] limitsShed;
    /** Whether buses have their shed and surplus. Until then each row has two elastic columns instead. */
    boolean hasShortfall;

    Scope(Horizon horizon, int[] watchedLines) {
        monitored = new boolean[horizon.periodCount()][horizon.grid().lines().size()];
        limitsShed = new boolean[horizon.flexibleLoadCount()];
        for (boolean[] inPeriod : monitored) {
            for (int line : watchedLines) {
                inPeriod[line] = true;
            }
        }
    }
}
