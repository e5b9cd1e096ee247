package io.windlass.study;

import io.windlass.grid.CostCurve;

/**
 * A unit in one period. Prices are per MWh.
 *
 * @param rampUpMw the limit (8) on the rise from the period before, infinite for none; {@code rampDownMw} likewise
 * @param upLimitMw {@code R⁺} in (3), and {@code downLimitMw} is {@code R⁻}
 * @param upPrice {@code C⁺}, and {@code downPrice} is {@code C⁻}; their sum is positive
 * @param regulatesAlongCurve whether fuel is paid on the output, by (13); the two prices are then the premiums alone
 * @param duty what a commitment's schedule has made of it; the other terms already say so as far as they can
 * @param mostSetpointMw {@code maxMw}, unless that schedule holds the set-point lower than the output
 */
public record UnitTerms(
        double minMw,
        double maxMw,
        double rampUpMw,
        double rampDownMw,
        double upLimitMw,
        double downLimitMw,
        double upPrice,
        double downPrice,
        CostCurve cost,
        boolean regulatesAlongCurve,
        Duty duty,
        double mostSetpointMw) {

    public enum Duty {
        /** On, as in the period before. Only then do its ramps (8) hold. */
        RUNNING,
        STARTING,
        OFF,
        /** Off, with its set-point at 0. Its up-regulation stands for a start by a later commitment. */
        STANDBY
    }

    /** A unit that is running. */
    public UnitTerms(
            double minMw,
            double maxMw,
            double rampUpMw,
            double rampDownMw,
            double upLimitMw,
            double downLimitMw,
            double upPrice,
            double downPrice,
            CostCurve cost,
            boolean regulatesAlongCurve) {
        this(
                minMw,
                maxMw,
                rampUpMw,
                rampDownMw,
                upLimitMw,
                downLimitMw,
                upPrice,
                downPrice,
                cost,
                regulatesAlongCurve,
                Duty.RUNNING,
                maxMw);
    }

    /** With flat prices of regulation. */
    public UnitTerms(
            double minMw,
            double maxMw,
            double rampUpMw,
            double rampDownMw,
            double upLimitMw,
            double downLimitMw,
            double upPrice,
            double downPrice,
            CostCurve cost) {
        this(minMw, maxMw, rampUpMw, rampDownMw, upLimitMw, downLimitMw, upPrice, downPrice, cost, false);
    }

    /** Whether its marginal cost is the same over its whole range. */
    public boolean hasStraightCost() {
        return cost.quadratic() == 0 && cost.highestMarginalCost(maxMw) <= cost.lowestMarginalCost(minMw);
    }
}
