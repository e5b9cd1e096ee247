package io.windlass.solver.structured.scope;

import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Requirements;
import io.windlass.model.formulation.Values;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.hints.RequirementStanding;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The requirements as a round writes them. Those of a pool are summed into the row of its first, and so are each
 * holder's awards for them and their shortfalls. That is a relaxation, which is exact if the sums can be shared out again.
 */
public final class RequirementPools {
    private final Formulation formulation;
    private final Requirements requirements;
    /** By element: the first of its pool, or −1 if it is left out. */
    private final int[] leader;

    private final Map<Variable, Values> summedLimitMw = new HashMap<>();
    private final Set<Variable> leftOut = new HashSet<>();

    RequirementPools(Formulation formulation, RequirementStanding[] standing) {
        this.formulation = formulation;
        requirements = formulation.requirements();
        leader = new int[standing.length];
        Arrays.setAll(leader, element -> switch (standing[element]) {
            case IDLE -> -1;
            case APART -> element;
            case POOLED ->
                Arrays.stream(requirements.market(element))
                        .filter(other -> standing[other] == RequirementStanding.POOLED
                                && requirements
                                        .shortfall(other)
                                        .price()
                                        .equals(requirements.shortfall(element).price()))
                        .findFirst()
                        .orElseThrow();
        });
        requirements.holders().forEach(holder -> sum(holder.awards()));
        for (int element = 0; element < leader.length; element++) {
            if (leader[element] != element) {
                leftOut.add(requirements.shortfall(element));
            }
        }
        for (BlockRow row : rows()) {
            summedLimitMw.put(
                    requirements.shortfall(row.element()),
                    formulation.byPeriod(t -> requiredMw(row, t) > 0 ? Double.POSITIVE_INFINITY : 0));
        }
    }

    /** In each pool, a holder's first award stands for all. Twice a requirement never binds. */
    private void sum(SortedMap<Integer, Variable> awards) {
        Map<Integer, List<Integer>> byPool =
                awards.keySet().stream().collect(Collectors.groupingBy(element -> leader[element]));
        byPool.forEach((pool, elements) -> {
            elements.stream().skip(pool < 0 ? 0 : 1).map(awards::get).forEach(leftOut::add);
            if (pool >= 0 && elements.size() > 1) {
                summedLimitMw.put(awards.get(elements.get(0)), formulation.byPeriod(t -> {
                    double mw = 0;
                    for (int element : elements) {
                        mw += Math.min(
                                Objects.requireNonNull(awards.get(element))
                                        .limitMw()
                                        .at(t),
                                2 * requirements.rows().get(element).limitMw().at(t));
                    }
                    return mw;
                }));
            }
        });
    }

    /** The first of each pool. */
    public List<BlockRow> rows() {
        return requirements.rows().stream()
                .filter(row -> leader[row.element()] == row.element())
                .toList();
    }

    /** The row that stands for a requirement, unless that is left out. */
    public @Nullable BlockRow rowFor(BlockRow requirement) {
        int first = leader[requirement.element()];
        return first < 0 ? null : requirements.rows().get(first);
    }

    /** Whether a requirement has its own row to itself. */
    public boolean isAsWritten(int element) {
        return IntStream.range(0, leader.length).allMatch(other -> leader[other] == element == (other == element));
    }

    public double requiredMw(BlockRow first, int t) {
        double mw = 0;
        for (BlockRow row : requirements.rows()) {
            mw += leader[row.element()] == first.element() ? row.limitMw().at(t) : 0;
        }
        return mw;
    }

    /** Any variable's limit: 0 if it is left out, and a sum if it stands for several. */
    public Values limitMw(Variable variable) {
        return leftOut.contains(variable) ? Values.ZERO : summedLimitMw.getOrDefault(variable, variable.limitMw());
    }
}
