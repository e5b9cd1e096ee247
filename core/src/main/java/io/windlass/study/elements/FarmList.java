package io.windlass.study.elements;

import io.windlass.input.Limits;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.ColumnPick;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import io.windlass.study.Farm;
import io.windlass.study.ReserveTerms;
import io.windlass.study.Series;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Parameter;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import io.windlass.study.series.SeriesColumn;
import io.windlass.study.series.UnitCorrection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The farms of the {@code wind} or the {@code solar} section, before its scale. */
final class FarmList {
    private static final Set<String> TAKEN_NAMES = Set.of("time", "issued", "scenario", "probability");
    /** Idle farms draw a little power; anything lower is a logger's code for a missing value. */
    private static final double LOWEST_SHARE = -0.1;

    private static final double HIGHEST_SHARE = 2;
    private static final double ROUNDING_SHARE = 1.001;

    private static final Key<Setting> NAME =
            Key.of("name", Key.Form.LABEL, "Its column in the series.").required("the farm's column in the series");
    private static final Key<Integer> BUS =
            Key.integer("bus", -1, 0, Integer.MAX_VALUE, "A bus number.").required("the number of the farm's bus");
    private static final Key<Double> CAPACITY =
            Key.number("capacity", Double.NaN, Range.NOT_NEGATIVE, "MW.").required("the farm's MW");
    private static final Key<Boolean> REPLACES = Key.flag("replacesGenerators", false, "Removes its bus's units.");
    static final Key<Setting> SPILL = Key.varying("spillPrice", Range.ANY, "Per MWh spilled. Default: 0.");
    static final Key<List<Setting>> ENTRIES = Key.list("farms", "", NAME, BUS, CAPACITY, REPLACES, SPILL);
    static final Key<Boolean> OFFERS_RESERVE = Key.flag("offersReserve", false, "Whether the farms hold down reserve.");

    private final List<Farm> farms = new ArrayList<>();
    private final List<Parameter> spillPrices = new ArrayList<>();
    private final boolean offersReserve;
    private boolean areValid = true;

    /** @param otherNames those of the study's other farms */
    FarmList(StudyContext study, Setting section, List<String> otherNames) {
        List<Setting> entries = ENTRIES.read(section);
        if (entries.size() > Limits.FARMS) {
            ENTRIES.in(section).mismatch("no more than the limit of " + Words.count(Limits.FARMS, "farm"));
            entries = List.of();
            areValid = false;
        }
        entries.forEach(entry -> add(study, entry, otherNames));
        Map<String, Parameter> shared = study.files().perElement(SPILL, section, names());
        for (int i = 0; i < entries.size(); i++) {
            String name = farms.get(i).name();
            Map<String, Parameter> own = study.files().perElement(SPILL, entries.get(i), List.of(name));
            spillPrices.add(own.getOrDefault(name, shared.getOrDefault(name, Parameter.ZERO)));
        }
        offersReserve = OFFERS_RESERVE.read(section);
    }

    /** The numbers of the buses whose units a farm of the section replaces. */
    static Stream<Integer> replacedBuses(Setting section) {
        return ENTRIES.read(section).stream().filter(REPLACES::read).map(BUS::read);
    }

    private void add(StudyContext study, Setting entry, List<String> otherNames) {
        String name = NAME.in(entry).text("");
        boolean isTaken = TAKEN_NAMES.contains(name.toLowerCase(Locale.ROOT))
                || names().contains(name)
                || otherNames.contains(name);
        if (NAME.in(entry).isPresent() && (name.isEmpty() || isTaken || name.contains("\n"))) {
            NAME.in(entry).mismatch("a name on one line that no other farm or column of the wind files has");
        }
        List<Integer> bus = BUS.read(entry) < 0 ? List.of() : study.index().buses(BUS.in(entry));
        double capacityMw = CAPACITY.read(entry);
        areValid &= !name.isEmpty() && !isTaken && !Double.isNaN(capacityMw);
        farms.add(new Farm(name, bus.isEmpty() ? 0 : bus.get(0), capacityMw));
    }

    int size() {
        return farms.size();
    }

