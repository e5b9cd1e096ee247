package io.windlass.importer.pypsa;

import io.windlass.input.InputException;
import io.windlass.input.Table;
import io.windlass.input.TextFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.IntStream;

/** Opens PyPSA's tables, and reads their cells as pandas writes them. */
final class PypsaTable {
    static final String EXPORT_AGAIN = "Export the network again with export_to_csv_folder.";

    private PypsaTable() {}

    /** Each row that holds something. pandas writes every row in full, so a short last row was cut off. */
    static void forEachRow(Table table, Runnable action) {
        InputException cutOff = null;
        while (table.next()) {
            cutOff = table.isShort()
                    ? table.error(
                            "The last row has fewer cells than the header, so the file seems to be cut off.",
                            EXPORT_AGAIN)
                    : null;
            try {
                action.run();
            } catch (InputException fault) {
                throw cutOff != null && !table.next() ? cutOff : fault;
            }
        }
        if (cutOff != null) {
            throw cutOff;
        }
    }

    static boolean isEmpty(String cell) {
        return cell.isEmpty() || cell.equalsIgnoreCase("nan");
    }

    /** With infinities. NaN for what is no number, or one that could be read in two ways. */
    static double number(Table table, int column) {
        String cell = table.text(column);
        if (cell.endsWith("inf") && cell.matches("[-+]?inf")) {
            return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return table.number(column);
        } catch (InputException ambiguous) {
            // Columns of the user's own may hold any text, and are never asked for.
            return Double.NaN;
        }
    }

    /** Such as {@code p_nom}, also for a heading that was retyped as {@code P Nom}. */
    static String attribute(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** An accented letter can be saved in two ways, and a name must match across files. */
    static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** PyPSA ends every file with a line break, so one without has been edited or cut. */
    static boolean lacksLastLineBreak(Path file) {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
            // Two bytes, for UTF-16.
            bytes.seek(Math.max(0, bytes.length() - 2));
            return IntStream.of(bytes.read(), bytes.read()).noneMatch(each -> each == '\n' || each == '\r');
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
    }
}
