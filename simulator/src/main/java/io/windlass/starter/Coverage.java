package io.windlass.starter;

import io.windlass.input.Range;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.TimeReader;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The intervals of a timeline for which a file has all that a study wants of it.
 *
 * @param end one past the last that it may have
 */
record Coverage(String file, int first, int end, IntPredicate has) {
    static Coverage of(String file, Series series, List<Range> ranges) {
        return new Coverage(
                file,
                series.firstInterval(),
                series.endInterval(),
                interval -> IntStream.range(0, ranges.size())
                        .allMatch(column -> ranges.get(column).contains(series.at(column, interval))));
    }

    static Coverage of(String file, Series series) {
        return of(file, series, Collections.nCopies(series.columns().size(), Range.ANY));
    }

    /** From its first issue to the last time that any issue speaks of. */
    static Coverage ofArchive(OfferedFile file, Timeline timeline) {
        SeriesLayout layout = file.layout();
        TimeReader issues = layout.instantsIn(layout.issuedColumn().orElseThrow());
        LongSummaryStatistics issued = new LongSummaryStatistics();
        LongSummaryStatistics targets = new LongSummaryStatistics();
        try (TimedTable rows = layout.open()) {
            while (rows.next()) {
                issues.read(rows.table())
                        .readings()
                        .forEach(time -> issued.accept(timeline.indexAt(time.minusSeconds(1)) + 1));
                rows.starts().forEach(time -> targets.accept(timeline.indexAt(time)));
            }
        }
        if (issued.getCount() == 0 || targets.getCount() == 0) {
            throw file.error(
                    "It has no row with both a time and a time of issue.", "Write them like 2020-12-31T13:00:00Z.");
        }
        long perRow = Math.max(1, layout.stepSeconds() / timeline.interval().getSeconds());
        // Each interval of a replay needs an issue of its own.
        long last = layout.findColumn("scenario").isPresent()
                ? Math.min(issued.getMax(), targets.getMax())
                : targets.getMax();
        return new Coverage(
                file.name(),
                (int) Math.max(issued.getMin(), targets.getMin()),
                (int) (last + perRow),
                interval -> true);
    }
}
