package io.windlass.feed.source;

import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.input.Limits;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimeReader;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import io.windlass.wind.Scenarios;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** A scenarios file, checked and sorted on disk. Memory holds one issue at a time, and which intervals each covers. */
public final class RecordedStream implements ForecastSource {
    private record Span(long issued, int firstInterval, int endInterval) {}

    private final SeriesSource source;
    private final Path file;
    private final Study study;
    private final Timeline timeline;
    private final TimeGrid grid;
    private final IssueStore store;
    private final WindFileProblems findings;
    private final List<String> scenarioNames = new ArrayList<>();
    private final NavigableMap<Long, Span> spans = new TreeMap<>();

    private RecordedStream(SeriesSource source, Study study) {
        this.source = source;
        this.file = source.file();
        this.timeline = study.timeline();
        this.grid = new TimeGrid(timeline);
        this.findings = new WindFileProblems(file);
        this.store = new IssueStore(study.uncertainCount());
        this.study = study;
    }

    /**
     * Reads the issues up to the run's last interval.
     *
     * @throws InputException with every problem found in them
     */
    public static RecordedStream open(Study study) {
        RecordedStream stream = new RecordedStream(Objects.requireNonNull(study.wind().stream()), study);
        try {
            stream.readRows();
            stream.checkIssues();
            return stream;
        } catch (RuntimeException failure) {
            stream.close();
            throw failure;
        }
    }

    @Override
    public Instant issued(int interval) {
        return Instant.ofEpochSecond(newest(interval).orElseThrow().issued());
    }

    @Override
    public Scenarios scenarios(int interval, int periodLimit) {
        Span span = newest(interval).orElseThrow();
        Scenarios scenarios =
                issue(span.issued()).scenarios(interval, Math.min(span.endInterval(), interval + periodLimit));
        // Columns that the file lacks were read as NaN.
        for (int t = 0; t < scenarios.periodCount(); t++) {
            double[] profiles = study.solarAndLoad()
                    .withProfiles(new double[study.wind().farms().size()], interval + t);
            for (double[][] path : scenarios.windMw()) {
                double[] values = path[t];
                Arrays.setAll(values, i -> Double.isNaN(values[i]) ? profiles[i] : values[i]);
            }
        }
        return scenarios;
    }

    @Override
    public List<InputProblem> problems(int intervalCount) {
        for (int interval = 0; interval < intervalCount; interval++) {
            if (newest(interval).isEmpty()) {
                return List.of(new InputProblem(
                        file.toString(),
                        0,
                        "No forecast issued at or before " + timeline.timeOf(interval) + " covers that time.",
                        "Add one, or change start or intervals."));
            }
        }
        return List.of();
    }

    @Override
    public List<String> warnings() {
        return findings.warnings();
    }

    @Override
    public void close() {
        store.close();
    }

    private Optional<Span> newest(int interval) {
        for (Span span : spans.headMap(timeline.timeOf(interval).getEpochSecond(), true)
                .descendingMap()
                .values()) {
            if (span.firstInterval() <= interval && interval < span.endInterval()) {
                return Optional.of(span);
            }
        }
        return Optional.empty();
    }

    private RecordedIssue issue(long issued) {
        return new RecordedIssue(issued, store.rowsOf(issued), scenarioNames, grid);
    }

    private void readRows() {
        try (TimedTable rows = SeriesLayout.of(source).open()) {
            Table table = rows.table();
            int issuedColumn = FarmColumns.found(
                    () -> rows.layout().issuedColumn().orElseGet(() -> table.column("issued")), findings);
            int scenarioColumn = FarmColumns.found(() -> table.column("scenario"), findings);
            ScenarioColumns columns = new ScenarioColumns(rows, study, findings);
            int probabilityColumn = table.findColumn("probability").orElse(-1);
            if (findings.hasProblems()) {
                return;
            }
            Map<String, Integer> numbers = new HashMap<>();
            Map<String, Integer> numbersByKey = new HashMap<>();
            Instant lastStart = timeline.timeOf(timeline.intervals() - 1);
            TimeReader issues = rows.layout().instantsIn(issuedColumn);
            while (rows.next()) {
                List<Instant> issued = issues.read(table).readings();
                if (issued.size() != 1) {
                    findings.problem(issues.problem(table));
                }
                if (issued.size() != 1 || issued.get(0).isAfter(lastStart)) {
                    continue;
                }
                double[] windMw = columns.values();
                double probability = probabilityColumn < 0 ? Double.NaN : probability(table, probabilityColumn);
                int scenario =
                        numbers.computeIfAbsent(table.text(scenarioColumn), name -> numberOf(name, numbersByKey));
                List<Instant> starts = rows.starts();
                if (starts.size() == 1) {
                    store.add(
                            issued.get(0).getEpochSecond(),
                            new IssueStore.IssuedRow(
                                    starts.get(0).getEpochSecond(), scenario, table.line(), probability, windMw));
                } else {
                    findings.problem(rows.timeProblem());
                }
            }
            columns.warnOfUnits();
            findings.warn(rows.warnings());
        } catch (InputException unreadable) {
            unreadable.problems().forEach(findings::problem);
        }
    }

    /** Names that differ only in letter case or Unicode form are one scenario's. */
    private int numberOf(String name, Map<String, Integer> numbersByKey) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return numbersByKey.computeIfAbsent(key, unused -> {
            scenarioNames.add(name);
            return scenarioNames.size() - 1;
        });
    }

    private double probability(Table table, int column) {
        double probability = table.number(column);
        if (!(probability >= 0) && !table.text(column).isEmpty()) {
            findings.problem(
                    table.line(),
                    "The probability is " + Words.quote(table.text(column)) + ".",
                    "Give a number from 0 to 1.");
        }
        return probability;
    }

    private void checkIssues() {
        // Rows that could not be read would show again here as holes.
        findings.throwIfAny();
        for (long issued : store.issues()) {
            RecordedIssue issue = issue(issued);
            if (issue.scenarioCount() > Limits.SCENARIOS) {
                findings.problem(
                        issue.firstLine(),
                        "An issue has " + Words.count(issue.scenarioCount(), "scenario") + ", and the limit is "
                                + Words.count(Limits.SCENARIOS, "scenario") + ".",
                        "Keep fewer, and give all rows of a scenario the same name.");
            } else if (issue.endInterval() > 0) {
                issue.check(findings);
                spans.put(issued, new Span(issued, issue.firstInterval(), issue.endInterval()));
            }
        }
        findings.throwIfAny();
    }
}
