package io.windlass.settlement.service;

import io.windlass.event.RunDescription;
import io.windlass.output.CsvWriter;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The names of the elements that the other tables give by number, to join with those. */
final class NameTable {
    static final String FILE = "names.csv";

    private final StringBuilder rows = new StringBuilder();

    private NameTable() {}

    /** Empty for a run in which nothing has a name. */
    static Optional<String> of(RunDescription run) {
        NameTable table = new NameTable();
        Map<Integer, String> units = new TreeMap<>();
        run.generators().forEach(unit -> units.put(unit.generator(), unit.name()));
        run.caseLabels()
                .forEach(unit ->
                        units.computeIfPresent(unit.generator(), (row, name) -> name.isEmpty() ? unit.name() : name));
        units.forEach((row, name) -> table.add("generator", row, name));
        run.busLabels().forEach(bus -> table.add("bus", bus.bus(), bus.name()));
        run.lines().forEach(line -> table.add("line", line.line(), line.name()));
        return table.rows.isEmpty() ? Optional.empty() : Optional.of("kind,number,name\n" + table.rows);
    }

    private void add(String kind, int number, String name) {
        if (!name.isEmpty()) {
            new CsvWriter(rows).text(kind).integer(number).text(name).endRow();
        }
    }
}
