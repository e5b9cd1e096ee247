package io.windlass.solver.structured;

import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Crew;
import io.windlass.study.Period;
import java.util.List;

/** A horizon within a {@link Scope}, as rows and columns that hold the current iterate. */
final class Problem {
    /** The least price that the start allows for. */
    static final double LEAST_START_PRICE = 1e4;

    /** Where shed load sets prices, the duals have further to go, and a start nearer the bounds diverges. */
    private static final double SHORTFALL_START = 100;

    final Horizon horizon;
    final Fleet fleet;
    final Attempt attempt;
    final WindowRows windows;
    final Setpoints setpoints;
    final SlabModel[] slabs;
    final double elasticPrice;
    /** {@code slack · dual} at the start, for a weight of 1. Unless it outweighs the prices, first steps are blocked. */
    final double startProduct;

    private final double[][] fixedInjectionMw;

    Problem(Horizon horizon, Scope scope, Attempt attempt, Crew crew) {
        this.horizon = horizon;
        fleet = new Fleet(horizon, scope);
        this.attempt = attempt;
        windows = new WindowRows(horizon);
        double dearest = 0;
        fixedInjectionMw = new double[horizon.periodCount()][];
        for (int t = 0; t < horizon.periodCount(); t++) {
            dearest = Math.max(
                    dearest,
                    Math.max(horizon.period(t).shedPrice(), horizon.period(t).surplusPrice()));
            fixedInjectionMw[t] = findFixedInjection(t);
        }
        elasticPrice = dearest;
        startProduct =
                attempt.startScale * Math.max(dearest, LEAST_START_PRICE) * (scope.hasShortfall ? SHORTFALL_START : 1);
        setpoints = new Setpoints(horizon, fleet, startProduct);
        List<Span> spans = Span.cut(horizon);
        slabs = new SlabModel[spans.size()];
        crew.run(slabs.length, index -> slabs[index] = new SlabModel(this, spans.get(index), scope));
    }

    private double[] findFixedInjection(int t) {
        Period period = horizon.period(t);
        double[] injectionMw = new double[horizon.busCount()];
        for (int bus = 0; bus < injectionMw.length; bus++) {
            injectionMw[bus] = -period.demandMw()[bus] - period.shuntMw()[bus];
        }
        for (int g = 0; g < horizon.generatorCount(); g++) {
            if (fleet.plantOf(g) < 0) {
                injectionMw[horizon.grid().generators().get(g).bus()] += fleet.fixedMw(t, g);
            }
        }
        for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
            injectionMw[horizon.response(t, load).bus()] += windows.forcedMw(load, t);
        }
        return injectionMw;
    }

    /** Per bus, what is the same in all scenarios and no column carries. */
    double[] fixedInjectionMw(int t) {
        return fixedInjectionMw[t];
    }

    int inequalityCount() {
        int count = setpoints.inequalityCount();
        for (SlabModel slab : slabs) {
            count += slab.inequalityCount();
        }
        return count;
    }
}
