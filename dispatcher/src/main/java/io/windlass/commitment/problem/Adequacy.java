package io.windlass.commitment.problem;

import io.windlass.grid.DcNetwork;
import io.windlass.model.Horizon;
import io.windlass.study.commitment.CommitmentTerms;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The data of (27): by how much each scenario falls short of the mean, and what that costs. */
public final class Adequacy {
    private final Horizon outlook;
    private final Horizon mean;

    /**
     * Per MWh.
     *
     * @param started of quick units that are off, beyond what the units that are on would cost
     * @param wasted of fuel that cannot be saved
     */
    public record Prices(double started, double shed, double wasted) {}

    Adequacy(Horizon outlook, Horizon mean) {
        this.outlook = outlook;
        this.mean = mean;
    }

    /** With one scenario there is no (27). */
    public boolean applies() {
        return outlook.scenarioCount() > 1;
    }

    public double[] probabilities() {
        return Arrays.copyOf(outlook.weights(), outlook.scenarioCount());
    }

    /** By island and scenario: the mean's wind and solar less its own, plus its extra load. */
    public double[][] deficitsMw(int t) {
        DcNetwork network = mean.network(t);
        double[][] deficitsMw = new double[network.islandCount()][outlook.scenarioCount()];
        for (int s = 0; s < outlook.scenarioCount(); s++) {
            int block = outlook.block(s, t);
            for (int farm = 0; farm < mean.farms().size(); farm++) {
                deficitsMw[network.islandOf(mean.farms().get(farm).bus())][s] +=
                        mean.availableMw(t)[farm] - outlook.availableMw(block)[farm];
            }
            for (int bus = 0; bus < mean.busCount() && outlook.isDemandUncertain(); bus++) {
                deficitsMw[network.islandOf(bus)][s] += outlook.demandMw(block)[bus] - mean.demandMw(t)[bus];
            }
        }
        return deficitsMw;
    }

    public Prices prices(int t) {
        List<CommitmentTerms> terms = mean.terms(CommitmentTerms.class).get(t);
        IntPredicate isSlow = g -> terms.get(g).isSwitchable() && !terms.get(g).isQuick();
        double standby =
                meanByCapacity(t, g -> terms.get(g).isQuick(), g -> terms.get(g).standbyPrice());
        double dearest = meanByCapacity(
                t,
                isSlow,
                g -> mean.unit(t, g).cost().highestMarginalCost(mean.unit(t, g).maxMw()));
        double cheapest = meanByCapacity(
                t,
                isSlow,
                g -> mean.unit(t, g).cost().lowestMarginalCost(mean.unit(t, g).minMw()));
        double shed = mean.period(t).shedPrice();
        return new Prices(Math.min(Math.max(0, standby - dearest), shed), shed, Math.max(0, cheapest));
    }

    private double meanByCapacity(int t, IntPredicate counts, IntToDoubleFunction price) {
        double sum = 0;
        double capacityMw = 0;
        for (int g = 0; g < mean.generatorCount(); g++) {
            if (counts.test(g)) {
                sum += mean.unit(t, g).maxMw() * price.applyAsDouble(g);
                capacityMw += mean.unit(t, g).maxMw();
            }
        }
        return capacityMw > 0 ? sum / capacityMw : 0;
    }

    /**
     * How much of a farm's spill is headroom. It may lie behind a full line, so in the first period, when no start could
     * mend that error, it counts only against what the farm itself may lack.
     */
    public double mostSpillRoomMw(int t, int farm) {
        if (t > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double lackMw = 0;
        for (int s = 0; s < outlook.scenarioCount(); s++) {
            lackMw = Math.max(lackMw, mean.availableMw(t)[farm] - outlook.availableMw(outlook.block(s, t))[farm]);
        }
        return lackMw;
    }
}
