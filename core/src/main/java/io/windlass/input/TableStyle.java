package io.windlass.input;

import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TableOptions.DecimalMark;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Settles what one cell leaves open, the order of day and month or the decimal mark, from the rest of its file. */
final class TableStyle {
    private TableStyle() {}

    /** {@code AUTO} if nothing settles it. */
    static DateOrder dateOrder(Path file, TableHeader header, int column, DateOrder stated, Consumer<String> warn) {
        Set<TimeText> dates = new HashSet<>();
        int count = 0;
        try (CsvRows rows = header.rowsBelow(file)) {
            while (rows.next()) {
                TimeText time = column < rows.cells().size()
                        ? TimeText.parse(rows.cells().get(column))
                        : null;
                if (time != null && !time.isYearFirst()) {
                    count++;
                    dates.add(new TimeText(time.year(), time.first(), time.second(), false, time.isDotted(), 0, null));
                }
            }
        }
        boolean isDayFirst = dates.stream().anyMatch(date -> fitsOnly(date, DateOrder.DAY_FIRST));
        boolean isMonthFirst = dates.stream().anyMatch(date -> fitsOnly(date, DateOrder.MONTH_FIRST));
        if (isDayFirst != isMonthFirst) {
            return isDayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        if (stated != DateOrder.AUTO || isDayFirst) {
            return stated;
        }
        if (dates.stream().allMatch(TimeText::isDotted)) {
            return DateOrder.DAY_FIRST;
        }
        // One row a day could as well be one a month, so only a finer series is judged by its continuity.
        boolean runsDayFirst = isUnbroken(dates, DateOrder.DAY_FIRST);
        if (count < 2 * dates.size() || runsDayFirst == isUnbroken(dates, DateOrder.MONTH_FIRST)) {
            return DateOrder.AUTO;
        }
        warn.accept(file + ": Dates were read " + (runsDayFirst ? "day" : "month") + " first, as only then do the days"
                + " follow each other. Set dateOrder to dayFirst or monthFirst to say so yourself.");
        return runsDayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private static boolean fitsOnly(TimeText date, DateOrder order) {
        return date.date(order) != null && Math.max(date.first(), date.second()) > 12;
    }

    private static boolean isUnbroken(Set<TimeText> dates, DateOrder order) {
        LongSummaryStatistics days = dates.stream()
                .map(date -> date.date(order))
                .filter(Objects::nonNull)
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        return days.getMax() - days.getMin() + 1 == days.getCount();
    }

    /** The mark of the first number that can be read one way only; {@code AUTO} if there is none. */
    static DecimalMark decimalMark(Path file, TableHeader header) {
        try (CsvRows rows = header.rowsBelow(file)) {
            while (rows.next()) {
                for (String cell : rows.cells()) {
                    boolean fitsPoint = !Double.isNaN(NumberText.parse(cell, DecimalMark.POINT));
                    if (fitsPoint == Double.isNaN(NumberText.parse(cell, DecimalMark.COMMA))) {
                        return fitsPoint ? DecimalMark.POINT : DecimalMark.COMMA;
                    }
                }
            }
        }
        return DecimalMark.AUTO;
    }
}
