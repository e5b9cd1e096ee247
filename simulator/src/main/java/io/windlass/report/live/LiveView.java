package io.windlass.report.live;

import io.windlass.metrics.Health;
import io.windlass.metrics.MetricsServer;
import io.windlass.report.page.Page;
import io.windlass.run.RunListener;
import io.windlass.stored.Json;
import io.windlass.study.Timeline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves a run's report at {@code /}, and at {@code /progress} what {@code live.js} needs to follow the run. */
public final class LiveView {
    private static final long POLL_MILLIS = 1000;
    /** Long enough for an open page to ask once more, and to fetch what it then hears of. */
    private static final long LAST_LOOK_MILLIS = 2 * POLL_MILLIS;
    /** A page that has not asked for so long is taken to be closed. */
    private static final long WATCH_NANOS = TimeUnit.SECONDS.toNanos(5);

    /**
     * @param total null if the run has no known end
     * @param secondsLeft at the pace so far; null while there is none
     * @param charted the intervals that the newest edition shows
     * @param isDue whether a request for the page would bring a newer edition
     */
    record Status(
            int settled,
            @Nullable Integer total,
            @Nullable Long secondsLeft,
            String edition,
            int charted,
            boolean isDue,
            String problem,
            Health.Report health) {}

    private record Count(int settled, int total, long nanos) {}

    private final Editions editions;
    private volatile @Nullable Count first;
    private volatile Count latest = new Count(0, Timeline.OPEN_ENDED, 0);
    /** When a page last asked that had not seen the end. */
    private volatile long watchedNanos = System.nanoTime() - WATCH_NANOS;

    public LiveView(Path folder) {
        editions = new Editions(folder, System::nanoTime);
    }

    public void serveOn(MetricsServer server) {
        server.serve("/", "text/html; charset=utf-8", (query, out) -> writePage(out));
        server.serve("/progress", "application/json", (query, out) -> {
            if (!isFinished()) {
                watchedNanos = System.nanoTime();
            }
            // The server waits and not the page, because browsers slow down the timers of a tab that is hidden.
            if (query.equals("wait")) {
                Thread.sleep(POLL_MILLIS);
            }
            out.write(Json.MAPPER.writeValueAsBytes(status(server.health().report())));
        });
        server.beforeClosing(() -> allowLastLook(server.health().report()));
    }

    /** A listener for the run, which passes all that it hears on to another. */
    public RunListener beside(RunListener other) {
        return new RunListener() {
            @Override
            public void progress(int done, int total) {
                latest = new Count(done, total, System.nanoTime());
                // The pace is counted from the first new interval, since starting up takes longer than any.
                Count start = first;
                if (start == null || start.settled() == 0) {
                    first = latest;
                }
                other.progress(done, total);
            }

            @Override
            public void notice(String message) {
                other.notice(message);
            }

            @Override
            public void warning(String message) {
                other.warning(message);
            }
        };
    }

    /** The finished run's report is the last edition. */
    public void finish(Page report) {
        editions.finish(report, latest.settled());
    }

    private boolean isFinished() {
        return editions.newest().name().equals(Editions.LAST);
    }

    private void writePage(OutputStream out) throws IOException {
        editions.renewed(latest.settled()).page().writeTo(out);
    }

    private Status status(Health.Report health) {
        Count now = latest;
        Count start = Objects.requireNonNullElse(first, now);
        Editions.Edition edition = editions.newest();
        Integer stated = now.total() == Timeline.OPEN_ENDED ? edition.runIntervals() : Integer.valueOf(now.total());
        // The folder of a run that was lengthened may state its earlier length.
        Integer total = stated == null || stated < now.settled() ? null : stated;
        Long secondsLeft = total == null || now.settled() <= start.settled()
                ? null
                : Long.valueOf(Math.round((now.nanos() - start.nanos())
                        / 1e9
                        * (total - now.settled())
                        / (now.settled() - start.settled())));
        return new Status(
                now.settled(),
                total,
                secondsLeft,
                edition.name(),
                edition.intervals(),
                editions.isDue(now.settled()),
                editions.problem(),
                health);
    }

    /** Without it, a failure would close the server before an open page could show why. */
    private void allowLastLook(Health.Report health) {
        if (System.nanoTime() - watchedNanos < WATCH_NANOS && (isFinished() || !health.healthy())) {
            try {
                Thread.sleep(LAST_LOOK_MILLIS);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
