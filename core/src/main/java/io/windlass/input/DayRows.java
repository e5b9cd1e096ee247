package io.windlass.input;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each day and a column for each time of day, read as if it had a row for each time.
 *
 * @param clocks the columns that are headed by a time of day, such as {@code HE1} or {@code 0:15}
 * @param others the rest, such as the date
 */
record DayRows(List<String> written, List<Integer> clocks, List<Integer> others) {
    private static final int FEWEST_CLOCKS = 24;
    /** Not a bare number, which may be a bus's. */
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:HE|H|hour|hr)[ _]?(\\d\\d?)|(?:1899-12-3[01][T ])?(\\d\\d?:\\d\\d(?::\\d\\d)?.*)");

    /** Null for any other table. */
    static @Nullable DayRows of(List<String> header) {
        Map<Boolean, List<Integer>> byKind = IntStream.range(0, header.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        column -> CLOCK.matcher(header.get(column)).matches()));
        List<Integer> clocks = Objects.requireNonNull(byKind.get(true));
        boolean hasOwnTime = header.stream().anyMatch(name -> name.matches("(?i)time|date[ _/]?time|timestamp"));
        return clocks.size() < FEWEST_CLOCKS || hasOwnTime
                ? null
                : new DayRows(header, clocks, Objects.requireNonNull(byKind.get(false)));
    }

    /** Those of the table as it is read. */
    List<String> names() {
        boolean areEnds = written.get(clocks.get(0)).matches("(?i)HE.*");
        return Stream.concat(others.stream().map(written::get), Stream.of(areEnds ? "hour ending" : "hour", "value"))
                .toList();
    }

    /** A midnight after other times closes the day. */
    private String clock(int index) {
        String clock = CLOCK.matcher(written.get(clocks.get(index))).replaceFirst("$1$2");
        return index > 0 && clock.matches("0?0:00(:00)?") ? "24:00" : clock;
    }

    /** The row for one time of day, out of a day's cells. */
    List<String> row(List<String> cells, int index) {
        IntFunction<String> cell = column -> column < cells.size() ? cells.get(column) : "";
        return Stream.concat(others.stream().map(cell::apply), Stream.of(clock(index), cell.apply(clocks.get(index))))
                .toList();
    }

    /** The columns past a day's 24 hours are filled only when the clocks go back. */
    boolean isSpare(List<String> cells, int index) {
        return clock(index).matches("25|.*DST.*")
                && row(cells, index).get(others.size() + 1).isEmpty();
    }
}
