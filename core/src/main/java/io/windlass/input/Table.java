package io.windlass.input;

import io.windlass.input.TableOptions.DecimalMark;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table row by row, in constant memory, however it was saved. Every fault is an {@link InputException}.
 *
 * <pre>{@code
 * try (Table table = Table.openUntimed(file, options, "bus")) {
 *     int bus = table.column("bus");
 *     while (table.next()) {
 *         use(table.requireNumber(bus));
 *     }
 * }
 * }</pre>
 */
public final class Table implements AutoCloseable {

    private final Path file;
    private final TableOptions options;
    private final TableHeader header;
    private final CsvRows rows;
    private final @Nullable DatesWrittenOnce dates;
    /** The last date, where rows leave theirs out. */
    private String day;

    private List<String> cells = List.of();
    /** Of a line that holds a whole day, the place of the next time. */
    private int nextClock = Integer.MAX_VALUE;

    private @Nullable DecimalMark decimalMark;

    private Table(Path file, TableOptions options, TableHeader header) {
        this(file, options, header, null);
    }

    private Table(Path file, TableOptions options, TableHeader header, @Nullable DatesWrittenOnce dates) {
        this.dates = dates;
        day = dates == null ? "" : dates.firstDay();
        this.file = file;
        this.options = options;
        this.header = header;
        rows = header.rowsBelow(file);
    }

    /** A table whose times, if it has any, are each in one plain cell. */
    public static Table open(Path file, TableOptions options) {
        return openTimed(file, options, "", cell -> TimeText.parse(cell) != null);
    }

    /**
     * A table whose header stands above its rows of times.
     *
     * @param timeColumn its name, or empty if that is not known
     */
    public static Table openTimed(Path file, TableOptions options, String timeColumn, Predicate<String> mayBeDate) {
        HeaderSearch search = new HeaderSearch(file, TextFile.sheetOf(file, options.sheet(), null));
        TableHeader header = search.aboveTimes(timeColumn, mayBeDate).withRowPerTime();
        return new Table(file, options, header, search.datesWrittenOnce(header));
    }

    /** A table with no times, whose header is the first line that names this column. */
    public static Table openUntimed(Path file, TableOptions options, String column) {
        return new Table(
                file, options, new HeaderSearch(file, TextFile.sheetOf(file, options.sheet(), column)).naming(column));
    }

    /** Another tool's table, whose header is the first line with a cell that passes the test. */
    public static Table openPlain(Path file, Predicate<String> namesColumn) {
        HeaderSearch search = new HeaderSearch(file, null);
        return new Table(
                file,
                TableOptions.DEFAULT,
                search.where(each -> each.names().stream().anyMatch(namesColumn)));
    }

    /** The same table from its first row again. This one may be closed. */
    public Table reopen() {
        Table again = new Table(file, options, header, dates);
        again.decimalMark = decimalMark;
        return again;
    }

    /** The lines above the header. */
    public List<String> titleLines() {
        return header.titleLines();
    }

    /** The cells of each line above the header. */
    public List<List<String>> titleRows() {
        return titleLines().stream()
                .map(line -> CsvRows.split(line, header.separator()))
                .toList();
    }

    /** The sheet that is read; null unless the file is a workbook. */
    public @Nullable String sheet() {
        return header.sheet();
    }

    /** The column names as written, trimmed. */
    public List<String> header() {
        return header.names();
    }

    /** An exact match wins; otherwise letter case, spaces, underscores and a trailing "(MW)" are ignored. */
    public OptionalInt findColumn(String name) {
        return single(name, header.columnsNamed(name));
    }

    /** Failing that, a column whose heading, once shortened, is the name. */
    public OptionalInt findColumn(String name, UnaryOperator<String> shorten) {
        OptionalInt column = findColumn(name);
        return column.isPresent() ? column : single(name, header.columnsShortenedTo(name, shorten));
    }

    private OptionalInt single(String name, List<Integer> columns) {
        if (columns.size() > 1) {
            throw headerError("Several columns are named " + Words.quote(name) + ".", "Keep one of them.");
        }
        return columns.isEmpty() ? OptionalInt.empty() : OptionalInt.of(columns.get(0));
    }

    public int column(String name) {
        return findColumn(name)
                .orElseThrow(() -> headerError(
                        "There is no column " + Words.quote(name) + "; the header has " + quotedHeader() + ".",
                        "Add the column, or correct its name here or in the study."));
    }

