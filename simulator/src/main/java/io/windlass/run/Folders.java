package io.windlass.run;

import io.windlass.input.InputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The care that a run takes of its folder, for commands that keep several runs in one. */
public final class Folders {
    private Folders() {}

    /**
     * Looks, and writes nothing.
     *
     * @param marker the file that the command's own results have
     * @return whether the folder holds such results
     * @throws InputException if it cannot be written, or holds results of another kind
     */
    public static boolean holdsOwnResults(Path folder, String marker) {
        OutFolder out = new OutFolder(folder);
        out.requireWritable();
        boolean isOwn = Files.exists(folder.resolve(marker));
        if (!isOwn && out.holdsResults()) {
            throw out.refusal("This folder holds the results of another command.", "Choose another folder.");
        }
        return isOwn;
    }

    /** Deletes what a run wrote, and nothing else. */
    public static void clearRun(Path folder) {
        new OutFolder(folder).clear();
    }

    /** Deletes a scratch folder with all that it holds. */
    public static void delete(Path folder) {
        OutFolder.deleteTree(folder);
    }
}
