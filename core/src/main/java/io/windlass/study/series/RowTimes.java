package io.windlass.study.series;

import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.input.Table;
import io.windlass.input.series.RowTime;
import io.windlass.input.series.RowTime.Sign;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimeReader;
import io.windlass.input.series.TimedTable;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times of a series' rows, in epoch seconds. Some are known only once the whole file has been seen. */
final class RowTimes {
    static final long UNKNOWN = Long.MIN_VALUE;

    private static final int DAY_SECONDS = 86_400;
    private static final int HOUR_SECONDS = 3_600;
    private static final int MOST_UNTIMED_KEPT = 1_000;

    private final TimeReader reader;
    private final TreeMap<Integer, Repeated> repeated = new TreeMap<>();
    private final List<Untimed> untimed = new ArrayList<>();
    /** By the start of a day when the clocks change, and then by row: the hour's number. */
    private final Map<Long, Map<Integer, Integer>> numberedHours = new HashMap<>();

    private long[] seconds = new long[256];
    private int[] periods = new int[256];
    private int count;
    private int highestPeriod;
    private @Nullable InputProblem highestPeriodProblem;
    private boolean isFlaggedAllSummer;

    /** A row that was left out, and a time near it. */
    record Untimed(long nearSecond, InputProblem problem) {}

    /** A local time that the clocks pass twice. */
    private record Repeated(long earlier, long later, Sign sign, InputProblem problem) {}

    RowTimes(TimeReader reader) {
        this.reader = reader;
    }

    /** False if the current row has no usable time. */
    boolean add(RowTime time, TimedTable rows) {
        if (time.readings().isEmpty()) {
            if (untimed.size() < MOST_UNTIMED_KEPT) {
                untimed.add(new Untimed(count == 0 ? UNKNOWN : seconds[count - 1], rows.timeProblem()));
            }
            return false;
        }
        if (count == seconds.length) {
            seconds = Arrays.copyOf(seconds, count + count / 2);
            periods = Arrays.copyOf(periods, seconds.length);
        }
        seconds[count] = time.readings().get(0).getEpochSecond();
        if (time.readings().size() > 1) {
            repeated.put(
                    count,
                    new Repeated(
                            seconds[count], time.readings().get(1).getEpochSecond(), time.sign(), rows.timeProblem()));
        } else {
            isFlaggedAllSummer |= time.sign() == Sign.FLAG;
        }
        if (reader.countsPeriods()) {
            addPeriod(time.number(), rows.table());
        } else if (time.number() > 0) {
            numberedHours
                    .computeIfAbsent(time.daySecond(), day -> new HashMap<>())
                    .put(count, time.number());
        }
        count++;
        return true;
    }

    private void addPeriod(int period, Table table) {
        periods[count] = period;
        if (period > highestPeriod) {
            highestPeriod = period;
            highestPeriodProblem = table.problem(
                    "The highest Period is " + period + ", which does not divide a day into whole minutes.",
                    "Give at least one whole day, with its periods counted from 1.");
        }
    }

    /** One for each row that was read; {@link #UNKNOWN} for a local time that stays ambiguous. */
    long[] resolve() {
        if (highestPeriodProblem != null) {
            // On the day that the clocks go back there are 25 hours' worth of periods.
            int perDay = highestPeriod % 25 == 0 ? highestPeriod / 25 * 24 : highestPeriod;
            if (DAY_SECONDS / 60 % perDay != 0) {
                throw new InputException(List.of(highestPeriodProblem));
            }
            for (int row = 0; row < count; row++) {
                seconds[row] += (periods[row] - 1L) * (DAY_SECONDS / perDay);
            }
        }
        numberedHours.forEach(this::resolveNumberedHours);
        int direction = repeated.isEmpty() ? 0 : direction();
        Integer first = repeated.isEmpty() ? null : repeated.firstKey();
        while (first != null) {
            int end = first;
            while (repeated.containsKey(end)) {
                end++;
            }
            resolveRepeatedHour(first, end, direction);
            first = repeated.ceilingKey(end);
        }
        return Arrays.copyOf(seconds, count);
    }

