package io.windlass.study.kind;

import io.windlass.input.Document;
import io.windlass.input.Findings;
import io.windlass.input.InputProblem;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.TableOptions;
import io.windlass.input.TextFile;
import io.windlass.input.Words;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.output.CsvWriter;
import io.windlass.study.Provenance.InputFile;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import io.windlass.study.series.SeriesColumn;
import io.windlass.study.series.SeriesFile;
import io.windlass.study.series.SeriesReader;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The files that a study names: it reads their series, checks that they cover the run, and keeps their digests. */
public final class StudyFiles {
    /** Cycles that meet again only after more intervals are checked that far. */
    private static final int LONGEST_COMMON_CYCLE = 100_000;

    private final Document document;
    private final Findings findings;
    private final Timeline timeline;
    private final TableOptions options;
    private final boolean isTimelineValid;
    private final List<InputFile> files = new ArrayList<>();
    private final Map<Path, String> digests = new HashMap<>();
    private final Map<String, SeriesFile> seriesByKey = new LinkedHashMap<>();
    private final Map<SeriesSource, SeriesLayout> layouts = new HashMap<>();
    private final Map<String, List<Setting>> tablesByKey = new HashMap<>();
    private int coveredIntervals = Timeline.OPEN_ENDED;
    private int commonCycle = 1;

    /** With a timeline that is only a fallback, nothing is said about what the series cover. */
    public StudyFiles(Document document, Timeline timeline, TableOptions options, boolean isTimelineValid) {
        this.document = document;
        this.findings = document.findings();
        this.timeline = timeline;
        this.options = options;
        this.isTimelineValid = isTimelineValid;
    }

    public Optional<Path> file(Setting setting) {
        return document.file(setting)
                .flatMap(path -> findings.attempt(() -> {
                    files.add(new InputFile(setting.key(), path, digests.computeIfAbsent(path, TextFile::sha256)));
                    return path;
                }));
    }

    /** The rows of a table whose columns are these keys, each as a mapping. Every row must fill the first. */
    public List<Setting> table(Setting setting, Key<?> first, List<Key<?>> others) {
        return tablesByKey.computeIfAbsent(
                setting.key(),
                unused -> file(setting)
                        .flatMap(path -> findings.attempt(() -> KeyTable.read(setting, path, options, first, others)))
                        .orElse(List.of()));
    }

    /** What the study says of a series, by its path or by a mapping. */
    public Optional<SeriesSource> source(Setting series) {
        return SeriesKeys.read(series, file(SeriesKeys.path(series)), options, findings);
    }

    /** Empty once the reason why its file cannot be read has been noted. */
    public Optional<SeriesLayout> layout(SeriesSource source) {
        return findings.attempt(() -> layouts.computeIfAbsent(source, SeriesLayout::of));
    }

    /** Notes each name in the series' {@code columns} that is no element's. */
    public void requireElements(Setting series, List<String> elements) {
        if (series.isMapping() && series.get("columns").isMapping()) {
            series.get("columns").entries().forEach((name, entry) -> {
                if (!elements.contains(name)) {
                    entry.reject(
                            series.key() + ".columns names " + Words.quote(name) + ", which is none of "
                                    + Words.list(elements) + ".",
                            "Write each element's name first, and then its column.");
                }
            });
        }
    }

    /** Warns where a forecast is read from the very cells that it is meant to foresee. */
    public void warnIfSame(
            Setting forecast, SeriesSource one, SeriesSource actuals, List<String> names, List<String> actualNames) {
        boolean isSameTable = Objects.equals(digests.get(one.file()), digests.get(actuals.file()))
                && one.where().equals(actuals.where())
                && Objects.equals(one.options().sheet(), actuals.options().sheet());
        if (!isSameTable) {
            return;
        }
        layout(one)
                .ifPresent(forecasts -> layout(actuals)
                        .ifPresent(observed -> findings.check(() -> IntStream.range(0, names.size())
                                .filter(i -> forecasts.pick(names.get(i)).equals(observed.pick(actualNames.get(i))))
                                .findFirst()
                                .ifPresent(i ->
                                        forecast.warn(one.key() + " and " + actuals.key() + " both read the column "
                                                + forecasts.pick(names.get(i)).describe(observed.header()) + " of "
                                                + one.file().getFileName()
                                                + ", so the forecast is never wrong. Name a column for each, as in "
                                                + one.with("column: NAME") + ".")))));
    }

    /** A series whose gaps inside the run are problems, but which need not cover the run. Observations have a delay. */
    public Optional<SeriesFile> series(
            SeriesSource source, List<SeriesColumn> columns, Quantity quantity, @Nullable Duration delay) {
        Optional<SeriesFile> read = layout(source)
                .flatMap(layout ->
                        findings.attempt(() -> SeriesReader.read(layout, columns, quantity, timeline, delay)));
        read.ifPresent(series -> {
            seriesByKey.put(source.key(), series);
            series.warnings().forEach(findings::warn);
            series.gapsBefore(isTimelineValid ? neededIntervals() : 0).forEach(findings::add);
        });
        return read;
    }

    /** A series that every period of a plan needs: it must cover the run, and horizons end where it does. */
    public Optional<Series> covering(SeriesSource source, List<SeriesColumn> columns, Quantity quantity) {
        Optional<SeriesFile> read = series(source, columns, quantity, null);
        read.filter(unused -> isTimelineValid && !columns.isEmpty())
                .ifPresent(series -> checkCoverage(source.key(), series));
        return read.map(SeriesFile::series);
    }

