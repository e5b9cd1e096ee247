package io.windlass.solve;

import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.settlement.Costs;
import io.windlass.settlement.Energy;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A plan's expected costs and energies over its whole horizon. */
public final class PlanTotals {
    private final Horizon horizon;
    private final Decisions x;

    @FunctionalInterface
    private interface Quantity {
        double of(int t, int element);
    }

    public PlanTotals(SolvedPlan plan) {
        horizon = plan.horizon();
        x = plan.solution().decisions();
    }

    /** The terms of (11, 12). */
    public Costs costs() {
        return new Costs(
                certain(
                        horizon.generatorCount(),
                        (t, g) -> horizon.unit(t, g).cost().costPerHour(x.setpointMw()[t][g])),
                expected(x.upMw(), (t, g) -> horizon.unit(t, g).upPrice())
                        + expected(x.downMw(), (t, g) -> horizon.unit(t, g).downPrice()),
                expected(x.moreMw(), (t, load) -> horizon.response(t, load).morePrice())
                        + expected(
                                x.lessMw(),
                                (t, load) -> horizon.response(t, load).lessPrice()),
                expected(x.spillMw(), (t, farm) -> horizon.period(t).spillPrice()[farm]),
                expected(x.shedMw(), (t, bus) -> horizon.period(t).shedPrice()),
                expected(x.surplusMw(), (t, bus) -> horizon.period(t).surplusPrice()));
    }

    public Energy energy() {
        double windMwh = IntStream.range(0, horizon.blockCount())
                .mapToDouble(block -> horizon.hours()
                        * horizon.weight(block)
                        * Arrays.stream(horizon.windMw(block)).sum())
                .sum();
        double scheduledMwh = certain(horizon.generatorCount(), (t, g) -> x.setpointMw()[t][g]);
        return new Energy(
                certain(horizon.busCount(), (t, bus) -> horizon.period(t).demandMw()[bus]),
                scheduledMwh + expectedMwh(x.upMw()) - expectedMwh(x.downMw()),
                windMwh,
                windMwh - expectedMwh(x.spillMw()),
                expectedMwh(x.spillMw()),
                expectedMwh(x.upMw()),
                expectedMwh(x.downMw()),
                expectedMwh(x.moreMw()),
                expectedMwh(x.lessMw()),
                expectedMwh(x.shedMw()),
                expectedMwh(x.surplusMw()));
    }

    private double certain(int elementCount, Quantity perHour) {
        double sum = 0;
        for (int t = 0; t < horizon.periodCount(); t++) {
            for (int element = 0; element < elementCount; element++) {
                sum += perHour.of(t, element);
            }
        }
        return horizon.hours() * sum;
    }

    private double expectedMwh(double[][] mw) {
        return expected(mw, (t, element) -> 1);
    }

    private double expected(double[][] mw, Quantity price) {
        return certain(mw.length, (t, element) -> {
            double meanMw = 0;
            for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
                meanMw += horizon.weight(block) * mw[element][block];
            }
            return price.of(t, element) * meanMw;
        });
    }
}
