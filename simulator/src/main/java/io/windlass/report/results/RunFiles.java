package io.windlass.report.results;

import io.windlass.event.RunDescription;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.TimeMark;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.RunLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;

/** The settled part of a run's folder, read by interval. */
public record RunFiles(Path folder, RunDescription run, RunSummary summary) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    /** Named columns with one value per interval. */
    public record Columns(List<String> names, double[][] values) {
        public double[] get(String name) {
            return values[names.indexOf(name)];
        }
    }

    public static RunFiles open(Path folder) {
        return new RunFiles(folder, ResultJson.readRun(folder), RunSummary.read(folder));
    }

    /** What the run's kinds of element declare. */
    public RunLayout layout() {
        return new RunLayout(run, SettledKinds.ALL);
    }

    /** Whether the run writes this file. In any other run's folder, a file of that name is the user's own. */
    public boolean has(String file) {
        return layout().kinds().stream()
                .flatMap(kind -> kind.files().stream())
                .anyMatch(own -> own.name().equals(file));
    }

    /** Visits each row of a file that has a {@code time}, with the interval that starts then. */
    public void forEachRow(String file, ObjIntConsumer<ResultRow> visitor) throws IOException {
        try (ResultCursor cursor = new ResultCursor(folder.resolve(file))) {
            String time = null;
            int interval = 0;
            for (ResultRow row = cursor.next();
                    row != null && (summary.finished() || row.isWhole());
                    row = cursor.next()) {
                if (!row.text("time").equals(time)) {
                    time = row.text("time");
                    interval = intervalOf(row);
                }
                if (interval >= summary.intervals()) {
                    return;
                }
                visitor.accept(row, interval);
            }
        }
    }

    public Columns columns(String file, String... names) throws IOException {
        return columns(file, row -> true, names);
    }

    /** From the rows that pass a test; NaN in an interval that has none. */
    public Columns columns(String file, Predicate<ResultRow> test, String... names) throws IOException {
        double[][] values = new double[names.length][];
        Arrays.setAll(values, column -> gaps());
        forEachRow(file, (row, interval) -> {
            for (int column = 0; column < names.length && test.test(row); column++) {
                values[column][interval] = row.number(names[column]);
            }
        });
        return new Columns(List.of(names), values);
    }

    /** NaN for every interval. */
    public double[] gaps() {
        double[] values = new double[summary.intervals()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** An empty chart over the run's intervals. */
    public Chart chart(String title, Axis yAxis) {
        return new Chart(title, timeAxis(), epochSeconds(), yAxis);
    }

    /** The start of an interval, in the study's time zone. */
    public String timeText(int interval) {
        return TIME.format(timeOf(interval).atZone(run.timeZone()));
    }

    public Axis timeAxis() {
        return Axis.time(run.timeZone(), run.interval());
    }

    public double[] epochSeconds() {
        double[] seconds = new double[summary.intervals()];
        Arrays.setAll(seconds, interval -> timeOf(interval).getEpochSecond());
        return seconds;
    }

    /** The disturbances that the settled intervals meet, for {@link Page#mark}. */
    public List<TimeMark> timeMarks() {
        return disturbances().stream()
                .map(words -> new TimeMark(
                        words.what(),
                        timeOf(words.disturbance().first()).getEpochSecond(),
                        timeOf(words.disturbance().last() + 1).getEpochSecond(),
                        words.isDrawn()))
                .toList();
    }

    /** Those that have begun. */
    public List<DisturbanceWords> disturbances() {
        return DisturbanceWords.of(run).stream()
                .filter(words -> words.disturbance().first() < summary.intervals())
                .toList();
    }

    public Instant timeOf(int interval) {
        return run.start().plus(run.interval().multipliedBy(interval));
    }

    private int intervalOf(ResultRow row) {
        try {
            long seconds = OffsetDateTime.parse(row.text("time")).toEpochSecond()
                    - run.start().getEpochSecond();
            if (seconds < 0) {
                throw row.damaged("Its time is before the run's start.");
            }
            return Math.toIntExact(seconds / run.interval().getSeconds());
        } catch (DateTimeException | ArithmeticException e) {
            throw row.damaged("'" + row.text("time") + "' is not a time of this run.");
        }
    }
}
