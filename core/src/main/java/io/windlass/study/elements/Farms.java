package io.windlass.study.elements;

import io.windlass.grid.Bus;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.input.Limits;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesSource;
import io.windlass.output.Numbers;
import io.windlass.study.Farm;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.Series;
import io.windlass.study.WindInputs;
import io.windlass.study.WindReadings;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Key.Form;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.PowerRange;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import io.windlass.study.kind.TimeKeys;
import io.windlass.study.series.SeriesFile;
import io.windlass.study.series.UnitCorrection;
import io.windlass.study.terms.FarmTerms;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Wind farms and their files. Farms and actuals stay unscaled until {@link #inputs} knows the scale. */
public final class Farms implements Elements {
    static final Range FACTOR = new Range(0, 1e6, "a factor of 0 or more");
    private static final Range OF_DEMAND = new Range(0, 10, "a share of demand from 0 to 10, where 0.3 is 30%");
    /** The capacity of the farm that {@code init} suggests, as a share of the case's load. */
    private static final double STARTER_SHARE = 0.2;

    private static final Key<Double> SCALE = Key.number("scale", 1, FACTOR, "Multiplies capacities and all wind.");
    private static final Key<Double> PENETRATION =
            Key.number("penetration", Double.NaN, OF_DEMAND, "Scales the wind to this share of the run's demand.");
    private static final Key<Setting> ACTUALS = Key.of("actuals", Form.SERIES, "A series of available wind, MW.");
    private static final Key<Setting> DELAY = Key.of(
            "observationDelay", Form.LABEL, "Such as 15m: forecasts use only rows that ended so long ago. Default: 0.");
    private static final Key<Setting> SCENARIOS = Key.of("scenarios", Form.SERIES, "A recorded stream to replay.");
    private static final Key<Setting> FORECASTS = Key.of("forecasts", Form.SERIES, "Point forecasts, MW.");
    private static final Key<Integer> COUNT = Key.integer("scenarioCount", 20, 1, Limits.SCENARIOS, "To generate.");
    private static final Key<Setting> SEED = Key.of("seed", Form.INTEGER, "For generated scenarios. Default: 1.");
    private static final Key<Integer> REDUCE_TO =
            Key.integer("reduceTo", 0, 1, Limits.SCENARIOS, "Reduces each forecast to this many weighted scenarios.");
    static final Key<Setting> SECTION = Key.section(
            "wind",
            FarmList.ENTRIES,
            SCALE,
            PENETRATION,
            FarmList.SPILL,
            FarmList.OFFERS_RESERVE,
            ACTUALS,
            DELAY,
            SCENARIOS,
            FORECASTS,
            COUNT,
            SEED,
            REDUCE_TO);
    static final ElementKind KIND = new ElementKind(Farms::new, SECTION);

    private final StudyContext study;
    private final Setting section;
    private final StudyFiles files;
    private final FarmList farms;
    private Duration delay = Duration.ZERO;
    private WindInputs inputs = WindInputs.NONE;

    private Farms(StudyContext study) {
        this.study = study;
        section = SECTION.in(study.root());
        files = study.files();
        farms = new FarmList(study, section, List.of());
    }

    List<String> names() {
        return farms.names();
    }

    FarmList list() {
        return farms;
    }

    /** Known once the {@link #inputs} are read. */
    Duration observationDelay() {
        return delay;
    }

    /** Whether the wind files can be checked against the farms. */
    public boolean areValid() {
        return farms.areValid();
    }

    /** Reads the wind files, once the loads that {@code penetration} refers to have been read. */
    public WindInputs inputs() {

        boolean replays = replays();
        delay = observationDelay(replays);
        Optional<SeriesSource> observed = source(ACTUALS.in(section)).filter(unused -> areValid());
        Optional<SeriesFile> actuals =
                observed.flatMap(source -> files.series(source, farms.columns(), Quantity.POWER, delay));
        actuals.ifPresent(file -> farms.checkUnits(ACTUALS.in(section), observed.orElseThrow(), file.series()));
        SeriesSource stream =
                source((replays ? SCENARIOS : FORECASTS).in(section)).orElse(null);
        if (stream != null && !replays && actuals.isPresent()) {
            files.warnIfSame(FORECASTS.in(section), stream, observed.orElseThrow(), names(), names());
        }
        double scale = scale(actuals.map(SeriesFile::series).orElse(null));
        int reduceTo = REDUCE_TO.read(section);
        inputs = new WindInputs(
                farms.scaled(scale),
                scale,
                actuals.map(file -> scaled(file.series(), scale)).orElse(null),
                new WindReadings(
                        actuals.map(SeriesFile::gated).orElse(null),
                        scale,
                        delay,
                        study.timeline().interval()),
                stream,
                replays,
                COUNT.read(section),
                seed(SEED.in(section)),
                reduceTo == 0 ? OptionalInt.empty() : OptionalInt.of(reduceTo));
        return inputs;
    }

    private Duration observationDelay(boolean replays) {
        Setting setting = DELAY.in(section);
        Duration length = TimeKeys.lengthOrZero(setting);
        if (!length.isZero() && replays) {
            setting.warn(setting.key() + " does not change the replayed issues of wind.scenarios. It holds back only "
                    + "the news of a storm, and the wind that stands in for a missing forecast.");
        }
        return length;
    }

    /** Of {@code scenarios} and {@code forecasts}, one from {@code --set} wins, and otherwise the recorded stream. */
    private boolean replays() {
        Setting scenarios = SCENARIOS.in(section);
        Setting forecasts = FORECASTS.in(section);
        if (!scenarios.isPresent() || !forecasts.isPresent()) {
            return scenarios.isPresent();
        }
        if (scenarios.isOverride() != forecasts.isOverride()) {
            return scenarios.isOverride();
        }
        forecasts.warn("wind.forecasts is not used, because the study replays wind.scenarios.");
        return true;
    }

    private Optional<SeriesSource> source(Setting setting) {
        Optional<SeriesSource> source = files.source(setting);
        // Recorded scenarios also hold uncertain solar and load.
        boolean isShared = setting.key().equals(SCENARIOS.in(section).key())
                && (study.elements(SolarFarms.class).isUncertain()
                        || study.elements(Loads.class).isUncertain());
        if (source.isPresent() && farms.isEmpty() && areValid() && !isShared) {
            setting.warn(setting.key() + " is not used, because the study has no wind.farms.");
            return Optional.empty();
        }
        UnitCorrection correction = SCALE.in(section).isPresent()
                ? new UnitCorrection(SCALE.in(section), SCALE.read(section))
                : new UnitCorrection(PENETRATION.in(section), Double.NaN);
        // A file that cannot be read is kept, so that no one also reports it as missing.
        return source.map(given ->
                areValid() ? farms.prepare(files, setting, given, correction).orElse(given) : given);
    }

    private static long seed(Setting setting) {
        try {
            return Long.parseLong(setting.text("1"));
        } catch (NumberFormatException notLong) {
            return setting.integer(1, 0, Integer.MAX_VALUE);
        }
    }

    /** Of the two ways to give it, one from {@code --set} replaces one from the file. */
    private double scale(@Nullable Series actualsMw) {
        Setting scale = SCALE.in(section);
        Setting penetration = PENETRATION.in(section);
        double factor = SCALE.read(section);
        double share = PENETRATION.read(section);
        if (Double.isNaN(share) || (scale.isOverride() && !penetration.isOverride())) {
            return factor;
        }
        if (scale.isPresent() && scale.isOverride() == penetration.isOverride()) {
            penetration.reject("The study has both wind.scale and wind.penetration.", "Keep one of them.");
            return factor;
        }
        if (actualsMw == null) {
            ACTUALS.in(section).required("the observed wind, which wind.penetration is measured on");
            return factor;
        }
        double unscaled = penetration(actualsMw);
        if (!(unscaled > 0 && FACTOR.contains(share / unscaled))) {
            penetration.reject(
                    "wind.penetration cannot be reached: the run has no observed wind, or no demand.",
                    "Check start and wind.actuals, or use wind.scale.");
            return factor;
        }
        return share / unscaled;
    }

    /** The energy available over the energy demanded, in the run's intervals that were observed; NaN if none was. */
    private double penetration(Series actualsMw) {
        double windSum = 0;
        double demandSum = 0;
        int end = Math.min(Math.min(study.timeline().intervals(), files.coveredIntervals()), actualsMw.endInterval());
        for (int interval = Math.max(0, actualsMw.firstInterval()); interval < end; interval++) {
            double windMw = 0;
            for (int farm = 0; farm < farms.size(); farm++) {
                windMw += Math.max(actualsMw.at(farm, interval), 0);
            }
            if (!Double.isNaN(windMw)) {
                windSum += windMw;
                demandSum += Arrays.stream(study.elements(Loads.class).demandMw(interval))
                        .sum();
            }
        }
        return demandSum > 0 ? windSum / demandSum : Double.NaN;
    }

    private static Series scaled(Series series, double scale) {
        double[][] values = new double[series.values().length][];
        Arrays.setAll(
                values,
                farm -> Arrays.stream(series.values()[farm])
                        .map(mw -> scale * Math.max(mw, 0))
                        .toArray());
        return new Series(series.columns(), series.firstInterval(), values);
    }

    @Override
    public void addTo(PeriodDraft period) {
        farms.addSpillPrices(period);
        period.otherTerms.addAll(
                Collections.nCopies(farms.size(), new FarmTerms(false, true, 0, farms.offersReserve())));
    }

    @Override
    public Map<ReserveTerms.Holder, Integer> reserveOffers() {
        return farms.reserveOffers(0);
    }

    /** Up to the observed wind, or to the capacity where none was observed. */
    @Override
    public void addRange(int interval, Period period, PowerRange range) {
        Series actualsMw = inputs.actualsMw();
        for (int i = 0; i < farms.size(); i++) {
            double observedMw = actualsMw == null ? Double.NaN : actualsMw.at(i, interval);
            Farm farm = inputs.farms().get(i);
            range.inject(farm.bus(), 0, Double.isNaN(observedMw) ? farm.capacityMw() : observedMw);
        }
    }

    @Override
    public void describe(Description text, Period first) {
        if (farms.isEmpty()) {
            return;
        }
        Series actualsMw = inputs.actualsMw();
        double share = actualsMw == null ? Double.NaN : penetration(actualsMw);
        double capacityMw =
                inputs.farms().stream().mapToDouble(Farm::capacityMw).sum();
        List<Generator> units = study.index().grid().generators();
        double allMw = capacityMw
                + study.elements(SolarFarms.class).capacityMw()
                + units.stream().mapToDouble(Generator::maxMw).sum();
        text.add(
                "Wind",
                Words.count(farms.size(), "farm") + ", " + Numbers.amount(capacityMw) + " MW at scale "
                        + Numbers.significant(inputs.scale(), 4),
                "penetration " + (Double.isNaN(share) ? "" : Numbers.percent(share) + " of the run's demand, ")
                        + Numbers.percent(capacityMw / Math.max(allMw, Double.MIN_NORMAL)) + " of all capacity");
    }

    @Override
    public String starter(Grid grid) {
        Bus bus = grid.generators().stream()
                .max(Comparator.comparingDouble(Generator::maxMw))
                .map(unit -> grid.buses().get(unit.bus()))
                .orElse(Loads.largest(grid));
        double demandMw = grid.buses().stream().mapToDouble(Bus::demandMw).sum();
        return """

                # To add wind, remove the '# ' from these lines. Each file has a time column and one column per farm.
                # wind:
                #   farms:
                #     - {name: north, bus: %s, capacity: %s}
                #   actuals: wind-actuals.csv      # the wind that was available
                #   forecasts: wind-forecasts.csv  # point forecasts; scenarios are generated around them
                #   scenarioCount: 20
                """.formatted(bus.number(), Words.number(Math.max(1, Math.ceil(STARTER_SHARE * demandMw))));
    }
}
