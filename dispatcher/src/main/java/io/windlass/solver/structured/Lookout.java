package io.windlass.solver.structured;

import io.windlass.grid.Line;
import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.model.NetworkLoading;
import java.util.ArrayList;
import java.util.List;

/** Looks at an iterate for the parts of the model that its scope lacks, and widens the scope by them. */
final class Lookout {
    /** When one line is overloaded, those loaded this much are monitored with it, since relief moves flow to them. */
    private static final double NEARLY_FULL = 0.9;
    /** An elastic column whose row pays this share of its price is about to be used. */
    private static final double ELASTIC_PAYS = 0.9;

    record LineInPeriod(int line, int t) {}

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
        NetworkLoading loading = new NetworkLoading(horizon, new DecisionReader(problem).read());
        List<Line> lines = horizon.grid().lines();
        List<LineInPeriod> found = new ArrayList<>();
        boolean isOverloaded = false;
        for (int t = 0; t < horizon.periodCount(); t++) {
            for (int line = 0; line < lines.size(); line++) {
                double flowMw = loading.peakFlowMw(t, line);
                if (flowMw > NEARLY_FULL * lines.get(line).ratingMw() && !scope.monitored[t][line]) {
                    found.add(new LineInPeriod(line, t));
                    isOverloaded |= flowMw > alarm * lines.get(line).ratingMw() + Column.TIGHT_MW;
                }
            }
        }
        if (!isOverloaded) {
            return List.of();
        }
        found.forEach(added -> scope.monitored[added.t][added.line] = true);
        return found;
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
