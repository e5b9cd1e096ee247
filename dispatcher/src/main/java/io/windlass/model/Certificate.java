package io.windlass.model;

import java.util.Locale;

/**
 * The proof that an answer is feasible and optimal, worked out from the horizon, the decisions and the duals alone.
 *
 * @param objective the expected cost (11, 12) of the decisions
 * @param lowerBound what the duals show that no feasible answer can beat
 * @param violationMw the most by which any constraint is broken, over all lines and blocks
 * @param violated that constraint, in words
 * @param peakLoading per line, its largest flow in any block, as a share of its rating
 */
public record Certificate(
        double objective, double lowerBound, double violationMw, String violated, double[] peakLoading) {
    public static final double GAP_TOLERANCE = 1e-6;
    public static final double VIOLATION_TOLERANCE_MW = 1e-4;

    public static Certificate check(Horizon horizon, Decisions decisions, Duals duals) {
        Feasibility feasibility = new Feasibility(horizon, decisions);
        return new Certificate(
                horizon.hours() * ExpectedCost.perHour(horizon, decisions),
                horizon.hours() * new DualBound(horizon, duals).perHour(),
                feasibility.violationMw(),
                feasibility.violated(),
                feasibility.peakLoading());
    }

    /** Relative to the objective. A cost below the bound counts too: only a broken constraint can buy it. */
    public double gap() {
        return Math.abs(objective - lowerBound) / Math.max(1, Math.abs(objective));
    }

    public boolean holds() {
        return gap() <= GAP_TOLERANCE && violationMw <= VIOLATION_TOLERANCE_MW;
    }

    /** Why it does not hold. */
    public String fault() {
        return violationMw <= VIOLATION_TOLERANCE_MW
                ? String.format(Locale.ROOT, "the optimality gap is %.1e, above %.0e", gap(), GAP_TOLERANCE)
                : String.format(Locale.ROOT, "%s is broken by %.3g MW", violated, violationMw);
    }
}
