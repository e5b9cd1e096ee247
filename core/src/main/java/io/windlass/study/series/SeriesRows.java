package io.windlass.study.series;

import io.windlass.input.InputException;
import io.windlass.input.Limits;
import io.windlass.input.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The rows of a series in time order, one for each time, in the study's unit. A broken or contradicted value is NaN. */
final class SeriesRows {
    final long[] seconds;
    final long[] endSeconds;
    final long stepSeconds;
    final int[] lines;
    /** By column, then by row. */
    final double[][] values;

    final int count;
    final RowFaults faults;

    SeriesRows(RowSpans spans, int[] lines, double[][] values, RowFaults faults) {
        seconds = spans.starts();
        endSeconds = spans.ends();
        stepSeconds = spans.stepSeconds();
        this.lines = lines;
        this.values = values;
        count = lines.length;
        this.faults = faults;
    }

    /**
     * Rows that were read apart, for several labels, side by side. A row holds for all the finer ones that it covers.
     *
     * @param places for each part, where its columns go
     */
    static SeriesRows joined(List<SeriesRows> parts, List<List<Integer>> places, RowFaults faults) {
        long[] starts = parts.stream()
                .flatMapToLong(part -> Arrays.stream(part.seconds))
                .sorted()
                .distinct()
                .toArray();
        long[] ends = starts.clone();
        int[] lines = new int[starts.length];
        double[][] values = new double[places.stream().mapToInt(List::size).sum()][starts.length];
        Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        for (SeriesRows part : parts) {
            for (int row = 0; row < part.count; row++) {
                lines[Arrays.binarySearch(starts, part.seconds[row])] = part.lines[row];
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            SeriesRows part = parts.get(i);
            for (int row = 0; row < part.count; row++) {
                int at = Arrays.binarySearch(starts, part.seconds[row]);
                for (; at < starts.length && starts[at] < part.endSeconds[row]; at++) {
                    long next = at + 1 < starts.length ? starts[at + 1] : Long.MAX_VALUE;
                    ends[at] = Math.max(ends[at], Math.min(next, part.endSeconds[row]));
                    for (int column = 0; column < part.values.length; column++) {
                        values[places.get(i).get(column)][at] = part.values[column][row];
                        faults.share(part.lines[row], lines[at], places.get(i).get(column));
                    }
                }
            }
        }
        long step = parts.stream().mapToLong(part -> part.stepSeconds).min().orElseThrow();
        return new SeriesRows(new RowSpans(starts, ends, step), lines, values, faults);
    }

    /** Refuses a series that is over the limit, or that would not leave the heap room to work. */
    static void requireRoom(Path file, long length, int columns, String unit, String remedy) {
        String size = "A series of " + Words.count(length, unit) + " and " + Words.count(columns, "column");
        if (length * Math.max(columns, 1) > Limits.SERIES_VALUES) {
            String cause = size + " is over the limit of " + Words.count(Limits.SERIES_VALUES, "value") + ".";
            throw new InputException(file.toString(), 0, cause, remedy + ".");
        }
        Limits.requireHeap(length * (columns + 3) * 4 * Double.BYTES, file.toString(), size, remedy);
    }
}
