package io.windlass.run;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.List;

/** Finds an interpreter for the tests that run the manual's Python. */
public final class Python {
    private Python() {}

    /** Skips the calling test where none has the module. */
    public static String with(String module) throws InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            try {
                if (new ProcessBuilder(python, "-c", "import " + module).start().waitFor() == 0) {
                    return python;
                }
            } catch (IOException notInstalled) {
                continue;
            }
        }
        return abort("Skipped: no Python has " + module + "; .ci/run installs it");
    }
}
