package io.windlass.importer.pypsa;

import io.windlass.input.DataCache;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of lines or of transformers. An export has the network's own, and leaves out PyPSA's. */
final class StandardTypes {
    /** The usual overhead lines of Europe's transmission grid, in ohms per km, so that most networks need no table. */
    private static final Map<String, Map<String, Double>> OVERHEAD_LINES = Map.of(
            "Al/St 240/40 2-bundle 220.0", Map.of("r_per_length", 0.06, "x_per_length", 0.301),
            "Al/St 240/40 3-bundle 300.0", Map.of("r_per_length", 0.04, "x_per_length", 0.265),
            "Al/St 240/40 4-bundle 380.0", Map.of("r_per_length", 0.03, "x_per_length", 0.246));

    private final NetworkFolder folder;
    private final String kind;
    private final ComponentTable own;
    private @Nullable List<ComponentTable> others;

    /** @param kind {@code line_types} or {@code transformer_types} */
    StandardTypes(NetworkFolder folder, String kind) {
        this.folder = folder;
        this.kind = kind;
        own = folder.table(kind);
    }

    /** An attribute of the branch's type. */
    double of(Component branch, String attribute) {
        String type = branch.text("type");
        if (own.named(type).isEmpty() && OVERHEAD_LINES.containsKey(type)) {
            return OVERHEAD_LINES.get(type).getOrDefault(attribute, 0.0);
        }
        return own.named(type)
                .or(() -> others().stream()
                        .flatMap(table -> table.named(type).stream())
                        .findFirst())
                .orElseThrow(
                        () -> branch.error(
                                "The type of " + Words.quote(branch.name()) + " is " + Words.quote(type)
                                        + ", which is not in " + own.file().getFileName() + ".",
                                "If it is one of PyPSA's standard types, fetch those with: windlass data get pypsa. Or export the network with export_standard_types=True."))
                .number(attribute, 0, Range.ANY);
    }

    /** The cached table, and one that lies beside the network's folder. */
    private List<ComponentTable> others() {
        if (others == null) {
            others = Stream.of(
                            DataCache.locate(DataCache.PREFIX + "pypsa"),
                            own.file().resolveSibling(".."))
                    .filter(place -> Files.isRegularFile(place.resolve(kind + ".csv")))
                    .map(place -> new ComponentTable(place, kind, folder.snapshots()))
                    .toList();
        }
        return others;
    }
}
