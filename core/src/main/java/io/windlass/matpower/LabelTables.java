package io.windlass.matpower;

import io.windlass.matpower.Tokens.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A case's cell arrays of text, such as {@code gen_name}. */
final class LabelTables {
    static final Set<String> FIELDS = Set.of("gen_name", "genfuel", "bus_name", "branch_name");

    private final Map<String, List<List<String>>> rowsByField = new HashMap<>();

    /** Reads from the opening brace up to the closing one. */
    void read(String field, Tokens tokens) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        for (int depth = 0; tokens.kind() != Kind.END; tokens.advance()) {
            depth += tokens.is("{") ? 1 : tokens.is("}") ? -1 : 0;
            if (tokens.kind() == Kind.STRING || tokens.kind() == Kind.NUMBER) {
                row.add(tokens.text().replace("''", "'").strip());
            } else if ((tokens.is(";") || tokens.is("\n") || depth == 0) && !row.isEmpty()) {
                rows.add(List.copyOf(row));
                row.clear();
            }
            if (depth == 0) {
                tokens.advance();
                rowsByField.put(field, rows);
                return;
            }
        }
        throw new Matrix.Unsupported("a bracket that is never closed");
    }

    void put(String field, List<List<String>> rows) {
        rowsByField.put(field, rows);
    }

    /** One cell of a row, from 1. It is empty unless the table has a row, or its only row a cell, for every element. */
    String at(String field, int elementCount, int row, int column) {
        List<List<String>> rows = rowsByField.getOrDefault(field, List.of());
        if (rows.size() == elementCount) {
            return column < rows.get(row - 1).size() ? rows.get(row - 1).get(column) : "";
        }
        return rows.size() == 1 && rows.get(0).size() == elementCount && column == 0
                ? rows.get(0).get(row - 1)
                : "";
    }
}
