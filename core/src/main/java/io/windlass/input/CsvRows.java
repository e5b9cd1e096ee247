package io.windlass.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a file into rows of trimmed cells, and knows the line on which each row starts. */
final class CsvRows implements AutoCloseable {
    private static final CsvFactory FACTORY = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    private final Path file;
    private final CsvParser parser;
    private final int skippedLines;
    private final char separator;
    private final List<String> cells = new ArrayList<>();
    private long characters;
    private long charactersBeforeRow;
    private int line;

    /** Starts below {@code skippedLines}, which need not be well-formed CSV. */
    CsvRows(Path file, @Nullable String sheet, char separator, int skippedLines) {
        this.file = file;
        this.skippedLines = skippedLines;
        this.separator = separator;
        try {
            BufferedReader text = new BufferedReader(TextFile.open(file, sheet));
            for (int i = 0; i < skippedLines; i++) {
                text.readLine();
            }
            parser = parser(new Metered(text), separator);
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
    }

    /** The cells of one line; none if it is not well-formed. */
    static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        try (CsvParser parser = parser(new StringReader(line), separator)) {
            if (parser.nextToken() != null) {
                readCells(parser, cells);
            }
            return isQuotedWhole(cells, separator) ? split(cells.get(0), separator) : cells;
        } catch (IOException malformed) {
            return List.of();
        }
    }

    boolean next() {
        cells.clear();
        charactersBeforeRow = characters;
        try {
            if (parser.nextToken() == null) {
                return false;
            }
            line = skippedLines + parser.currentLocation().getLineNr();
            readCells(parser, cells);
            if (isQuotedWhole(cells, separator)) {
                cells.addAll(split(cells.remove(0), separator));
            }
            return true;
        } catch (JsonProcessingException malformed) {
            throw new InputException(
                    file.toString(),
                    line,
                    "A quoted cell does not end at a separator.",
                    "Close the quotes, and write a quote inside a cell as two.");
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
    }

    /** Reused by the next row. */
    List<String> cells() {
        return cells;
    }

    int line() {
        return line;
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
    }

    /** A spreadsheet that expects another separator keeps each line in one cell, and saves that in quotes. */
    private static boolean isQuotedWhole(List<String> cells, char separator) {
        return cells.size() == 1
                && cells.get(0).contains(separator + "\"")
                && cells.get(0).endsWith("\"")
                && cells.get(0).indexOf(separator) < cells.get(0).indexOf('"');
    }

    private static CsvParser parser(Reader text, char separator) throws IOException {
        CsvParser parser = FACTORY.createParser(text);
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        return parser;
    }

    private static void readCells(CsvParser parser, List<String> cells) throws IOException {
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
            cells.add(parser.getText().replace('\u00a0', ' ').strip());
        }
    }

    /** Stops a file, or a row whose quotes never close, before it fills the heap. */
    private final class Metered extends FilterReader {
        Metered(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            characters += Math.max(count, 0);
            if (characters > Limits.TABLE_CHARACTERS) {
                throw TextFile.tooLarge(file, Limits.TABLE_CHARACTERS);
            }
            if (characters - charactersBeforeRow > Limits.ROW_CHARACTERS) {
                throw new InputException(
                        file.toString(),
                        line,
                        "The row is over the limit of " + Words.count(Limits.ROW_CHARACTERS, "character") + ".",
                        "Look for a quote that is never closed.");
            }
            return count;
        }
    }
}
