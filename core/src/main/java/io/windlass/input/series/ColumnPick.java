package io.windlass.input.series;

import io.windlass.input.Table;
import io.windlass.input.Words;
import java.util.List;

/**
 * Where an element's values are: a column, in all rows or in those that have a label.
 *
 * @param labelColumn −1 for all rows
 */
public record ColumnPick(int column, int labelColumn, String label) {
    static ColumnPick whole(int column) {
        return new ColumnPick(column, -1, "");
    }

    /** Whether the table's current row is one of its rows. */
    public boolean covers(Table table) {
        return labelColumn < 0 || table.text(labelColumn).equals(label);
    }

    public String describe(List<String> header) {
        return Words.quote(header.get(column)) + (labelColumn < 0 ? "" : " for " + Words.quote(label));
    }
}
