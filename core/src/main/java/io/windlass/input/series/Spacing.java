package io.windlass.input.series;

import io.windlass.input.TableOptions;
import io.windlass.input.TimeText;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How the times in a column are spaced, as a clock on the wall shows them.
 *
 * @param stepSeconds the commonest time from one to the next; 0 if all are the same
 * @param evenShare of the steps, those that have that length
 * @param isRound whether they fall on whole steps, such as on the hour
 * @param isInOrder whether they run one way, apart from the hour that the clocks repeat
 */
record Spacing(int distinct, long stepSeconds, double evenShare, boolean isRound, boolean isInOrder) {
    private static final long HOUR_SECONDS = 3600;

    static Spacing of(List<TimeCell> times, TableOptions.DateOrder order) {
        long[] seconds = times.stream()
                .map(time -> time.start().local(order))
                .filter(Objects::nonNull)
                .mapToLong(local -> local.toEpochSecond(ZoneOffset.UTC))
                .toArray();
        long[] sorted = Arrays.stream(seconds).sorted().distinct().toArray();
        Map<Long, Integer> steps = new TreeMap<>();
        for (int i = 1; i < sorted.length; i++) {
            steps.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
        }
        Map.Entry<Long, Integer> commonest =
                steps.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(Map.entry(0L, 1));
        long step = commonest.getKey();
        long grid = step % 60 == 0 && step > 0 ? Math.min(step, HOUR_SECONDS) : HOUR_SECONDS;
        return new Spacing(
                sorted.length,
                step,
                (double) commonest.getValue() / Math.max(1, sorted.length - 1),
                Arrays.stream(sorted).allMatch(second -> second % grid == 0),
                runs(times, 1) || runs(times, -1));
    }

    /** Within each date, so that the order of day and month does not matter. */
    private static boolean runs(List<TimeCell> times, int direction) {
        return IntStream.range(1, times.size()).allMatch(i -> {
            TimeText before = times.get(i - 1).start();
            TimeText time = times.get(i).start();
            boolean isSameDay = before.first() == time.first() && before.second() == time.second();
            return !isSameDay || direction * (time.secondOfDay() - before.secondOfDay()) >= -HOUR_SECONDS;
        });
    }
}
