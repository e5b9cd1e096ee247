package io.windlass.solver.hints;

import io.windlass.model.Duals;
import io.windlass.model.FlowLimit;
import io.windlass.model.certificate.Certificate;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Setpoint;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What recent solves suggest to the next: which flow limits to monitor from the start, which set-points to leave at
 * a bound, and which requirements need rows. Wrong hints cost time, never accuracy. They change an answer's last digits,
 * so they are checkpointed.
 *
 * @param limitSolvesLeft for how many more solves each limit is monitored
 * @param restingSolves by set-point, in how many solves in a row it was far from the margin: counted upwards at its
 *     maximum, downwards at its minimum
 * @param requirementSolves by requirement: if positive, for how many more solves it stays apart; if negative, in how
 *     many solves in a row it had no price
 */
public record SolveHints(
        SortedMap<FlowLimit, Integer> limitSolvesLeft,
        SortedMap<Integer, Integer> restingSolves,
        SortedMap<Integer, Integer> requirementSolves) {
    public static final SolveHints NONE = new SolveHints(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    private static final int MEMORY_SOLVES = 8;
    private static final int SOLVES_BEFORE_RESTING = 2;

    /** A binding outage limit leaves many others nearly full, and they would be rows for nothing. */
    private static final double BINDING = 0.999;

    public SolveHints {
        limitSolvesLeft = Collections.unmodifiableSortedMap(new TreeMap<>(limitSolvesLeft));
        restingSolves = Collections.unmodifiableSortedMap(new TreeMap<>(restingSolves));
        requirementSolves = Collections.unmodifiableSortedMap(new TreeMap<>(requirementSolves));
    }

    public RequirementStanding expectedStanding(int requirement) {
        int solves = requirementSolves.getOrDefault(requirement, 0);
        return solves > 0
                ? RequirementStanding.APART
                : solves > -MEMORY_SOLVES ? RequirementStanding.POOLED : RequirementStanding.IDLE;
    }

    /** +1 at its maximum, −1 at its minimum, and 0 if it is expected to move. */
    public int expectedRest(int setpoint) {
        int solves = restingSolves.getOrDefault(setpoint, 0);
        return Math.abs(solves) < SOLVES_BEFORE_RESTING ? 0 : Integer.signum(solves);
    }

    /** The hints for the solve that follows one with these duals and this certificate. */
    public SolveHints after(Formulation formulation, Duals duals, Certificate certificate) {
        SortedMap<FlowLimit, Integer> limits = new TreeMap<>(limitSolvesLeft);
        limits.replaceAll((limit, left) -> left - 1);
        limits.values().removeIf(left -> left == 0);
        certificate.nearlyFull().stream()
                .filter(loading -> !loading.limit().isAfterOutage() || loading.share() >= BINDING)
                .forEach(loading -> limits.put(loading.limit(), MEMORY_SOLVES));

        SortedMap<Integer, Integer> resting = new TreeMap<>();
        RestPrediction prediction = new RestPrediction(formulation, duals);
        for (Setpoint setpoint : formulation.setpoints()) {
            int side = prediction.side(setpoint, RestPrediction.WIDE_MARGIN);
            int before = Math.max(side * restingSolves.getOrDefault(setpoint.element(), 0), 0);
            if (side != 0) {
                resting.put(setpoint.element(), side * Math.min(before + 1, SOLVES_BEFORE_RESTING));
            }
        }
        return new SolveHints(limits, resting, requirementsAfter(formulation, duals));
    }

    private SortedMap<Integer, Integer> requirementsAfter(Formulation formulation, Duals duals) {
        SortedMap<Integer, Integer> solves = new TreeMap<>();
        for (BlockRow row : formulation.requirements().rows()) {
            int before = requirementSolves.getOrDefault(row.element(), 0);
            solves.put(
                    row.element(),
                    switch (RequirementStanding.shownBy(formulation, duals, row.element())) {
                        case APART -> MEMORY_SOLVES;
                        case POOLED -> Math.max(before - 1, 0);
                        case IDLE -> Math.max(before - 1, -MEMORY_SOLVES);
                    });
        }
        return solves;
    }
}
