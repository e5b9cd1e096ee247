package io.windlass.importer.powsybl;

import io.windlass.input.InputException;
import io.windlass.input.TextFile;
import io.windlass.output.FailureText;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * A file of a source, in memory.
 *
 * @param name its path, which for a part of an archive goes on from the archive's
 */
record GridFile(String name, byte[] bytes) {
    String text() {
        try {
            // A name in an archive need not be a path on this system.
            return TextFile.decode(Path.of(""), bytes);
        } catch (InputException refused) {
            throw error(
                    0,
                    refused.problems().get(0).cause(),
                    refused.problems().get(0).remedy());
        }
    }

    /** Whether its extension matches, or else the one that its first bytes suggest. */
    boolean hasFormat(String extensions) {
        return (GridFiles.isWanted(name) ? name : "." + GridFiles.guessedExtension(bytes))
                .matches("(?is).*\\.(" + extensions + ")");
    }

    InputException error(int line, String cause, String remedy) {
        return new InputException(name, line, cause, remedy);
    }

    /** Has PowSyBl do something with this file, and words any failure for a user. */
    <T> T attempt(Supplier<T> step, IntSupplier line) {
        try {
            return step.get();
        } catch (InputException refused) {
            throw refused;
        } catch (RuntimeException failure) {
            Throwable root = FailureText.causes(failure).stream()
                    .reduce((outer, inner) -> inner)
                    .orElse(failure);
            boolean isWorded = root.getMessage() != null
                    && !(root instanceof NullPointerException || root instanceof IndexOutOfBoundsException);
            String reason = isWorded
                    ? FailureText.withoutClassNames(String.valueOf(root.getMessage()))
                            .strip()
                            .replaceAll("\\s+", " ")
                            .replaceFirst("\\.$", "")
                    : "something that it needs is missing";
            throw error(
                    line.getAsInt(),
                    "PowSyBl cannot read the grid: " + reason + ".",
                    "Correct the source, or export it again.");
        }
    }
}
