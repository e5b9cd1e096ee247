package io.windlass.importer.pypsa;

import io.windlass.importer.draft.BusNumbers;
import io.windlass.importer.draft.SourceFiles;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Table;
import io.windlass.input.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** A network's folder: its snapshots, its tables, and the numbers of its buses. */
final class NetworkFolder {
    private final Path folder;
    private final Snapshots snapshots;
    private final Map<String, ComponentTable> tables = new HashMap<>();
    private final Map<String, Integer> busNumbers;
    private final boolean isBeforeVersion1;

    NetworkFolder(Path folder, StudyDraft study) {
        this.folder = folder;
        snapshots = new Snapshots(SourceFiles.find(folder, "snapshots.csv"), study);
        if (table("buses").all().isEmpty()) {
            throw new InputException(
                    table("buses").file().toString(), 0, "The network has no buses.", PypsaTable.EXPORT_AGAIN);
        }
        busNumbers =
                BusNumbers.of(table("buses").all().stream().map(Component::name).toList());
        isBeforeVersion1 = SourceFiles.find(folder, "network.csv")
                .map(NetworkFolder::version)
                .orElse("")
                .startsWith("0.");
    }

    private static String version(Path file) {
        try (Table table = Table.openPlain(file, "pypsa_version"::equals)) {
            OptionalInt column = table.findColumn("pypsa_version");
            return column.isPresent() && table.next() ? table.text(column.getAsInt()) : "";
        }
    }

    /** Of the tables that were read. A cut within a row's last cell shows in no other way. */
    void noteUnendedTables(StudyDraft study) {
        tables.values().stream()
                .map(ComponentTable::file)
                .filter(file -> Files.exists(file) && PypsaTable.lacksLastLineBreak(file))
                .sorted()
                .forEach(file -> study.assume(
                        "Files are whole although they lack the last line break that PyPSA writes",
                        String.valueOf(file.getFileName())));
    }

    Snapshots snapshots() {
        return snapshots;
    }

    ComponentTable table(String kind) {
        return tables.computeIfAbsent(kind, unused -> new ComponentTable(folder, kind, snapshots));
    }

    /** The bus that an attribute such as {@code bus0} names. */
    Component bus(Component component, String attribute) {
        String name = component.text(attribute);
        String found = name.isEmpty() ? " is not given." : " is " + Words.quote(name) + ", which is not in buses.csv.";
        return table("buses")
                .named(name)
                .orElseThrow(() -> component.error(
                        "The " + attribute + " of " + Words.quote(component.name()) + found,
                        "Correct it, or check that buses.csv is whole."));
    }

    int number(Component bus) {
        return Objects.requireNonNull(busNumbers.get(bus.name()));
    }

    int busNumber(Component component, String attribute) {
        return number(bus(component, attribute));
    }

    /** Where {@code p_set} fixes the dispatch; NaN elsewhere. Before version 1, only a series of it did. */
    double[] fixedDispatch(Component component) {
        double[] fixed = component.values("p_set", Double.NaN, Range.ANY);
        if (isBeforeVersion1 && !component.hasSeries("p_set")) {
            Arrays.fill(fixed, Double.NaN);
        }
        return fixed;
    }

    boolean fixesDispatch(Component component) {
        return Arrays.stream(fixedDispatch(component)).anyMatch(mw -> !Double.isNaN(mw));
    }
}
