package io.windlass.input.series;

import io.windlass.input.InputProblem;
import io.windlass.input.Table;
import io.windlass.input.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows of data in a table with times: those that the study asks for, without units and totals. */
public final class TimedTable implements AutoCloseable {
    private final SeriesLayout layout;
    private final Table table;
    private final Map<Integer, SeriesUnit> units = new HashMap<>();
    private int untimedRows;
    private int firstUntimedLine;

    TimedTable(SeriesLayout layout, Table table) {
        this.layout = layout;
        this.table = table;
    }

    public SeriesLayout layout() {
        return layout;
    }

    /** For the cells of the current row. */
    public Table table() {
        return table;
    }

    public boolean next() {
        while (table.nextOfAnyWidth()) {
            if (!layout.time().isData(table)) {
                firstUntimedLine = untimedRows++ == 0 ? table.line() : firstUntimedLine;
            } else if (layout.isWanted(table)) {
                table.requireHeaderWidth();
                return true;
            }
        }
        return false;
    }

    public RowTime time() {
        return layout.time().read(table);
    }

    /** When the current row may start, for an archive, whose rows are not placed by their neighbours. */
    public List<Instant> starts() {
        if (layout.time().countsPeriods()) {
            throw table.headerError("A file with times of issue cannot count periods.", "Give each row a time.");
        }
        List<Instant> readings = time().readings();
        return layout.time().marks() == SeriesSource.Marks.START
                ? readings
                : readings.stream()
                        .map(end -> end.minusSeconds(lengthSeconds()))
                        .toList();
    }

    /** A cell of an archive's current row, in MW whatever its unit. */
    public double powerMw(int column, double capacityMw) {
        SeriesUnit unit = units.computeIfAbsent(
                column, unused -> layout.unit(column, Quantity.POWER).value());
        return unit.convert(
                table.number(column), Quantity.POWER, unit.isEnergy() ? lengthSeconds() / 3600.0 : 1, capacityMw);
    }

    private long lengthSeconds() {
        long seconds = time().lengthSeconds() > 0 ? time().lengthSeconds() : layout.stepSeconds();
        if (seconds == 0) {
            throw table.error(
                    "The first rows all have one time, so their length is not known.",
                    "Give each row's start, and its power in MW.");
        }
        return seconds;
    }

    /** Why the current row has not exactly one instant. */
    public InputProblem timeProblem() {
        return layout.time().problem(table);
    }

    /** What was skipped or inferred so far. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(layout.warnings());
        if (untimedRows > 0) {
            all.add(layout.source().file() + ":" + firstUntimedLine + ": Skipped " + Words.count(untimedRows, "row")
                    + " with no time, starting here.");
        }
        return all;
    }

    @Override
    public void close() {
        table.close();
    }
}
