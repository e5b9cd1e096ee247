package io.windlass.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's column names, found below any title, with the separator that splits them. */
final class TableHeader {
    private static final List<String> TIME_NAMES =
            List.of("time", "datetime", "timestamp", "date/time", "validtime", "targettime", "date");
    private static final String SEPARATORS = ",;\t|";
    private static final int SEARCHED_LINES = 100;
    private static final Pattern FILLER = Pattern.compile("^'|[\\s_\\u200b\\ufeff]");
    private static final Pattern MEGAWATTS = Pattern.compile("[(\\[]mw[)\\]]$");
    private static final Pattern UTC = Pattern.compile("[(\\[]?utc[)\\]]?$");

    private final List<String> names;
    private final List<String> keys;
    private final Map<String, List<Integer>> columnsByName;
    private final Map<String, List<Integer>> columnsByKey;
    private final int timeColumn;
    private final char separator;
    private final int line;
    private final @Nullable String sheet;

    private TableHeader(List<String> names, char separator, int line, @Nullable String sheet) {
        this.sheet = sheet;
        this.names = List.copyOf(names);
        this.keys = names.stream().map(TableHeader::key).toList();
        this.separator = separator;
        this.line = line;
        columnsByName = index(this.names);
        columnsByKey = index(keys);
        timeColumn = findTimeColumn(keys);
    }

    /** The first line that names a time column and has data below it; failing that, the widest line. */
    static TableHeader find(Path file, @Nullable String sheet) {
        List<String> lines = firstLines(file, sheet);
        TableHeader best = null;
        int bestRank = -1;
        for (int i = 0; i < lines.size(); i++) {
            for (char separator : SEPARATORS.toCharArray()) {
                if (lines.get(i).indexOf(separator) < 0
                        && (separator != ',' || lines.get(i).isBlank())) {
                    continue;
                }
                TableHeader header = new TableHeader(CsvRows.split(lines.get(i), separator), separator, i + 1, sheet);
                int rank = header.rank(lines);
                if (rank == Integer.MAX_VALUE) {
                    return header;
                }
                if (rank > bestRank) {
                    best = header;
                    bestRank = rank;
                }
            }
        }
        if (best == null) {
            throw new InputException(file.toString(), 0, "The file is empty.", "Give it a header and rows of data.");
        }
        return best;
    }

    /** The first line that names this column, split so that it has the most cells; failing that, as {@link #find}. */
    static TableHeader naming(Path file, @Nullable String sheet, String column) {
        return where(file, sheet, header -> !header.columnsNamed(column).isEmpty());
    }

    static TableHeader where(Path file, @Nullable String sheet, Predicate<TableHeader> fits) {
        List<String> lines = firstLines(file, sheet);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> SEPARATORS
                        .chars()
                        .mapToObj(separator -> new TableHeader(
                                CsvRows.split(lines.get(i), (char) separator), (char) separator, i + 1, sheet))
                        .filter(fits)
                        .max(Comparator.comparingInt(header -> header.names.size())))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> find(file, sheet));
    }

    private int rank(List<String> lines) {
        int width = (int) names.stream().filter(name -> !name.isEmpty()).count();
        int anchor = anchorColumn();
        if (anchor < 0 || width < 2) {
            // Only the first lines may pass for a header by width, or a row with decimal commas would.
            return line == 1 || names.stream().noneMatch(TableHeader::startsWithDigit) ? width : 0;
        }
        boolean hasDataBelow = lines.stream()
                .skip(line)
                .map(text -> CsvRows.split(text, separator))
                .filter(cells -> !cells.stream().allMatch(String::isEmpty))
                .findFirst()
                .filter(cells -> anchor < cells.size() && startsWithDigit(cells.get(anchor)))
                .isPresent();
        return hasDataBelow ? Integer.MAX_VALUE : Limits.ROW_CHARACTERS + width;
    }

    private static List<String> firstLines(Path file, @Nullable String sheet) {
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

    static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return MEGAWATTS.matcher(FILLER.matcher(plain).replaceAll("")).replaceAll("");
    }

    /** The columns with exactly this name; failing that, those that differ only in case, spaces or "(MW)". */
    List<Integer> columnsNamed(String name) {
        List<Integer> exact = columnsByName.get(name);
        return exact != null ? exact : columnsByKey.getOrDefault(key(name), List.of());
    }

    /** −1 if there is none. */
    int timeColumn() {
        return timeColumn;
    }

    private static int findTimeColumn(List<String> keys) {
        List<String> bare =
                keys.stream().map(key -> UTC.matcher(key).replaceAll("")).toList();
        return TIME_NAMES.stream()
                .mapToInt(bare::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The column that every row of data fills with a time or a year; −1 if there is none. */
    int anchorColumn() {
        return timeColumn() >= 0 ? timeColumn() : keys.contains("period") ? keys.indexOf("year") : -1;
    }

    boolean saysUtc(int column) {
        return UTC.matcher(keys.get(column)).find();
    }

    private static Map<String, List<Integer>> index(List<String> labels) {
        return IntStream.range(0, labels.size()).boxed().collect(Collectors.groupingBy(labels::get));
    }

    List<String> names() {
        return names;
    }

    char separator() {
        return separator;
    }

    int line() {
        return line;
    }

    @Nullable
    String sheet() {
        return sheet;
    }

    CsvRows rowsBelow(Path file) {
        return new CsvRows(file, sheet, separator, line);
    }
}
