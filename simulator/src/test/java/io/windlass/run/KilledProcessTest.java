package io.windlass.run;

import static io.windlass.run.SmallRun.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.settlement.RunSummary;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, ended by real signals. */
@Timeout(900)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs POSIX signals and ulimit")
class KilledProcessTest {
    private static final int INTERVALS = 120;

    /** An interval a second, so that a run is still under way when the test gets to kill it. */
    private static final String SLOWLY = "3600";

    private static Path expected;

    @TempDir
    private Path folder;

    @BeforeAll
    static void runUndisturbed(@TempDir Path results) throws InterruptedException {
        expected = SmallRun.undisturbed(SmallRun.study(INTERVALS), results);
    }

    @Test
    void killingTheBrokerAndEachServiceChangesNoByte() throws Exception {
        String port = String.valueOf(freePort());
        String[] run = {"--kafka", "127.0.0.1:" + port, "--run", "killed"};
        try (Windlass broker = new Windlass(
                        folder,
                        "broker",
                        List.of(
                                "broker",
                                "--port",
                                port,
                                "--dir",
                                folder.resolve("data").toString()));
                Windlass slowFeed = command("feed", run, "--speed", SLOWLY);
                Windlass feed = command("feed", run);
                Windlass dispatch = command("dispatch", run);
                Windlass settle = command("settle", run, "--out", out().toString())) {
            settle.start();
            dispatch.start();
            slowFeed.start().awaitOutput("feed: waiting for the broker at 127.0.0.1:" + port);
            broker.start();

            awaitMoreRows();
            Command second = Command.of(List.of("broker", "--port=0", "--dir=" + folder.resolve("data")));
            assertThat(second.err()).contains("Another Windlass is writing to this folder");
            broker.kill();
            broker.start().awaitOutput("The broker is ready");
            awaitMoreRows();
            for (Windlass service : List.of(settle, dispatch, slowFeed)) {
                service.kill();
            }
            assertThat(SmallRun.rows(out())).isLessThan(INTERVALS);
            for (Windlass service : List.of(settle, dispatch, feed)) {
                service.start();
            }

            for (Windlass service : List.of(feed, dispatch, settle)) {
                service.awaitSuccess();
            }
            assertThat(settle.output())
                    .contains("Settled " + INTERVALS + " intervals")
                    .doesNotContain("rejected");
        }
        assertSameResults(out(), expected);
        assertThat(out().resolve("report.html")).exists();
    }

    @Test
    void runResumesAfterAKillAndCleansUpAfterCtrlC() throws Exception {
        String[] resume = {"--out", out().toString(), "--resume"};
        try (Windlass slow = command("run", resume, "--speed", SLOWLY);
                Windlass fast = command("run", resume, "--kafka", "none")) {
            slow.start();
            awaitMoreRows();
            slow.kill();
            assertThat(out().resolve(".broker")).exists();

            slow.start();
            awaitMoreRows();
            slow.terminate();
            assertThat(slow.output()).contains("Stopped.", "--resume").doesNotContain("Exception", "INFO", "WARN");
            assertThat(out().resolve(".broker")).doesNotExist();
            assertThat(folder.resolve("tmp")).isEmptyDirectory();
            assertThat(RunSummary.read(out()).intervals()).isBetween(1, INTERVALS - 1);

            fast.start().awaitSuccess();
        }
        assertSameResults(out(), expected);
    }

    @Test
    void aFullDiskStopsTheRunInMidRowAndItResumes() throws Exception {
        assertThat(Files.size(expected.resolve("buses.csv"))).isGreaterThan(20 << 10);
        try (Windlass run = command("run", new String[] {"--out", out().toString(), "--resume", "--kafka", "none"})) {
            assertThat(run.startWithFilesUpTo(20).exitStatus()).isOne();
            assertThat(run.output())
                    .contains("error: Cannot write", "space", "--resume")
                    .doesNotContain("\tat ");

            run.start().awaitSuccess();
        }
        assertSameResults(out(), expected);
    }

    private Windlass command(String name, String[] shared, String... own) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(name));
        arguments.addAll(SmallRun.arguments(INTERVALS));
        arguments.addAll(List.of(shared));
        arguments.addAll(List.of(own));
        return new Windlass(folder, name + own.length, arguments);
    }

    private void awaitMoreRows() throws Exception {
        long before = Math.max(0, SmallRun.rows(out()));
        SmallRun.await("more rows", () -> SmallRun.rows(out()) > before);
    }

    private Path out() {
        return folder.resolve("out");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
