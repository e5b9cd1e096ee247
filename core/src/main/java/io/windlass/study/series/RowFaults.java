package io.windlass.study.series;

import io.windlass.input.InputProblem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What was wrong in the rows of a series, by line and column. */
final class RowFaults {
    private static final int MOST_KEPT = 100_000;

    private final Path file;
    private final List<String> columnNames;
    private final Map<Long, Fault> faults = new HashMap<>();

    int brokenCells;
    int repeatedRows;
    int firstRepeatedLine;
    long firstRepeatedSecond;
    final List<RowTimes.Untimed> untimed = new ArrayList<>();

    private record Fault(int line, String found, String remedy) {}

    /** @param columnNames each in quotes */
    RowFaults(Path file, List<String> columnNames) {
        this.file = file;
        this.columnNames = columnNames;
    }

    void note(int line, int column, String found, String remedy) {
        if (faults.size() < MOST_KEPT) {
            faults.put(place(line, column), new Fault(line, found, remedy));
        }
    }

    /** Lets another line stand for this one's cell. */
    void share(int line, int otherLine, int column) {
        Fault fault = faults.get(place(line, column));
        if (fault != null) {
            faults.put(place(otherLine, column), fault);
        }
    }

    private long place(int line, int column) {
        return (long) line * columnNames.size() + column;
    }

    /** Why a value is NaN; the remedy is completed by {@code otherwise}. */
    InputProblem problem(int line, int column, String time, String otherwise) {
        Fault fault = faults.getOrDefault(place(line, column), new Fault(line, "has no usable value", "Give a number"));
        String cause = "Column " + columnNames.get(column) + " " + fault.found() + " at " + time + ".";
        return new InputProblem(file.toString(), fault.line(), cause, fault.remedy() + otherwise);
    }
}
