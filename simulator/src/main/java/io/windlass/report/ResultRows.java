package io.windlass.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import io.windlass.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A cursor over a CSV file that Windlass wrote. It holds one row at a time, as a year's file can be gigabytes. */
public final class ResultRows implements AutoCloseable {
    private static final CsvFactory CSV =
            CsvFactory.builder().enable(CsvParser.Feature.SKIP_EMPTY_LINES).build();

    private final Path file;
    private final CsvParser parser;
    private final List<String> header;
    private final List<String> cells = new ArrayList<>();
    private int line;

    public ResultRows(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), 0, "This result file is missing.", "Run the study again.");
        }
        this.file = file;
        parser = CSV.createParser(file.toFile());
        next();
        header = List.copyOf(cells);
    }

    public boolean next() throws IOException {
        cells.clear();
        line++;
        try {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                return false;
            }
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(parser.getText());
            }
            return true;
        } catch (JsonProcessingException e) {
            throw damaged("It is not CSV.");
        }
    }

    /** Whether the row has all of its cells. The last row of an interrupted run may not. */
    public boolean isWhole() {
        return cells.size() == header.size();
    }

    public String text(String column) {
        int index = header.indexOf(column);
        if (index < 0 || index >= cells.size()) {
            throw damaged("It has no " + column + ".");
        }
        return cells.get(index);
    }

    /** NaN for an empty cell. */
    public double number(String column) {
        String text = text(column);
        try {
            return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
        } catch (NumberFormatException e) {
            throw damaged("Its " + column + " is '" + text + "', which is not a number.");
        }
    }

    public InputException damaged(String cause) {
        return new InputException(file.toString(), line, cause, "Restore the file, or run the study again.");
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