    /** The column named {@code time}, {@code datetime}, {@code timestamp} or {@code date}. */
    public OptionalInt columnNamedTime() {
        return header.timeColumn() < 0 ? OptionalInt.empty() : OptionalInt.of(header.timeColumn());
    }

    /** Moves to the next row that is not empty, and refuses it if it is wider than the header. */
    public boolean next() {
        boolean hasRow = nextOfAnyWidth();
        requireHeaderWidth();
        return hasRow;
    }

    public boolean nextOfAnyWidth() {
        DayRows days = header.dayRows();
        if (days == null) {
            return dates == null ? nextLine() : nextDated(dates);
        }
        do {
            if (nextClock >= days.clocks().size()) {
                if (!nextLine()) {
                    return false;
                }
                nextClock = 0;
            }
            cells = days.row(rows.cells(), nextClock);
        } while (days.isSpare(rows.cells(), nextClock++));
        return true;
    }

    private boolean nextDated(DatesWrittenOnce dates) {
        while (nextLine()) {
            day = dates.dayAfter(cells, day);
            if (!dates.holdsNoData(cells)) {
                cells = dates.dated(cells, day);
                return true;
            }
        }
        return false;
    }

    private boolean nextLine() {
        boolean hasLine = rows.next();
        while (hasLine && width() == 0) {
            hasLine = rows.next();
        }
        cells = rows.cells();
        return hasLine;
    }

    public void requireHeaderWidth() {
        if (width() > header.writtenWidth()) {
            throw error(
                    "The row has " + width() + " cells, and the header " + header.writtenWidth() + ".",
                    "Name every column; with decimal commas, separate the cells by semicolons.");
        }
    }

    private int width() {
        return TableHeader.widthOf(rows.cells());
    }

    /** A cell's number with either decimal mark, for judging what a column holds; NaN if it has none. */
    public static double plainNumber(String cell) {
        double withPoint = NumberText.parse(cell, DecimalMark.POINT);
        return Double.isNaN(withPoint) ? NumberText.parse(cell, DecimalMark.COMMA) : withPoint;
    }

    /** Where the current row starts, from 1. */
    public int line() {
        return rows.line();
    }

    /** Whether the current row ends before the header does. */
    public boolean isShort() {
        return rows.cells().size() < header.writtenWidth();
    }

    /** Trimmed, and empty where the row is short. */
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** NaN for a cell that is empty or holds no finite number, such as {@code NA} or {@code #VALUE!}. */
    public double number(int column) {
        String cell = text(column);
        double withPoint = NumberText.parse(cell, DecimalMark.POINT);
        if (cell.indexOf(',') < 0 && (header.separator() == ',' || cell.indexOf('.') < 0)) {
            return withPoint;
        }
        if (decimalMark == DecimalMark.POINT && !Double.isNaN(withPoint)) {
            return withPoint;
        }
        double withComma = NumberText.parse(cell, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        return decimalMarkFor(cell) == DecimalMark.COMMA ? withComma : withPoint;
    }

    public double requireNumber(int column) {
        double value = number(column);
        if (Double.isNaN(value)) {
            String found = text(column).isEmpty() ? "is empty" : "holds " + Words.quote(text(column));
            throw error("Column " + Words.quote(header().get(column)) + " " + found + ".", "Give a finite number.");
        }
        return value;
    }

    /** A fault in the current row. */
    public InputProblem problem(String cause, String remedy) {
        return new InputProblem(file.toString(), line(), cause, remedy);
    }

    public InputException error(String cause, String remedy) {
        return new InputException(List.of(problem(cause, remedy)));
    }

    @Override
    public void close() {
        rows.close();
    }

    private DecimalMark decimalMarkFor(String cell) {
        if (decimalMark == null) {
            try (CsvRows all = header.rowsBelow(file)) {
                DecimalMark found = NumberText.markIn(all);
                decimalMark = found == DecimalMark.AUTO ? options.decimalMark() : found;
            }
        }
        if (decimalMark != DecimalMark.AUTO) {
            return decimalMark;
        }
        if (cell.indexOf(',') >= 0 && header.separator() != ';') {
            throw error(
                    "The comma in " + Words.quote(cell) + " is ambiguous: it may mark decimals or thousands.",
                    "Set decimalMark to comma or point in the study.");
        }
        return cell.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    private String quotedHeader() {
        return Words.list(header().stream().map(Words::quote).toList());
    }

    public InputException headerError(String cause, String remedy) {
        return new InputException(file.toString(), header.line(), cause, remedy);
    }
}
