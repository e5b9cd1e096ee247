package io.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.windlass.input.Limits;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the published schema, and the page of keys, true to the reader. */
class StudySchemaTest {
    private static final Path PUBLISHED = SharedData.projectRoot().resolve("docs/schemas/study.schema.json");

    private final Map<String, JsonNode> schemaKeys = new TreeMap<>();
    private Schema schema;
    private Path study;

    @BeforeEach
    void read(@TempDir Path folder) throws IOException {
        JsonNode root = new ObjectMapper().readTree(PUBLISHED.toFile());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(root);
        collect(root, "");
        study = FullStudy.write(folder);
    }

    @Test
    void thePublishedSchemaIsTheOneThatTheDeclaredKeysGive() throws IOException {
        Path derived = Files.createDirectories(SharedData.projectRoot().resolve("core/target"))
                .resolve(PUBLISHED.getFileName());
        Files.writeString(derived, StudySchema.text(StudyReader.keys()));
        assertThat(PUBLISHED)
                .as("After changing a key, copy %s over it", derived)
                .hasSameTextualContentAs(derived);
    }

    @Test
    void theSchemaHasExactlyTheKeysThatAreRead() {
        assertThat(StudyReader.inspect(study, List.of()).knownKeys())
                .filteredOn(key -> !key.contains("costFactor.") && !key.matches("map\\.\\w+\\[].*"))
                .containsExactlyElementsOf(schemaKeys.keySet());
    }

    @Test
    void theReaderAcceptsTheSchemasChoicesAndBoundsAndNothingBeyond() {
        // A newer version is refused before any key is read.
        schemaKeys.remove("formatVersion");
        schemaKeys.forEach((key, rule) -> {
            List<String> good = new ArrayList<>();
            List<String> bad = new ArrayList<>();
            rule.path("enum").forEach(choice -> good.add(choice.asText()));
            if (rule.has("enum")) {
                bad.add("other");
            }
            for (String bound : List.of("minimum", "maximum")) {
                if (rule.has(bound)) {
                    good.add(rule.get(bound).asText());
                    bad.add(Long.toString(rule.get(bound).asLong() + (bound.equals("minimum") ? -1 : 1)));
                }
            }
            good.forEach(value ->
                    assertThat(isRefused(key, value)).as(key + "=" + value).isFalse());
            bad.forEach(value ->
                    assertThat(isRefused(key, value)).as(key + "=" + value).isTrue());
        });
    }

    @Test
    void theExampleStudiesAreValidAndAMisspeltKeyIsNot() throws IOException {
        try (Stream<Path> examples = Files.list(SharedData.projectRoot().resolve("config"))) {
            for (Path file : Stream.concat(Stream.of(study), examples)
                    .filter(Files::isRegularFile)
                    .toList()) {
                String yaml = Files.readString(file);
                if (yaml.contains("network:")) {
                    assertThat(schema.validate(yaml, InputFormat.YAML))
                            .as(file.toString())
                            .isEmpty();
                }
            }
        }
        assertThat(schema.validate("{network: a.m, wind: {scael: 2}}", InputFormat.YAML))
                .isNotEmpty();
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        String page = Files.readString(SharedData.projectRoot().resolve("docs/studies.md"));
        assertThat(schemaKeys.keySet()).allMatch(key -> page.contains(key.substring(key.lastIndexOf('.') + 1) + "`"));
    }

    private boolean isRefused(String key, String value) {
        // A window must also lie within its cycle.
        String longestCycle = "load.flexible.conserve.every=" + Limits.INTERVALS;
        return StudyReader.inspect(study, List.of(longestCycle, key + "=" + value)).findings().problems().stream()
                .anyMatch(problem -> problem.cause().endsWith(" is '" + value + "'."));
    }

    private void collect(JsonNode rule, String key) {
        for (Map.Entry<String, JsonNode> property : rule.path("properties").properties()) {
            String child = key.isEmpty() ? property.getKey() : key + "." + property.getKey();
            schemaKeys.put(child, property.getValue());
            collect(property.getValue(), child);
        }
        if (rule.has("items")) {
            collect(rule.get("items"), key + "[]");
        }
    }
}
