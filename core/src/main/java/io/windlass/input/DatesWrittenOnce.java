package io.windlass.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table that gives each day's date only once, read as if every row had it. Merged cells leave the date in the day's
 * first row, and reports put it on a line of its own above the day's hours.
 *
 * @param column where the date stands
 * @param isHeading whether it has a line of its own, with the times of day below it in the same column
 * @param firstDay a date that stands above the header, or empty
 */
record DatesWrittenOnce(int column, boolean isHeading, String firstDay) {
    private static final Pattern CLOCK = Pattern.compile("(?:1899-12-3[01][T ])?(\\d\\d?:\\d\\d.*)");
    private static final Pattern CLOCK_OR_NUMBER = Pattern.compile(CLOCK + "|(?i:HE? ?)?\\d{1,3}");

    /** Null for any other table. */
    static @Nullable DatesWrittenOnce of(List<List<String>> titleRows, List<List<String>> firstRows) {
        List<String> headings = Stream.concat(titleRows.stream(), firstRows.stream())
                .filter(DatesWrittenOnce::isDateAlone)
                .map(row -> row.get(0))
                .toList();
        long clocks = firstRows.stream()
                .filter(row -> CLOCK.matcher(cell(row, 0)).matches())
                .count();
        boolean hasOtherDates = firstRows.stream()
                .anyMatch(row -> row.stream()
                        .skip(1)
                        .anyMatch(cell -> TimeText.parse(cell) != null
                                && !CLOCK.matcher(cell).matches()));
        if (clocks > headings.size() && !headings.isEmpty() && !hasOtherDates) {
            return new DatesWrittenOnce(
                    0, true, titleRows.stream().anyMatch(DatesWrittenOnce::isDateAlone) ? headings.get(0) : "");
        }
        return firstRows.stream()
                .flatMap(row -> IntStream.range(0, row.size())
                        .filter(column -> isDate(row.get(column)))
                        .boxed())
                .findFirst()
                .filter(column -> isMostlyLeftOut(column, firstRows))
                .map(column -> new DatesWrittenOnce(column, false, ""))
                .orElse(null);
    }

    private static boolean isMostlyLeftOut(int column, List<List<String>> rows) {
        return rows.stream().filter(row -> lacksDate(row, column)).count()
                > rows.stream().filter(row -> !cell(row, column).isEmpty()).count();
    }

    private static boolean lacksDate(List<String> row, int column) {
        return cell(row, column).isEmpty()
                && CLOCK_OR_NUMBER.matcher(cell(row, column + 1)).matches();
    }

    private static boolean isDateAlone(List<String> row) {
        return TableHeader.widthOf(row) == 1 && isDate(row.get(0));
    }

    private static boolean isDate(String cell) {
        TimeText time = TimeText.parse(cell);
        return time != null && time.secondOfDay() == 0 && !CLOCK.matcher(cell).matches();
    }

    /** The date in force after this row. A faulty one counts too, so that its rows are not put on the day before. */
    String dayAfter(List<String> row, String day) {
        String cell = cell(row, column);
        boolean givesDay = isHeading ? holdsNoData(row) : !cell.isEmpty();
        return givesDay ? cell : day;
    }

    boolean holdsNoData(List<String> row) {
        return isHeading
                && TableHeader.widthOf(row) == 1
                && !CLOCK.matcher(row.get(0)).matches()
                && (isDate(row.get(0)) || Character.isDigit(row.get(0).charAt(0)));
    }

    List<String> dated(List<String> row, String day) {
        Matcher clock = CLOCK.matcher(cell(row, column));
        if (isHeading ? !clock.matches() : !lacksDate(row, column)) {
            return row;
        }
        List<String> dated = new ArrayList<>(row);
        dated.set(column, isHeading ? day.replaceFirst("[T ]00:00(:00)?$", "") + " " + clock.group(1) : day);
        return dated;
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
