package io.windlass.study.series;

import io.windlass.input.Findings;
import io.windlass.input.Range;
import io.windlass.input.Table;
import io.windlass.input.TableOptions;
import io.windlass.input.Words;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimeReader;
import io.windlass.input.series.TimedTable;
import io.windlass.output.CsvWriter;
import io.windlass.study.Timeline;
import io.windlass.study.series.WrittenRows.WantedColumn;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads named columns of a table with times onto a timeline. Broken cells and missing or contradicted rows become gaps. */
public final class SeriesReader {
    private static final int SHOWN_CELLS = 2;

    private final SeriesLayout layout;
    private final Quantity quantity;
    private final Timeline timeline;
    private final List<WantedColumn> columns = new ArrayList<>();

    private int firstLine;
    private String firstTime = "";
    private final Map<WantedColumn, String> firstCells = new LinkedHashMap<>();

    private SeriesReader(SeriesLayout layout, List<SeriesColumn> wanted, Quantity quantity, Timeline timeline) {
        this.layout = layout;
        this.quantity = quantity;
        this.timeline = timeline;
        Findings missing = new Findings();
        for (SeriesColumn column : wanted) {
            missing.attempt(() -> layout.pick(column.name()))
                    .ifPresent(pick -> columns.add(
                            new WantedColumn(columns.size(), column, pick, layout.unit(pick.column(), quantity))));
        }
        missing.throwIfAny();
    }

    /** Of powers, from a file of which no study says more. */
    public static SeriesFile read(Path file, List<String> columns, Timeline timeline, TableOptions options) {
        SeriesLayout layout = SeriesLayout.of(SeriesSource.of("series", file, options));
        return read(layout, SeriesColumn.all(columns, Range.ANY, 1), Quantity.POWER, timeline, null);
    }

    /** With a delay, the rows are observations, each of which becomes known so long after its end. */
    public static SeriesFile read(
            SeriesLayout layout,
            List<SeriesColumn> wanted,
            Quantity quantity,
            Timeline timeline,
            @Nullable Duration delay) {
        return new SeriesReader(layout, wanted, quantity, timeline).read(delay);
    }

    private SeriesFile read(@Nullable Duration delay) {
        SeriesSource source = layout.source();
        RowFaults faults = new RowFaults(
                source.file(),
                columns.stream()
                        .map(column -> column.pick().describe(layout.header()))
                        .toList());
        List<List<WantedColumn>> groups = columns.isEmpty()
                ? List.of(List.of())
                : List.copyOf(columns.stream()
                        .collect(Collectors.groupingBy(
                                column -> column.pick().labelColumn()
                                        + column.pick().label(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values());
        List<WrittenRows> parts = groups.stream()
                .map(group -> new WrittenRows(layout, group, faults))
                .toList();
        List<String> warnings;
        try (TimedTable table = layout.open()) {
            while (table.next()) {
                for (int part = 0; part < parts.size(); part++) {
                    if (parts.get(part).add(table) && part == 0 && firstLine == 0) {
                        noteFirstRow(table.table(), groups.get(0));
                    }
                }
            }
            warnings = table.warnings();
        }
        List<SeriesRows> finished =
                parts.stream().map(part -> part.finish(quantity, timeline)).toList();
        SeriesRows rows = finished.size() == 1
                ? finished.get(0)
                : SeriesRows.joined(
                        finished,
                        groups.stream()
                                .map(group ->
                                        group.stream().map(WantedColumn::place).toList())
                                .toList(),
                        faults);
        return new Resampler(source.file(), rows, timeline, source.options().fillGaps())
                .resample(
                        columns.stream().map(column -> column.wanted().name()).toList(),
                        Stream.of(
                                        warnings.stream(),
                                        warningOfMarks(rows).stream(),
                                        SummerTimeSigns.warning(layout, rows).stream())
                                .flatMap(each -> each)
                                .toList(),
                        describe(finished.get(0), groups.get(0)),
                        delay);
    }

    private void noteFirstRow(Table table, List<WantedColumn> group) {
        firstLine = table.line();
        firstTime = layout.time().text(table);
        group.stream()
                .limit(SHOWN_CELLS)
                .forEach(column ->
                        firstCells.put(column, table.text(column.pick().column())));
    }

    /** Whole days of local times that begin one step after midnight are what a file of ends looks like. */
    private Optional<String> warningOfMarks(SeriesRows rows) {
        TimeReader time = layout.time();
        LocalTime first = LocalTime.ofInstant(Instant.ofEpochSecond(rows.seconds[0]), time.zone());
        LocalTime last = LocalTime.ofInstant(Instant.ofEpochSecond(rows.seconds[rows.count - 1]), time.zone());
        if (!time.mayMarkEnds()
                || rows.count < 24
                || first.toSecondOfDay() != rows.stepSeconds
                || !last.equals(LocalTime.MIDNIGHT)) {
            return Optional.empty();
        }
        return Optional.of(layout.source().file() + ": The rows run from " + first
                + " to 00:00, as if each time ended its row. " + "They are read as starts. To settle it, write "
                + layout.source().with("marks: end") + ", or marks: start.");
    }

    /** How it was read, and what became of its first row. */
    private List<String> describe(SeriesRows rows, List<WantedColumn> group) {
        List<String> lines = new ArrayList<>(
                List.of(layout.describe(columns.stream().map(WantedColumn::pick).toList(), quantity)));
        IntStream.range(0, rows.count)
                .filter(row -> rows.lines[row] == firstLine)
                .findFirst()
                .ifPresent(row -> {
                    StringBuilder text = new StringBuilder("line " + firstLine + ": " + Words.quote(firstTime) + " is "
                            + time(rows.seconds[row]) + " to " + time(rows.endSeconds[row]));
                    firstCells.forEach((column, cell) -> text.append(quantity.describe(
                            column.pick().describe(layout.header()), cell, rows.values[group.indexOf(column)][row])));
                    lines.add(text.toString());
                });
        return lines;
    }

    private String time(long second) {
        return CsvWriter.format(Instant.ofEpochSecond(second), timeline.zone());
    }
}
