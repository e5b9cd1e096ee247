package io.windlass.importer.rts;

import io.windlass.importer.draft.TimedValues;
import io.windlass.input.InputException;
import io.windlass.input.Table;
import io.windlass.input.TableOptions;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimeReader;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file of series, with a row for each period and a column for each object, or with a row for each day. */
final class PointedFile {
    private static final int DAY_SECONDS = 86_400;

    private final Path file;
    private final Map<String, TimedValues> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Row> rows = new ArrayList<>();
    private boolean hasRowPerDay;

    /** Its time is so many steps into a day, or a time of its own with a period of 0. */
    private record Row(long daySecond, int period, int line, double[] values) {}

    /** @param wanted the objects whose columns are read, where the file has them */
    PointedFile(Path file, Set<String> wanted, long statedStepSeconds) {
        this.file = file;
        List<String> names;
        try (Table table = Table.openUntimed(file, TableOptions.DEFAULT, "Year")) {
            hasRowPerDay = table.columnNamedTime().isEmpty()
                    && table.findColumn("Period").isEmpty();
            names = hasRowPerDay
                    ? List.of("")
                    : wanted.stream()
                            .filter(name -> table.findColumn(name).isPresent())
                            .toList();
            read(table, names);
        }
        if (rows.isEmpty()) {
            throw new InputException(
                    file.toString(), 0, "The file has no rows.", "Give a row for each period, or for each day.");
        }
        rows.sort(Comparator.comparingLong(Row::daySecond).thenComparingInt(Row::period));
        long step = stepSeconds(statedStepSeconds);
        long[] seconds = rows.stream()
                .mapToLong(row -> row.daySecond() + Math.max(0, row.period() - 1) * step)
                .toArray();
        requireEvenSteps(seconds, step);
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            columns.put(
                    names.get(i),
                    new TimedValues(
                            seconds,
                            step,
                            rows.stream()
                                    .mapToDouble(row -> row.values()[column])
                                    .toArray()));
        }
        rows.clear();
    }

    Optional<TimedValues> column(String object) {
        return Optional.ofNullable(columns.get(hasRowPerDay ? "" : object));
    }

    private void read(Table table, List<String> names) {
        boolean isTimed = table.columnNamedTime().isPresent();
        int[] date = isTimed
                ? new int[0]
                : Stream.of("Year", "Month", "Day").mapToInt(table::column).toArray();
        int period = isTimed || hasRowPerDay ? -1 : table.column("Period");
        int[] valueColumns = hasRowPerDay
                ? IntStream.range(0, table.header().size())
                        .filter(column -> table.header().get(column).matches("[1-9]\\d{0,4}"))
                        .toArray()
                : names.stream().mapToInt(table::column).toArray();
        TimeReader times = isTimed
                ? SeriesLayout.of(SeriesSource.of("", file, TableOptions.DEFAULT))
                        .time()
                : null;
        while (table.next()) {
            long second = times != null ? second(table, times) : daySecond(table, date);
            double[] values = Arrays.stream(valueColumns)
                    .mapToDouble(table::requireNumber)
                    .toArray();
            for (int i = 0; hasRowPerDay && i < values.length; i++) {
                rows.add(new Row(
                        second, Integer.parseInt(table.header().get(valueColumns[i])), table.line(), new double[] {
                            values[i]
                        }));
            }
            if (!hasRowPerDay) {
                rows.add(new Row(second, isTimed ? 0 : (int) table.requireNumber(period), table.line(), values));
            }
        }
    }

    private static long second(Table table, TimeReader times) {
        List<Instant> readings = times.read(table).readings();
        if (readings.size() != 1) {
            throw new InputException(List.of(times.problem(table)));
        }
        return readings.get(0).getEpochSecond();
    }

    private static long daySecond(Table table, int[] date) {
        int[] parts = Arrays.stream(date)
                .map(column -> (int) table.requireNumber(column))
                .toArray();
        try {
            return LocalDate.of(parts[0], parts[1], parts[2]).toEpochDay() * DAY_SECONDS;
        } catch (DateTimeException invalid) {
            throw table.error("Year, Month and Day do not make a date.", "Correct them.");
        }
    }

    /** A file of whole days shows its own step, so that a real-time pointer may lead to an hourly file. */
    private long stepSeconds(long stated) {
        int periods = rows.stream().mapToInt(Row::period).max().orElseThrow();
        if (periods == 0) {
            return rows.size() > 1
                    ? Math.max(1, rows.get(1).daySecond() - rows.get(0).daySecond())
                    : stated;
        }
        boolean hasWholeDay = periods == 24
                || rows.get(0).daySecond() != rows.get(rows.size() - 1).daySecond();
        return hasWholeDay && DAY_SECONDS % periods == 0 && (periods >= 24 || stated > 3600)
                ? DAY_SECONDS / periods
                : stated;
    }

    private void requireEvenSteps(long[] seconds, long step) {
        for (int i = 1; i < seconds.length; i++) {
            if (seconds[i] - seconds[i - 1] != step) {
                throw new InputException(
                        file.toString(),
                        rows.get(i).line(),
                        "This row is for " + Instant.ofEpochSecond(seconds[i]) + ", and the one before it for "
                                + Instant.ofEpochSecond(seconds[i - 1]) + ".",
                        "Give each period of " + Words.duration(Duration.ofSeconds(step))
                                + " once, and leave none out.");
            }
        }
    }
}
