package io.windlass.settlement;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.windlass.event.RunDescription;
import io.windlass.input.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The JSON files of a result folder. */
public final class ResultJson {
    public static final int FORMAT_VERSION = 1;
    public static final String RUN = "run.json";
    public static final String SUMMARY = "summary.json";
    public static final String PROGRESS = "progress.json";

    private static final String VERSION_KEY = "formatVersion";
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            // The JDK's own digits differ between Java 17 and 19.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")))
            .build();

    private ResultJson() {}

    /** The grid, the settings and the inputs of the run in a folder. */
    public static RunDescription readRun(Path folder) {
        return read(folder.resolve(RUN), RunDescription.class);
    }

    /** Refuses a file that is missing, damaged or of a newer format. */
    public static <T> T read(Path file, Class<T> type) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), 0, "There is no such file.", "Name the --out folder of a run.");
        }
        try {
            JsonNode tree = MAPPER.readTree(file.toFile());
            int version = tree.path(VERSION_KEY).asInt();
            if (version > FORMAT_VERSION) {
                throw new InputException(
                        file.toString(),
                        0,
                        "It has format " + version + ", and this Windlass reads up to " + FORMAT_VERSION + ".",
                        "Use the newer Windlass that wrote it.");
            }
            if (version < 1) {
                throw damaged(file, 0);
            }
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw damaged(file, e.getLocation() == null ? 0 : e.getLocation().getLineNr());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static InputException damaged(Path file, int line) {
        return new InputException(
                file.toString(), Math.max(line, 0), "It is damaged, or not from Windlass.", "Run the study again.");
    }

    /** The record, with the format version as its first key. */
    public static String text(Record value) {
        ObjectNode tree = MAPPER.createObjectNode().put(VERSION_KEY, FORMAT_VERSION);
        tree.setAll(MAPPER.<ObjectNode>valueToTree(value));
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(tree) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
