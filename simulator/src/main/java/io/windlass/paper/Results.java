package io.windlass.paper;

import io.windlass.report.ResultRows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** An experiment's table, read back. */
record Results(List<Row> rows) {
    private static final Set<String> TEXT_COLUMNS = Set.of("study", "case", "wind_buses", "flexible_buses", "solver");

    record Row(Map<String, String> texts, Map<String, Double> numbers) {
        String text(String column) {
            return texts.getOrDefault(column, "");
        }

        double number(String column) {
            return numbers.getOrDefault(column, Double.NaN);
        }
    }

    static Results read(Path file, List<String> columns) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (ResultRows cursor = new ResultRows(file)) {
            while (cursor.next()) {
                Row row = new Row(new HashMap<>(), new HashMap<>());
                for (String column : columns) {
                    row.texts().put(column, cursor.text(column));
                    if (!TEXT_COLUMNS.contains(column)) {
                        row.numbers().put(column, cursor.number(column));
                    }
                }
                rows.add(row);
            }
            if (rows.isEmpty()) {
                throw cursor.damaged("It has no rows.");
            }
        }
        return new Results(rows);
    }

    Results where(String column, double value) {
        return new Results(
                rows.stream().filter(row -> row.number(column) == value).toList());
    }

    /** The first row for each value of a column, in rising order, as a chart needs them. */
    Results along(String column) {
        SortedMap<Double, Row> byValue = new TreeMap<>();
        rows.forEach(row -> byValue.putIfAbsent(row.number(column), row));
        return new Results(List.copyOf(byValue.values()));
    }

    double[] column(String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** NaN if there is no row. */
    double first(String column) {
        return rows.isEmpty() ? Double.NaN : rows.get(0).number(column);
    }
}
