package io.windlass.starter;

import io.windlass.input.InputException;
import io.windlass.output.CsvWriter;
import io.windlass.study.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * When a first study runs: within the longest stretch that all its files cover with no gap.
 *
 * @param historyIntervals those before the start in which the wind has no gap
 */
record ProposedSpan(Instant start, Duration interval, int intervals, int historyIntervals) {
    static final ProposedSpan WITHOUT_FILES =
            new ProposedSpan(Instant.parse("2020-01-01T00:00:00Z"), Duration.ofHours(1), 24, 0);
    static final int HORIZON = 24;

    private static final int DAY = 24;
    private static final int WEEK = 7 * DAY;
    /** The scenario generator is calibrated after so many hours. */
    private static final int HISTORY = 2 * WEEK;

    /**
     * @param winds those of the files that scenarios learn from, which may begin earlier than the load
     * @param timeline of the coverages, whose intervals divide an hour
     */
    static ProposedSpan within(List<Coverage> files, List<Coverage> winds, Timeline timeline) {
        int perHour = (int) Duration.ofHours(1).dividedBy(timeline.interval());
        int end = files.stream().mapToInt(Coverage::end).min().orElseThrow();
        int from = files.stream().mapToInt(Coverage::first).max().orElseThrow();
        int bestFrom = 0;
        int bestEnd = 0;
        for (int interval = from; interval < end; interval++) {
            int now = interval;
            if (!files.stream().allMatch(file -> file.has().test(now))) {
                from = interval + 1;
            } else if (interval + 1 - from > bestEnd - bestFrom) {
                bestFrom = from;
                bestEnd = interval + 1;
            }
        }
        if (bestEnd == bestFrom) {
            throw disjoint(files, timeline);
        }
        int firstHour = -Math.floorDiv(-bestFrom, perHour);
        int hours = Math.floorDiv(bestEnd, perHour) - firstHour;
        if (hours < 1) {
            return new ProposedSpan(timeline.timeOf(bestFrom), timeline.interval(), bestEnd - bestFrom, 0);
        }
        ZonedDateTime first = timeline.timeOf(firstHour * perHour).atZone(timeline.zone());
        // History is worth more than a long run, once there are two days to run and one for the last plan to see.
        int earlier = intervalsBefore(firstHour * perHour, winds) / perHour;
        int wanted = winds.isEmpty() ? 0 : Math.max(0, HISTORY - earlier);
        int history = Math.min(wanted, Math.max(0, hours - 3 * DAY) / DAY * DAY);
        int toMidnight = (DAY - first.plusHours(history).getHour()) % DAY;
        history += history > 0 ? toMidnight : 0;
        int left = hours - history;
        return new ProposedSpan(
                first.plusHours(history).toInstant(),
                Duration.ofHours(1),
                left < 2 * DAY ? left : Math.min(WEEK, (left - HORIZON) / DAY * DAY),
                earlier + history);
    }

    /** How long the files have had no gap by then. */
    private static int intervalsBefore(int interval, List<Coverage> files) {
        int first = files.stream().mapToInt(Coverage::first).max().orElse(interval);
        return (int) IntStream.iterate(interval - 1, before -> before >= first, before -> before - 1)
                .takeWhile(before -> files.stream().allMatch(file -> file.has().test(before)))
                .count();
    }

    private static InputException disjoint(List<Coverage> files, Timeline timeline) {
        String spans = files.stream()
                .map(file ->
                        file.file() + " runs from " + CsvWriter.format(timeline.timeOf(file.first()), timeline.zone())
                                + " to " + CsvWriter.format(timeline.timeOf(file.end()), timeline.zone()))
                .distinct()
                .collect(Collectors.joining("; "));
        return new InputException(
                files.get(0).file(),
                0,
                "There is no time at which every series has a value: " + spans + ".",
                "Give files of the same days, or choose columns with --set wind.actuals.column=NAME.");
    }
}
