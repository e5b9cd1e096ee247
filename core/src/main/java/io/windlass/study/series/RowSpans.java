package io.windlass.study.series;

import io.windlass.study.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * When each row of a series starts and ends, in epoch seconds.
 *
 * @param stepSeconds the usual length of a row
 */
record RowSpans(long[] starts, long[] ends, long stepSeconds) {
    /** A row's span may be this much over the usual step: a long month, a 25-hour day, a logger's jitter. */
    private static final double STEP_SLACK = 1.11;
    /** This many equal steps in a row are a change of resolution rather than gaps. */
    private static final int REGULAR_RUN = 6;

    /** @param lengths as the rows state them; 0 where they do not */
    static RowSpans fromStarts(long[] starts, int[] lengths, Timeline timeline) {
        int count = starts.length;
        boolean areStated = Arrays.stream(lengths).allMatch(length -> length > 0);
        long[] steps = stepsOf(starts);
        long step =
                areStated ? lowerMedian(Arrays.stream(lengths).asLongStream().toArray()) : usualStep(steps, timeline);
        long[] spans = spans(steps, step);
        ZonedDateTime last = Instant.ofEpochSecond(starts[count - 1]).atZone(timeline.zone());
        long days = Duration.ofSeconds(spans[count - 1]).toDays();
        if (days >= 28 && days <= 31 && last.getDayOfMonth() == 1) {
            spans[count - 1] = last.plusMonths(1).toEpochSecond() - starts[count - 1];
        }
        long[] ends = new long[count];
        Arrays.setAll(
                ends,
                row -> Math.min(
                        starts[row] + (lengths[row] > 0 ? lengths[row] : spans[row]),
                        row + 1 < count ? starts[row + 1] : Long.MAX_VALUE));
        return new RowSpans(starts, ends, step);
    }

    /** The same rules, with time running backward. */
    static RowSpans fromEnds(long[] ends, Timeline timeline) {
        int count = ends.length;
        long[] steps = stepsOf(IntStream.range(0, count)
                .mapToLong(row -> -ends[count - 1 - row])
                .toArray());
        long step = usualStep(steps, timeline);
        long[] spans = spans(steps, step);
        long[] starts = new long[count];
        Arrays.setAll(starts, row -> ends[row] - spans[count - 1 - row]);
        return new RowSpans(starts, ends, step);
    }

    private static long[] stepsOf(long[] seconds) {
        long[] steps = new long[seconds.length - 1];
        Arrays.setAll(steps, row -> seconds[row + 1] - seconds[row]);
        return steps;
    }

    private static long usualStep(long[] steps, Timeline timeline) {
        return steps.length == 0 ? timeline.interval().getSeconds() : lowerMedian(steps);
    }

    private static long lowerMedian(long[] steps) {
        long[] sorted = steps.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    /** Of each row, given the steps to the next. */
    private static long[] spans(long[] steps, long usual) {
        long[] spans = new long[steps.length + 1];
        spans[steps.length] = usual;
        int runEnd = 0;
        for (int run = 0; run < steps.length; run = runEnd) {
            while (runEnd < steps.length && steps[runEnd] == steps[run]) {
                runEnd++;
            }
            boolean isRegular = runEnd - run >= REGULAR_RUN;
            Arrays.fill(spans, run, runEnd, isRegular || steps[run] <= STEP_SLACK * usual ? steps[run] : usual);
            spans[steps.length] = isRegular ? steps[run] : usual;
        }
        return spans;
    }

    double hours(int row) {
        return (ends[row] - starts[row]) / 3600.0;
    }
}
