package io.windlass.input.series;

import io.windlass.input.TableOptions;
import io.windlass.input.TimeText;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times that are plain numbers: spreadsheets' and MATLAB's serials, digits such as 202012311300, and Unix seconds or milliseconds. */
final class NumericTime {
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4}|7[1-6]\\d{4})(?:[.,](\\d{0,20}))?");
    private static final Pattern DIGITS =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)?(\\d\\d)?(\\d\\d)?");
    private static final Pattern UNIX = Pattern.compile("([3-9]\\d{8}|[1-3]\\d{9})(?:000|\\.0+)?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate MATLAB_ZERO = LocalDate.of(-1, 12, 31);
    private static final int DAY_SECONDS = 86_400;
    private static final int[] ROUND_SECONDS = {3600, 900, 300, 60};

    private NumericTime() {}

    /** Null for any other text. Serials count from 1954 to 2119. */
    static @Nullable TimeText parse(String text) {
        Matcher serial = SERIAL.matcher(text);
        if (serial.matches()) {
            LocalDateTime time = (serial.group(1).length() == 5 ? SERIAL_ZERO : MATLAB_ZERO)
                    .plusDays(Integer.parseInt(serial.group(1)))
                    .atStartOfDay()
                    .plusSeconds(secondsOf(serial.group(2) == null ? "" : serial.group(2)));
            return TimeText.of(time, null);
        }
        Matcher digits = DIGITS.matcher(text);
        if (digits.matches()) {
            TimeText time =
                    TimeText.parse(digits.replaceFirst("$1-$2-$3 $4:$5:$6").replaceFirst("[ :]+$", ""));
            if (time != null && time.date(TableOptions.DateOrder.AUTO) != null) {
                return time;
            }
        }
        Matcher unix = UNIX.matcher(text);
        return unix.matches()
                ? TimeText.of(
                        LocalDateTime.ofEpochSecond(Long.parseLong(unix.group(1)), 0, ZoneOffset.UTC), ZoneOffset.UTC)
                : null;
    }

    /** The decimals of a day in seconds: the roundest time that they stand for, since 0.0417 was 01:00. */
    static int secondsOf(String decimals) {
        double seconds = Double.parseDouble("0." + decimals + "0") * DAY_SECONDS;
        double slack = DAY_SECONDS / Math.pow(10, decimals.length()) / 2;
        boolean isWholeMinute = Math.abs(Math.IEEEremainder(seconds, 60)) < 1e-6;
        for (int round : ROUND_SECONDS) {
            if (!isWholeMinute && Math.abs(Math.IEEEremainder(seconds, round)) <= slack) {
                return (int) Math.round(seconds / round) * round;
            }
        }
        return (int) Math.round(seconds);
    }
}
