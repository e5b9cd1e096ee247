package io.windlass.importer.pypsa;

import io.windlass.input.InputException;
import io.windlass.input.Table;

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
}
