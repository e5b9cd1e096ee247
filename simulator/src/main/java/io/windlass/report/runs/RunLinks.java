package io.windlass.report.runs;

import io.windlass.input.InputException;
import io.windlass.report.ReportKind;
import io.windlass.report.RunReport;
import io.windlass.settlement.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The reports of the runs within a sweep's or a comparison's folder. */
public final class RunLinks {
    private RunLinks() {}

    /** The path from {@code folder} to the report of the run in its subfolder {@code run}, if there is one. */
    public static Optional<String> to(Path folder, String run) {
        String path = run + "/" + ReportKind.FILE;
        return Files.isRegularFile(folder.resolve(path)) ? Optional.of(path) : Optional.empty();
    }

    /** Writes a finished run's report, unless it has one that is as new as its results, or its files were not kept. */
    public static void ensureReport(Path run) throws IOException {
        Path summary = run.resolve(ResultJson.SUMMARY);
        Path report = run.resolve(ReportKind.FILE);
        if (!Files.isRegularFile(summary)
                || Files.exists(report)
                        && Files.getLastModifiedTime(report).compareTo(Files.getLastModifiedTime(summary)) >= 0) {
            return;
        }
        try {
            new RunReport().write(run);
        } catch (InputException | NoSuchFileException incomplete) {
            // Users delete a run's large tables to save space. Its totals still count, and it gets no link.
            Files.deleteIfExists(report);
        }
    }
}
