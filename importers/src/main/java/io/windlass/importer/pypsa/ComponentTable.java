package io.windlass.importer.pypsa;

import io.windlass.importer.draft.SourceFiles;
import io.windlass.input.InputException;
import io.windlass.input.Limits;
import io.windlass.input.Table;
import io.windlass.input.TextFile;
import io.windlass.input.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The components of one kind, such as {@code generators.csv}, with the files of their series, which are read on demand. */
final class ComponentTable {
    private final Path folder;
    private final String kind;
    private final Path file;
    private final Snapshots snapshots;
    private final Map<String, Component> components = new LinkedHashMap<>();
    private final Map<String, Map<String, double[]>> seriesByAttribute = new HashMap<>();
    /** By attribute and snapshot. */
    private final Map<String, int[]> seriesLines = new HashMap<>();

    /** A table that is not there has no components. */
    ComponentTable(Path folder, String kind, Snapshots snapshots) {
        this.folder = folder;
        this.kind = kind;
        this.snapshots = snapshots;
        file = SourceFiles.find(folder, kind + ".csv").orElse(folder.resolve(kind + ".csv"));
        if (Files.exists(file)) {
            read();
        } else {
            requireNoSeries();
        }
    }

    private void read() {
        try (Table table = Table.openPlain(file, name -> name.matches("(?i)name|bus0?|v_nom"))) {
            int nameColumn = table.findColumn("name").orElse(0);
            if (!kind.equals("buses")
                    && PypsaTable.attribute(table.header().get(nameColumn)).matches("bus\\d*")) {
                throw table.headerError("There is no column of names.", "Name every component in the first column.");
            }
            PypsaTable.forEachRow(table, () -> {
                Component component = new Component(this, table, nameColumn);
                if (component.name().isEmpty()) {
                    throw table.error("The row has no name.", "Name every component in the first column.");
                }
                if (components.putIfAbsent(component.name(), component) != null) {
                    throw table.error(Words.quote(component.name()) + " is listed twice.", "Give each its own name.");
                }
            });
        }
    }

    private void requireNoSeries() {
        try (Stream<Path> files = Files.list(folder)) {
            Optional<String> series = files.map(each -> String.valueOf(each.getFileName()))
                    .filter(name -> name.startsWith(kind + "-") && name.endsWith(".csv"))
                    .min(Comparator.naturalOrder());
            if (series.isPresent()) {
                throw new InputException(
                        file.toString(),
                        0,
                        "The file does not exist, but " + series.get() + " has its series.",
                        PypsaTable.EXPORT_AGAIN);
            }
        } catch (IOException failure) {
            throw TextFile.unreadable(folder, failure);
        }
    }

    List<Component> all() {
        return List.copyOf(components.values());
    }

    List<Component> active() {
        return components.values().stream().filter(Component::isActive).toList();
    }

    Optional<Component> named(String name) {
        return Optional.ofNullable(components.get(name));
    }

    Path file() {
        return file;
    }

    /** For messages, such as {@code storage units}. */
    String plural() {
        return kind.replace('_', ' ');
    }

    int snapshotCount() {
        return snapshots.count();
    }

    /** The file of an attribute's curves, which PyPSA calls piecewise. */
    Optional<Path> curveFile(String attribute) {
        return seriesFile(attribute + "-pw");
    }

    private Optional<Path> seriesFile(String attribute) {
        return SourceFiles.find(folder, kind + "-" + attribute + ".csv");
    }

    /** By component. An empty cell is NaN. */
    Map<String, double[]> series(String attribute) {
        return seriesByAttribute.computeIfAbsent(
                attribute,
                unused -> seriesFile(attribute)
                        .map(path -> readSeries(attribute, path))
                        .orElse(Map.of()));
    }

    private Map<String, double[]> readSeries(String attribute, Path path) {
        try (Table table =
                Table.openPlain(path, name -> name.matches("snapshot|name") || components.containsKey(name))) {
            int labelColumn = labelColumn(table);
            Map<String, Integer> columns = seriesColumns(table, labelColumn);
            Limits.requireHeap(
                    4L * Double.BYTES * columns.size() * snapshots.count(),
                    path.toString(),
                    "The series",
                    "Export fewer snapshots");
            List<String> labels = new ArrayList<>();
            List<Integer> lines = new ArrayList<>();
            List<double[]> rows = new ArrayList<>();
            PypsaTable.forEachRow(table, () -> {
                labels.add(labelColumn < 0 ? "" : table.text(labelColumn));
                lines.add(table.line());
                rows.add(columns.values().stream()
                        .mapToDouble(column -> cell(table, column))
                        .toArray());
            });
            if (rows.size() != snapshots.count()) {
                String cause = "The series has " + Words.count(rows.size(), "row") + ", and snapshots.csv has "
                        + snapshots.count() + ", so one of them is cut off.";
                throw new InputException(path.toString(), 0, cause, PypsaTable.EXPORT_AGAIN);
            }
            int[] positions = snapshots.positions(labels);
            int[] lineOfSnapshot = new int[rows.size()];
            IntStream.range(0, rows.size()).forEach(row -> lineOfSnapshot[positions[row]] = lines.get(row));
            seriesLines.put(attribute, lineOfSnapshot);
            Map<String, double[]> series = new HashMap<>();
            for (String name : columns.keySet()) {
                double[] values = new double[rows.size()];
                for (int row = 0; row < values.length; row++) {
                    values[positions[row]] = rows.get(row)[series.size()];
                }
                series.put(name, values);
            }
            return series;
        }
    }

    /** The first that is no component's, which PyPSA puts first. -1 if the rows have no labels. */
    private int labelColumn(Table table) {
        List<String> header = table.header();
        return IntStream.range(0, header.size())
                .filter(column -> column == 0
                        ? header.get(0).equals("snapshot")
                                || named(PypsaTable.composed(header.get(0))).isEmpty()
                        : header.get(column).matches("(?i)|snapshot")
                                && named(header.get(column)).isEmpty())
                .findFirst()
                .orElse(-1);
    }

    private Map<String, Integer> seriesColumns(Table table, int labelColumn) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            String name = column == labelColumn
                    ? ""
                    : PypsaTable.composed(table.header().get(column));
            if (!name.isEmpty() && !components.containsKey(name)) {
                throw table.headerError(
                        "Column " + Words.quote(name) + " is not among the " + plural() + " in " + file.getFileName()
                                + ", which may be cut off.",
                        "Remove the column, or export the network again.");
            }
            if (!name.isEmpty() && columns.put(name, column) != null) {
                throw table.headerError("Several columns are named " + Words.quote(name) + ".", "Keep one of them.");
            }
        }
        return columns;
    }

    private static double cell(Table table, int column) {
        double value = PypsaTable.number(table, column);
        return Double.isNaN(value) && !PypsaTable.isEmpty(table.text(column)) ? table.requireNumber(column) : value;
    }

    InputException seriesError(String attribute, int snapshot, String cause, String remedy) {
        int line = Objects.requireNonNull(seriesLines.get(attribute))[snapshot];
        return new InputException(seriesFile(attribute).orElseThrow().toString(), line, cause, remedy);
    }
}
