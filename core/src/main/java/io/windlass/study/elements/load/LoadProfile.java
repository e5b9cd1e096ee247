package io.windlass.study.elements.load;

import io.windlass.grid.Bus;
import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.study.Series;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.WindReadings;
import io.windlass.study.kind.GridIndex;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Key.Form;
import io.windlass.study.kind.Parameter;
import io.windlass.study.kind.StudyContext;
import io.windlass.study.kind.StudyFiles;
import io.windlass.study.series.SeriesColumn;
import io.windlass.study.series.UnitCorrection;
import io.windlass.study.terms.LoadSpread;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The study's {@code load.profile} and {@code load.actuals}, and the part of each column that falls to each bus. */
public final class LoadProfile {
    /** What the profile holds. */
    public enum Columns {
        FACTOR,
        TOTAL,
        AREA,
        BUS
    }

    public static final Key<Setting> PROFILE = Key.of("profile", Form.SERIES, "A series of load.");
    public static final Key<Setting> ACTUALS = Key.of(
            "actuals", Form.SERIES, "What was observed, with the same columns. The profile is then a point forecast.");
    public static final Key<Columns> COLUMNS = Key.choice(
            "columns", Columns.FACTOR, "What the profile holds. Without it, a lone column of MW is a total.");
    public static final Key<Setting> SCALE = Key.varying("scale", Range.NOT_NEGATIVE, "Multiplies all demand.");

    private final GridIndex index;
    private final StudyFiles files;
    private final List<Bus> buses;
    private final double[] dispatchableMw;
    private final Parameter scale;

    /** Per bus: demand is {@code baseMw} times its column of the profile over {@code wholeMw}. */
    private final double[] baseMw;

    private final double[] wholeMw;
    /** Per bus; −1 where it has none. */
    private final int[] column;

    private final Setting load;
    private final Duration length;
    private Columns meaning;
    private @Nullable SeriesSource profileSource;
    private List<SeriesColumn> profileColumns = List.of();
    private @Nullable Series profile;
    private final boolean isUncertain;

    /** @param dispatchableMw per bus, the most that its dispatchable loads draw in the case */
    public LoadProfile(StudyContext study, Setting load, double[] dispatchableMw, Parameter scale) {
        index = study.index();
        files = study.files();
        buses = index.grid().buses();
        this.load = load;
        this.dispatchableMw = dispatchableMw;
        this.scale = scale;
        baseMw = buses.stream().mapToDouble(Bus::demandMw).toArray();
        wholeMw = new double[baseMw.length];
        column = new int[baseMw.length];
        Arrays.fill(column, -1);
        length = study.timeline().interval();
        meaning = COLUMNS.read(load);
        Setting setting = PROFILE.in(load);
        isUncertain = ACTUALS.in(load).isPresent();
        if (isUncertain) {
            setting.required("the point forecast of the load that load.actuals observed");
        }
        boolean isUnderstood = !COLUMNS.in(load).isPresent() || COLUMNS.in(load).is(meaning.name());
        files.source(setting)
                .filter(unused -> isUnderstood)
                .flatMap(files::layout)
                .ifPresent(layout -> files.findings().check(() -> {
                    switch (meaning) {
                        case FACTOR, TOTAL -> readWhole(setting, layout);
                        case AREA -> readAreas(setting, layout);
                        case BUS -> readBuses(setting, layout);
                    }
                }));
    }

    /** Before {@code load.scale}, and without dispatchable loads. */
    public double demandMw(int bus, int interval) {
        return baseMw[bus] * share(bus, interval);
    }

    public boolean isUncertain() {
        return isUncertain;
    }

    /** How the columns turn into the buses' demand, with this scale and each bus's surge. */
    public LoadSpread spread(double factor, double[] surges) {
        double[] mwPerUnit = new double[column.length];
        Arrays.setAll(mwPerUnit, bus -> column[bus] < 0 ? 0 : baseMw[bus] / wholeMw[bus] * factor);
        return new LoadSpread(column, mwPerUnit, surges);
    }

    /** What the profile multiplies a bus's base by. */
    public double share(int bus, int at) {
        return profile == null || column[bus] < 0 ? 1 : profile.at(column[bus], at) / wholeMw[bus];
    }

    private void follow(int bus, Series series, int itsColumn, double itsWholeMw) {
        profile = series;
        column[bus] = itsColumn;
        wholeMw[bus] = itsWholeMw;
    }

