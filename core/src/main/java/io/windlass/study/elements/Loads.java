package io.windlass.study.elements;

import io.windlass.grid.Bus;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.output.Numbers;
import io.windlass.study.Disturbance.LoadSurge;
import io.windlass.study.Period;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.UnitTerms;
import io.windlass.study.elements.load.LoadProfile;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Parameter;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.PowerRange;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import io.windlass.study.terms.LoadSpread;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each bus's demand through time, from the case's {@code Pd} and {@code load.profile}, and what imbalance costs.
 * Dispatchable loads, which the case lists as generators, follow the same factors, as in MATPOWER's {@code scale_load}.
 */
final class Loads implements Elements {

    /** Below this, a dispatchable load is gone, rather than tiny with a very steep curve. */
    private static final double SMALLEST_FACTOR = 1e-9;

    private static final double DEFAULT_PENALTY = 10_000;
    private static final Key<Setting> SHED = Key.varying("shedPrice", Range.NOT_NEGATIVE, "Per MWh. Default: 10000.");
    private static final Key<Setting> SURPLUS = Key.varying("surplusPrice", Range.NOT_NEGATIVE, SHED.meaning());
    private static final Key<Setting> SECTION =
            Key.section("load", LoadProfile.PROFILE, LoadProfile.ACTUALS, LoadProfile.COLUMNS, LoadProfile.SCALE);
    static final ElementKind KIND = new ElementKind(Loads::new, SHED, SURPLUS, SECTION);

    private final List<Bus> buses;
    private final List<Generator> generators;
    /** Per bus, the most that its dispatchable loads draw in the case. */
    private final double[] dispatchableMw;

    private final Parameter scale;
    private final Parameter shedPrice;
    private final Parameter surplusPrice;
    private final LoadProfile profile;

    private Loads(StudyContext study) {
        StudyFiles files = study.files();
        buses = study.index().grid().buses();
        generators = study.index().grid().generators();
        dispatchableMw = new double[buses.size()];
        generators.stream()
                .filter(Generator::isDispatchableLoad)
                .forEach(load -> dispatchableMw[load.bus()] -= load.minMw());
        Setting section = SECTION.in(study.root());
        scale = files.parameter(LoadProfile.SCALE, section, 1);
        profile = new LoadProfile(study, section, dispatchableMw, scale);
        shedPrice = files.parameter(SHED, study.root(), DEFAULT_PENALTY);
        surplusPrice = files.parameter(SURPLUS, study.root(), DEFAULT_PENALTY);
    }

    /** Without disturbances. */
    double[] demandMw(int interval) {
        double factor = scale.at(interval);
        double[] demandMw = new double[buses.size()];
        Arrays.setAll(demandMw, bus -> profile.demandMw(bus, interval) * factor);
        return demandMw;
    }

    boolean isUncertain() {
        return profile.isUncertain();
    }

    List<SolarAndLoad.Uncertain> readActuals(Duration delay) {
        return profile.readActuals(delay);
    }

    private LoadSpread spread(PeriodDraft period) {
        double[] surges = new double[buses.size()];
        Arrays.fill(surges, 1);
        period.effects(LoadSurge.class).forEach(surge -> surge.buses().forEach(bus -> surges[bus] *= surge.factor()));
        return profile.spread(scale.at(period.interval), surges);
    }

    @Override
    public void addTo(PeriodDraft period) {
        double[] demandMw = demandMw(period.interval);
        period.effects(LoadSurge.class)
                .forEach(surge ->
                        surge.buses().forEach(bus -> demandMw[bus] *= demandMw[bus] > 0 ? surge.factor() : 1));
        period.demandMw = demandMw;
        if (isUncertain()) {
            period.otherTerms.add(spread(period));
        }
        if (generators.stream().anyMatch(Generator::isDispatchableLoad)) {
            period.units = IntStream.range(0, generators.size())
                    .mapToObj(unit -> followingLoad(unit, period))
                    .toList();
        }
        period.shedPrice = shedPrice.at(period.interval);
        period.surplusPrice = surplusPrice.at(period.interval);
    }

    private UnitTerms followingLoad(int unit, PeriodDraft period) {
        UnitTerms terms = period.units.get(unit);
        int bus = generators.get(unit).bus();
        double factor = period.effects(LoadSurge.class)
                .filter(surge -> surge.buses().contains(bus))
                .mapToDouble(LoadSurge::factor)
                .reduce(profile.share(bus, period.interval) * scale.at(period.interval), (one, other) -> one * other);
        if (!generators.get(unit).isDispatchableLoad() || factor == 1) {
            return terms;
        }
        boolean isGone = !(factor > SMALLEST_FACTOR);
        return new UnitTerms(
                isGone ? 0 : factor * terms.minMw(),
                0,
                terms.rampUpMw(),
                terms.rampDownMw(),
                isGone ? 0 : terms.upLimitMw(),
                isGone ? 0 : terms.downLimitMw(),
                terms.upPrice(),
                terms.downPrice(),
                isGone ? Units.NO_COST : terms.cost().resized(factor),
                terms.regulatesAlongCurve());
    }

    double lowestShedPrice(int intervals) {
        return shedPrice.lowest(intervals);
    }

    /** The case's load or the first interval's, whichever is larger, with the dispatchable loads. */
    double typicalMw() {
        double caseMw = buses.stream().mapToDouble(Bus::demandMw).sum();
        double firstMw = Arrays.stream(demandMw(0)).sum();
        return (firstMw > caseMw ? firstMw : caseMw)
                + Arrays.stream(dispatchableMw).sum();
    }

    @Override
    public void addRange(int interval, Period period, PowerRange range) {
        for (int bus = 0; bus < buses.size(); bus++) {
            double drawnMw = period.demandMw()[bus] + period.shuntMw()[bus];
            range.inject(bus, -drawnMw, -drawnMw);
        }
    }

    @Override
    public void describe(Description text, Period first) {
        List<Double> spillPrices = Arrays.stream(first.spillPrice()).boxed().toList();
        String spill = spillPrices.isEmpty() ? "" : ", spill " + Description.range(spillPrices, price -> price);
        String prices =
                "shed " + Numbers.amount(first.shedPrice()) + ", surplus " + Numbers.amount(first.surplusPrice());
        text.add("Prices", prices + spill + " per MWh");
        text.add(
                "Demand",
                Numbers.amount(Arrays.stream(first.demandMw()).sum()) + " MW in the first interval"
                        + (isUncertain() ? "; uncertain, with the profile as point forecast" : ""));
    }

    @Override
    public String starter(Grid grid) {
        return """

                # Without a profile, every interval has the case's load.
                # load:
                #   profile: load.csv  # a factor or the total MW; or MW per area or bus, with 'columns: area' or 'columns: bus'
                #   actuals: load-actuals.csv  # with this, the profile is a point forecast
                """;
    }

    static Bus largest(Grid grid) {
        return Collections.max(grid.buses(), Comparator.comparingDouble(Bus::demandMw));
    }
}
