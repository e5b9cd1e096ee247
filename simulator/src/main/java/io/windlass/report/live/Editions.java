package io.windlass.report.live;

import io.windlass.input.InputException;
import io.windlass.output.FailureText;
import io.windlass.report.RunReport;
import io.windlass.report.page.Page;
import io.windlass.report.results.RunFiles;
import io.windlass.settlement.RunSummary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The newest page of a run. A page is made only when it is asked for, and each is followed by a pause in proportion to the
 * time that it took. So watching costs a fixed share of a run, however long it is and however many watch it.
 */
final class Editions {
    static final int PAUSE_PER_WORK = 50;
    static final String LAST = "last";

    /**
     * @param name differs from that of every other edition
     * @param runIntervals the length that the run's folder states; null if it states none
     */
    record Edition(String name, int intervals, @Nullable Integer runIntervals, Page page) {}

    private final Path folder;
    private final LongSupplier nanos;
    private final AtomicReference<Edition> newest;
    private volatile long dueNanos;
    private volatile String problem = "";

    Editions(Path folder, LongSupplier nanos) {
        this.folder = folder;
        this.nanos = nanos;
        dueNanos = nanos.getAsLong();
        Page empty = new Page(
                "A run is starting",
                "Its results go into the folder '"
                        + folder.toAbsolutePath().normalize().getFileName()
                        + "'. The charts appear once the first interval is settled.");
        newest = new AtomicReference<>(new Edition("0", 0, null, empty.following("0")));
    }

    Edition newest() {
        return Objects.requireNonNull(newest.get());
    }

    /** Why the last attempt gave no page; empty if it gave one. */
    String problem() {
        return problem;
    }

    /** @param settled by this process's count. Until it has one, the folder may hold an earlier run's files. */
    boolean isDue(int settled) {
        Edition shown = newest();
        if (shown.name().equals(LAST) || settled <= shown.intervals() || nanos.getAsLong() - dueNanos < 0) {
            return false;
        }
        try {
            RunSummary stored = RunSummary.read(folder);
            return !stored.finished() && stored.intervals() > shown.intervals();
        } catch (InputException | UncheckedIOException notStoredYet) {
            return false;
        }
    }

    /** Makes a newer one first, if one is due. */
    synchronized Edition renewed(int settled) {
        Edition before = newest();
        if (!isDue(settled)) {
            return before;
        }
        long start = nanos.getAsLong();
        try {
            RunFiles files = RunFiles.open(folder);
            int intervals = files.summary().intervals();
            String name = String.valueOf(intervals);
            newest.compareAndSet(
                    before,
                    new Edition(
                            name,
                            intervals,
                            files.run().intervals(),
                            RunReport.pageSoFar(files).following(name)));
            problem = "";
        } catch (IOException | InputException | UncheckedIOException failure) {
            problem = FailureText.reason(failure);
        }
        long end = nanos.getAsLong();
        // The first page mostly loads code, which the report at the run's end would have to load anyway.
        boolean isFirst = before.intervals() == 0 && problem.isEmpty();
        dueNanos = end + (isFirst ? 1 : PAUSE_PER_WORK) * (end - start);
        return newest();
    }

    void finish(Page report, int intervals) {
        newest.set(new Edition(LAST, intervals, intervals, report.following(LAST)));
        problem = "";
    }
}
