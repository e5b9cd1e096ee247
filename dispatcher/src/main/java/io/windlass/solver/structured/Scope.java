package io.windlass.solver.structured;

import io.windlass.model.Horizon;
import io.windlass.solver.Merit;
import io.windlass.solver.Watch;
import java.util.Arrays;

/** The parts of the model that are written out. Each is left out until an iterate shows that it matters. */
final class Scope {
    /** {@code [t][line]}: whether the line's rating (9) is a row in that period. */
    final boolean[][] monitored;
    /** Per flexible load: whether {@code shed + less − more ≤ demand} is a row. */
    final boolean[] limitsShed;
    /** Whether buses have their shed and surplus. Until then each row has two elastic columns instead. */
    boolean hasShortfall;

    /** Per generator: the limit at which it is held, without regulation. */
    final Merit.Rest[] rest;

    Scope(Horizon horizon, Watch watch) {
        rest = new Merit.Rest[horizon.generatorCount()];
        Arrays.setAll(rest, g -> canRest(horizon, g, watch.expectedRest(g)) ? watch.expectedRest(g) : Merit.Rest.NONE);
        monitored = new boolean[horizon.periodCount()][horizon.grid().lines().size()];
        limitsShed = new boolean[horizon.flexibleLoadCount()];
        int[] watched = watch.lines();
        for (boolean[] inPeriod : monitored) {
            for (int line : watched) {
                inPeriod[line] = true;
            }
        }
    }

    /** Not while its ramp keeps it from that limit. */
    private static boolean canRest(Horizon horizon, int generator, Merit.Rest rest) {
        for (int t = 0; t < horizon.periodCount(); t++) {
            double shortMw = rest == Merit.Rest.AT_MAXIMUM
                    ? horizon.unit(t, generator).maxMw() - horizon.highestSetpointMw(t, generator)
                    : horizon.lowestSetpointMw(t, generator)
                            - horizon.unit(t, generator).minMw();
            if (shortMw > Column.TIGHT_MW) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether any unit was resting. */
    boolean wakeAll() {
        boolean wasResting = Arrays.stream(rest).anyMatch(held -> held != Merit.Rest.NONE);
        Arrays.fill(rest, Merit.Rest.NONE);
        return wasResting;
    }
}
