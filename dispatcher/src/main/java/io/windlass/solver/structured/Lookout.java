package io.windlass.solver.structured;

import io.windlass.grid.Line;
import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.model.NetworkLoading;
import io.windlass.solver.Merit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Looks at an iterate for the parts of the model that its scope lacks, and widens the scope by them. */
final class Lookout {
    /** When one line is overloaded, those loaded this much are monitored with it, since relief moves flow to them. */
    private static final double NEARLY_FULL = 0.95;
    /** An elastic column whose row pays this share of its price is about to be used. */
    private static final double ELASTIC_PAYS = 0.9;

    private static final int LINES_AT_ONCE = 25;

    record LineInPeriod(int line, int t, double loading) {}

    private final Problem problem;
    private final Horizon horizon;
    private final Scope scope;
    private final boolean hasRatings;

    Lookout(Problem problem, Scope scope) {
        this.problem = problem;
        this.scope = scope;
        horizon = problem.horizon;
        hasRatings = horizon.grid().lines().stream().anyMatch(line -> line.ratingMw() < Double.POSITIVE_INFINITY);
    }

    /** Returns the lines that it added to the scope: none unless one of them is loaded beyond {@code alarm}. */
    List<LineInPeriod> monitorLines(double alarm) {
        if (!hasRatings) {
            return List.of();
        }
        NetworkLoading flows = new NetworkLoading(horizon, new DecisionReader(problem).read());
        List<LineInPeriod> found = new ArrayList<>();
        for (int t = 0; t < horizon.periodCount(); t++) {
            found.addAll(fullestLines(t, flows));
        }
        if (found.stream().noneMatch(added -> added.loading > alarm)) {
            return List.of();
        }
        found.forEach(added -> scope.monitored[added.t][added.line] = true);
        return found;
    }

    /** Relieving the worst lines relieves many others, so a period's rows at most double. */
    private List<LineInPeriod> fullestLines(int t, NetworkLoading flows) {
        List<Line> lines = horizon.grid().lines();
        List<LineInPeriod> full = new ArrayList<>();
        int monitored = 0;
        for (int line = 0; line < lines.size(); line++) {
            double loading = (flows.peakFlowMw(t, line) - Column.TIGHT_MW)
                    / lines.get(line).ratingMw();
            if (scope.monitored[t][line]) {
                monitored++;
            } else if (loading > NEARLY_FULL) {
                full.add(new LineInPeriod(line, t, loading));
            }
        }
        full.sort(Comparator.comparingDouble(LineInPeriod::loading).reversed());
        return full.subList(0, Math.min(full.size(), Math.max(monitored, LINES_AT_ONCE)));
    }

    /** If a resting unit would move at the iterate's prices, wakes all that nearly would, and returns true. */
    boolean wakeUnits() {
        int[] resting = IntStream.range(0, scope.rest.length)
                .filter(g -> scope.rest[g] != Merit.Rest.NONE)
                .toArray();
        if (resting.length == 0) {
            return false;
        }
        Merit merit = new Merit(horizon, new DualReader(problem).read());
        if (Arrays.stream(resting).allMatch(g -> merit.rest(g, 0) == scope.rest[g])) {
            return false;
        }
        for (int g : resting) {
            if (merit.rest(g, Merit.WIDE_MARGIN) != scope.rest[g]) {
                scope.rest[g] = Merit.Rest.NONE;
            }
        }
        return true;
    }

    /** Returns whether it added shed and surplus, or a limit on shed load, to the scope. */
    boolean widenShortfall() {
        if (scope.hasShortfall) {
            return limitShed();
        }
        for (SlabModel slab : problem.slabs) {
            for (Column column : slab.elastic) {
                for (int lane = 0; lane < slab.blockWeight.length; lane++) {
                    double paid = column.sign * column.site.value[lane];
                    scope.hasShortfall |= paid > ELASTIC_PAYS * slab.blockWeight[lane] * problem.elasticPrice
                            && column.valuesMw()[lane] > Column.TIGHT_MW;
                }
            }
        }
        return scope.hasShortfall;
    }

    private boolean limitShed() {
        Decisions x = new DecisionReader(problem).read();
        boolean isWidened = false;
        for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
            int bus = horizon.response(0, load).bus();
            for (int block = 0; !scope.limitsShed[load] && block < horizon.blockCount(); block++) {
                double demandMw =
                        Math.max(0, horizon.period(horizon.periodOf(block)).demandMw()[bus]);
                double servedMw = demandMw + x.moreMw()[load][block] - x.lessMw()[load][block] - x.shedMw()[bus][block];
                if (servedMw < -Column.TIGHT_MW) {
                    scope.limitsShed[load] = true;
                    isWidened = true;
                }
            }
        }
        return isWidened;
    }
}
