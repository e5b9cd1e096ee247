package io.windlass.solver.general;

import io.windlass.model.Horizon;
import io.windlass.solver.general.lp.LpSolution;
import io.windlass.study.Period;
import io.windlass.study.UnitTerms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds the regulation, shed load and surplus that would pay at a solve's duals, and adds the best of them. Early duals
 * make nearly everything pay, so each round adds a few, and later as many as there are already.
 */
final class RecoursePricing {
    private static final double WORTHWHILE_PER_MWH = 1e-8;
    private static final double ROOM_MW = 1e-7;
    private static final int FIRST_CHOICES = 4;

    private record Candidate(int element, double gain) {}

    private final Horizon horizon;
    private final FirstStage firstStage;
    private final SecondStage secondStage;
    private final ShiftFactorRows network;
    private boolean hasAdded;

    RecoursePricing(Horizon horizon, FirstStage firstStage, SecondStage secondStage, ShiftFactorRows network) {
        this.horizon = horizon;
        this.firstStage = firstStage;
        this.secondStage = secondStage;
        this.network = network;
    }

    /** Tells whether anything was added. If not, the duals are optimal for the columns left out too. */
    boolean addWhatPays(LpSolution solution) {
        hasAdded = false;
        for (int t = 0; t < horizon.periodCount(); t++) {
            int[] blocks = IntStream.range(horizon.firstBlock(t), horizon.firstBlock(t + 1))
                    .toArray();
            double[][] busDuals = IntStream.of(blocks)
                    .mapToObj(block -> network.busDuals(solution, block))
                    .toArray(double[][]::new);
            List<Candidate> ups = new ArrayList<>();
            List<Candidate> downs = new ArrayList<>();
            for (int g = 0; g < horizon.generatorCount(); g++) {
                ups.add(new Candidate(g, regulationGain(solution, t, g, busDuals, 1)));
                downs.add(new Candidate(g, regulationGain(solution, t, g, busDuals, -1)));
            }
            addBest(ups, secondStage.up, blocks[0], g -> IntStream.of(blocks).forEach(b -> secondStage.addUp(g, b)));
            addBest(
                    downs,
                    secondStage.down,
                    blocks[0],
                    g -> IntStream.of(blocks).forEach(b -> secondStage.addDown(g, b)));
            for (int i = 0; i < blocks.length; i++) {
                addShortfall(horizon.period(t), blocks[i], busDuals[i]);
            }
        }
        return hasAdded;
    }

    /** What one MW of a unit's regulation earns over a period's scenarios, upwards for direction 1. */
    private double regulationGain(LpSolution solution, int t, int g, double[][] busDuals, int direction) {
        UnitTerms unit = horizon.unit(t, g);
        if ((direction > 0 ? unit.upLimitMw() : unit.downLimitMw()) == 0) {
            return 0;
        }
        int bus = horizon.grid().generators().get(g).bus();
        double price = direction > 0 ? unit.upPrice() : unit.downPrice();
        double gain = 0;
        for (int i = 0; i < busDuals.length; i++) {
            gain += Math.max(0, direction * busDuals[i][bus] - horizon.weight(horizon.firstBlock(t) + i) * price);
        }
        double setpointMw = solution.values()[firstStage.column(t, g)];
        if (Math.abs((direction > 0 ? unit.maxMw() : unit.minMw()) - setpointMw) > ROOM_MW) {
            return gain;
        }
        if (horizon.lowestSetpointMw(t, g) == horizon.highestSetpointMw(t, g)) {
            return 0;
        }
        // A unit at its limit must first back off, and so gives up what it earns there.
        double marginalCost = CostSegments.marginalCost(unit.cost(), setpointMw - direction * ROOM_MW);
        return gain - Math.max(0, direction * (firstStage.price(solution, t, g) - marginalCost));
    }

    private void addShortfall(Period period, int block, double[] busDuals) {
        double weight = horizon.weight(block);
        List<Candidate> sheds = new ArrayList<>();
        List<Candidate> surpluses = new ArrayList<>();
        for (int bus = 0; bus < busDuals.length; bus++) {
            double shedGain = period.demandMw()[bus] > 0 ? busDuals[bus] - weight * period.shedPrice() : 0;
            if (shedGain > 0 || secondStage.shed.has(bus, block)) {
                sheds.add(new Candidate(bus, shedGain));
            }
            double surplusGain = horizon.allowsSurplus(bus) ? -busDuals[bus] - weight * period.surplusPrice() : 0;
            if (surplusGain > 0 || secondStage.surplus.has(bus, block)) {
                surpluses.add(new Candidate(bus, surplusGain));
            }
        }
        addBest(sheds, secondStage.shed, block, bus -> secondStage.addShed(bus, block));
        addBest(surpluses, secondStage.surplus, block, bus -> secondStage.addSurplus(bus, block));
    }

    private void addBest(List<Candidate> candidates, BlockColumns present, int block, IntConsumer add) {
        List<Candidate> absent = candidates.stream()
                .filter(candidate -> !present.has(candidate.element(), block))
                .toList();
        List<Candidate> best = absent.stream()
                .filter(candidate -> candidate.gain() > WORTHWHILE_PER_MWH * horizon.weight(block))
                .sorted(Comparator.comparingDouble(Candidate::gain).reversed())
                .limit(Math.max(FIRST_CHOICES, candidates.size() - absent.size()))
                .toList();
        best.forEach(candidate -> add.accept(candidate.element()));
        hasAdded |= !best.isEmpty();
    }
}
