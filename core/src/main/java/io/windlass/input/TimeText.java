package io.windlass.input;

import io.windlass.input.TableOptions.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as it was written: ISO 8601, {@code 31.12.2020 13:00}, {@code 12/31/20 1:00 PM} or {@code
 * 31-Dec-2020 13:00}.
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
                    + "(?:(?:[T_:]|,? +)(\\d{1,2})(?:[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d{1,9}))?)?)?(?: ?([AP])\\.?M\\.?)?)?"
                    + " ?(Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?|(?<=UTC|GMT)[+-]\\d)?(?:\\[[\\w/+-]+])?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern BASIC =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T _:-](\\d\\d?):?(\\d\\d)(?::?(\\d\\d))?(.*)");
    private static final Pattern SPACED = Pattern.compile("(\\d\\d?|\\d{4}) (\\d\\d?) (\\d{4}|\\d\\d?)( \\d\\d?:.*)");
    private static final String WEEKDAY = "(?:\\p{L}{2,10}\\.?,? +)??";
    private static final String MONTH = "(?<month>\\p{L}{3,10})\\.?";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
    private static final String YEAR_AND_REST = "(?<year>\\d{4}|\\d\\d)(?<rest>\\D.*|)";
    private static final List<Pattern> WITH_MONTH_NAME = Stream.of(
                    WEEKDAY + MONTH + " +" + DAY + "(?<rest> [\\d:]+(?: UTC| GMT)?) (?<year>\\d{4})",
                    WEEKDAY + DAY + "[ /-]?" + MONTH + ",?[ /-]?" + YEAR_AND_REST,
                    WEEKDAY + MONTH + "[ /-]" + DAY + "(?:,? |[,/-])" + YEAR_AND_REST,
                    "(?<year>\\d{4})[ /-]" + MONTH + "[ /-](?<day>\\d\\d?)(?<rest>\\D.*|)")
            .map(Pattern::compile)
            .toList();
    /** Full and short names in English, German, French, Spanish, Italian, Dutch and the Scandinavian languages. */
    private static final List<Pattern> MONTH_NAMES = Stream.of(
                    "jan(uary|uari?|v|vier)?|j\u00e4n(ner)?|ene(ro)?|gen(naio)?",
                    "feb(ruary|ruari?|rero|braio)?|f\u00e9vr?(ier)?",
                    "mar(ch|s|ts|zo)?|m\u00e4rz?|mrz|mrt|maart",
                    "apr(il|ile)?|a[bv]r(il)?",
                    "ma[yij]|mayo|mei|mag(gio)?",
                    "jun(e|io?)?|juin|giu(gno)?",
                    "jul(y|io?)?|juil(let)?|lug(lio)?",
                    "aug(ust(us|i)?)?|ao\u00fbt|ago(sto)?",
                    "sept?(ember|i?embre)?|set(tembre)?",
                    "o[ck]t(ober|obre|ubre)?|ott(obre)?",
                    "nov(ember|i?embre)?",
                    "de[cz](ember)?|des(ember)?|d\u00e9c(embre)?|dic(i?embre)?")
            .map(Pattern::compile)
            .toList();

    private static final int DAY_SECONDS = 86_400;
    /** As in POSIX: 69 is 1969 and 68 is 2068. */
    private static final int CENTURY_PIVOT = 69;

    /** Null if the text has no such form. Fractions of a second are rounded, as spreadsheets leave them. */
    public static @Nullable TimeText parse(String text) {
        String plain = text.replace('\u202f', ' ');
        Matcher parts = FORM.matcher(plain);
        if (!parts.matches() && !parts.reset(inDigits(plain)).matches()) {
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
        try {
            ZoneOffset offset = parts.group(11) != null
                    ? ZoneOffset.of(parts.group(11))
                    : parts.group(10) != null ? ZoneOffset.UTC : null;
            return secondOfDay > DAY_SECONDS
                    ? null
                    : new TimeText(
                            fullYear(year),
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

    public static TimeText of(LocalDateTime time, @Nullable ZoneOffset offset) {
        return new TimeText(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                true,
                false,
                time.toLocalTime().toSecondOfDay(),
                offset);
    }

    /** From 1; 0 if it is no month's name. */
    public static int monthNamed(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return 1
                + IntStream.range(0, MONTH_NAMES.size())
                        .filter(month -> MONTH_NAMES.get(month).matcher(lower).matches())
                        .findFirst()
                        .orElse(-1);
    }

    /** A date with a month's name, or with spaces or nothing between its parts, rewritten as {@link #FORM} has it; otherwise empty. */
    private static String inDigits(String text) {
        Matcher basic = BASIC.matcher(text);
        if (basic.matches()) {
            return basic.replaceFirst("$1-$2-$3 $4:$5" + (basic.group(6) == null ? "" : ":$6") + "$7");
        }
        Matcher spaced = SPACED.matcher(text);
        if (spaced.matches()) {
            return spaced.replaceFirst("$1/$2/$3$4");
        }
        for (Pattern form : WITH_MONTH_NAME) {
            Matcher date = form.matcher(text);
            if (date.matches() && monthNamed(date.group("month")) > 0) {
                return fullYear(date.group("year")) + "-" + monthNamed(date.group("month")) + "-" + date.group("day")
                        + date.group("rest");
            }
        }
        return "";
    }

    private static int fullYear(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    /** The same date at another time. */
    public TimeText at(int otherSecondOfDay, @Nullable ZoneOffset otherOffset) {
        return new TimeText(year, first, second, isYearFirst, isDotted, otherSecondOfDay, otherOffset);
    }

    /** As a clock shows it; null if there is no such date. */
    public @Nullable LocalDateTime local(DateOrder order) {
        LocalDate date = date(order);
        return date == null ? null : date.atStartOfDay().plusSeconds(secondOfDay);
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
        LocalDateTime local = local(order);
        return local == null ? List.of() : instants(local, offset != null ? offset : zone);
    }

    /** None if the clocks skip the time; two, in order, if they repeat it. */
    public static List<Instant> instants(LocalDateTime local, ZoneId zone) {
        return zone instanceof ZoneOffset fixed
                ? List.of(local.toInstant(fixed))
                : zone.getRules().getValidOffsets(local).stream()
                        .map(local::toInstant)
                        .sorted()
                        .toList();
    }
}
