package io.windlass.importer.pypsa;

import io.windlass.input.Range;
import io.windlass.input.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The types of lines or of transformers: PyPSA's own, which an export leaves out, and those in the folder. */
final class StandardTypes {
    private final ComponentTable own;
    private final Map<String, Map<String, Double>> standard = new HashMap<>();

    /** @param kind {@code line_types} or {@code transformer_types} */
    StandardTypes(NetworkFolder folder, String kind) {
        own = folder.table(kind);
        try (InputStream bytes = Objects.requireNonNull(StandardTypes.class.getResourceAsStream(kind + ".csv"))) {
            List<String[]> rows = new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(","))
                    .toList();
            for (String[] row : rows.subList(1, rows.size())) {
                Map<String, Double> values = new HashMap<>();
                IntStream.range(1, row.length)
                        .forEach(column -> values.put(rows.get(0)[column], Double.valueOf(row[column])));
                standard.put(row[0], values);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** An attribute of the branch's type. */
    double of(Component branch, String attribute) {
        String type = branch.text("type");
        Optional<Component> given = own.named(type);
        if (given.isPresent()) {
            return given.get().number(attribute, 0, Range.ANY);
        }
        Map<String, Double> values = standard.get(type);
        if (values == null) {
            throw branch.error(
                    "The type of " + Words.quote(branch.name()) + " is " + Words.quote(type)
                            + ", which is neither a standard type nor in "
                            + own.file().getFileName() + ".",
                    "Correct it, or export the network with export_standard_types=True.");
        }
        return values.getOrDefault(attribute, 0.0);
    }
}
