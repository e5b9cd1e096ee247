package io.windlass.starter;

import io.windlass.grid.Bus;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.input.DataCache;
import io.windlass.input.Document;
import io.windlass.input.Findings;
import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.input.Setting;
import io.windlass.input.TableOptions;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.output.CsvWriter;
import io.windlass.output.Numbers;
import io.windlass.study.Timeline;
import io.windlass.study.kind.SeriesKeys;
import io.windlass.study.kind.TimeKeys;
import io.windlass.study.reader.StudyReader;
import io.windlass.study.reader.StudyReading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a commented study of a case and of the user's series, and for a study with wind a stress plan beside it. */
public final class StudyStarter {
    public static final String WIND = "wind.actuals";
    public static final String FORECASTS = "wind.forecasts";
    public static final String LOAD = "load.profile";

    private static final Pattern MAPPING = Pattern.compile("(\\w+\\.\\w+): \\{series: .*?, (\\w+): (.*)}");

    private final Path network;
    private final Path study;
    private final StudyReading reading;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, OfferedFile> files = new LinkedHashMap<>();
    private final StarterText text;

    /**
     * @param plan null for a study with no wind
     * @param notes what was proposed or left out, for the user to check
     */
    public record Started(Path study, @Nullable Path plan, List<String> notes) {}

    private StudyStarter(Path network, Map<String, Path> series, List<String> overrides, Path study) {
        this.network = network;
        this.study = study;
        reading = StudyReader.inspect(network, List.of());
        reading.findings().throwIfAny();
        Document said = Document.parse(study, "{}", overrides);
        TableOptions options = TimeKeys.tableOptions(said.root());
        List<SeriesSource> sources = sources(series, said, options);
        if (!said.root().get("timeZone").isPresent()) {
            options = new TableOptions(zoneOf(sources), options.dateOrder(), options.decimalMark(), options.fillGaps());
            sources = sources(series, said, options);
        }
        text = new StarterText(Objects.requireNonNull(study.toAbsolutePath().getParent()), options);
        for (SeriesSource source : sources) {
            OfferedFile file =
                    new OfferedFile(source, source.key().equals(LOAD) ? Offer::isLoad : Offer::isWind, notes);
            files.put(source.key(), file);
        }
        List<String> unzoned = files.values().stream()
                .filter(file -> file.layout().time().isZoneAssumed())
                .map(OfferedFile::name)
                .distinct()
                .toList();
        if (!unzoned.isEmpty() && !said.root().get("timeZone").isPresent()) {
            notes.add("No time zone is stated in " + Words.list(unzoned) + ", so " + Words.zone(options.zone())
                    + " is taken. For another, start again with --set timeZone=ZONE.");
        }
    }

    /**
     * Writes nothing if a file cannot be read, and never overwrites.
     *
     * @param series by {@link #WIND}, {@link #FORECASTS} and {@link #LOAD}, those that are given
     * @param overrides {@code KEY=VALUE}, for the keys that say how files are read
     * @param out the study to write, or its folder
     */
    public static Started write(Path network, Map<String, Path> series, List<String> overrides, Path out) {
        Path study = Files.isDirectory(out) ? out.resolve("study.yaml") : out;
        if (!StudyReader.isCase(network)) {
            throw new InputException(network.toString(), 0, "This is not a MATPOWER case.", "Name a .m or .mat file.");
        }
        requireAbsent(study);
        try {
            return new StudyStarter(network, series, overrides, study).write();
        } catch (InputException failure) {
            throw new InputException(failure.problems().stream()
                    .map(StudyStarter::forCommandLine)
                    .toList());
        }
    }

    /** There is no study yet to write a series' mapping in. */
    private static InputProblem forCommandLine(InputProblem problem) {
        String remedy = MAPPING.matcher(problem.remedy())
                .replaceAll(found -> Matcher.quoteReplacement(
                        "--set \"" + found.group(1) + "." + found.group(2) + "=" + found.group(3) + "\""));
        return new InputProblem(problem.source(), problem.line(), problem.cause(), remedy);
    }

    private static void requireAbsent(Path file) {
        if (Files.exists(file)) {
            throw new InputException(file.toString(), 0, "It exists already.", "Remove it, or give another --out.");
        }
    }

    private static List<SeriesSource> sources(Map<String, Path> series, Document said, TableOptions options) {
        List<SeriesSource> sources = new ArrayList<>();
        Findings findings = said.findings();
        series.forEach((key, file) -> {
            String name = file.toString();
            Path path = name.startsWith(DataCache.PREFIX) ? DataCache.locate(name) : file;
            if (!Files.isRegularFile(path)) {
                findings.add(new InputProblem(
                        name,
                        0,
                        "There is no such file.",
                        path.equals(file) ? "Correct the path." : DataCache.remedy(name)));
            }
            Setting setting =
                    said.root().get(key.substring(0, key.indexOf('.'))).get(key.substring(key.indexOf('.') + 1));
            SeriesKeys.read(setting, Optional.of(path), options, findings).ifPresent(sources::add);
        });
        said.rejectUnknownKeys();
        findings.throwIfAny();
        return sources;
    }

