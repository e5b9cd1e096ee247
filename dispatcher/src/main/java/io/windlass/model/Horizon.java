package io.windlass.model;

import io.windlass.grid.DcNetwork;
import io.windlass.grid.Grid;
import io.windlass.grid.Networks;
import io.windlass.study.Farm;
import io.windlass.study.Period;
import io.windlass.study.ResponseTerms;
import io.windlass.study.SolveSize;
import io.windlass.study.Study;
import io.windlass.study.UnitTerms;
import io.windlass.wind.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One planning or balancing problem: the data of (1) to (12), as every solver and the certificate read it.
 *
 * <p>A <em>block</em> is one scenario in one period, and blocks are numbered period by period. The first period of a
 * balancing problem is a single block of weight 1, which all scenarios share. Scenarios of probability 0 are left out.
 */
public final class Horizon {
    private final Networks networks;
    private final List<Farm> farms;
    private final double hours;
    private final List<Period> periods;
    private final Scenarios wind;
    private final Carried carried;
    private final @Nullable Realised realised;
    private final double[][] lowestSetpointMw;
    private final double[][] highestSetpointMw;
    private final List<ConservationWindow> windows = new ArrayList<>();
    private final boolean[] allowsSurplus;
    private final DcNetwork[] networkOfPeriod;

    public Horizon(
            Networks networks,
            List<Farm> farms,
            double hours,
            List<Period> periods,
            Scenarios wind,
            Carried carried,
            @Nullable Realised realised) {
        if (periods.isEmpty() || wind.periodCount() < periods.size()) {
            throw new IllegalArgumentException("A horizon needs at least one period, and wind for each");
        }
        this.networks = networks;
        this.farms = farms;
        this.hours = hours;
        this.periods = periods;
        this.wind = wind.possible();
        this.carried = carried;
        this.realised = realised;
        lowestSetpointMw = new double[periods.size()][generatorCount()];
        highestSetpointMw = new double[periods.size()][generatorCount()];
        allowsSurplus = new boolean[busCount()];
        networkOfPeriod = periods.stream()
                .map(period -> networks.without(period.linesOut()))
                .toArray(DcNetwork[]::new);
        boundSetpoints();
        findWindows();
        findSurplusBuses();
    }

    /** The plan of an interval, over as many periods as the study, its series and the wind allow. */
    public static Horizon planning(Study study, Networks networks, int interval, Scenarios wind, Carried carried) {
        return of(study, networks, interval, wind, carried, null);
    }

    /** The same horizon once the interval's wind, and any surprise, is known. */
    public static Horizon balancing(
            Study study, Networks networks, int interval, Scenarios wind, Carried carried, Realised realised) {
        return of(study, networks, interval, wind, carried, realised);
    }

    /** The state before a run's first interval. */
    public static Carried initialState(Study study) {
        int loads = study.conditions().period(0, -1).responses().size();
        return new Carried(study.initialSetpointsMw(), new double[loads]);
    }

    /** The same problem for other wind. */
    public Horizon withWind(Scenarios other) {
        return new Horizon(networks, farms, hours, periods, other, carried, realised);
    }

    /** The same problem with every set-point fixed, by period and generator, so that only recourse is left. */
    public Horizon withSetpoints(double[][] setpointsMw) {
        Horizon fixed = withWind(wind);
        for (int t = 0; t < periodCount(); t++) {
            fixed.lowestSetpointMw[t] = setpointsMw[t].clone();
            fixed.highestSetpointMw[t] = setpointsMw[t].clone();
        }
        return fixed;
    }

    private static Horizon of(
            Study study, Networks networks, int interval, Scenarios wind, Carried carried, @Nullable Realised seen) {
        int covered = Math.min(wind.periodCount(), study.conditions().coveredIntervals() - interval);
        if (seen == null) {
            new SolveSize(study, Math.min(study.horizon(), covered), wind.count()).requireHeap();
        }
        List<Period> periods = IntStream.range(0, Math.min(study.horizon(), covered))
                .mapToObj(t -> study.conditions().period(interval + t, seen == null ? interval - 1 : interval))
                .toList();
        return new Horizon(networks, study.wind().farms(), study.timeline().hours(), periods, wind, carried, seen);
    }

    /** A known set-point limits later ones by (8). Where it cannot reach a unit's range, the range wins. */
    private void boundSetpoints() {
        double[] known = realised != null ? realised.setpointsMw() : carried.setpointsMw();
        for (int g = 0; g < generatorCount(); g++) {
            boolean isFree = known == null || Double.isNaN(known[g]);
            double low = known == null || isFree ? Double.NEGATIVE_INFINITY : known[g];
            double high = known == null || isFree ? Double.POSITIVE_INFINITY : known[g];
            for (int t = 0; t < periodCount(); t++) {
                UnitTerms unit = unit(t, g);
                if (t > 0 || realised == null) {
                    low -= t > 0 ? rampDownMw(t, g) : unit.rampDownMw();
                    high += t > 0 ? rampUpMw(t, g) : unit.rampUpMw();
                }
                low = Math.min(Math.max(low, unit.minMw()), unit.maxMw());
                high = Math.min(Math.max(high, unit.minMw()), unit.maxMw());
                lowestSetpointMw[t][g] = low;
                highestSetpointMw[t][g] = high;
            }
        }
    }

