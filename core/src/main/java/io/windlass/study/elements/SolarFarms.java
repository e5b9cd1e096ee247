package io.windlass.study.elements;

import io.windlass.grid.Bus;
import io.windlass.grid.Grid;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesSource;
import io.windlass.output.Numbers;
import io.windlass.study.Farm;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.Series;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.WindReadings;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.PowerRange;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.series.SeriesFile;
import io.windlass.study.series.UnitCorrection;
import io.windlass.study.terms.FarmTerms;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solar farms. With a profile alone they are known in advance; with actuals too, the profile is their point forecast. */
final class SolarFarms implements Elements {
    /** The capacity of the farm that {@code init} suggests, as a share of the case's load. */
    private static final double STARTER_SHARE = 0.1;

    private static final Key<Double> SCALE =
            Key.number("scale", 1, Farms.FACTOR, "Multiplies capacities and all solar.");
    private static final Key<Setting> PROFILE = Key.of("profile", Key.Form.SERIES, "A series of available solar, MW.");
    private static final Key<Setting> ACTUALS =
            Key.of("actuals", Key.Form.SERIES, "What was observed, MW. The profile is then a point forecast.");
    static final Key<Setting> SECTION =
            Key.section("solar", FarmList.ENTRIES, SCALE, FarmList.SPILL, FarmList.OFFERS_RESERVE, PROFILE, ACTUALS);
    static final ElementKind KIND = new ElementKind(SolarFarms::new, SECTION);

    private final StudyContext study;
    private final Setting section;
    private final FarmList list;
    private final double scale;
    private final List<Farm> farms;
    private final @Nullable SeriesSource profileSource;
    private final @Nullable Series profileMw;
    private final boolean isUncertain;

    private SolarFarms(StudyContext study) {
        this.study = study;
        section = SECTION.in(study.root());
        list = new FarmList(study, section, study.elements(Farms.class).names());
        scale = SCALE.read(section);
        farms = list.scaled(scale);
        isUncertain = ACTUALS.in(section).isPresent() && !list.isEmpty();
        Setting profile = PROFILE.in(section);
        if (!list.isEmpty()) {
            profile.required("a series with the available MW of each solar farm");
        }
        profileSource = source(profile).orElse(null);
        profileMw = profileSource == null
                ? null
                : study.files()
                        .covering(profileSource, list.columns(), Quantity.POWER)
                        .orElse(null);
        if (profileSource != null && profileMw != null) {
            list.checkUnits(profile, profileSource, profileMw);
        }
    }

    private Optional<SeriesSource> source(Setting setting) {
        Optional<SeriesSource> source = study.files().source(setting).filter(unused -> list.areValid());
        if (source.isPresent() && list.isEmpty()) {
            setting.warn(setting.key() + " is not used, because the study has no solar.farms.");
            return Optional.empty();
        }
        return source.flatMap(
                given -> list.prepare(study.files(), setting, given, new UnitCorrection(SCALE.in(section), scale)));
    }

    List<SolarAndLoad.Uncertain> readActuals(Duration delay) {
        Setting setting = ACTUALS.in(section);
        SeriesSource observed = source(setting).orElse(null);
        SeriesFile actuals = observed == null
                ? null
                : study.files()
                        .series(observed, list.columns(), Quantity.POWER, delay)
                        .orElse(null);
        if (observed == null || actuals == null || profileSource == null || profileMw == null) {
            return List.of();
        }
        list.checkUnits(setting, observed, actuals.series());
        study.files().warnIfSame(PROFILE.in(section), profileSource, observed, list.names(), list.names());
        WindReadings readings =
                new WindReadings(actuals.gated(), scale, delay, study.timeline().interval());
        SolarAndLoad.Source source =
                new SolarAndLoad.Source(SolarAndLoad.Kind.SOLAR, scale, profileMw, actuals.series(), readings);
        return IntStream.range(0, farms.size())
                .mapToObj(i -> new SolarAndLoad.Uncertain(
                        farms.get(i).name(), farms.get(i).capacityMw(), 1, source, i))
                .toList();
    }

    FarmList list() {
        return list;
    }

    List<Farm> farms() {
        return farms;
    }

    boolean isUncertain() {
        return isUncertain;
    }

    double capacityMw() {
        return farms.stream().mapToDouble(Farm::capacityMw).sum();
    }

    private double profileMw(int farm, int interval) {
        return profileMw == null ? 0 : scale * Math.max(profileMw.at(farm, interval), 0);
    }

    @Override
    public void addTo(PeriodDraft period) {
        list.addSpillPrices(period);
        for (int farm = 0; farm < farms.size(); farm++) {
            period.otherTerms.add(
                    new FarmTerms(true, isUncertain, profileMw(farm, period.interval), list.offersReserve()));
        }
    }

    @Override
    public Map<ReserveTerms.Holder, Integer> reserveOffers() {
        return list.reserveOffers(study.elements(Farms.class).names().size());
    }

    @Override
    public void addRange(int interval, Period period, PowerRange range) {
        for (int farm = 0; farm < farms.size(); farm++) {
            range.inject(farms.get(farm).bus(), 0, profileMw(farm, interval));
        }
    }

    @Override
    public void describe(Description text, Period first) {
        if (!farms.isEmpty()) {
            text.add(
                    "Solar",
                    Words.count(farms.size(), "farm") + ", " + Numbers.amount(capacityMw()) + " MW at scale "
                            + Numbers.significant(scale, 4)
                            + (isUncertain ? "; uncertain, with the profile as point forecast" : "; known in advance"));
        }
    }

    @Override
    public String starter(Grid grid) {
        double demandMw = grid.buses().stream().mapToDouble(Bus::demandMw).sum();
        return """

                # Solar is added in the same way.
                # solar:
                #   farms:
                #     - {name: south, bus: %s, capacity: %s}
                #   profile: solar.csv          # alone, it is known in advance
                #   actuals: solar-actuals.csv  # with this, the profile is a point forecast
                """.formatted(
                        Loads.largest(grid).number(), Words.number(Math.max(1, Math.ceil(STARTER_SHARE * demandMw))));
    }
}
