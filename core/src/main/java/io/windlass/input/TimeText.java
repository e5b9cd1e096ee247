package io.windlass.input;

import io.windlass.input.TableOptions.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as it was written: ISO 8601, {@code 31.12.2020 13:00} or {@code 12/31/20 1:00 PM}.
 *
 * @param first the date's field that is not the year and comes first; {@code second} is the other
 * @param offset null for a local time
 */
public record TimeText(
        int year,
        int first,
        int second,
        boolean isYearFirst,
        boolean isDotted,
        int secondOfDay,
        @Nullable ZoneOffset offset) {

    private static final Pattern FORM = Pattern.compile(
            "(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})\\.?"
                    + "(?:(?:T|,? +)(\\d{1,2})(?:[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d{1,9}))?)?)?(?: ?([AP])M)?)?"
                    + " ?(Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?(?:\\[[\\w/+-]+])?",
            Pattern.CASE_INSENSITIVE);
    private static final int DAY_SECONDS = 86_400;
    /** As in POSIX: 69 is 1969 and 68 is 2068. */
    private static final int CENTURY_PIVOT = 69;

    /** Null if the text has no such form. Fractions of a second are rounded, as spreadsheets leave them. */
    public static @Nullable TimeText parse(String text) {
        Matcher parts = FORM.matcher(text.replace('\u202f', ' '));
        if (!parts.matches()) {
            return null;
        }
        boolean isYearFirst = parts.group(1).length() == 4;
        String year = parts.group(isYearFirst ? 1 : 4);
        int hour = field(parts, 5);
        boolean hasHalfDay = parts.group(9) != null;
        if (year.length() % 2 != 0 || field(parts, 6) > 59 || field(parts, 7) > 59 || (hasHalfDay && hour > 12)) {
            return null;
        }
        if (hasHalfDay) {
            hour = hour % 12 + (parts.group(9).equalsIgnoreCase("P") ? 12 : 0);
        }
        int roundedUp = parts.group(8) != null && parts.group(8).charAt(0) >= '5' ? 1 : 0;
        int secondOfDay = hour * 3600 + field(parts, 6) * 60 + field(parts, 7) + roundedUp;
        int fullYear = Integer.parseInt(year);
        fullYear += year.length() == 4 ? 0 : fullYear < CENTURY_PIVOT ? 2000 : 1900;
        try {
            ZoneOffset offset = parts.group(11) != null
                    ? ZoneOffset.of(parts.group(11))
                    : parts.group(10) != null ? ZoneOffset.UTC : null;
            return secondOfDay > DAY_SECONDS
                    ? null
                    : new TimeText(
                            fullYear,
                            field(parts, isYearFirst ? 3 : 1),
                            field(parts, isYearFirst ? 4 : 3),
                            isYearFirst,
                            parts.group(2).equals("."),
                            secondOfDay,
                            offset);
        } catch (DateTimeException noSuchOffset) {
            return null;
        }
    }

    private static int field(Matcher parts, int group) {
        return parts.start(group) < 0 ? 0 : Integer.parseInt(parts.group(group));
    }

    /** Whether it is a different valid date with day and month swapped. */
    public boolean dependsOnDateOrder() {
        return !isYearFirst && first != second && first <= 12 && second <= 12;
    }

    /** Null if there is no such date. With {@code AUTO}, the day comes first unless it cannot. */
    public @Nullable LocalDate date(DateOrder order) {
        boolean isMonthFirst =
                isYearFirst || order == DateOrder.MONTH_FIRST || (order == DateOrder.AUTO && second > 12);
        try {
            return LocalDate.of(year, isMonthFirst ? first : second, isMonthFirst ? second : first);
        } catch (DateTimeException noSuchDate) {
            return null;
        }
    }

    /** Usually one. None if the date does not exist or the clocks skip the time; two, in order, if they repeat it. */
    public List<Instant> instants(DateOrder order, ZoneId zone) {
        LocalDate date = date(order);
        if (date == null) {
            return List.of();
        }
        if (offset != null || zone instanceof ZoneOffset) {
            int shift = (offset != null ? offset : (ZoneOffset) zone).getTotalSeconds();
            return List.of(Instant.ofEpochSecond(date.toEpochDay() * DAY_SECONDS + secondOfDay - shift));
        }
        LocalDateTime local = date.atStartOfDay().plusSeconds(secondOfDay);
        return zone.getRules().getValidOffsets(local).stream()
                .map(local::toInstant)
                .sorted()
                .toList();
    }
}
