package io.windlass.workbook;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's file. What is wrong with it is a {@link WorkbookException}.
 *
 * @param mostBytes the limit of its unpacked size
 */
public record Workbook(Path file, long mostBytes) {
    private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};
    private static final int SEARCHED_ROWS = 120;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*([eE][-+]?\\d+)?");
    private static final Pattern TIME = Pattern.compile("\\d[-/.]\\w+[-/.]\\d|\\d:\\d\\d");

    /** How much a sheet looks like the table that is wanted, from least to most. */
    private enum Likeness {
        EMPTY,
        TEXT,
        NUMBERS,
        TIMED_NUMBERS,
        NAMES_COLUMN
    }

    /** By its first bytes, whatever its name. False for what cannot be read, which the reader of text explains. */
    public static boolean isArchive(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return Arrays.equals(bytes.readNBytes(ZIP_MARK.length), ZIP_MARK);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The sheet as comma-separated text, with a line for each row. */
    public Reader open(String sheet) throws IOException {
        ReadableWorkbook workbook = load();
        try {
            return new SheetText(workbook, named(workbook, sheet).openStream().iterator());
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure instanceof WorkbookException explained ? explained : WorkbookException.damaged();
        }
    }

    /**
     * The one visible sheet that holds the table, beside any with notes.
     *
     * @param column one that the table has; null for a table of times
     */
    public String findSheet(@Nullable String column) throws IOException {
        List<String> best = new ArrayList<>();
        Likeness most = Likeness.EMPTY;
        try (ReadableWorkbook workbook = load()) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                    continue;
                }
                Likeness likeness = likeness(sheet, new CellText(workbook.isDate1904()), column);
                if (likeness.compareTo(most) > 0) {
                    most = likeness;
                    best.clear();
                }
                if (likeness == most) {
                    best.add(sheet.getName());
                }
            }
        } catch (RuntimeException malformed) {
            throw WorkbookException.damaged();
        }
        if (most == Likeness.EMPTY) {
            throw new WorkbookException("The workbook is empty.", "Give a sheet a header and rows of data.");
        }
        if (best.size() > 1) {
            throw new WorkbookException(
                    "Several sheets could hold the table: " + quoted(best.stream()) + ".",
                    column == null
                            ? "Name one with the key sheet, as in {series: " + file.getFileName() + ", sheet: "
                                    + best.get(0) + "}, or hide the others."
                            : "Hide all but one of them.");
        }
        return best.get(0);
    }

    private static Likeness likeness(Sheet sheet, CellText cells, @Nullable String column) throws IOException {
        Likeness most = Likeness.EMPTY;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Row row : rows.limit(SEARCHED_ROWS).toList()) {
                List<String> texts = row.stream()
                        .map(cell -> cells.of(cell).strip())
                        .filter(text -> !text.isEmpty())
                        .toList();
                Likeness likeness = likeness(texts, column);
                most = likeness.compareTo(most) > 0 ? likeness : most;
            }
        }
        return most;
    }

    private static Likeness likeness(List<String> row, @Nullable String column) {
        if (row.size() > 1 && row.stream().anyMatch(text -> text.equalsIgnoreCase(column))) {
            return Likeness.NAMES_COLUMN;
        }
        long numbers = row.stream().filter(NUMBER.asMatchPredicate()).count();
        boolean isTimed = row.stream().anyMatch(TIME.asPredicate());
        if (numbers > 0 && isTimed) {
            return Likeness.TIMED_NUMBERS;
        }
        return numbers > 1 ? Likeness.NUMBERS : row.isEmpty() ? Likeness.EMPTY : Likeness.TEXT;
    }

    private static Sheet named(ReadableWorkbook workbook, String name) throws WorkbookException {
        return workbook.getSheets()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new WorkbookException(
                        "There is no sheet " + quoted(Stream.of(name)) + "; the workbook has "
                                + quoted(workbook.getSheets().map(Sheet::getName)) + ".",
                        "Correct the key sheet."));
    }

    private static String quoted(Stream<String> names) {
        return names.map(name -> "'" + name.replaceAll("\\p{Cc}", " ") + "'").collect(Collectors.joining(", "));
    }

    private ReadableWorkbook load() throws IOException {
        boolean hasStyles;
        // Latin-1 decodes any name.
        try (ZipFile archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<String> parts = archive.stream()
                    .map(part -> part.getName().toLowerCase(Locale.ROOT))
                    .toList();
            if (parts.stream().noneMatch(part -> part.matches("(.*/)?workbook\\d*\\.xml"))) {
                throw new WorkbookException(
                        "This is a zip archive, or a workbook of another kind than .xlsx.",
                        "Unpack it, or save it as .xlsx or CSV.");
            }
            hasStyles = parts.stream().anyMatch(part -> part.matches("(.*/)?styles\\d*\\.xml"));
            UnpackedSize.require(file, archive, mostBytes);
        } catch (ZipException | EOFException | IllegalArgumentException cutShort) {
            throw WorkbookException.damaged();
        }
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
        } catch (IOException | RuntimeException malformed) {
            throw WorkbookException.damaged();
        }
    }
}
