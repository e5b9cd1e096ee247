package io.windlass.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a table's header among the first lines of its file, and the separator that splits it. */
final class HeaderSearch {
    private static final String SEPARATORS = ",;\t|";
    private static final int SEARCHED_LINES = 100;
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*[)\\]]|[kMG]Wh?|%|-|p\\.?u\\.?");
    /** What a row of units has in the time's column. */
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)|[(\\[].*|-|utc.*|units?|.*(yy|hh).*");

    private static final Pattern NAMES_TIME = Pattern.compile("(?i)(date|time|datum|zeit)( ?\\(.*\\))?");
    /** Levels of a header that describe a column without naming it. */
    private static final Pattern DESCRIBING = Pattern.compile("(?i)units?|source|web");

    private final Path file;
    private final @Nullable String sheet;
    private final List<String> lines;

    /** @param rows how many rows of times it has below it */
    private record Find(TableHeader header, long rows) {}

    HeaderSearch(Path file, @Nullable String sheet) {
        this.file = file;
        this.sheet = sheet;
        lines = firstLines();
    }

    /** The first line that names this column, split so that it has the most cells; failing that, the widest line. */
    TableHeader naming(String column) {
        return where(header -> !header.columnsNamed(column).isEmpty());
    }

    TableHeader where(Predicate<TableHeader> fits) {
        return IntStream.range(0, lines.size())
                .mapToObj(line -> readings(line)
                        .filter(fits)
                        .max(Comparator.comparingInt(header -> header.names().size())))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(this::likeliest);
    }

    /** The first line that names the time and has data below it; failing that, the line above the most rows of times. */
    TableHeader aboveTimes(String timeColumn, Predicate<String> mayBeDate) {
        return readings()
                .filter(header -> hasDataBelow(
                        header,
                        timeColumn.isEmpty()
                                ? header.anchorColumn()
                                : header.columnsNamed(timeColumn).stream()
                                        .findFirst()
                                        .orElse(-1)))
                .findFirst()
                .or(() -> SEPARATORS
                        .chars()
                        .boxed()
                        .flatMap(separator -> linesAboveTimes((char) separator.intValue(), mayBeDate))
                        .max(Comparator.comparingLong(Find::rows)
                                .thenComparingInt(find -> find.header().names().size()))
                        .map(Find::header))
                .orElseGet(this::likeliest);
    }

    @Nullable
    DatesWrittenOnce datesWrittenOnce(TableHeader header) {
        List<List<String>> rows = lines.stream()
                .map(line -> CsvRows.split(line, header.separator()))
                .toList();
        return header.dayRows() != null
                ? null
                : DatesWrittenOnce.of(rows.subList(0, header.line() - 1), rows.subList(header.line(), rows.size()));
    }

    private Stream<TableHeader> readings() {
        return IntStream.range(0, lines.size()).boxed().flatMap(this::readings);
    }

    /** The line as a header, for each separator that it has. */
    private Stream<TableHeader> readings(int line) {
        String text = lines.get(line);
        return SEPARATORS
                .chars()
                .filter(separator -> text.indexOf(separator) >= 0 || separator == ',' && !text.isBlank())
                .mapToObj(separator -> header(CsvRows.split(text, (char) separator), (char) separator, line));
    }

    private TableHeader header(List<String> names, char separator, int line) {
        return new TableHeader(names, separator, lines.subList(0, line), sheet);
    }

    private boolean hasDataBelow(TableHeader header, int column) {
        return column >= 0
                && filled(header.names()) >= 2
                && lines.stream()
                        .skip(header.line())
                        .map(text -> CsvRows.split(text, header.separator()))
                        .filter(cells -> filled(cells) > 0)
                        .findFirst()
                        .filter(cells -> startsWithDigit(cell(cells, column)))
                        .isPresent();
    }

    private Stream<Find> linesAboveTimes(char separator, Predicate<String> mayBeDate) {
        List<List<String>> rows = lines.stream()
                .map(line -> line.indexOf(separator) < 0 ? List.<String>of() : CsvRows.split(line, separator))
                .toList();
        int[] used = IntStream.range(0, rows.size())
                .filter(row -> filled(rows.get(row)) > 0)
                .toArray();
        List<Find> finds = new ArrayList<>();
        for (int i = 0; i + 1 < used.length; i++) {
            List<String> names = rows.get(used[i]);
            List<String> first = rows.get(used[i + 1]);
            OptionalInt column = IntStream.range(0, Math.min(names.size(), first.size()))
                    .filter(each -> mayBeDate.test(first.get(each)))
                    .findFirst();
            if (column.isPresent() && !mayBeDate.test(names.get(column.getAsInt()))) {
                boolean holdsUnits = i > 0
                        && filled(rows.get(used[i - 1])) >= filled(names)
                        && TIME_UNIT.matcher(names.get(column.getAsInt())).matches()
                        && (names.stream().anyMatch(UNIT.asMatchPredicate())
                                || names.get(column.getAsInt()).isEmpty()
                                        && NAMES_TIME
                                                .matcher(cell(rows.get(used[i - 1]), column.getAsInt()))
                                                .matches());
                int line = holdsUnits ? used[i - 1] : used[i];
                long count = rows.stream()
                        .skip(used[i + 1])
                        .filter(row ->
                                TableHeader.widthOf(row) <= rows.get(line).size()
                                        && mayBeDate.test(cell(row, column.getAsInt())))
                        .count();
                finds.add(new Find(header(withUpperLevels(rows, line), separator, line), count));
            }
        }
        return finds.stream().filter(find -> find.rows() > 0);
    }

    /** Below a header of several levels, pandas writes a line that names only the index. */
    private static List<String> withUpperLevels(List<List<String>> rows, int line) {
        List<String> names = rows.get(line);
        if (line > 0
                && hasRepeats(names)
                && filled(rows.get(line - 1)) == filled(names)
                && names.get(0).isEmpty()) {
            return qualified(rows.get(line - 1), names);
        }
        int indexWidth = TableHeader.widthOf(names);
        int top = line;
        while (top > 0 && indexWidth < names.size() && TableHeader.widthOf(rows.get(top - 1)) > indexWidth) {
            top--;
        }
        List<List<String>> levels = rows.subList(top, line).stream()
                .filter(level -> !DESCRIBING.matcher(level.get(0)).matches())
                .toList();
        return IntStream.range(0, names.size())
                .mapToObj(column -> column < indexWidth
                        ? names.get(column)
                        : levels.stream()
                                .map(level -> cell(level, column))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining("_")))
                .toList();
    }

    private static boolean hasRepeats(List<String> names) {
        return names.stream().filter(name -> !name.isEmpty()).distinct().count() < filled(names);
    }

    /** The upper of two levels, with the lower where that is needed to tell columns apart. */
    private static List<String> qualified(List<String> upper, List<String> lower) {
        return IntStream.range(0, upper.size())
                .mapToObj(column -> Collections.frequency(upper, upper.get(column)) > 1
                        ? (upper.get(column) + " " + cell(lower, column)).strip()
                        : upper.get(column))
                .toList();
    }

    /** A line that names a time column, or else the widest. */
    private TableHeader likeliest() {
        return readings()
                .max(Comparator.comparingInt(HeaderSearch::rank))
                .orElseThrow(() -> new InputException(
                        file.toString(), 0, "The file is empty.", "Give it a header and rows of data."));
    }

    private static int rank(TableHeader header) {
        int width = filled(header.names());
        if (header.anchorColumn() >= 0 && width >= 2) {
            return Limits.ROW_CHARACTERS + width;
        }
        // Only the first line may pass for a header by width alone, or a row with decimal commas would.
        return header.line() == 1 || header.names().stream().noneMatch(HeaderSearch::startsWithDigit) ? width : 0;
    }

    private List<String> firstLines() {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 14];
        try (Reader reader = TextFile.open(file, sheet)) {
            int count = reader.read(buffer);
            while (count >= 0 && text.append(buffer, 0, count).length() < Limits.ROW_CHARACTERS) {
                count = text.toString().lines().count() > SEARCHED_LINES ? -1 : reader.read(buffer);
            }
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
        return text.toString().lines().limit(SEARCHED_LINES).toList();
    }

    private static int filled(List<String> cells) {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }
}
