package io.windlass.solver.structured;

import io.windlass.model.Horizon;
import java.util.ArrayList;
import java.util.List;

/** Consecutive periods that share a network. Their blocks are its lanes, numbered from 0. */
final class Span {
    /** Enough for long vector loops, and few enough that a slab's arrays stay in the cache. */
    private static final int MOST_LANES = 320;

    static final int FEWEST_LANES = 48;

    private final int firstPeriod;
    private final int firstBlock;
    private final int[] firstLanes;

    private Span(Horizon horizon, int firstPeriod, int endPeriod) {
        this.firstPeriod = firstPeriod;
        firstBlock = horizon.firstBlock(firstPeriod);
        firstLanes = new int[endPeriod - firstPeriod + 1];
        for (int t = firstPeriod; t <= endPeriod; t++) {
            firstLanes[t - firstPeriod] = horizon.firstBlock(t) - firstBlock;
        }
    }

    /** The cuts depend on the problem alone, never on the number of threads, so sums keep their order. */
    static List<Span> cut(Horizon horizon) {
        int blocks = horizon.blockCount();
        int parts = blocks < 2 * FEWEST_LANES ? 1 : 2 * ((blocks + 2 * MOST_LANES - 1) / (2 * MOST_LANES));
        int periods = horizon.periodCount();
        List<Span> spans = new ArrayList<>();
        int first = 0;
        for (int t = 1; t <= periods; t++) {
            boolean isNewPart = (long) t * parts / periods != (long) (t - 1) * parts / periods;
            if (t == periods || isNewPart || horizon.network(t) != horizon.network(first)) {
                spans.add(new Span(horizon, first, t));
                first = t;
            }
        }
        return spans;
    }

    int firstPeriod() {
        return firstPeriod;
    }

    int endPeriod() {
        return firstPeriod + firstLanes.length - 1;
    }

    int firstBlock() {
        return firstBlock;
    }

    int firstLane(int t) {
        return firstLanes[t - firstPeriod];
    }

    int lanesIn(int t) {
        return firstLane(t + 1) - firstLane(t);
    }

    int laneCount() {
        return firstLanes[firstLanes.length - 1];
    }
}
