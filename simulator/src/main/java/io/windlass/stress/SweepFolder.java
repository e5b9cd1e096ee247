package io.windlass.stress;

import io.windlass.input.InputException;
import io.windlass.log.StudyIdentity;
import io.windlass.report.ReportKind;
import io.windlass.report.runs.RunLinks;
import io.windlass.run.folder.AtomicFile;
import io.windlass.run.folder.FolderLock;
import io.windlass.run.folder.RunFolder;
import io.windlass.settlement.ResultJson;
import io.windlass.stored.Stored;
import io.windlass.stress.plan.StressPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A sweep's folder, locked against a second writer. A run counts as done once its {@code outcome.json} is there. */
public final class SweepFolder implements AutoCloseable {
    private static final String RUNS = "runs";
    private static final String OUTCOME = "outcome.json";
    private static final String START_AGAIN = "Choose another folder, or start again with --overwrite.";

    /** As in {@code outcome.json}. */
    @Stored
    private record OutcomeFile(StudyIdentity study, StoredOutcome outcome) {}

    private final Path path;
    private final FolderLock lock;
    private final boolean keepsRunFiles;

    private SweepFolder(Path path, boolean keepsRunFiles) {
        this.path = path;
        this.keepsRunFiles = keepsRunFiles;
        lock = FolderLock.acquire(path);
    }

    /**
     * Continues the plan's sweep if the folder holds it.
     *
     * @param overwrite whether to delete the sweep that the folder holds
     * @param keepsRunFiles whether a run's result files stay once its outcome is known
     * @throws InputException if it holds other results, which are left as they are
     */
    public static SweepFolder open(Path path, StressPlan plan, boolean overwrite, boolean keepsRunFiles)
            throws IOException {
        if (!new RunFolder(path).holdsOwnResults(SweepDescription.FILE)) {
            // A sweep would replace these, or take a user's runs/0001 for its own.
            for (String name :
                    List.of(SweepTables.RUNS, SweepTables.LIMIT_RUNS, SweepTables.LIMITS, SweepTables.EXPECTED, RUNS)) {
                boolean isWritten =
                        !name.equals(SweepTables.EXPECTED) || plan.keys().contains(StressPlan.OUTAGE_SEED);
                if (isWritten && Files.exists(path.resolve(name))) {
                    throw new InputException(
                            path.toString(),
                            0,
                            "This folder holds '" + name + "' of unknown origin.",
                            "Choose another folder.");
                }
            }
        }
        SweepFolder folder = new SweepFolder(path, keepsRunFiles);
        try {
            folder.prepare(plan, overwrite);
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private void prepare(StressPlan plan, boolean overwrite) throws IOException {
        SweepDescription wanted = SweepDescription.of(plan);
        if (overwrite) {
            clear();
        } else if (Files.exists(path.resolve(SweepDescription.FILE))) {
            if (!SweepDescription.read(path).asksTheSameAs(wanted)) {
                throw new InputException(
                        path.toString(), 0, "This folder holds the sweep of another plan.", START_AGAIN);
            }
            requireSameStudy(plan);
        }
        write(SweepDescription.FILE, ResultJson.text(wanted));
    }

    /** One finished run shows a changed study at once. Each of the others is checked when its turn comes. */
    private void requireSameStudy(StressPlan plan) {
        List<Map<String, String>> combinations = plan.combinations(plan.keys());
        for (int index = 0; index < combinations.size(); index++) {
            String run = Sweep.runName(index);
            if (Files.exists(ofRun(run).resolve(OUTCOME))) {
                outcomeOf(new StudyVariants(plan).job(run, combinations.get(index)));
                return;
            }
        }
    }

    /** Keeps for the report what was found by reading the study. */
    public void keep(Sweep.Sample sample) {
        write(SweepDescription.FILE, ResultJson.text(SweepDescription.read(path).with(sample)));
    }

    /** Where a run's files are, within its sweep's folder. */
    public static String pathOf(String run) {
        return RUNS + "/" + run;
    }

    Path ofRun(String run) {
        return path.resolve(pathOf(run));
    }

    /** @throws InputException if the run was done with other settings or files */
    Optional<RunOutcome> outcomeOf(Job job) {
        Path file = ofRun(job.run()).resolve(OUTCOME);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        OutcomeFile kept = ResultJson.read(file, OutcomeFile.class);
        StudyIdentity.of(job.study().provenance())
                .requireSameAs(kept.study(), ofRun(job.run()).toString(), START_AGAIN);
        return Optional.of(kept.outcome().restore());
    }

    /** A failure is not kept, so the next start tries that run again. */
    RunOutcome keep(String run, StudyIdentity study, RunOutcome outcome) {
        if (outcome.succeeded()) {
            try {
                Files.createDirectories(ofRun(run));
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot create " + ofRun(run) + ". Check its disk's space.", e);
            }
            write(ofRun(run).resolve(OUTCOME), ResultJson.text(new OutcomeFile(study, StoredOutcome.of(outcome))));
            if (!keepsRunFiles) {
                new RunFolder(ofRun(run)).clear();
            }
        }
        return outcome;
    }

    /** Writes a finished run's report, if its files are to stay. */
    void report(String run) throws IOException {
        if (keepsRunFiles) {
            RunLinks.ensureReport(ofRun(run));
        }
    }

    void write(String file, String text) {
        write(path.resolve(file), text);
    }

    private static void write(Path file, String text) {
        AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Deletes what a sweep writes, and nothing else. */
    private void clear() throws IOException {
        if (Files.isDirectory(path.resolve(RUNS))) {
            try (DirectoryStream<Path> runs = Files.newDirectoryStream(path.resolve(RUNS), "{[0-9]*,limit-*}")) {
                for (Path run : runs) {
                    if (Files.isDirectory(run)) {
                        Files.deleteIfExists(run.resolve(OUTCOME));
                        new RunFolder(run).clear();
                        Files.deleteIfExists(run.resolve(FolderLock.FILE_NAME));
                        // Does nothing unless it is empty.
                        run.toFile().delete();
                    }
                }
            }
        }
        // Only a sweep over seeds writes this name, so it may be a user's file.
        Path expected = path.resolve(SweepTables.EXPECTED);
        if (Files.isRegularFile(expected)
                && Files.readString(expected, StandardCharsets.ISO_8859_1).contains(SweepTables.SEEDS_WITH_SHED)) {
            Files.delete(expected);
        }
        for (String file : List.of(SweepTables.RUNS, SweepTables.LIMIT_RUNS, SweepTables.LIMITS, ReportKind.FILE)) {
            Files.deleteIfExists(path.resolve(file));
        }
    }

    @Override
    public void close() {
        lock.close();
    }
}
