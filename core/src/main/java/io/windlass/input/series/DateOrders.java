package io.windlass.input.series;

import io.windlass.input.Table;
import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TimeText;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Settles the order of day and month from a whole column. */
final class DateOrders {
    private DateOrders() {}

    /** {@code AUTO} if nothing settles it. */
    static DateOrder of(Table unread, TimeColumns columns, SeriesSource source, Consumer<String> warn) {
        Set<TimeText> dates = new HashSet<>();
        int count = 0;
        try (Table table = unread.reopen()) {
            while (table.nextOfAnyWidth()) {
                TimeCell time = columns.read(table::text);
                if (time != null && !time.start().isYearFirst()) {
                    count++;
                    dates.add(time.start().at(0, null));
                    dates.add((time.end() == null ? time.start() : time.end()).at(0, null));
                }
            }
        }
        boolean isDayFirst = dates.stream().anyMatch(date -> fitsOnly(date, DateOrder.DAY_FIRST));
        boolean isMonthFirst = dates.stream().anyMatch(date -> fitsOnly(date, DateOrder.MONTH_FIRST));
        if (isDayFirst != isMonthFirst) {
            return isDayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        if (source.options().dateOrder() != DateOrder.AUTO || isDayFirst) {
            return source.options().dateOrder();
        }
        if (dates.stream().allMatch(TimeText::isDotted)) {
            return DateOrder.DAY_FIRST;
        }
        // One row a day could as well be one a month, so only a finer series is judged by its continuity.
        boolean runsDayFirst = isUnbroken(dates, DateOrder.DAY_FIRST);
        if (count < 2 * dates.size() || runsDayFirst == isUnbroken(dates, DateOrder.MONTH_FIRST)) {
            return DateOrder.AUTO;
        }
        warn.accept(source.file() + ": Dates were read " + (runsDayFirst ? "day" : "month")
                + " first, as only then do the days"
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
}
