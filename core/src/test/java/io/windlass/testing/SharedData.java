package io.windlass.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the project's root, and the public data that developers may keep beside it. */
public final class SharedData {
    private SharedData() {}

    public static Path projectRoot() {
        Path folder = Path.of("").toAbsolutePath();
        while (!Files.isDirectory(folder.resolve(".ci"))) {
            folder = folder.getParent();
        }
        return folder;
    }

    /** Skips the calling test where the file is absent. */
    public static Path require(String relativePath) {
        Path file = projectRoot().resolveSibling("shared").resolve(relativePath);
        assumeTrue(Files.exists(file), "Skipped: the optional public data has no " + relativePath);
        return file;
    }
}