    /** Each column of the profile, if {@code load.actuals} observed it. */
    public List<SolarAndLoad.Uncertain> readActuals(Duration delay) {
        Setting setting = ACTUALS.in(load);
        Optional<SeriesLayout> layout = files.source(setting).flatMap(files::layout);
        Series forecast = profile;
        SeriesSource forecastSource = profileSource;
        if (layout.isEmpty() || forecast == null || forecastSource == null) {
            return List.of();
        }
        double most = SolarAndLoad.mostLoad(Arrays.stream(forecast.values()).flatMapToDouble(Arrays::stream));
        Range range = new Range(-most, most, "a value in the unit of load.profile");
        return files.findings()
                .attempt(() -> profileColumns.stream()
                        .map(each -> new SeriesColumn(matching(each.name(), layout.get()), range, each.whole()))
                        .toList())
                .flatMap(columns -> files.series(corrected(layout.get(), columns), columns, quantity(), delay))
                .map(actuals -> {
                    files.warnIfSame(
                            PROFILE.in(load),
                            forecastSource,
                            layout.get().source(),
                            forecast.columns(),
                            actuals.series().columns());
                    return UncertainLoad.columns(
                            setting,
                            forecast,
                            actuals,
                            WindReadings.ofLoad(actuals.gated(), delay, length),
                            this::mwPerUnit);
                })
                .orElse(List.of());
    }

    /** The actuals' name for a column of the profile: a lone column may have any name, and a number any spelling. */
    private String matching(String name, SeriesLayout actuals) {
        if (meaning == Columns.AREA || meaning == Columns.BUS) {
            return LoadColumns.numberOf(name)
                    .map(number -> LoadColumns.numbered(actuals).get(number))
                    .orElse(name);
        }
        LoadColumns whole = new LoadColumns(actuals);
        String found = whole.column(name);
        if (meaning == Columns.FACTOR
                && !COLUMNS.in(load).isPresent()
                && !whole.unit(found).isAssumed()
                && whole.holdsMw(found, caseMw(), scale.at(0), warning -> {})) {
            throw new InputException(List.of(ACTUALS.in(load)
                    .problem(
                            "load.actuals holds power, but load.profile holds factors.",
                            "Give both in the same way.")));
        }
        return found;
    }

    private double mwPerUnit(int ofColumn) {
        return IntStream.range(0, column.length)
                .filter(bus -> column[bus] == ofColumn)
                .mapToDouble(bus -> baseMw[bus] / wholeMw[bus])
                .sum();
    }

    private Quantity quantity() {
        return meaning == Columns.FACTOR ? Quantity.FACTOR : Quantity.POWER;
    }

    private double caseMw() {
        return buses.stream().mapToDouble(Bus::demandMw).sum()
                + Arrays.stream(dispatchableMw).sum();
    }

    private SeriesSource corrected(SeriesLayout layout, List<SeriesColumn> columns) {
        return new UnitCorrection(SCALE.in(load), scale.at(0)).forLoads(layout, columns, quantity());
    }

    private Optional<Series> readProfile(SeriesLayout layout, List<SeriesColumn> columns) {
        profileSource = layout.source();
        profileColumns = columns;
        return files.covering(corrected(layout, columns), columns, quantity());
    }

    private void readWhole(Setting setting, SeriesLayout layout) {
        SeriesSource source = layout.source();
        boolean areNumbered = !layout.valueColumns().isEmpty()
                && layout.valueColumns().stream()
                        .allMatch(name -> LoadColumns.numberOf(name).isPresent());
        if (!source.columns().isEmpty()
                || meaning == Columns.FACTOR && source.column().isEmpty() && areNumbered) {
            setting.reject(
                    "The columns of " + setting.key() + " are numbers, but load.columns is " + Setting.spelling(meaning)
                            + ".",
                    "Set load.columns to area or bus.");
            return;
        }
        LoadColumns whole = new LoadColumns(layout);
        String name = whole.column(Setting.spelling(meaning));
        if (!COLUMNS.in(load).isPresent() && whole.holdsMw(name, caseMw(), scale.at(0), setting::warn)) {
            meaning = Columns.TOTAL;
        }
        double totalMw = meaning == Columns.TOTAL ? caseMw() : 1;
        if (source.unit() != null && !quantity().takes(source.unit())) {
            setting.reject(
                    setting.key() + " is in " + source.unit().symbol() + ", but load.columns is factor.",
                    "Set load.columns to total.");
        } else if (totalMw > 0) {
            readProfile(
                            layout,
                            List.of(new SeriesColumn(
                                    name, meaning == Columns.TOTAL ? Range.ANY : LoadColumns.FACTOR, totalMw)))
                    .ifPresent(series ->
                            IntStream.range(0, baseMw.length).forEach(bus -> follow(bus, series, 0, totalMw)));
        } else if (index.isKnown()) {
            setting.reject(
                    "The case has no Pd to spread the total load by.",
                    "Give its buses a Pd, or use load.columns: bus.");
        }
    }

