package io.windlass.input;

import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TableOptions.DecimalMark;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table row by row, in constant memory, however it was saved. Every fault is an {@link InputException}.
 *
 * <pre>{@code
 * try (Table table = Table.open(file, options)) {
 *     int time = table.timeColumn();
 *     int north = table.column("north");
 *     while (table.next()) {
 *         use(table.time(time), table.number(north));
 *     }
 * }
 * }</pre>
 */
public final class Table implements AutoCloseable {
    private static final int REMEMBERED_TIMES = 512;

    private final Path file;
    private final TableOptions options;
    private final TableHeader header;
    private final CsvRows rows;
    private final int anchorColumn;
    private final int dateColumn;
    private final List<String> warnings = new ArrayList<>();
    private final Map<Integer, DateOrder> dateOrders = new HashMap<>();
    /** By column. Scenario files repeat a few times over and over. */
    private final Map<Integer, Map<String, List<Instant>>> recentTimes = new HashMap<>();

    private @Nullable DecimalMark decimalMark;
    private int untimedRows;
    private int firstUntimedLine;

    private Table(Path file, TableOptions options, TableHeader header, int anchorColumn) {
        this.file = file;
        this.options = options;
        this.header = header;
        this.anchorColumn = anchorColumn;
        List<Integer> dates = header.columnsNamed("date");
        dateColumn = dates.size() == 1 && dates.get(0) != anchorColumn ? dates.get(0) : -1;
        rows = header.rowsBelow(file);
    }

    private Table(Path file, TableOptions options, TableHeader header) {
        this(file, options, header, header.anchorColumn());
    }

    /** Another tool's table, of which no row is skipped. Its header is the first line with a cell that passes the test. */
    public static Table openPlain(Path file, Predicate<String> namesColumn) {
        TableHeader header =
                TableHeader.where(file, null, each -> each.names().stream().anyMatch(namesColumn));
        return new Table(file, TableOptions.DEFAULT, header, -1);
    }

    public static Table open(Path file, TableOptions options) {
        return new Table(file, options, TableHeader.find(file, TextFile.sheetOf(file, options.sheet(), null)));
    }

    /** A table with no times, whose header is the first line that names this column. */
    public static Table openUntimed(Path file, TableOptions options, String column) {
        return new Table(
                file, options, TableHeader.naming(file, TextFile.sheetOf(file, options.sheet(), column), column));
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
        List<Integer> columns = header.columnsNamed(name);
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
    public OptionalInt findTimeColumn() {
        return header.timeColumn() < 0 ? OptionalInt.empty() : OptionalInt.of(header.timeColumn());
    }

    public int timeColumn() {
        return findTimeColumn()
                .orElseThrow(() -> headerError(
                        "There is no time column; the header has " + quotedHeader() + ".",
                        "Name it time, datetime or timestamp."));
    }

    /** Moves to the next row of data, past empty rows and those with no time, such as units and totals. */
    public boolean next() {
        while (rows.next()) {
            int width = rows.cells().size();
            while (width > 0 && text(width - 1).isEmpty()) {
                width--;
            }
            if (width == 0) {
                continue;
            }
            if (anchorColumn >= 0 && !TableHeader.startsWithDigit(text(anchorColumn))) {
                firstUntimedLine = untimedRows++ == 0 ? line() : firstUntimedLine;
                continue;
            }
            if (width > header().size()) {
                throw error(
                        "The row has " + width + " cells, and the header " + header().size() + ".",
                        "Name every column; with decimal commas, separate the cells by semicolons.");
            }
            return true;
        }
        return false;
    }

    /** Where the current row starts, from 1. */
    public int line() {
        return rows.line();
    }

    /** Whether the current row ends before the header does. */
    public boolean isShort() {
        return rows.cells().size() < header().size();
    }

    /** Trimmed, and empty where the row is short. */
    public String text(int column) {
        return column < rows.cells().size() ? rows.cells().get(column) : "";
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

    /** Refuses a cell that is no time, and a local time that the clocks skip or repeat. */
    public Instant time(int column) {
        List<Instant> readings = possibleTimes(column);
        if (readings.size() != 1) {
            throw new InputException(List.of(timeProblem(column)));
        }
        return readings.get(0);
    }

    /** Usually one instant; none for a cell that is no time; two, in order, in the hour that the clocks repeat. */
    public List<Instant> possibleTimes(int column) {
        String text = timeText(column);
        Map<String, List<Instant>> recent = recentTimes.computeIfAbsent(column, unused -> new HashMap<>());
        List<Instant> readings = recent.get(text);
        if (readings == null) {
            TimeText time = TimeText.parse(text);
            ZoneId zone = options.zone();
            if (time != null && time.offset() == null && header.saysUtc(column)) {
                zone = ZoneOffset.UTC;
            }
            readings = time == null ? List.of() : time.instants(dateOrderFor(time, column), zone);
            if (recent.size() == REMEMBERED_TIMES) {
                recent.clear();
            }
            recent.put(text, readings);
        }
        return readings;
    }

    /** Why {@link #possibleTimes} did not give exactly one instant. */
    public InputProblem timeProblem(int column) {
        String quoted = Words.quote(timeText(column));
        if (possibleTimes(column).size() > 1) {
            return problem(
                    "The local time " + quoted + " is ambiguous: it occurs twice in " + options.zone() + ".",
                    "Write times with their offset, or in UTC.");
        }
        TimeText time = TimeText.parse(timeText(column));
        if (time != null && time.date(dateOrderFor(time, column)) != null) {
            return problem(
                    "The local time " + quoted + " does not exist in " + options.zone() + ": the clocks skip it.",
                    "Correct it, or set timeZone to the zone that the file uses.");
        }
        return problem(quoted + " is not a valid time.", "Write it like 2020-12-31T13:00:00Z or 31.12.2020 13:00.");
    }

    /** A fault in the current row. */
    public InputProblem problem(String cause, String remedy) {
        return new InputProblem(file.toString(), line(), cause, remedy);
    }

    public InputException error(String cause, String remedy) {
        return new InputException(List.of(problem(cause, remedy)));
    }

    /** What was skipped or inferred so far. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (untimedRows > 0) {
            all.add(file + ":" + firstUntimedLine + ": Skipped " + Words.count(untimedRows, "row")
                    + " with no time, starting here.");
        }
        return all;
    }

    @Override
    public void close() {
        rows.close();
    }

    private String timeText(int column) {
        return hasSeparateDate(column) ? text(dateColumn) + " " + text(column) : text(column);
    }

    private boolean hasSeparateDate(int column) {
        return dateColumn >= 0 && column == anchorColumn && text(column).indexOf(':') <= 2;
    }

    private DateOrder dateOrderFor(TimeText time, int column) {
        if (!time.dependsOnDateOrder()) {
            return DateOrder.AUTO;
        }
        DateOrder order = dateOrders.computeIfAbsent(
                hasSeparateDate(column) ? dateColumn : column,
                dates -> TableStyle.dateOrder(file, header, dates, options.dateOrder(), warnings::add));
        if (order == DateOrder.AUTO) {
            throw error(
                    "The date in " + Words.quote(timeText(column))
                            + " is ambiguous: the column does not settle whether the day or the month comes first.",
                    "Set dateOrder to dayFirst or monthFirst in the study.");
        }
        return order;
    }

    private DecimalMark decimalMarkFor(String cell) {
        if (decimalMark == null) {
            DecimalMark found = TableStyle.decimalMark(file, header);
            decimalMark = found == DecimalMark.AUTO ? options.decimalMark() : found;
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
