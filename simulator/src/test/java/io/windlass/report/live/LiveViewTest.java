package io.windlass.report.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.metrics.MetricsServer;
import io.windlass.report.Browser;
import io.windlass.report.RunReport;
import io.windlass.run.Run;
import io.windlass.run.RunListener;
import io.windlass.run.SmallRun;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.solver.SolveException;
import io.windlass.solver.Solver;
import io.windlass.solver.choice.Solvers;
import io.windlass.stress.ThreeBuses;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

class LiveViewTest {
    private static final String SUPPLY = "Supply against demand";
    private static final int SOLVES_PER_INTERVAL = 2;

    @AutoClose
    private final MetricsServer server = MetricsServer.start("127.0.0.1", 0);

    @TempDir
    private Path folder;

    private final Semaphore solves = new Semaphore(0);
    private volatile boolean isBroken;

    private Path out() {
        return folder.resolve("out");
    }

    /** Six paced intervals, each of which waits for {@link #allow} too, so that no assertion races the run. */
    private FutureTask<RunSummary> start(RunListener listener) {
        Study study = StudyReader.read(new ThreeBuses(folder).study("coast"), List.of());
        Solver real = Solvers.create(study.solver(), 1);
        Run run = Run.of(study, out())
                .speed(36_000)
                .metrics(server)
                .listener(listener)
                .solver((horizon, watch) -> {
                    solves.acquireUninterruptibly();
                    if (isBroken) {
                        throw new SolveException("The <b>solver</b> broke.");
                    }
                    return real.solve(horizon, watch);
                });
        FutureTask<RunSummary> running = new FutureTask<>(run::execute);
        Thread thread = new Thread(running);
        thread.setDaemon(true);
        thread.start();
        return running;
    }

    private void allow(int intervals) {
        solves.release(SOLVES_PER_INTERVAL * intervals);
    }

    private static void awaitText(Browser browser, String text) throws Exception {
        SmallRun.await(text, () -> browser.text().contains(text));
    }

    private void awaitStored(int intervals) throws Exception {
        SmallRun.await(
                intervals + " intervals",
                () -> Files.exists(out().resolve(ResultJson.PROGRESS))
                        && RunSummary.read(out()).intervals() == intervals);
    }

    @Test
    void thePageFollowsAPacedRunToItsEndAndKeepsWhatTheReaderChose() throws Exception {
        LiveView view = new LiveView(out());
        view.serveOn(server);
        Browser browser = Browser.blank().visit(server.address());
        awaitText(browser, "Starting");

        FutureTask<RunSummary> running = start(view.beside(RunListener.NONE));
        allow(1);
        awaitText(browser, "1 interval of 60 min");
        assertThat(browser.text())
                .contains("Running", "1 of 6 intervals settled", "dispatch running", "settle running");
        assertThat(browser.drawn(SUPPLY, "Wind used")).startsWith(150);
        browser.chart(SUPPLY).findElement(By.cssSelector(".legend button")).click();
        String top = "return Math.round(arguments[0].getBoundingClientRect().top)";
        browser.evaluate("arguments[0].scrollIntoView()", browser.chart("Realised cost"));
        int topBefore = browser.evaluate(top, browser.chart("Realised cost")).asInt();

        allow(1);
        awaitText(browser, "2 intervals of 60 min");
        assertThat(browser.drawn(SUPPLY, "Wind used"))
                .as("with the unit hidden")
                .containsExactly(40, 40, 40);

        allow(4);
        running.get();
        view.finish(new RunReport().page(out()));
        awaitText(browser, "Finished");
        assertThat(browser.text()).contains("6 of 6 intervals settled", "settle finished", "Paid for schedule");
        assertThat(browser.drawn(SUPPLY, "Wind used")).hasSize(7).containsOnly(40);
        assertThat(browser.evaluate(top, browser.chart("Realised cost")).asInt())
                .isBetween(topBefore - 1, topBefore + 1);
        browser.assertQuiet();
    }

    @Test
    void aFailureIsShownAsTextAndStaysOnceTheServerHasGone() throws Exception {
        LiveView view = new LiveView(out());
        view.serveOn(server);
        Browser browser = Browser.blank().visit(server.address());
        isBroken = true;
        start(view.beside(RunListener.NONE));

        allow(1);
        awaitText(browser, "The <b>solver</b> broke.");
        browser.evaluate(
                "showStatus = ((show) => (status, isLost) => show(status, (window.isLost = isLost)))(showStatus)");
        server.close();

        SmallRun.await(
                "the loss",
                () -> browser.evaluate("return window.isLost === true").asBoolean());
        assertThat(browser.text()).contains("Failed", "dispatch failed: ", "The <b>solver</b> broke.");
        Browser.blank();
    }

    @Test
    void pagesAreMadeOnlyOfThisRunAndWithPausesInProportionToTheirCost() throws Exception {
        AtomicLong nanos = new AtomicLong();
        // Each reading of this clock takes 1, so that is what a page costs.
        Editions editions = new Editions(out(), nanos::getAndIncrement);
        FutureTask<RunSummary> running = start(RunListener.NONE);
        allow(1);
        awaitStored(1);
        assertThat(editions.renewed(0).intervals())
                .as("of files that may be an earlier run's")
                .isZero();
        assertThat(editions.renewed(1).intervals()).isEqualTo(1);
        allow(1);
        awaitStored(2);
        assertThat(editions.renewed(2).intervals()).isEqualTo(2);
        allow(1);
        awaitStored(3);

        nanos.addAndGet(Editions.PAUSE_PER_WORK - 5);
        assertThat(editions.renewed(3).intervals()).isEqualTo(2);
        nanos.addAndGet(5);
        assertThat(editions.renewed(3).intervals()).isEqualTo(3);

        allow(3);
        running.get();
    }

    @ParameterizedTest
    @CsvSource({"localhost:9400, 200", "127.0.0.1:9400, 200", "[::1]:9400, 200", "localhost.example:9400, 403"})
    void onLoopbackThePageAnswersOnlyToThisMachinesNames(String host, int status) throws IOException {
        new LiveView(out()).serveOn(server);

        try (Socket socket = new Socket("127.0.0.1", server.port())) {
            socket.getOutputStream()
                    .write(("GET / HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }
}
