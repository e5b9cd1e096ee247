package io.windlass.model;

import io.windlass.grid.CostCurve;
import io.windlass.grid.DcNetwork;
import io.windlass.study.Period;
import io.windlass.study.ResponseTerms;
import io.windlass.study.UnitTerms;
import java.util.Arrays;

/**
 * The Lagrangian lower bound. With balances (1), windows (6), ramps (8) and flows (9) priced by the duals, every unit,
 * farm and load is on its own, and its least cost has a closed form. The bound holds for any duals at all.
 */
final class DualBound {
    private final Horizon horizon;
    private final Duals duals;
    private final double[] weights;
    /** {@code [load][block]}: what the windows' duals pay for one MW of {@code less − more}. */
    private final double[][] windowValue;

    DualBound(Horizon horizon, Duals duals) {
        this.horizon = horizon;
        this.duals = duals;
        weights = horizon.weights();
        windowValue = new double[horizon.flexibleLoadCount()][horizon.blockCount()];
    }

    double perHour() {
        double bound = windows();
        double[][] busDuals = new double[horizon.busCount()][horizon.scenarioCount()];
        for (int t = 0; t < horizon.periodCount(); t++) {
            fillBusDuals(t, busDuals);
            bound += lines(t) + farms(t, busDuals) + loads(t, busDuals);
            for (int g = 0; g < horizon.generatorCount(); g++) {
                bound += ramp(t, g)
                        + unit(t, g, busDuals[horizon.grid().generators().get(g).bus()]);
            }
        }
        return bound;
    }

    private double windows() {
        double bound = 0;
        for (int i = 0; i < horizon.windows().size(); i++) {
            ConservationWindow window = horizon.windows().get(i);
            for (int s = 0; s < horizon.scenarioCount(); s++) {
                bound += duals.window()[i][s] * window.shiftedMw();
                for (int t = window.firstPeriod(); t < window.endPeriod(); t++) {
                    windowValue[window.load()][horizon.block(s, t)] += duals.window()[i][s];
                }
            }
        }
        return bound;
    }

    /** The dual of (1), by bus and by the period's blocks. */
    private void fillBusDuals(int t, double[][] busDuals) {
        DcNetwork network = horizon.network(t);
        int first = horizon.firstBlock(t);
        int count = horizon.firstBlock(t + 1) - first;
        for (int bus = 0; bus < busDuals.length; bus++) {
            System.arraycopy(duals.balance()[network.islandOf(bus)], first, busDuals[bus], 0, count);
        }
        for (int i = 0; i < duals.lines().length; i++) {
            double[] shiftFactors = network.shiftFactors(duals.lines()[i]);
            double[] flowDuals = Arrays.copyOfRange(duals.flow()[i], first, first + count);
            for (int bus = 0; bus < busDuals.length; bus++) {
                addScaled(busDuals[bus], shiftFactors[bus], flowDuals);
            }
        }
    }

    private static void addScaled(double[] sum, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    private double lines(int t) {
        double bound = 0;
        for (int i = 0; i < duals.lines().length; i++) {
            double ratingMw = horizon.grid().lines().get(duals.lines()[i]).ratingMw();
            double idleFlowMw = horizon.network(t).idleFlowMw(duals.lines()[i]);
            for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
                double dual = duals.flow()[i][block];
                bound -= dual * idleFlowMw + Math.abs(dual) * ratingMw;
            }
        }
        return bound;
    }

    private double farms(int t, double[][] busDuals) {
        double bound = 0;
        int first = horizon.firstBlock(t);
        for (int block = first; block < horizon.firstBlock(t + 1); block++) {
            double[] windMw = horizon.windMw(block);
            for (int farm = 0; farm < windMw.length; farm++) {
                double dual = busDuals[horizon.farms().get(farm).bus()][block - first];
                bound += windMw[farm]
                        * Math.min(-dual, weights[block] * horizon.period(t).spillPrice()[farm]);
            }
        }
        return bound;
    }

