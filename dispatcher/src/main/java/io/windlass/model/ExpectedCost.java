package io.windlass.model;

import io.windlass.study.Period;
import io.windlass.study.UnitTerms;

/** The objective (11, 12). */
final class ExpectedCost {
    private ExpectedCost() {}

    static double perHour(Horizon horizon, Decisions x) {
        double[] weights = horizon.weights();
        double cost = 0;
        for (int t = 0; t < horizon.periodCount(); t++) {
            Period period = horizon.period(t);
            int first = horizon.firstBlock(t);
            int end = horizon.firstBlock(t + 1);
            for (int g = 0; g < horizon.generatorCount(); g++) {
                UnitTerms unit = period.units().get(g);
                cost += unit.cost().costPerHour(x.setpointMw()[t][g])
                        + unit.upPrice() * expected(weights, x.upMw()[g], first, end)
                        + unit.downPrice() * expected(weights, x.downMw()[g], first, end);
            }
            for (int farm = 0; farm < horizon.farms().size(); farm++) {
                cost += period.spillPrice()[farm] * expected(weights, x.spillMw()[farm], first, end);
            }
            for (int load = 0; load < horizon.flexibleLoadCount(); load++) {
                cost += horizon.response(t, load).morePrice() * expected(weights, x.moreMw()[load], first, end)
                        + horizon.response(t, load).lessPrice() * expected(weights, x.lessMw()[load], first, end);
            }
            for (int bus = 0; bus < horizon.busCount(); bus++) {
                cost += period.shedPrice() * expected(weights, x.shedMw()[bus], first, end)
                        + period.surplusPrice() * expected(weights, x.surplusMw()[bus], first, end);
            }
        }
        return cost;
    }

    private static double expected(double[] weights, double[] mw, int firstBlock, int endBlock) {
        double sum = 0;
        for (int block = firstBlock; block < endBlock; block++) {
            sum += weights[block] * mw[block];
        }
        return sum;
    }
}
