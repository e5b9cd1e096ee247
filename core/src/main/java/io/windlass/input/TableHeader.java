package io.windlass.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's column names, found below any title, with the separator that splits them. */
final class TableHeader {
    private static final List<String> TIME_NAMES =
            List.of("time", "datetime", "timestamp", "date/time", "validtime", "targettime", "date");

    private static final Pattern FILLER = Pattern.compile("^'|[\\s_\\u200b\\ufeff]");
    private static final Pattern MEGAWATTS = Pattern.compile("[(\\[]mw[)\\]]$");
    private static final Pattern UTC = Pattern.compile("[(\\[]?utc[)\\]]?$");

    private final List<String> names;
    private final List<String> keys;
    private final Map<String, List<Integer>> columnsByName;
    private final Map<String, List<Integer>> columnsByKey;
    private final int timeColumn;
    private final char separator;
    private final List<String> titleLines;
    private final @Nullable String sheet;
    private @Nullable DayRows dayRows;
    private @Nullable Map<String, List<Integer>> columnsByShortKey;

    TableHeader(List<String> names, char separator, List<String> titleLines, @Nullable String sheet) {
        this.sheet = sheet;
        this.names = List.copyOf(names);
        this.keys = names.stream().map(TableHeader::key).toList();
        this.separator = separator;
        this.titleLines = titleLines;
        columnsByName = index(this.names);
        columnsByKey = index(keys);
        timeColumn = findTimeColumn(keys);
    }

    /** This header, or if its columns are the times of a day, that of the table with a row for each. */
    TableHeader withRowPerTime() {
        DayRows days = DayRows.of(names);
        if (days == null) {
            return this;
        }
        TableHeader stacked = new TableHeader(days.names(), separator, titleLines, sheet);
        stacked.dayRows = days;
        return stacked;
    }

    @Nullable
    DayRows dayRows() {
        return dayRows;
    }

    /** How many cells a line of the file may have. */
    int writtenWidth() {
        return dayRows == null ? names.size() : dayRows.written().size();
    }

    /** Without the empty cells at its end. */
    static int widthOf(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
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

    List<Integer> columnsShortenedTo(String name, UnaryOperator<String> shorten) {
        if (columnsByShortKey == null) {
            columnsByShortKey =
                    index(names.stream().map(shorten).map(TableHeader::key).toList());
        }
        return name.isEmpty() ? List.of() : columnsByShortKey.getOrDefault(key(name), List.of());
    }

    /** By its name alone; −1 if there is none. */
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
        return titleLines.size() + 1;
    }

    List<String> titleLines() {
        return titleLines;
    }

    @Nullable
    String sheet() {
        return sheet;
    }

    CsvRows rowsBelow(Path file) {
        return new CsvRows(file, sheet, separator, line());
    }
}