    private void checkCoverage(String key, SeriesFile file) {
        Series series = file.series();
        int covered = Math.max(0, series.endInterval());
        for (int column = 0; column < series.columns().size(); column++) {
            int interval = 0;
            while (interval < covered && !Double.isNaN(series.at(column, interval))) {
                interval++;
            }
            covered = interval;
        }
        coveredIntervals = Math.min(coveredIntervals, covered);
        boolean isShort = series.firstInterval() > 0 || series.endInterval() < neededIntervals();
        if (isShort
                || (covered < neededIntervals()
                        && file.gapsBefore(neededIntervals()).isEmpty())) {
            String has = isShort
                    ? " covers " + time(file.first()) + " to " + time(file.end())
                    : " has no value at " + time(timeline.timeOf(covered));
            findings.add(new InputProblem(
                    file.path().toString(),
                    0,
                    "The series of " + key + has + ", but the run needs " + time(timeline.start()) + " to "
                            + time(timeline.timeOf(neededIntervals())) + ".",
                    "Change start or intervals, or extend the series."));
        } else if (covered >= neededIntervals() && covered < series.endInterval()) {
            findings.warn(file.path() + ": No plan reaches past the gap at " + time(timeline.timeOf(covered)) + ".");
        }
    }

    /** One element's value: see {@link #perElement}. */
    public Parameter named(Key<Setting> key, Setting entry, String name, Parameter fallback) {
        return perElement(key, entry, List.of(name)).getOrDefault(name, fallback);
    }

    /** The same, where a series may give shares of the element's size. */
    public Parameter named(Key<Setting> key, Setting entry, String name, double size, Parameter fallback) {
        return perElement(key, entry, List.of(name), element -> size).getOrDefault(name, fallback);
    }

    /** One value for the whole study: see {@link #perElement}. */
    public Parameter parameter(Key<Setting> key, Setting parent, double fallback) {
        return perElement(key, parent, List.of("")).getOrDefault("", new Parameter.Constant(fallback));
    }

    /**
     * A number, a list that repeats from the start, or a series, for each named element that it speaks of. Without
     * {@code column}, each element takes the column with its name, or else all take the file's only column.
     */
    public Map<String, Parameter> perElement(Key<Setting> key, Setting parent, List<String> elements) {
        return perElement(key, parent, elements, element -> Double.NaN);
    }

    /** The same, where a series may give shares of each element's size. */
    public Map<String, Parameter> perElement(
            Key<Setting> key, Setting parent, List<String> elements, ToDoubleFunction<String> size) {
        Setting setting = key.in(parent);
        Range range = key.range();
        if (!setting.isPresent()) {
            return Map.of();
        }
        if (setting.isList()) {
            double[] cycle = setting.items().stream()
                    .mapToDouble(item -> item.required("a number").number(0, range))
                    .toArray();
            if (cycle.length == 0) {
                setting.reject(setting.key() + " is an empty list.", "Give a number for each interval of a cycle.");
                return Map.of();
            }
            noteCycle(cycle.length);
            return forAll(elements, interval -> cycle[Math.floorMod(interval, cycle.length)]);
        }
        if (!setting.isMapping() && !setting.text("").matches("(?s).*\\.\\p{Alpha}+")) {
            double value = setting.number(Double.NaN, range);
            return Double.isNaN(value) ? Map.of() : forAll(elements, new Parameter.Constant(value));
        }
        return source(setting)
                .flatMap(this::layout)
                .filter(unused -> !elements.isEmpty())
                .flatMap(layout ->
                        findings.attempt(() -> new VaryingSeries(this, key, setting, layout).read(elements, size)))
                .orElse(Map.of());
    }

    private static Map<String, Parameter> forAll(List<String> elements, Parameter parameter) {
        Map<String, Parameter> parameters = new HashMap<>();
        elements.forEach(element -> parameters.put(element, parameter));
        return parameters;
    }

    /** A run with no set end goes as far as its data, so only its first interval must be there. */
    private int neededIntervals() {
        return timeline.intervals() == Timeline.OPEN_ENDED ? 1 : timeline.intervals();
    }

    /** For anything that repeats after so many intervals. */
    public void noteCycle(int length) {
        int shared =
                BigInteger.valueOf(commonCycle).gcd(BigInteger.valueOf(length)).intValue();
        long together = Math.min((long) commonCycle / shared * length, LONGEST_COMMON_CYCLE);
        commonCycle = Math.max((int) together, Math.max(commonCycle, length));
    }

    /** How many intervals show every value of the parameters read so far that a plan can meet. */
    public int distinctIntervals(int horizon) {
        long reach = (long) timeline.intervals() + horizon;
        return (int) Math.min(reach, coveredIntervals == Timeline.OPEN_ENDED ? commonCycle : coveredIntervals);
    }

    public Findings findings() {
        return findings;
    }

    public int coveredIntervals() {
        return coveredIntervals;
    }

    public List<InputFile> files() {
        return List.copyOf(files);
    }

    public Map<String, SeriesFile> seriesByKey() {
        return Collections.unmodifiableMap(seriesByKey);
    }

    private String time(Instant time) {
        return CsvWriter.format(time, timeline.zone());
    }
}
