package io.windlass.solver.structured.pools;

import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.model.certificate.Certificate;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Requirements;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.kernel.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the awards and shortfalls of one market from all the other decisions. */
public final class MarketAwards {
    /** A lack that the certificate tolerates comes from rounding, and is no shortfall. */
    private static final double NOISE_MW = Certificate.VIOLATION_TOLERANCE_MW / 2;

    private final Horizon horizon;
    private final Requirements requirements;
    private final Decisions decisions;
    private final int[] elements;
    private final List<Requirements.Holder> holders;
    private final AwardFlow flow;
    /** By holder and block. */
    private final double[][] roomMw;
    /** By requirement, holder and block. Null where the holder cannot meet the requirement. */
    private final double[][] @Nullable [] awardMw;

    private final double[][] shortMw;
    private final Set<Integer> unmet = new TreeSet<>();

    private MarketAwards(Formulation formulation, Decisions decisions, int[] elements) {
        horizon = formulation.horizon();
        requirements = formulation.requirements();
        this.decisions = decisions;
        this.elements = elements;
        holders = requirements.holders().stream()
                .filter(holder -> Arrays.binarySearch(elements, holder.awards().firstKey()) >= 0)
                .toList();
        flow = new AwardFlow(elements.length, holders.size());
        roomMw = holders.stream().map(this::roomMw).toArray(double[][]::new);
        awardMw = new double[elements.length][holders.size()][];
        shortMw = new double[elements.length][horizon.blockCount()];
    }

    /**
     * Replaces the pooled awards and shortfalls in the decisions by each requirement's own.
     *
     * @return the requirements that together fall shorter than the pools did, in any block; none if the pools were exact
     */
    public static Set<Integer> shareOut(Formulation formulation, Decisions decisions, int[] market) {
        MarketAwards awards = new MarketAwards(formulation, decisions, market);
        IntStream.range(0, awards.horizon.periodCount()).forEach(awards::sharePeriod);
        awards.store();
        return awards.unmet;
    }

    private double[] roomMw(Requirements.Holder holder) {
        double[] leastMw = new double[horizon.blockCount()];
        Arrays.fill(leastMw, Double.POSITIVE_INFINITY);
        for (BlockRow limit : holder.limits()) {
            double[] leftMw =
                    limit.slackMw(decisions, horizon, term -> !holder.awards().containsValue(term));
            for (int block = 0; block < leastMw.length; block++) {
                leastMw[block] = Math.max(0, Math.min(leastMw[block], leftMw[block]));
            }
        }
        return leastMw;
    }

    private void sharePeriod(int t) {
        for (int j = 0; j < elements.length; j++) {
            for (int holder = 0; holder < holders.size(); holder++) {
                Variable award = holders.get(holder).awards().get(elements[j]);
                flow.limitMw[j][holder] =
                        award == null ? 0 : Math.min(award.limitMw().at(t), requiredMw(j, t));
                if (award != null && t == 0) {
                    awardMw[j][holder] = new double[horizon.blockCount()];
                }
            }
        }
        // The dearest shortfall is avoided first. Among equals, serving the most limited first saves moving awards.
        int[] order = IntStream.range(0, elements.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(j ->
                                -requirements.shortfall(elements[j]).price().at(t))
                        .thenComparingDouble(j -> Arrays.stream(flow.limitMw[j]).sum()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int block = horizon.firstBlock(t), end = horizon.endBlock(t); block < end; block++) {
            shareBlock(t, block, order);
        }
    }

    private void shareBlock(int t, int block, int[] order) {
        for (int holder = 0; holder < holders.size(); holder++) {
            flow.roomMw[holder] = roomMw[holder][block];
        }
        Dense.clear(flow.awardMw);
        double extraCost = 0;
        double noiseCost = 0;
        List<Integer> tight = new ArrayList<>(0);
        for (int j : order) {
            double lackMw = flow.serve(j, requiredMw(j, t));
            if (lackMw > NOISE_MW) {
                shortMw[j][block] = lackMw;
                IntStream.range(0, elements.length)
                        .filter(k -> flow.isReached[k])
                        .forEach(k -> tight.add(elements[k]));
            }
            Variable pooled = requirements.shortfall(elements[j]);
            extraCost += pooled.price().at(t) * (shortMw[j][block] - pooled.in(decisions)[block]);
            noiseCost = Math.max(noiseCost, pooled.price().at(t) * NOISE_MW);
        }
        if (extraCost > noiseCost) {
            unmet.addAll(tight);
        }
        for (int j = 0; j < elements.length; j++) {
            for (int holder = 0; holder < holders.size(); holder++) {
                double[] byBlock = awardMw[j][holder];
                if (byBlock != null) {
                    byBlock[block] = flow.awardMw[j][holder];
                }
            }
        }
    }

    private double requiredMw(int j, int t) {
        return requirements.rows().get(elements[j]).limitMw().at(t);
    }

    private void store() {
        for (int j = 0; j < elements.length; j++) {
            Variable shortfall = requirements.shortfall(elements[j]);
            decisions.put(shortfall.family(), shortfall.element(), shortMw[j]);
            for (int holder = 0; holder < holders.size(); holder++) {
                Variable award = holders.get(holder).awards().get(elements[j]);
                if (award != null) {
                    decisions.put(award.family(), award.element(), Objects.requireNonNull(awardMw[j][holder]));
                }
            }
        }
    }
}
