package io.windlass.study.kind;

import io.windlass.input.Setting;
import io.windlass.input.Table;
import io.windlass.input.TableOptions;
import io.windlass.input.Words;
import io.windlass.study.kind.Key.Form;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads a table whose columns are keys of a study, so that each row can stand for an entry of a list. */
final class KeyTable {
    /** Columns for people. Any other unknown one may be a misspelt key. */
    private static final Pattern REMARKS = Pattern.compile("(?i)#.*|remarks?|notes?|comments?|description|source");

    private KeyTable() {}

    /**
     * A mapping per row, without its empty cells.
     *
     * @param first the column that every row must fill
     */
    static List<Setting> read(Setting owner, Path file, TableOptions options, Key<?> first, List<Key<?>> others) {
        try (Table table = Table.openUntimed(file, options, first.name())) {
            Map<Integer, Key<?>> keyOfColumn = new TreeMap<>(Map.of(table.column(first.name()), first));
            others.forEach(key -> table.findColumn(key.name()).ifPresent(column -> keyOfColumn.put(column, key)));
            requireKnownColumns(
                    table, keyOfColumn.keySet(), others.stream().map(Key::name).toList());
            List<Setting> rows = new ArrayList<>();
            while (table.next()) {
                Map<String, String> cells = new LinkedHashMap<>();
                keyOfColumn.forEach((column, key) -> {
                    if (!table.text(column).isEmpty()) {
                        cells.put(key.name(), value(table, column, key));
                    }
                });
                if (!cells.containsKey(first.name())) {
                    throw table.error("Column " + Words.quote(first.name()) + " is empty.", "Fill it in every row.");
                }
                rows.add(owner.tableRow(rows.size(), file.toString(), table.line(), cells));
            }
            return rows;
        }
    }

    private static void requireKnownColumns(Table table, Set<Integer> known, List<String> names) {
        for (int column = 0; column < table.header().size(); column++) {
            String name = table.header().get(column);
            if (!known.contains(column)
                    && !name.isEmpty()
                    && !REMARKS.matcher(name).matches()) {
                String remedy = Words.nearest(name, names)
                        .map(nearest -> "Did you mean " + nearest + "?")
                        .orElse("Remove it, or start its name with #. The keys here are " + String.join(", ", names)
                                + ".");
                throw table.headerError("The column " + Words.quote(name) + " is not a key.", remedy);
            }
        }
    }

    /** Numbers are read in the table's own style, and spelt as a study spells them. */
    private static String value(Table table, int column, Key<?> key) {
        String text = table.text(column);
        if (key.form() == Form.DURATION) {
            return text.replace(',', '.');
        }
        double number = key.form() == Form.LABEL || text.startsWith("[") ? Double.NaN : table.number(column);
        if (key.form() == Form.FLAG && (number == 0 || number == 1)) {
            return Boolean.toString(number == 1);
        }
        return Double.isNaN(number)
                ? text
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