    /** The region that a file names, so that the run starts at its midnight; otherwise UTC. */
    private static ZoneId zoneOf(List<SeriesSource> sources) {
        return sources.stream()
                .map(source -> SeriesLayout.of(source).time().zone())
                .filter(zone -> !(zone instanceof ZoneOffset))
                .findFirst()
                .orElse(ZoneOffset.UTC);
    }

    private Started write() {
        Grid grid = reading.study().grid();
        Map<String, String> sections = new HashMap<>();
        List<Coverage> coverages = new ArrayList<>();
        List<Coverage> winds = new ArrayList<>();
        Timeline timeline = files.values().stream()
                .findFirst()
                .map(OfferedFile::timeline)
                .orElse(reading.study().timeline());
        double loadMw = grid.buses().stream().mapToDouble(Bus::demandMw).sum()
                - grid.generators().stream()
                        .filter(Generator::isDispatchableLoad)
                        .mapToDouble(Generator::minMw)
                        .sum();
        double lowestMw = loadMw;
        OfferedFile loadFile = files.get(LOAD);
        if (loadFile != null) {
            ProposedLoad load = new ProposedLoad(loadFile, timeline, grid, loadMw, notes);
            sections.put("load", load.section(text));
            coverages.add(load.coverage());
            loadMw = load.peakMw();
            lowestMw = load.lowestMw();
        }
        OfferedFile windFile = files.get(WIND);
        ProposedWind wind = windFile == null ? null : new ProposedWind(windFile, timeline, notes);
        if (wind != null) {
            String forecasts = forecasts(wind, timeline, winds);
            wind.fit(grid, loadMw);
            winds.add(0, wind.coverage());
            coverages.addAll(0, winds);
            sections.put("wind", wind.section(text) + forecasts);
        }
        String body = lettingUnitsIdle(starters(grid, sections), grid, lowestMw);
        files.values().forEach(file -> file.noteLeftOut(files.values()));
        ProposedSpan span =
                coverages.isEmpty() ? ProposedSpan.WITHOUT_FILES : ProposedSpan.within(coverages, winds, timeline);
        if (!coverages.isEmpty()) {
            notes.add("The run has " + Words.count(span.intervals(), "interval") + " of "
                    + Words.duration(span.interval())
                    + " from " + CsvWriter.format(span.start(), timeline.zone())
                    + ", in the longest stretch with no gap."
                    + (wind == null || span.historyIntervals() == 0
                            ? ""
                            : " The " + Words.count(span.historyIntervals(), "hour")
                                    + " before it are history for the scenarios."));
        }
        List<String> distinct = notes.stream().distinct().toList();
        Map<Path, String> texts = new LinkedHashMap<>();
        texts.put(study, text.head(grid, network, span, distinct) + body);
        if (wind != null) {
            requireAbsent(planPath());
            texts.put(planPath(), StarterText.plan(study, span, wind.scale()));
        }
        texts.forEach(this::create);
        return new Started(study, wind == null ? null : planPath(), distinct);
    }

    private String forecasts(ProposedWind wind, Timeline timeline, List<Coverage> coverages) {
        OfferedFile file = files.get(FORECASTS);
        if (file == null) {
            wind.noteUnusedForecasts();
            return "";
        }
        ProposedForecasts forecasts = new ProposedForecasts(file, wind, timeline, notes);
        coverages.add(forecasts.coverage());
        return forecasts.lines(text);
    }

    /** Otherwise the first run would pay the surplus price through every night. */
    private String lettingUnitsIdle(String body, Grid grid, double lowestMw) {
        double minimumMw = grid.generators().stream()
                .mapToDouble(unit -> Math.max(0, unit.minMw()))
                .sum();
        if (files.isEmpty() || minimumMw <= lowestMw) {
            return body;
        }
        notes.add(
                "The load falls to " + Numbers.amount(lowestMw) + " MW, below the units' total Pmin of "
                        + Numbers.amount(minimumMw)
                        + " MW, so generators.minimumOutput lets them idle. To switch them on and off instead, use commitment.");
        return body.replaceFirst(
                "minimumOutput: case.*", "minimumOutput: zero    # or case, to hold every unit at its Pmin or above");
    }

    /** Each kind's lines. A real section takes the place of the example that is commented out. */
    private String starters(Grid grid, Map<String, String> sections) {
        return reading.elements().stream()
                .map(kind -> kind.starter(grid))
                .map(example -> sections.entrySet().stream()
                        .filter(section -> example.contains("\n# " + section.getKey() + ":\n"))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(example))
                .collect(Collectors.joining());
    }

    /** {@code stress.yaml} beside {@code study.yaml}, and {@code north-stress.yaml} beside {@code north.yaml}. */
    private Path planPath() {
        String stem = String.valueOf(study.getFileName()).replaceFirst("\\.\\w+$", "");
        return study.resolveSibling((stem.equals("study") ? "" : stem + "-") + "stress.yaml");
    }

    private void create(Path file, String content) {
        try {
            Files.createDirectories(text.folder());
            Files.writeString(file, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw new InputException(file.toString(), 0, "It cannot be written.", "Give --out a place that can.");
        }
    }
}
