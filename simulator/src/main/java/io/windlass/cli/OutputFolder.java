package io.windlass.cli;

import io.windlass.input.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks an {@code --out} folder before any work is done for it. */
final class OutputFolder {
    private OutputFolder() {}

    /** Refuses a folder that cannot be written, or that holds one of these files unless they may be replaced. */
    static void require(Path folder, List<String> fileNames, boolean overwrite) {
        requireWritable(folder);
        for (String name : fileNames) {
            if (!overwrite && Files.exists(folder.resolve(name))) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "This folder already holds " + name + ".",
                        "Name another folder, or add --overwrite.");
            }
        }
    }

    /** The folder need not exist yet. */
    private static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            String fault = Files.isDirectory(existing) ? "You may not write to this folder." : "This is not a folder.";
            throw new InputException(existing.toString(), 0, fault, "Name another place for the output.");
        }
    }
}
