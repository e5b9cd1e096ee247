package io.windlass.solver.structured.scope;

import io.windlass.model.FlowLimit;
import io.windlass.model.Horizon;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Setpoint;
import io.windlass.solver.hints.RequirementStanding;
import io.windlass.solver.hints.RestPrediction;
import io.windlass.solver.hints.SolveHints;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parts of the model that are written out. Each is left out until an iterate shows that it matters. */
public final class Scope {
    /** By period, the flow limits that are rows. */
    public final List<SortedSet<FlowLimit>> monitored;

    /** Per set-point: +1 or −1 if it is held at its top or bottom, with all its variables at 0. Otherwise 0. */
    public final int[] rest;

    /** By element of the formulation's requirements. */
    final RequirementStanding[] standing;
    /** Whether the last-resort variables are there. Until then each row of the network has two elastic columns. */
    public boolean hasLastResort;

    public Scope(Formulation formulation, SolveHints hints) {
        rest = new int[formulation.setpoints().size()];
        for (Setpoint setpoint : formulation.setpoints()) {
            int side = hints.expectedRest(setpoint.element());
            rest[setpoint.element()] = side != 0 && RestPrediction.canRest(formulation, setpoint, side) ? side : 0;
        }
        standing = new RequirementStanding[formulation.requirements().rows().size()];
        Arrays.setAll(standing, hints::expectedStanding);
        Horizon horizon = formulation.horizon();
        monitored = IntStream.range(0, horizon.periodCount())
                .<SortedSet<FlowLimit>>mapToObj(t -> hints.limitSolvesLeft().keySet().stream()
                        .filter(limit -> limit.appliesIn(horizon.network(t)))
                        .collect(Collectors.toCollection(TreeSet::new)))
                .toList();
    }

    /** Writes out some requirements of a market more fully, since they could not be met together. Returns whether it could. */
    public boolean separate(Set<Integer> unmet, int[] market) {
        if (raise(unmet, RequirementStanding.IDLE, RequirementStanding.POOLED)) {
            return true;
        }
        List<Integer> all = Arrays.stream(market).boxed().toList();
        return !unmet.isEmpty()
                && (raise(unmet, RequirementStanding.POOLED, RequirementStanding.APART)
                        || raise(all, RequirementStanding.POOLED, RequirementStanding.APART));
    }

    private boolean raise(Collection<Integer> requirements, RequirementStanding from, RequirementStanding to) {
        List<Integer> raised = requirements.stream()
                .filter(element -> standing[element] == from)
                .toList();
        raised.forEach(element -> standing[element] = to);
        return !raised.isEmpty();
    }

    /** Wakes every set-point, and gives every requirement its own row. Returns whether that changes the last round's model. */
    public boolean writeOutAll(RequirementPools last) {
        boolean changes = Arrays.stream(rest).anyMatch(side -> side != 0)
                || !IntStream.range(0, standing.length).allMatch(last::isAsWritten);
        Arrays.fill(rest, 0);
        Arrays.fill(standing, RequirementStanding.APART);
        return changes;
    }
}
