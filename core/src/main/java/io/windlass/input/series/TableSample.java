package io.windlass.input.series;

import io.windlass.input.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first rows of a table, from which its layout is judged. */
final class TableSample {
    private static final int MOST_ROWS = 2_000;
    private static final int MOST_CELLS = 200_000;
    private static final int FEWEST_ROWS = 50;
    /** So many filled cells tell what a column holds. */
    private static final int TELLING_CELLS = 30;

    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)n/?[ae]|n\\.a\\.?|nan|null|none|missing|[-?.\u2013\u2014]+|#.*");

    private final List<String> header;
    private final List<IntFunction<String>> rows = new ArrayList<>();
    private final boolean isWhole;

    TableSample(Table table, Predicate<Table> isWanted) {
        header = table.header();
        int most = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, header.size())));
        while (rows.size() < most && table.nextOfAnyWidth()) {
            if (isWanted.test(table)) {
                String[] cells = new String[header.size()];
                Arrays.setAll(cells, table::text);
                rows.add(column -> cells[column]);
            }
        }
        isWhole = rows.size() < most;
    }

    List<String> header() {
        return header;
    }

    List<IntFunction<String>> rows() {
        return rows;
    }

    /** Whether the table has no more rows than these. */
    boolean isWhole() {
        return isWhole;
    }

    Stream<String> filled(int column) {
        return rows.stream().map(row -> row.apply(column)).filter(cell -> !cell.isEmpty());
    }

    /** Whether at least half of the column's first cells are of a kind. The others may be units, totals or faults. */
    boolean holds(int column, Predicate<String> kind) {
        List<String> cells = filled(column).limit(TELLING_CELLS).toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(kind).count() >= cells.size();
    }

    /** Whether it holds text such as the names of areas, rather than numbers or the signs for a missing one. */
    boolean holdsLabels(int column) {
        return holds(
                        column,
                        cell -> Double.isNaN(Table.plainNumber(cell))
                                && !NO_VALUE.matcher(cell).matches())
                && filled(column).allMatch(cell -> Double.isNaN(Table.plainNumber(cell)));
    }

    /** The rows' times in the file's order, without those that have none. */
    List<TimeCell> times(TimeColumns columns) {
        return rows.stream().map(columns::read).filter(Objects::nonNull).toList();
    }

    /** How many different rows there are, by these columns alone. */
    long distinctRows(List<Integer> columns) {
        return rows.stream()
                .map(row -> columns.stream().map(row::apply).toList())
                .distinct()
                .count();
    }
}