    private double loads(int t, double[][] busDuals) {
        Period period = horizon.period(t);
        int first = horizon.firstBlock(t);
        int end = horizon.firstBlock(t + 1);
        double mostSurplusMw = mostSupplyMw(t);
        double bound = 0;
        for (int bus = 0; bus < busDuals.length; bus++) {
            double demandMw = period.demandMw()[bus];
            boolean allowsSurplus = horizon.allowsSurplus(bus);
            for (int block = first; block < end; block++) {
                double dual = busDuals[bus][block - first];
                bound += dual * (demandMw + period.shuntMw()[bus]);
                if (demandMw > 0 && dual > weights[block] * period.shedPrice()) {
                    bound += demandMw * (weights[block] * period.shedPrice() - dual);
                }
                if (allowsSurplus && -dual > weights[block] * period.surplusPrice()) {
                    bound += mostSurplusMw * (weights[block] * period.surplusPrice() + dual);
                }
            }
        }
        for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
            ResponseTerms terms = horizon.response(t, load);
            for (int block = first; block < end; block++) {
                // Demand that is shed anyway is worth the shed price, not the bus's.
                double served = Math.min(busDuals[terms.bus()][block - first], weights[block] * period.shedPrice());
                double value = served + windowValue[load][block];
                bound += terms.moreLimitMw() * Math.min(0, weights[block] * terms.morePrice() + value)
                        + terms.lessLimitMw() * Math.min(0, weights[block] * terms.lessPrice() - value);
            }
        }
        return bound;
    }

    /** Surplus has no limit of its own, but (1) keeps it below all that could be supplied. */
    private double mostSupplyMw(int t) {
        Period period = horizon.period(t);
        double windMw = 0;
        for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
            double totalMw = 0;
            for (double farmMw : horizon.windMw(block)) {
                totalMw += farmMw;
            }
            windMw = Math.max(windMw, totalMw);
        }
        double supplyMw = windMw;
        for (UnitTerms unit : period.units()) {
            supplyMw += Math.max(unit.maxMw(), 0);
        }
        for (int bus = 0; bus < horizon.busCount(); bus++) {
            supplyMw += Math.max(-period.demandMw()[bus], 0) + Math.max(-period.shuntMw()[bus], 0);
        }
        return supplyMw;
    }

    private double ramp(int t, int g) {
        if (t == 0) {
            return 0;
        }
        double dual = duals.ramp()[t][g];
        double mostRiseMw = horizon.highestSetpointMw(t, g) - horizon.lowestSetpointMw(t - 1, g);
        double mostFallMw = horizon.highestSetpointMw(t - 1, g) - horizon.lowestSetpointMw(t, g);
        return dual < 0
                ? dual * Math.min(horizon.rampUpMw(t, g), mostRiseMw)
                : -dual * Math.min(horizon.rampDownMw(t, g), mostFallMw);
    }

    private double unit(int t, int g, double[] busDuals) {
        UnitTerms unit = horizon.unit(t, g);
        double paid = (t > 0 ? duals.ramp()[t][g] : 0) - (t + 1 < horizon.periodCount() ? duals.ramp()[t + 1][g] : 0);
        double upGain = 0;
        double downGain = 0;
        int first = horizon.firstBlock(t);
        for (int block = first; block < horizon.firstBlock(t + 1); block++) {
            double dual = busDuals[block - first];
            paid += dual;
            upGain += Math.max(0, dual - weights[block] * unit.upPrice());
            downGain += Math.max(0, -dual - weights[block] * unit.downPrice());
        }
        return new UnitProblem(unit, paid, upGain, downGain)
                .leastCost(horizon.lowestSetpointMw(t, g), horizon.highestSetpointMw(t, g));
    }

    /**
     * One unit in one period at given prices. It regulates as far as (3) and (7) let it in the scenarios where that
     * pays, so its cost is convex in the set-point, and least at a bound, at a kink or where a slope is 0.
     */
    private record UnitProblem(UnitTerms unit, double paid, double upGain, double downGain) {
        double leastCost(double lowMw, double highMw) {
            double least = Math.min(costAt(lowMw, lowMw, highMw), costAt(highMw, lowMw, highMw));
            least = Math.min(least, costAt(unit.maxMw() - unit.upLimitMw(), lowMw, highMw));
            least = Math.min(least, costAt(unit.minMw() + unit.downLimitMw(), lowMw, highMw));
            double curvature = 2 * unit.cost().quadratic();
            for (CostCurve.Piece piece : unit.cost().pieces()) {
                for (CostCurve.Piece steeper : unit.cost().pieces()) {
                    if (steeper.slopePerMwh() > piece.slopePerMwh()) {
                        double kinkMw = (piece.interceptPerHour() - steeper.interceptPerHour())
                                / (steeper.slopePerMwh() - piece.slopePerMwh());
                        least = Math.min(least, costAt(kinkMw, lowMw, highMw));
                    }
                }
                if (curvature > 0) {
                    for (double headroom : new double[] {0, upGain, -downGain, upGain - downGain}) {
                        double flatMw = (paid - headroom - piece.slopePerMwh()) / curvature;
                        least = Math.min(least, costAt(flatMw, lowMw, highMw));
                    }
                }
            }
            return least;
        }

        private double costAt(double candidateMw, double lowMw, double highMw) {
            double p = Math.max(lowMw, Math.min(candidateMw, highMw));
            return unit.cost().costPerHour(p)
                    - paid * p
                    - upGain * Math.min(unit.upLimitMw(), unit.maxMw() - p)
                    - downGain * Math.min(unit.downLimitMw(), p - unit.minMw());
        }
    }
}
