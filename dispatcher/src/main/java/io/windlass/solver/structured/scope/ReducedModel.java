package io.windlass.solver.structured.scope;

import io.windlass.model.Horizon;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Group;
import io.windlass.model.formulation.Setpoint;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.structured.columns.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A formulation within a scope: the groups that can move, with identical ones merged, and what all else injects. */
public final class ReducedModel {
    private final Formulation formulation;
    private final ForcedChains forced;
    private final RequirementPools pools;
    private final int[] rest;
    private final boolean hasLastResort;
    private final List<Merged> groups = new ArrayList<>();
    private final List<Merged> plants = new ArrayList<>();
    private final List<Setpoint> heldSetpoints = new ArrayList<>();

    /** By period and bus. */
    private final double[][] heldInjectionMw;

    /**
     * Groups that are the same in every respect, solved as one with {@code count} times the limits. Costs are convex,
     * so sharing equally is optimal.
     *
     * @param plant its position among those with a set-point that can move, or −1
     */
    public record Merged(List<Group> twins, int plant) {
        public Group group() {
            return twins.get(0);
        }

        public int count() {
            return twins.size();
        }

        public Setpoint setpoint() {
            return Objects.requireNonNull(group().setpoint());
        }
    }

    public ReducedModel(Formulation formulation, Scope scope) {
        this.formulation = formulation;
        forced = new ForcedChains(formulation);
        pools = new RequirementPools(formulation, scope.standing);
        rest = scope.rest.clone();
        hasLastResort = scope.hasLastResort;
        Map<GroupShape, Merged> byShape = new HashMap<>();
        for (Group group : Group.bySetpoint(formulation, this::isWrittenOut)) {
            Setpoint p = group.setpoint();
            boolean isPlant = p != null && rest[p.element()] == 0 && hasRoom(p);
            if (p != null && !isPlant) {
                heldSetpoints.add(p);
            }
            if (p == null) {
                add(false).twins.add(group);
            } else if (isPlant || rest[p.element()] == 0 && !group.variables().isEmpty()) {
                byShape.computeIfAbsent(GroupShape.of(p, group, pools), key -> add(isPlant))
                        .twins
                        .add(group);
            }
        }
        heldInjectionMw = IntStream.range(0, horizon().periodCount())
                .mapToObj(this::sumHeld)
                .toArray(double[][]::new);
    }

    private boolean isWrittenOut(Variable variable) {
        return (hasLastResort || !variable.isLastResort())
                && pools.limitMw(variable).max() > Column.TIGHT_MW;
    }

    private boolean hasRoom(Setpoint p) {
        return IntStream.range(0, horizon().periodCount()).anyMatch(t -> p.highMw(t) > p.lowMw(t));
    }

    private Merged add(boolean isPlant) {
        Merged merged = new Merged(new ArrayList<>(1), isPlant ? plants.size() : -1);
        groups.add(merged);
        if (isPlant) {
            plants.add(merged);
        }
        return merged;
    }

    private double[] sumHeld(int t) {
        double[] mw = new double[horizon().busCount()];
        heldSetpoints.forEach(p -> mw[p.bus()] += heldMw(p, t));
        for (Variable variable : forced.held()) {
            variable.injections()
                    .forEach(injection -> mw[injection.bus()] += injection.factor() * forced.heldMw(variable, t));
        }
        return mw;
    }

    public Formulation formulation() {
        return formulation;
    }

    public Horizon horizon() {
        return formulation.horizon();
    }

    public ForcedChains forced() {
        return forced;
    }

    public RequirementPools pools() {
        return pools;
    }

    public boolean hasLastResort() {
        return hasLastResort;
    }

    public List<Merged> groups() {
        return groups;
    }

    public List<Merged> plants() {
        return plants;
    }

    /** Those that rest, or have no room. */
    public List<Setpoint> heldSetpoints() {
        return heldSetpoints;
    }

    public double heldMw(Setpoint setpoint, int t) {
        return setpoint.boundMw(t, rest[setpoint.element()]);
    }

    /** Per bus, from the held set-points and variables. */
    public double[] heldInjectionMw(int t) {
        return heldInjectionMw[t];
    }
}
