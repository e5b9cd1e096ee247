package io.windlass.study.series;

import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.input.series.ColumnPick;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.RowTime;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import io.windlass.input.series.Stated;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers the rows of some columns as they are written, and then puts them in order and into the study's unit. */
final class WrittenRows {
    private final SeriesLayout layout;
    private final List<WantedColumn> columns;
    private final RowFaults faults;
    private final RowTimes times;

    /** By column, then by row. */
    private final double[][] values;

    private int[] lines = new int[256];
    private int[] lengths = new int[256];
    private int count;
    private int contradictedRows;

    /** @param place among all the columns of the series */
    record WantedColumn(int place, SeriesColumn wanted, ColumnPick pick, Stated<SeriesUnit> unit) {}

    /** The columns all lie in the same rows. */
    WrittenRows(SeriesLayout layout, List<WantedColumn> columns, RowFaults faults) {
        this.layout = layout;
        this.columns = columns;
        this.faults = faults;
        times = new RowTimes(layout.time());
        values = new double[columns.size()][lines.length];
    }

    /** Whether it took the current row. */
    boolean add(TimedTable rows) {
        Table table = rows.table();
        if (!columns.isEmpty() && !columns.get(0).pick().covers(table)) {
            return false;
        }
        RowTime time = rows.time();
        boolean isPlaceholder = time.isAtSkip()
                && (time.readings().isEmpty() || !columns.isEmpty())
                && columns.stream()
                        .allMatch(column ->
                                Double.isNaN(table.number(column.pick().column())));
        if (isPlaceholder || !times.add(time, rows)) {
            return false;
        }
        if (count == lines.length) {
            SeriesRows.requireRoom(layout.source().file(), count, columns.size(), "row", "Shorten the file");
            lines = Arrays.copyOf(lines, count + count / 2);
            lengths = Arrays.copyOf(lengths, lines.length);
            Arrays.setAll(values, column -> Arrays.copyOf(values[column], lines.length));
        }
        lines[count] = table.line();
        lengths[count] = (int) Math.min(time.lengthSeconds(), Integer.MAX_VALUE);
        for (int column = 0; column < values.length; column++) {
            int cell = columns.get(column).pick().column();
            values[column][count] = table.number(cell);
            if (Double.isNaN(values[column][count])) {
                String text = table.text(cell);
                note(count, column, text.isEmpty() ? "is empty" : "holds " + Words.quote(text), "Give a number");
                faults.brokenCells++;
            }
        }
        count++;
        return true;
    }

    SeriesRows finish(Quantity quantity, Timeline timeline) {
        long[] seconds = times.resolve();
        faults.untimed.addAll(times.untimed());
        int[] kept = inOrder(seconds);
        if (kept.length == 0) {
            throw times.untimed().isEmpty()
                    ? new InputException(
                            layout.source().file().toString(),
                            0,
                            "The file has no rows of data.",
                            "Add them below the header.")
                    : new InputException(List.of(times.untimed().get(0).problem()));
        }
        if (2 * contradictedRows > kept.length) {
            refuseSeveralSeries();
        }
        long[] marked = Arrays.stream(kept).mapToLong(row -> seconds[row]).toArray();
        RowSpans spans = layout.time().marks() == SeriesSource.Marks.END
                ? RowSpans.fromEnds(marked, timeline)
                : RowSpans.fromStarts(
                        marked, Arrays.stream(kept).map(row -> lengths[row]).toArray(), timeline);
        Arrays.setAll(values, column -> converted(column, kept, spans, quantity));
        return new SeriesRows(spans, Arrays.stream(kept).map(row -> lines[row]).toArray(), values, faults);
    }