    boolean isEmpty() {
        return farms.isEmpty();
    }

    List<String> names() {
        return farms.stream().map(Farm::name).toList();
    }

    List<Farm> scaled(double scale) {
        return farms.stream()
                .map(farm -> new Farm(farm.name(), farm.bus(), scale * farm.capacityMw()))
                .toList();
    }

    /** Whether series can be checked against them. */
    boolean areValid() {
        return areValid;
    }

    /** With their buses, for farms that come after so many others. */
    Map<ReserveTerms.Holder, Integer> reserveOffers(int farmsBefore) {
        return IntStream.range(0, offersReserve ? farms.size() : 0)
                .boxed()
                .collect(Collectors.toMap(
                        farm -> new ReserveTerms.Holder(ReserveTerms.Holder.Kind.FARM, farmsBefore + farm),
                        farm -> farms.get(farm).bus()));
    }

    boolean offersReserve() {
        return offersReserve;
    }

    /** Appends their spill prices to those of the farms before them. */
    void addSpillPrices(PeriodDraft period) {
        period.spillPrice = DoubleStream.concat(
                        Arrays.stream(period.spillPrice),
                        spillPrices.stream().mapToDouble(price -> price.at(period.interval)))
                .toArray();
    }

    /** Infinite without farms. */
    double lowestSpillPrice(int intervals) {
        return spillPrices.stream()
                .distinct()
                .mapToDouble(price -> price.lowest(intervals))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** What their series must hold. */
    List<SeriesColumn> columns() {
        return farms.stream()
                .map(farm -> new SeriesColumn(
                        farm.name(),
                        new Range(
                                LOWEST_SHARE * farm.capacityMw(),
                                HIGHEST_SHARE * farm.capacityMw(),
                                "MW from 0 to the farm's capacity of " + Words.number(farm.capacityMw())),
                        farm.capacityMw()))
                .toList();
    }

    /** How to read one of their series; empty if it is not given or cannot be read. */
    Optional<SeriesSource> prepare(StudyFiles files, Setting series, SeriesSource source, UnitCorrection correction) {
        files.requireElements(series, names());
        return files.layout(source)
                .flatMap(layout -> files.findings().attempt(() -> {
                    List<ColumnPick> shared = source.column().isEmpty()
                            ? List.of()
                            : names().stream()
                                    .filter(name -> layout.findOwn(name).isEmpty())
                                    .map(layout::pick)
                                    .toList();
                    if (shared.size() > 1
                            && !layout.unit(shared.get(0).column(), Quantity.POWER)
                                    .value()
                                    .isShare()) {
                        series.warn(Words.count(shared.size(), "farm") + " each get all of "
                                + shared.get(0).describe(layout.header()) + " from " + series.key()
                                + ". To give each its own column, write " + source.with("columns: {FARM: NAME}") + ".");
                    }
                    return correction.forFarms(layout, columns());
                }));
    }

    /** Warns of a series of available power that seems to be in another unit. */
    void checkUnits(Setting setting, SeriesSource source, Series series) {
        for (int i = 0; i < farms.size(); i++) {
            double capacityMw = farms.get(i).capacityMw();
            DoubleSummaryStatistics mw = Arrays.stream(series.values()[i])
                    .filter(value -> !Double.isNaN(value))
                    .summaryStatistics();
            String about =
                    "In " + source.file() + ", farm " + Words.quote(farms.get(i).name());
            if (mw.getMax() > ROUNDING_SHARE * capacityMw) {
                setting.warn(about + " reaches " + Words.number(mw.getMax()) + " MW, above its capacity of "
                        + Words.number(capacityMw) + " MW. Check the capacity and the file's unit.");
            } else if (mw.getMax() > 0
                    && mw.getMax() <= ROUNDING_SHARE
                    && capacityMw > 2
                    && source.unit() != SeriesUnit.MW) {
                setting.warn(about + " never exceeds 1, and has a capacity of " + Words.number(capacityMw) + " MW. "
                        + source.sharesRemedy());
            }
            if (mw.getMin() < 0) {
                setting.warn(about + " has negative values, which are read as 0.");
            }
        }
    }
}
