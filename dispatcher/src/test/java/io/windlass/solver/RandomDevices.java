package io.windlass.solver;

import io.windlass.model.Horizon;
import io.windlass.study.LinkTerms;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.StorageTerms;
import io.windlass.study.UnitTerms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Adds awkward stores, links, reserves and regulation along the curve to a horizon, from a seed: stores that are empty,
 * full, out or one-way, links between islands, and requirements of 0 or of more than can be held.
 */
public final class RandomDevices {
    private final SplittableRandom random;
    private final Horizon horizon;
    private final List<IntFunction<Record>> elements = new ArrayList<>();
    private int storeCount;

    private RandomDevices(Horizon horizon, long seed) {
        this.horizon = horizon;
        random = new SplittableRandom(~seed);
    }

    static Horizon addTo(Horizon horizon, long seed) {
        RandomDevices made = new RandomDevices(horizon, seed);
        IntStream.range(0, (int) made.oneOf(0, 1, 1, 3)).forEach(made::addStore);
        IntStream.range(0, horizon.busCount() < 2 ? 0 : (int) made.oneOf(0, 1, 2))
                .forEach(made::addLink);
        IntStream.range(0, (int) made.oneOf(0, 1, 2, 4)).forEach(made::addProduct);
        double premium = made.oneOf(Double.NaN, 5, 0.5);
        return RandomHorizons.withPeriods(horizon, t -> made.period(t, premium));
    }

    public static Horizon addStores(Horizon horizon, long seed, int count) {
        RandomDevices made = new RandomDevices(horizon, seed);
        IntStream.range(0, count).forEach(made::addStore);
        return RandomHorizons.withPeriods(horizon, t -> made.period(t, Double.NaN));
    }

    private Period period(int t, double premium) {
        Period old = horizon.period(t);
        List<UnitTerms> units = old.units().stream()
                .map(unit -> Double.isNaN(premium)
                        ? unit
                        : new UnitTerms(
                                unit.minMw(),
                                unit.maxMw(),
                                unit.rampUpMw(),
                                unit.rampDownMw(),
                                unit.upLimitMw(),
                                unit.downLimitMw(),
                                premium,
                                0.7 * premium,
                                unit.cost(),
                                true))
                .toList();
        List<Record> terms = new ArrayList<>(old.otherTerms());
        elements.forEach(element -> terms.add(element.apply(t)));
        return new Period(
                old.demandMw(),
                old.shuntMw(),
                units,
                old.responses(),
                old.spillPrice(),
                old.shedPrice(),
                old.surplusPrice(),
                old.linesOut(),
                terms);
    }

    private void addStore(int index) {
        int bus = random.nextInt(horizon.busCount());
        double energyMwh = oneOf(5, between(10, 200), between(10, 200));
        double chargeMw = oneOf(0, 20, between(1, 60), between(1, 60));
        double dischargeMw = oneOf(20, chargeMw, between(1, 60));
        double efficiency = oneOf(1, 0.9, 0.7);
        double loss = oneOf(0, 0, 0.02);
        double inflowMw = oneOf(0, 0, between(0, 30));
        double price = oneOf(0, 2);
        double initialMwh = energyMwh * oneOf(0, 1, between(0, 1), between(0, 1));
        double targetMwh = oneOf(0, initialMwh, energyMwh);
        double targetPrice = oneOf(500, 30, 0);
        double reserveHours = oneOf(1, 0.25);
        double outChance = oneOf(0, 0, 0.3, 1);
        storeCount++;
        elements.add(t -> {
            int in = random.nextDouble() < outChance ? 0 : 1;
            return new StorageTerms(
                    "s" + index,
                    bus,
                    energyMwh,
                    in * chargeMw,
                    in * dischargeMw,
                    efficiency,
                    efficiency * efficiency,
                    loss,
                    inflowMw * oneOf(0, 1),
                    price,
                    initialMwh,
                    targetMwh,
                    targetPrice,
                    reserveHours);
        });
    }

    private void addLink(int index) {
        int from = random.nextInt(horizon.busCount());
        int to = (from + random.nextInt(1, horizon.busCount())) % horizon.busCount();
        double maxMw = between(5, 100);
        double minMw = -oneOf(0, maxMw, between(5, 100));
        double loss = oneOf(0, 0.05);
        elements.add(t -> {
            double in = oneOf(0, 1, 1, 1, 1);
            return new LinkTerms("k" + index, from, to, in * minMw, in * maxMw, loss);
        });
    }

    private void addProduct(int index) {
        boolean isUp = random.nextInt(3) > 0;
        double share = oneOf(1, 1, 0.5);
        Set<ReserveTerms.Holder> holders = new HashSet<>();
        for (ReserveTerms.Holder.Kind kind : ReserveTerms.Holder.Kind.values()) {
            int count = switch (kind) {
                case GENERATOR -> horizon.generatorCount();
                case STORAGE -> storeCount;
                case FARM -> isUp ? 0 : horizon.farms().size();
            };
            IntStream.range(0, count)
                    .filter(element -> random.nextDouble() < share)
                    .forEach(element -> holders.add(new ReserveTerms.Holder(kind, element)));
        }
        double requirementMw = oneOf(3, between(5, 40), 300);
        double withinHours = oneOf(Double.POSITIVE_INFINITY, 1 / 6.0, 1);
        double price = oneOf(1000, 40);
        elements.add(t -> new ReserveTerms(
                "r" + index, isUp, requirementMw * oneOf(0, 1, 1, 1, 0.5), withinHours, price, holders));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double oneOf(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
