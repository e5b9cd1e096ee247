package io.windlass.study.series;

import io.windlass.input.InputProblem;
import io.windlass.input.TableOptions.GapFilling;
import io.windlass.input.Words;
import io.windlass.output.CsvWriter;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import io.windlass.study.WindReadings;
import io.windlass.study.series.SeriesFile.Gap;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each interval the time-weighted mean of the rows that cover it, or NaN if a part of it has no value. */
final class Resampler {
    private static final int MOST_GAPS = 20;

    private static final String OR_FILL = ", or set fillGaps to previous or linear.";

    private final Path file;
    private final SeriesRows rows;
    private final Timeline timeline;
    private final GapFilling filling;
    private final long startSecond;
    private final long intervalSeconds;
    private final long stepSeconds;
    private final long[] endSeconds;
    private final int firstInterval;
    private final double[][] means;
    private final double[] weights;
    private final List<Gap> gaps = new ArrayList<>();

    Resampler(Path file, SeriesRows rows, Timeline timeline, GapFilling filling) {
        this.file = file;
        this.rows = rows;
        this.timeline = timeline;
        this.filling = filling;
        startSecond = timeline.start().getEpochSecond();
        intervalSeconds = timeline.interval().getSeconds();
        stepSeconds = rows.stepSeconds;
        endSeconds = rows.endSeconds;
        long first = intervalOf(rows.seconds[0]);
        long last = intervalOf(endSeconds[rows.count - 1] - 1);
        SeriesRows.requireRoom(
                file,
                last - first + 1,
                rows.values.length,
                "interval",
                "Check the times on lines " + rows.lines[0] + " and " + rows.lines[rows.count - 1]);
        // A series centuries away is of no use wherever it is placed, so its index need not be exact.
        firstInterval = (int) Math.max(Integer.MIN_VALUE / 2, Math.min(first, Integer.MAX_VALUE / 2));
        weights = new double[(int) (last - first + 1)];
        means = new double[rows.values.length][weights.length];
    }

    /** @param delay after which a row is known to forecasters; null for a series that is known in advance */
    SeriesFile resample(
            List<String> names, List<String> tableWarnings, List<String> reading, @Nullable Duration delay) {
        Series series = means(names);
        List<String> warnings = new ArrayList<>(tableWarnings);
        findGaps(warnings);
        return new SeriesFile(
                file,
                series,
                delay == null ? null : gated(series, delay),
                Instant.ofEpochSecond(rows.seconds[0]),
                Instant.ofEpochSecond(endSeconds[rows.count - 1]),
                Duration.ofSeconds(stepSeconds),
                rows.count,
                reading,
                gaps.stream()
                        .sorted(Comparator.comparingInt(Gap::interval))
                        .limit(MOST_GAPS)
                        .toList(),
                warnings);
    }

    private Series means(List<String> names) {
        for (int column = 0; column < means.length; column++) {
            resampleColumn(column);
        }
        return new Series(names, firstInterval, means);
    }

    /** A fill may come from a later row, so forecasters get the means without any. */
    private WindReadings.Gated gated(Series filled, Duration delay) {
        Series measured = filling == GapFilling.NONE
                ? filled
                : new Resampler(file, rows, timeline, GapFilling.NONE).means(filled.columns());
        long reach = weights.length + delay.getSeconds() / intervalSeconds;
        SeriesRows.requireRoom(file, reach, means.length, "interval", "Shorten wind.observationDelay");
        long firstSecond = startSecond + intervalOf(rows.seconds[0]) * intervalSeconds;
        return new GateClosure(rows, endSeconds, stepSeconds, intervalSeconds, firstSecond).after(delay, measured);
    }

    private void resampleColumn(int column) {
        Arrays.fill(weights, 0);
        double[] values = rows.values[column];
        int previous = -1;
        for (int row = 0; row < rows.count; row++) {
            if (!Double.isNaN(values[row])) {
                bridge(column, previous < 0 ? rows.seconds[0] : endSeconds[previous], rows.seconds[row], previous, row);
                add(column, rows.seconds[row], endSeconds[row], values[row]);
                previous = row;
            }
        }
        bridge(column, previous < 0 ? rows.seconds[0] : endSeconds[previous], endSeconds[rows.count - 1], previous, -1);
        for (int i = 0; i < weights.length; i++) {
            means[column][i] /= weights[i];
        }
    }

