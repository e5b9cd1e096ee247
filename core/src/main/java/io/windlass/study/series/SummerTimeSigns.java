package io.windlass.study.series;

import io.windlass.input.Words;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.TimeReader;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notices local times that follow summer time, but are read in a zone that has none. They would run an hour or more off. */
final class SummerTimeSigns {
    private static final int HOUR_SECONDS = 3_600;

    /** One zone for each set of dates on which clocks are changed. */
    private static final List<ZoneId> REGIONS = Stream.of(
                    "Europe/Berlin", "America/New_York", "Australia/Sydney", "Pacific/Auckland")
            .map(ZoneId::of)
            .toList();

    private SummerTimeSigns() {}

    static Optional<String> warning(SeriesLayout layout, SeriesRows rows) {
        TimeReader time = layout.time();
        if (!time.isZoneAssumed() || !time.zone().getRules().isFixedOffset()) {
            return Optional.empty();
        }
        return sign(time, rows)
                .map(sign ->
                        layout.source().file() + ": " + sign + ", as if its times were local, but they are read in "
                                + Words.zone(time.zone()) + ". Set the study's timeZone, or write "
                                + layout.source().with("timeZone: ZONE") + ".");
    }

    /** Whether a gap is just the hour that some region's clocks skip. */
    static boolean isSkippedHour(long fromSecond, long toSecond, ZoneId zone) {
        return toSecond - fromSecond == HOUR_SECONDS
                && dayOfChange(fromSecond, zone, true).isPresent();
    }

    private static Optional<String> sign(TimeReader time, SeriesRows rows) {
        if (time.hasSummerTimeFlag()) {
            return Optional.of("It has a column for summer time");
        }
        Optional<String> repeated = rows.faults.repeatedRows == 0
                ? Optional.empty()
                : dayOfChange(rows.faults.firstRepeatedSecond, time.zone(), false)
                        .map(day -> "It repeats an hour on " + day);
        return IntStream.range(1, rows.count)
                .filter(row -> rows.seconds[row] - rows.endSeconds[row - 1] == HOUR_SECONDS)
                .mapToObj(row -> dayOfChange(rows.endSeconds[row - 1], time.zone(), true))
                .flatMap(Optional::stream)
                .findFirst()
                .map(day -> "It skips an hour on " + day)
                .or(() -> repeated);
    }

    /** The day of this time, if some region's clocks change then. Periods run short or over at the end of that day. */
    private static Optional<LocalDate> dayOfChange(long second, ZoneId zone, boolean isForward) {
        LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(second), zone);
        boolean isCounted = local.getHour() == 23 || local.getDayOfWeek() == DayOfWeek.MONDAY && local.getHour() == 0;
        LocalDate day = local.minusHours(isCounted ? 1 : 0).toLocalDate();
        boolean changes = (isCounted || local.getHour() <= 3)
                && REGIONS.stream().anyMatch(region -> {
                    ZoneOffsetTransition next = region.getRules()
                            .nextTransition(day.atStartOfDay(region).toInstant());
                    return next != null
                            && next.isGap() == isForward
                            && next.getDateTimeBefore().toLocalDate().equals(day);
                });
        return changes ? Optional.of(day) : Optional.empty();
    }
}
