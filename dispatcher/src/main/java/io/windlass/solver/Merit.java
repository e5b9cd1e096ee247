package io.windlass.solver;

import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import io.windlass.study.UnitTerms;
import java.util.HashMap;
import java.util.Map;

/** Which units would stay at a limit, without regulating, throughout a horizon that has these duals. */
public final class Merit {
    /** The share by which prices may move from one solve to the next. */
    public static final double WIDE_MARGIN = 0.1;

    /** Added to a price before a margin is taken of it, so that a price of 0 has one too. */
    private static final double SMALL_PRICE = 5;

    public enum Rest {
        NONE,
        AT_MINIMUM,
        AT_MAXIMUM
    }

    private final Horizon horizon;
    private final Duals duals;
    private final double[] weights;
    private final Map<Integer, double[]> dualsByBus = new HashMap<>();

    public Merit(Horizon horizon, Duals duals) {
        this.horizon = horizon;
        this.duals = duals;
        weights = horizon.weights();
    }

    /** Where a unit would stay even if every price moved against that by the share {@code margin}. */
    public Rest rest(int generator, double margin) {
        if (stays(generator, -1, margin)) {
            return Rest.AT_MINIMUM;
        }
        return stays(generator, 1, margin) ? Rest.AT_MAXIMUM : Rest.NONE;
    }

    /** {@code side} is +1 for the maximum and −1 for the minimum. */
    private boolean stays(int generator, int side, double margin) {
        int bus = horizon.grid().generators().get(generator).bus();
        double[] busDuals = dualsByBus.computeIfAbsent(bus, key -> duals.atBus(horizon, key));
        for (int t = 0; t < horizon.periodCount(); t++) {
            UnitTerms unit = horizon.unit(t, generator);
            double inwardPrice = side > 0 ? unit.downPrice() : unit.upPrice();
            double outwardPrice = side > 0 ? unit.upPrice() : unit.downPrice();
            double marginalCost = side > 0
                    ? unit.cost().highestMarginalCost(unit.maxMw())
                    : unit.cost().lowestMarginalCost(unit.minMw());
            // What leaving the limit by one MW would cost, less what it could then earn by regulating back.
            double loss = -side * marginalCost;
            for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
                double paid =
                        side * busDuals[block] - margin * (Math.abs(busDuals[block]) + weights[block] * SMALL_PRICE);
                if (-paid > weights[block] * inwardPrice) {
                    return false;
                }
                loss += Math.min(paid, weights[block] * outwardPrice);
            }
            if (!(loss > 0)) {
                return false;
            }
        }
        return true;
    }
}