    /** Hours that run from 1 to 23 or to 25 without a break count from midnight, whatever the clocks show. */
    private void resolveNumberedHours(long daySecond, Map<Integer, Integer> numbers) {
        ZonedDateTime day = Instant.ofEpochSecond(daySecond).atZone(reader.zone());
        long hours = Duration.between(day, day.plusDays(1)).toHours();
        if (Collections.max(numbers.values()) == hours
                && Set.copyOf(numbers.values()).size() == hours) {
            int extra = hours == 25 ? hourRepeatedAs25(numbers) : 0;
            numbers.forEach((row, number) -> {
                int count = extra == 0 || number <= extra ? number : number == 25 ? extra + 1 : number + 1;
                seconds[row] = daySecond + (long) count * HOUR_SECONDS;
                repeated.remove(row);
            });
        }
    }

    /** CAISO calls the repeated hour 25, and lists it in its place: 1, 2, 25, 3. The hour before it, or 0 if it is not so. */
    private static int hourRepeatedAs25(Map<Integer, Integer> numbers) {
        List<Integer> listed =
                new TreeMap<>(numbers).values().stream().distinct().toList();
        List<Integer> others = listed.stream().filter(number -> number != 25).toList();
        boolean isRising = others.equals(others.stream().sorted().toList());
        boolean isFalling =
                others.equals(others.stream().sorted(Comparator.reverseOrder()).toList());
        int before = isRising ? listed.indexOf(25) : isFalling ? 24 - listed.indexOf(25) : 0;
        return before <= 4 ? before : 0;
    }

    /** 1 if the other rows run forward in time, −1 if backward, and 0 if they are in no order. */
    private int direction() {
        int[] steps = new int[3];
        long last = UNKNOWN;
        for (int row = 0; row < count; row++) {
            if (!repeated.containsKey(row)) {
                steps[last == UNKNOWN ? 1 : 1 + Long.signum(seconds[row] - last)]++;
                last = seconds[row];
            }
        }
        // A few steps the other way are repeated or appended blocks, which leave each block in order.
        return steps[0] * 100 <= steps[2] ? 1 : steps[2] * 100 <= steps[0] ? -1 : 0;
    }

    /** Signs in the rows tell the two passes apart. Without them, the one place where the clock steps back does. */
    private void resolveRepeatedHour(int first, int end, int direction) {
        SortedMap<Integer, Repeated> rows = repeated.subMap(first, end);
        int[] turns = IntStream.range(first + 1, end)
                .filter(row -> direction * (seconds[row] - seconds[row - 1]) <= 0)
                .toArray();
        long near = seconds[first];
        Set<Sign> signs = repeated.values().stream()
                .filter(time -> Math.abs(time.earlier() - near) < DAY_SECONDS)
                .map(Repeated::sign)
                .collect(Collectors.toSet());
        boolean isOrdered = direction != 0 && turns.length == 1;
        // Publishers differ on whether the row that ends a pass has its flag, so there the order is surer.
        boolean isSigned = signs.contains(Sign.SUMMER)
                || signs.contains(Sign.FLAG) && !(isOrdered && (signs.size() == 1 || hasInnerEnds(rows)));
        rows.forEach((row, time) -> {
            if (isSigned) {
                boolean isFirstPass = signs.contains(Sign.SUMMER)
                        ? time.sign() == Sign.SUMMER
                        : time.sign() == Sign.FLAG == isFlaggedAllSummer;
                seconds[row] = isFirstPass ? time.earlier() : time.later();
            } else if (isOrdered) {
                seconds[row] = (row < turns[0]) == (direction > 0) ? time.earlier() : time.later();
            } else {
                seconds[row] = UNKNOWN;
                untimed.add(new Untimed(time.later(), time.problem()));
            }
        });
    }

    /** Whether times end rows that are shorter than the hour. */
    private boolean hasInnerEnds(SortedMap<Integer, Repeated> rows) {
        return reader.marks() == SeriesSource.Marks.END
                && rows.values().stream().map(Repeated::earlier).distinct().count() > 2;
    }

    List<Untimed> untimed() {
        return untimed;
    }
}