    /** Covers the time between two good rows, either of which is −1 at the file's ends. History is never filled. */
    private void bridge(int column, long from, long to, int before, int after) {
        boolean fills = filling != GapFilling.NONE && Math.max(before, after) >= 0;
        long fillFrom = fills ? Math.min(Math.max(from, startSecond), to) : to;
        add(column, from, fillFrom, Double.NaN);
        if (fillFrom == to) {
            return;
        }
        double[] values = rows.values[column];
        if (filling == GapFilling.PREVIOUS || before < 0 || after < 0) {
            add(column, fillFrom, to, values[before < 0 ? after : before]);
            return;
        }
        double slope = (values[after] - values[before]) / (rows.seconds[after] - rows.seconds[before]);
        // Missing rows that fall in one interval are filled together, with their mean.
        long piece = Math.max(stepSeconds, intervalSeconds);
        for (long at = fillFrom; at < to; ) {
            long end = Math.min(
                    to, stepSeconds > intervalSeconds ? at + piece : startSecond + (intervalOf(at) + 1) * piece);
            double meanStart = at + Math.max(0, end - at - stepSeconds) / 2.0;
            add(column, at, end, values[before] + slope * (meanStart - rows.seconds[before]));
            at = end;
        }
    }

    private void add(int column, long from, long to, double value) {
        for (long at = from; at < to; ) {
            long interval = intervalOf(at);
            long end = Math.min(to, startSecond + (interval + 1) * intervalSeconds);
            int index = (int) (interval - intervalOf(rows.seconds[0]));
            // Whole rows weigh exactly 1, so a row that is its interval keeps its value to the last bit.
            double weight = (double) (end - at) / Math.min(stepSeconds, intervalSeconds);
            means[column][index] += weight * value;
            weights[index] += weight;
            at = end;
        }
    }

    private void findGaps(List<String> warnings) {
        long missingRows = 0;
        for (int row = 0; row < rows.count; row++) {
            for (int column = 0; column < means.length; column++) {
                if (Double.isNaN(rows.values[column][row]) && isListed(endSeconds[row])) {
                    addGap(
                            rows.seconds[row],
                            rows.faults.problem(rows.lines[row], column, time(rows.seconds[row]), OR_FILL));
                }
            }
            long next = row + 1 < rows.count ? rows.seconds[row + 1] : endSeconds[row];
            missingRows += (next - endSeconds[row] + stepSeconds - 1) / stepSeconds;
            if (next > endSeconds[row] && isListed(next)) {
                String cause = "Rows are missing from " + time(endSeconds[row]) + " to " + time(next) + ".";
                String hint = SummerTimeSigns.isSkippedHour(endSeconds[row], next, timeline.zone())
                        ? " (or set timeZone, if the clocks went forward)"
                        : "";
                addGap(
                        endSeconds[row],
                        new InputProblem(file.toString(), rows.lines[row + 1], cause, "Add them" + hint + OR_FILL));
            }
        }
        for (RowTimes.Untimed row : rows.faults.untimed) {
            long near = row.nearSecond() == RowTimes.UNKNOWN ? rows.seconds[0] : row.nearSecond();
            if (filling == GapFilling.NONE && near >= startSecond) {
                addGap(near, row.problem());
            }
        }
        List<String> counts = new ArrayList<>();
        addCount(counts, rows.faults.brokenCells, "broken cell", "");
        addCount(counts, missingRows, "missing row", "");
        addCount(
                counts,
                rows.faults.repeatedRows,
                "repeated row",
                " (first on line " + rows.faults.firstRepeatedLine + ")");
        rows.faults.untimed.stream()
                .findFirst()
                .ifPresent(row -> addCount(
                        counts,
                        rows.faults.untimed.size(),
                        "unusable time",
                        " (first on line " + row.problem().line() + ")"));
        if (!counts.isEmpty()) {
            warnings.add(file + ": Skipped " + String.join(", ", counts) + "."
                    + (filling == GapFilling.NONE ? "" : " Gaps from the study's start on are filled."));
        }
    }

    private static void addCount(List<String> counts, long count, String noun, String detail) {
        if (count > 0) {
            counts.add(Words.count(count, noun) + detail);
        }
    }

    private boolean isListed(long endSecond) {
        return filling == GapFilling.NONE && endSecond > startSecond && gaps.size() < MOST_GAPS;
    }

    private void addGap(long second, InputProblem problem) {
        gaps.add(new Gap((int) Math.max(0, Math.min(intervalOf(second), Integer.MAX_VALUE)), problem));
    }

    private long intervalOf(long second) {
        return Math.floorDiv(second - startSecond, intervalSeconds);
    }

    private String time(long second) {
        return CsvWriter.format(Instant.ofEpochSecond(second), timeline.zone());
    }
}
