package io.windlass.solver.structured;

import io.windlass.model.Decisions;
import io.windlass.model.FlowLimit;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Setpoint;
import io.windlass.solver.hints.RestPrediction;
import io.windlass.solver.structured.blocks.BatchModel;
import io.windlass.solver.structured.columns.Column;
import io.windlass.solver.structured.iteration.Iterate;
import io.windlass.solver.structured.pools.MarketAwards;
import io.windlass.solver.structured.scope.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Looks at an iterate for the parts of the model that its scope lacks, and widens the scope by them. */
final class ConstraintScreening {
    /** When one limit is broken, those loaded this much are monitored with it, since relief moves flow to them. */
    private static final double NEARLY_FULL = 0.95;

    /** An elastic column whose row pays this share of its price is about to be used. */
    private static final double ELASTIC_PAYS = 0.9;

    private static final int LIMITS_AT_ONCE = 25;

    private final Iterate iterate;
    private final Formulation formulation;
    private final Scope scope;

    ConstraintScreening(Iterate iterate, Scope scope) {
        this.iterate = iterate;
        this.scope = scope;
        formulation = iterate.model.formulation();
    }

    /** Returns the limits that it added to the scope: none unless one of them is loaded beyond {@code alarm}. */
    List<FlowLimit.Loading> monitorFlows(double alarm) {
        List<FlowLimit.Loading> found = new ArrayList<>();
        List<List<FlowLimit>> added = scope.monitored.stream()
                .<List<FlowLimit>>map(limits -> new ArrayList<>())
                .toList();
        for (BatchModel batch : formulation.flowLimits().isEmpty() ? new BatchModel[0] : iterate.batches) {
            Lookalikes lookalikes = new Lookalikes(formulation.horizon().network(batch.span.firstPeriod()));
            for (FlowLimit.Loading loading : formulation.screen(batch.flows(), NEARLY_FULL)) {
                // Relieving the worst limits relieves many others, so a period's rows at most double.
                Set<FlowLimit> monitored = scope.monitored.get(loading.t());
                List<FlowLimit> joining = added.get(loading.t());
                FlowLimit limit = loading.limit();
                // One overload shows after many outages and on many lines, so those limits join more sparingly.
                int most = Math.max(monitored.size(), LIMITS_AT_ONCE);
                boolean canWait = monitored.contains(limit)
                        || joining.size() >= most
                        || limit.isAfterOutage()
                                && (!isBeyond(loading, alarm)
                                        || lookalikes.anyResembles(joining, limit)
                                        || loading.share() < 1 && lookalikes.anyResembles(monitored, limit));
                if (!canWait) {
                    joining.add(limit);
                    found.add(loading);
                }
            }
        }
        if (found.stream().noneMatch(loading -> isBeyond(loading, alarm))) {
            return List.of();
        }
        found.sort(Comparator.comparingInt(FlowLimit.Loading::t));
        found.forEach(loading -> scope.monitored.get(loading.t()).add(loading.limit()));
        return found;
    }

    private boolean isBeyond(FlowLimit.Loading loading, double share) {
        return (loading.share() - share) * loading.limit().sizeMw(formulation.horizon()) > Column.TIGHT_MW;
    }

    /** If a resting set-point would move at the iterate's prices, wakes all that nearly would, and returns true. */
    boolean wakeSetpoints() {
        List<Setpoint> resting = formulation.setpoints().stream()
                .filter(p -> scope.rest[p.element()] != 0)
                .toList();
        if (resting.isEmpty()) {
            return false;
        }
        RestPrediction prediction = new RestPrediction(formulation, new AnswerReader(iterate).networkDuals());
        if (resting.stream().allMatch(p -> prediction.side(p, 0) == scope.rest[p.element()])) {
            return false;
        }
        resting.stream()
                .filter(p -> prediction.side(p, RestPrediction.WIDE_MARGIN) != scope.rest[p.element()])
                .forEach(p -> scope.rest[p.element()] = 0);
        return true;
    }

    /** Shares out an answer's pooled awards. If some requirements then fall short, separates them and returns true. */
    boolean separateRequirements(Decisions decisions) {
        boolean isWidened = false;
        for (BlockRow row : formulation.requirements().rows()) {
            int[] market = formulation.requirements().market(row.element());
            if (market[0] == row.element() && !Arrays.stream(market).allMatch(iterate.model.pools()::isAsWritten)) {
                isWidened |= scope.separate(MarketAwards.shareOut(formulation, decisions, market), market);
            }
        }
        return isWidened;
    }

    /** Returns whether it added the last-resort variables to the scope. */
    boolean addLastResort() {
        boolean isNeeded = Arrays.stream(iterate.batches).anyMatch(batch -> batch.leansOnElastic(ELASTIC_PAYS));
        scope.hasLastResort |= isNeeded;
        return isNeeded;
    }
}
