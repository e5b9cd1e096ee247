package io.windlass.check;

import io.windlass.feed.source.PointForecastFile;
import io.windlass.grid.Bus;
import io.windlass.grid.DcNetwork;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.grid.Line;
import io.windlass.input.Setting;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.input.series.ColumnPick;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimeReader;
import io.windlass.input.series.TimedTable;
import io.windlass.output.CsvWriter;
import io.windlass.output.Numbers;
import io.windlass.report.page.TextTable;
import io.windlass.study.SolveSize;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import io.windlass.study.kind.Description;
import io.windlass.study.reader.StudyReading;
import io.windlass.study.series.SeriesFile;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code check} understood of a study. Parts that could not be read are left out. */
public final class StudyDescription {
    private static final int SHORT_TABLE_ROWS = 10;
    private static final String CUT = "Add --tables to see a row for each.";

    private final StudyReading reading;
    private final Study study;
    private final Timeline timeline;
    private final Description text;
    private final boolean listsAll;

    StudyDescription(StudyReading reading, @Nullable SolveSize size, boolean listsAll) {
        this.listsAll = listsAll;
        this.reading = reading;
        study = reading.study();
        timeline = study.timeline();
        text = new Description(timeline, new ArrayList<>(), new ArrayList<>());
        boolean hasGrid = !study.grid().buses().isEmpty();
        if (hasGrid) {
            grid(study.grid());
        }
        if (!reading.isWindCheckable()) {
            return;
        }
        run();
        series();
        if (hasGrid && study.conditions().coveredIntervals() > 0) {
            reading.elements()
                    .forEach(kind -> kind.describe(text, study.conditions().period(0, -1)));
            Optional.ofNullable(size).ifPresent(this::solve);
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(text.lines());
        for (Description.Listing listing : text.listings()) {
            TextTable table = new TextTable("", listing.header());
            boolean isCut = !listsAll && listing.rows().size() > SHORT_TABLE_ROWS;
            (isCut ? List.of(listing.summary()) : listing.rows()).forEach(table::row);
            if (!table.isEmpty()) {
                List.of(List.of("", listing.caption()), table.lines(), isCut ? List.of(CUT) : List.<String>of())
                        .forEach(lines::addAll);
            }
        }
        if (lines.size() > text.lines().size()) {
            lines.add("");
        }
        return lines;
    }

    private void grid(Grid grid) {
        long rated = grid.lines().stream()
                .mapToDouble(Line::ratingMw)
                .filter(Double::isFinite)
                .count();
        text.add(
                "Grid",
                Words.count(grid.buses().size(), "bus") + ", "
                        + Words.count(grid.lines().size(), "line") + " (" + rated
                        + " with a rating), " + Words.count(grid.generators().size(), "generator") + ", "
                        + Words.count(new DcNetwork(grid, List.of()).islandCount(), "island"),
                "Pd " + Description.totalMw(grid.buses(), Bus::demandMw)
                        + "; Pmin " + Description.totalMw(grid.generators(), Generator::minMw)
                        + "; Pmax " + Description.totalMw(grid.generators(), Generator::maxMw));
    }

    private void run() {
        String step = Words.duration(timeline.interval());
        String span = timeline.intervals() == Timeline.OPEN_ENDED
                ? "intervals of " + step + " from " + CsvWriter.format(timeline.start(), timeline.zone())
                        + ", with no set end"
                : Words.count(timeline.intervals(), "interval") + " of " + step + ", "
                        + text.span(timeline.start(), timeline.timeOf(timeline.intervals()));
        text.add("Run", span, "horizon " + study.horizon() + "; policy " + Setting.spelling(study.policy()));
    }

    private void solve(SolveSize size) {
        String shape = Words.count(size.periods(), "period") + " x " + Words.count(size.scenarios(), "scenario");
        String heap = "about " + Numbers.grouped(size.likelyHeapBytes() >> 20, 0) + " MB of heap";
        String solver = "solver " + Setting.spelling(study.solver().engine());
        text.add("Each solve", shape + ": " + Words.count(size.variables(), "variable") + ", " + heap + "; " + solver);
    }

    private void series() {
        List<String> lines = new ArrayList<>();
        // Units often share a file, each with a key of its own.
        Map<List<String>, List<String>> keysByReading = new LinkedHashMap<>();
        reading.series()
                .forEach((key, file) -> keysByReading
                        .computeIfAbsent(describe(file), unused -> new ArrayList<>())
                        .add(key));
        SeriesSource stream = study.wind().stream();
        if (stream != null && !reading.findings().hasProblemsIn(stream.file().toString())) {
            reading.findings()
                    .check(() -> keysByReading
                            .computeIfAbsent(describe(SeriesLayout.of(stream)), unused -> new ArrayList<>())
                            .add(stream.key()));
        }
        boolean isCut = !listsAll && keysByReading.size() > SHORT_TABLE_ROWS;
        keysByReading.forEach((description, keys) -> {
            lines.add(Words.list(keys) + ": " + description.get(0));
            if (!isCut || keys.get(0).matches("(wind|solar|load)\\.\\w+")) {
                description.stream().skip(1).map(line -> "  " + line).forEach(lines::add);
            }
        });
        if (isCut) {
            lines.add("Add --tables to see how each was read.");
        }
        text.add("Series", lines);
    }

    private List<String> describe(SeriesFile file) {
        return Stream.concat(
                        Stream.of(span(file.first(), file.end(), file.step(), Words.count(file.rows(), "row"))),
                        file.reading().stream())
                .toList();
    }

    private String span(Instant first, Instant end, Duration step, String size) {
        return text.span(first, end) + ", step " + Words.duration(step) + ", " + size;
    }

    /** Of a file that may hold several issues for each time, and need not fit in memory. */
    private List<String> describe(SeriesLayout layout) {
        if (layout.issuedColumn().isEmpty()) {
            return describe(PointForecastFile.asSeries(layout, study));
        }
        List<ColumnPick> picks = study.wind().farms().stream()
                .map(farm -> layout.pick(farm.name()))
                .toList();
        TimeReader issued = layout.instantsIn(layout.issuedColumn().getAsInt());
        TreeSet<Instant> targets = new TreeSet<>();
        Set<Instant> issues = new HashSet<>();
        String firstRow = "";
        try (TimedTable rows = layout.open()) {
            while (rows.next()) {
                targets.addAll(rows.starts());
                issues.addAll(issued.read(rows.table()).readings());
                firstRow = firstRow.isEmpty() && !targets.isEmpty() ? firstRow(rows, targets.first(), picks) : firstRow;
            }
        }
        if (targets.isEmpty()) {
            return List.of("no rows");
        }
        Duration step = targets.headSet(targets.last()).stream()
                .map(target -> Duration.between(target, targets.higher(target)))
                .min(Comparator.naturalOrder())
                .orElse(timeline.interval());
        return List.of(
                span(targets.first(), targets.last().plus(step), step, Words.count(issues.size(), "issue")),
                layout.describe(picks, Quantity.POWER),
                firstRow);
    }

    private String firstRow(TimedTable rows, Instant start, List<ColumnPick> picks) {
        Table table = rows.table();
        String line =
                "line " + table.line() + ": " + Words.quote(rows.layout().time().text(table)) + " starts at "
                        + CsvWriter.format(start, timeline.zone());
        if (picks.isEmpty()) {
            return line;
        }
        int column = picks.get(0).column();
        double mw = rows.powerMw(
                column, study.wind().farms().get(0).capacityMw() / study.wind().scale());
        return line + Quantity.POWER.describe(picks.get(0).describe(table.header()), table.text(column), mw);
    }
}