    /** A debt beyond what the horizon can repay, after rounding or a surprise, is repaid as far as it can be. */
    private void findWindows() {
        for (int load = 0; load < flexibleLoadCount(); load++) {
            int end = 0;
            while (end < periodCount()) {
                int first = end;
                ResponseTerms.Window window = response(first, load).window();
                double moreMw = 0;
                double lessMw = 0;
                do {
                    moreMw += response(end, load).moreLimitMw();
                    lessMw += response(end++, load).lessLimitMw();
                } while (end < periodCount()
                        && window != null
                        && window.equals(response(end, load).window()));
                if (window != null) {
                    double shiftedMw = first == 0 ? carried.shiftedMw()[load] : 0;
                    windows.add(
                            new ConservationWindow(load, first, end, Math.max(-moreMw, Math.min(shiftedMw, lessMw))));
                }
            }
        }
    }

    private void findSurplusBuses() {
        grid().generators().forEach(generator -> allowsSurplus[generator.bus()] = true);
        for (int bus = 0; bus < busCount(); bus++) {
            allowsSurplus[bus] |=
                    grid().buses().get(bus).demandMw() + grid().buses().get(bus).shuntMw() < 0;
            for (Period period : periods) {
                allowsSurplus[bus] |= period.demandMw()[bus] + period.shuntMw()[bus] < 0;
            }
        }
    }

    public Grid grid() {
        return networks.grid();
    }

    public DcNetwork network(int t) {
        return networkOfPeriod[t];
    }

    public List<Farm> farms() {
        return farms;
    }

    /** The length of a period. */
    public double hours() {
        return hours;
    }

    public boolean isBalancing() {
        return realised != null;
    }

    public int periodCount() {
        return periods.size();
    }

    public int scenarioCount() {
        return wind.count();
    }

    public int busCount() {
        return grid().buses().size();
    }

    public int generatorCount() {
        return grid().generators().size();
    }

    public int flexibleLoadCount() {
        return periods.get(0).responses().size();
    }

    public Period period(int t) {
        return periods.get(t);
    }

    public UnitTerms unit(int t, int generator) {
        return periods.get(t).units().get(generator);
    }

    public ResponseTerms response(int t, int load) {
        return periods.get(t).responses().get(load);
    }

    /** {@code Pmin}, raised by what (8) implies from the known set-points. A committed set-point has no range. */
    public double lowestSetpointMw(int t, int generator) {
        return lowestSetpointMw[t][generator];
    }

    public double highestSetpointMw(int t, int generator) {
        return highestSetpointMw[t][generator];
    }

    /** The limit (8) on {@code p[t] − p[t − 1]}, for t from 1. A unit's return to service overrides its ramp. */
    public double rampUpMw(int t, int generator) {
        UnitTerms unit = unit(t, generator);
        return Math.max(unit.rampUpMw(), unit.minMw() - unit(t - 1, generator).minMw());
    }

    /** The limit (8) on {@code p[t − 1] − p[t]}, for t from 1. A loss of availability overrides the ramp. */
    public double rampDownMw(int t, int generator) {
        UnitTerms unit = unit(t, generator);
        return Math.max(unit.rampDownMw(), unit(t - 1, generator).maxMw() - unit.maxMw());
    }

    /** By load, then by time. */
    public List<ConservationWindow> windows() {
        return windows;
    }

    public boolean allowsSurplus(int bus) {
        return allowsSurplus[bus];
    }

    public int blockCount() {
        return firstBlock(periodCount());
    }

    /** Period t has the blocks from {@code firstBlock(t)} up to {@code firstBlock(t + 1)}. */
    public int firstBlock(int t) {
        return isBalancing() && t > 0 ? 1 + (t - 1) * scenarioCount() : t * scenarioCount();
    }

    public int block(int scenario, int t) {
        return isBalancing() && t == 0 ? 0 : firstBlock(t) + scenario;
    }

    public int periodOf(int block) {
        return (isBalancing() ? block + scenarioCount() - 1 : block) / scenarioCount();
    }

    /** {@code λ} of the block's scenario, or 1 for the shared block. */
    public double weight(int block) {
        return isBalancing() && block == 0 ? 1 : wind.probabilities()[block - firstBlock(periodOf(block))];
    }

    /** Every block's weight. */
    public double[] weights() {
        double[] weights = new double[blockCount()];
        Arrays.setAll(weights, this::weight);
        return weights;
    }

    /** The available wind of each farm in a block. */
    public double[] windMw(int block) {
        int t = periodOf(block);
        return realised != null && t == 0 ? realised.windMw() : wind.windMw()[block - firstBlock(t)][t];
    }
}