    /** The rows with a known time, one for each. */
    private int[] inOrder(long[] seconds) {
        boolean isInOrder = count == 0 || seconds[0] != RowTimes.UNKNOWN;
        for (int row = 1; row < count && isInOrder; row++) {
            isInOrder = seconds[row] > seconds[row - 1];
        }
        if (isInOrder) {
            return IntStream.range(0, count).toArray();
        }
        int[] sorted = IntStream.range(0, count)
                .filter(row -> seconds[row] != RowTimes.UNKNOWN)
                .boxed()
                .sorted(Comparator.comparingLong(row -> seconds[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        int kept = 0;
        for (int row : sorted) {
            if (kept > 0 && seconds[row] == seconds[sorted[kept - 1]]) {
                faults.firstRepeatedSecond = faults.repeatedRows == 0 ? seconds[row] : faults.firstRepeatedSecond;
                mergeRepeat(sorted[kept - 1], row);
            } else {
                sorted[kept++] = row;
            }
        }
        return Arrays.copyOf(sorted, kept);
    }

    private void mergeRepeat(int kept, int repeat) {
        faults.firstRepeatedLine = faults.repeatedRows++ == 0 ? lines[repeat] : faults.firstRepeatedLine;
        boolean isContradicted = false;
        for (int column = 0; column < values.length; column++) {
            isContradicted |= Double.compare(values[column][kept], values[column][repeat]) != 0;
            if (values[column][kept] != values[column][repeat] && !Double.isNaN(values[column][kept])) {
                values[column][kept] = Double.NaN;
                note(
                        kept,
                        column,
                        "is repeated with another value on line " + lines[repeat],
                        "Keep one row (or set timeZone, if the clocks went back)");
            }
        }
        // A value that an earlier repeat cancelled says nothing new, but a series that is all n/e is another series.
        contradictedRows += isContradicted ? 1 : 0;
    }

    /** A file in which most times have several values holds several series, if labels tell them apart. */
    private void refuseSeveralSeries() {
        List<String> labels = new ArrayList<>();
        List<String> choice = new ArrayList<>();
        layout.labels().forEach((column, texts) -> {
            if (texts.size() > 1 && column != columns.get(0).pick().labelColumn()) {
                String name = layout.header().get(column);
                labels.add(Words.quote(name) + " has "
                        + Words.list(texts.stream().map(Words::quote).toList()));
                choice.add(Setting.quoted(name) + ": "
                        + Setting.quoted(texts.iterator().next()));
            }
        });
        if (!labels.isEmpty()) {
            throw new InputException(
                    layout.source().file().toString(),
                    faults.firstRepeatedLine,
                    "The file has several rows for each time: " + String.join(", and ", labels) + ".",
                    "Choose the rows to read, as in "
                            + layout.source().with("where: {" + String.join(", ", choice) + "}") + ".");
        }
    }

    private double[] converted(int column, int[] rows, RowSpans spans, Quantity quantity) {
        WantedColumn spec = columns.get(column);
        Range range = spec.wanted().range();
        double[] converted = new double[rows.length];
        int positive = 0;
        int above = 0;
        int firstAbove = 0;
        for (int i = 0; i < rows.length; i++) {
            double written = values[column][rows[i]];
            double value = spec.unit()
                    .value()
                    .convert(written, quantity, spans.hours(i), spec.wanted().whole());
            converted[i] = range.contains(value) ? value : Double.NaN;
            positive += value > 0 ? 1 : 0;
            firstAbove = value > range.highest() && above++ == 0 ? i : firstAbove;
            if (!range.contains(value) && !Double.isNaN(written)) {
                String read = value == written ? "" : ", which is read as " + Words.number(value) + ",";
                note(
                        rows[i],
                        column,
                        "holds " + Words.quote(Words.number(written)) + read,
                        "Give " + range.description());
                faults.brokenCells++;
            }
        }
        if (quantity == Quantity.POWER && above > 1 && 2 * above > positive) {
            throw new InputException(
                    layout.source().file().toString(),
                    lines[rows[firstAbove]],
                    "Most values of " + spec.pick().describe(layout.header()) + " are too high for "
                            + range.description() + ", such as " + Words.number(values[column][rows[firstAbove]]) + " "
                            + spec.unit().value().symbol() + ".",
                    "Correct the capacity, or give the file's unit, as in "
                            + layout.source().with("unit: kW") + ".");
        }
        return converted;
    }

    private void note(int row, int column, String found, String remedy) {
        faults.note(lines[row], columns.get(column).place(), found, remedy);
    }
}
