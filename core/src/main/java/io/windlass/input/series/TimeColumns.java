package io.windlass.input.series;

import io.windlass.input.Table;
import io.windlass.input.TimeText;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that together give a row its time.
 *
 * @param date one column, which may hold the time of day too, or those of year, month and day, or of the year and its day
 * @param clock the columns that {@code form} reads
 * @param partsPerHour for {@link Form#HOUR_AND_PART}
 */
record TimeColumns(List<Integer> date, Form form, List<Integer> clock, int partsPerHour) {
    static final int DAY_SECONDS = 86_400;

    private static final Pattern NUMBERED_HOUR = Pattern.compile("(?i)(?:HE|H|hour) ?(\\d\\d?)");
    private static final Pattern FRACTION = Pattern.compile("0(?:[.,](\\d{1,20}))?|1");

    /** How the time of day is written. */
    enum Form {
        /** With the date, or not at all. */
        WITH_DATE,
        /** With the date, as {@code 00:00-01:00}, where the dash is not the sign of an offset. */
        DASHED_RANGE,
        TEXT,
        /** As text, with each day's last row at 00:00 of that same day. */
        TEXT_CLOSING_AT_ZERO,
        /** The hour, and perhaps columns for the minute and the second. */
        HOUR,
        /** The hour that ends, from 1, and the number of a part of it. */
        HOUR_AND_PART,
        /** 1330 for 13:30. */
        HOUR_AND_MINUTE_DIGITS,
        SHARE_OF_DAY,
        /** Counted from 1. Their length is known only once the highest has been seen. */
        PERIOD
    }

    static TimeColumns single(int column) {
        return new TimeColumns(List.of(column), Form.WITH_DATE, List.of(), 0);
    }

    List<Integer> all() {
        return Stream.concat(date.stream(), clock.stream()).toList();
    }

    TimeColumns as(Form other) {
        return new TimeColumns(date, other, clock, partsPerHour);
    }

    /** The row's cells in these columns. */
    String text(IntFunction<String> row) {
        return clock.isEmpty() && date.size() == 1
                ? row.apply(date.get(0))
                : all().stream()
                        .map(row::apply)
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    /** Null if the row has no time. A period has the start of its day. */
    @Nullable
    TimeCell read(IntFunction<String> row) {
        TimeCell day = date.size() == 1 ? stamp(row.apply(date.get(0))) : fromParts(row);
        if (day == null || clock.isEmpty()) {
            return day;
        }
        String text = row.apply(clock.get(0));
        if (form == Form.TEXT || form == Form.TEXT_CLOSING_AT_ZERO || form == Form.HOUR && whole(text) < 0) {
            TimeCell time = TimeCell.parseClock(text);
            if (time != null
                    && form == Form.TEXT_CLOSING_AT_ZERO
                    && time.start().secondOfDay() == 0) {
                return TimeCell.of(day.start().at(DAY_SECONDS, time.start().offset()));
            }
            return time == null ? null : time.on(day.start());
        }
        int seconds = secondOfDay(text, row);
        return seconds < 0 ? null : TimeCell.of(day.start().at(seconds, null));
    }

    private @Nullable TimeCell stamp(String text) {
        TimeCell cell =
                TimeCell.parse(form == Form.DASHED_RANGE ? text.replaceFirst("-(?=\\d\\d:\\d\\d$)", " - ") : text);
        TimeText number = cell == null ? NumericTime.parse(text) : null;
        return number == null ? cell : TimeCell.of(number);
    }

    private @Nullable TimeCell fromParts(IntFunction<String> row) {
        int year = whole(row.apply(date.get(0)));
        if (date.size() == 2) {
            int ordinal = whole(row.apply(date.get(1)));
            boolean exists = year >= 1
                    && year <= 9999
                    && ordinal >= 1
                    && ordinal <= Year.of(year).length();
            return exists
                    ? TimeCell.of(TimeText.of(LocalDate.ofYearDay(year, ordinal).atStartOfDay(), null))
                    : null;
        }
        String monthText = row.apply(date.get(1));
        int month = whole(monthText) > 0 ? whole(monthText) : TimeText.monthNamed(monthText);
        int day = whole(row.apply(date.get(2)));
        boolean isDate = year >= 1 && year <= 9999 && month >= 1 && day >= 1;
        return isDate ? TimeCell.of(new TimeText(year, month, day, true, false, 0, null)) : null;
    }

    /** Negative if the cells make no time of day. */
    private int secondOfDay(String text, IntFunction<String> row) {
        int number = whole(text);
        int second = clock.size() > 1 ? whole(row.apply(clock.get(1))) : 0;
        int third = clock.size() > 2 ? whole(row.apply(clock.get(2))) : 0;
        return switch (form) {
            case PERIOD -> number >= 1 && number <= DAY_SECONDS ? 0 : -1;
            case HOUR ->
                number <= 25 && Math.min(second, third) >= 0 && Math.max(second, third) < 60
                        ? number * 3600 + second * 60 + third
                        : -1;
            case HOUR_AND_PART ->
                number >= 1 && number <= 24 && second >= 1 && second <= partsPerHour
                        ? (number - 1) * 3600 + second * 3600 / partsPerHour
                        : -1;
            case HOUR_AND_MINUTE_DIGITS ->
                number >= 0 && number <= 2400 && number % 100 < 60 ? number / 100 * 3600 + number % 100 * 60 : -1;
            default -> shareOfDay(text);
        };
    }

    /** In seconds; −1 for anything but a number from 0 to 1. */
    static int shareOfDay(String text) {
        Matcher share = FRACTION.matcher(text);
        if (!share.matches()) {
            return -1;
        }
        return text.equals("1") ? DAY_SECONDS : NumericTime.secondsOf(share.group(1) == null ? "" : share.group(1));
    }

    /** A whole number such as {@code 7}, {@code 7.0} or {@code HE07}; −1 for anything else. */
    static int whole(String text) {
        int end = 0;
        while (end < text.length() && end < 9 && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        if (end > 0 && end == text.length()) {
            return Integer.parseInt(text);
        }
        Matcher hour = NUMBERED_HOUR.matcher(text);
        if (hour.matches()) {
            return Integer.parseInt(hour.group(1));
        }
        double number = Table.plainNumber(text);
        return number >= 0 && number == (int) number ? (int) number : -1;
    }
}