    private void readAreas(Setting setting, SeriesLayout layout) {
        SortedMap<Integer, Double> totalMw = new TreeMap<>();
        for (int bus = 0; bus < baseMw.length; bus++) {
            totalMw.merge(buses.get(bus).area(), baseMw[bus] + dispatchableMw[bus], Double::sum);
        }
        SortedMap<Integer, String> named = LoadColumns.numbered(layout);
        List<Integer> unknown = named.keySet().stream()
                .filter(area -> !totalMw.containsKey(area))
                .toList();
        if (index.isKnown() && !unknown.isEmpty()) {
            setting.warn("The case has no area " + Words.list(unknown) + ", so that load of the profile is left out.");
        }
        List<Integer> areas = totalMw.keySet().stream()
                .filter(area -> named.containsKey(area) || totalMw.getOrDefault(area, 0.0) != 0)
                .toList();
        Optional<Series> read = readProfile(
                layout,
                areas.stream()
                        .map(area -> new SeriesColumn(
                                named.getOrDefault(area, area.toString()), Range.ANY, totalMw.getOrDefault(area, 0.0)))
                        .toList());
        for (int i = 0; i < areas.size() && read.isPresent(); i++) {
            int position = i;
            Series series = read.get();
            double areaMw = totalMw.getOrDefault(areas.get(i), 0.0);
            if (Math.abs(areaMw) > 1e-9) {
                IntStream.range(0, baseMw.length)
                        .filter(bus -> buses.get(bus).area() == areas.get(position))
                        .forEach(bus -> follow(bus, series, position, areaMw));
            } else if (Arrays.stream(series.values()[i]).anyMatch(mw -> Math.abs(mw) > 0)) {
                setting.reject(
                        "Area " + areas.get(i) + " has no Pd in the case to spread its load by.",
                        "Give its buses a Pd, or use load.columns: bus.");
            }
        }
    }

    private void readBuses(Setting setting, SeriesLayout layout) {
        SortedMap<Integer, String> named = LoadColumns.numbered(layout);
        List<Integer> unknown = named.keySet().stream()
                .filter(number -> index.isKnown() && index.busNumbered(number).isEmpty())
                .toList();
        if (named.isEmpty() || !unknown.isEmpty()) {
            setting.reject(
                    named.isEmpty()
                            ? setting.key() + " has no column named by a bus number."
                            : setting.key() + " has columns for buses that are not in the grid: " + Words.list(unknown)
                                    + ".",
                    "Name each column by the number of a bus in service.");
            return;
        }
        List<Integer> numbers = new ArrayList<>(named.keySet());
        List<SeriesColumn> columns = new ArrayList<>();
        named.forEach((number, name) -> columns.add(new SeriesColumn(
                name,
                Range.ANY,
                index.busNumbered(number).stream()
                        .mapToDouble(bus -> baseMw[bus] + dispatchableMw[bus])
                        .sum())));
        readProfile(layout, columns).ifPresent(series -> {
            for (int i = 0; i < numbers.size(); i++) {
                int position = i;
                index.busNumbered(numbers.get(i)).ifPresent(bus -> {
                    // The column is the bus's whole load, which its Pd and its dispatchable loads share.
                    boolean isShared = dispatchableMw[bus] > 0;
                    baseMw[bus] = isShared ? Math.max(baseMw[bus], 0) : 1;
                    follow(bus, series, position, baseMw[bus] + dispatchableMw[bus]);
                });
            }
        });
        List<Integer> unlisted = buses.stream()
                .filter(bus -> bus.demandMw() != 0 && !named.containsKey(bus.number()))
                .map(Bus::number)
                .toList();
        if (!unlisted.isEmpty()) {
            setting.warn("Buses " + Words.list(unlisted) + " have no column in the profile, and keep the case's Pd.");
        }
    }
}
