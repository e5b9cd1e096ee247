package io.windlass.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.settlement.RunSummary;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class RunCommandTest {
    @TempDir
    private Path folder;

    @Test
    void theDefaultIsABrokerThatGivesTheSameBytesAndLeavesNothing() throws IOException {
        Path out = folder.resolve("my results");
        Command embedded = Command.run(4, out);
        Command none = Command.run(4, folder.resolve("none"), "--kafka", "none", "--threads", "1");

        assertThat(List.of(embedded.status(), none.status())).as(embedded.err()).containsOnly(0);
        SmallRun.assertSameResults(out, folder.resolve("none"));
        assertThat(embedded.err().lines()).allMatch(line -> line.startsWith("Running"));
        assertThat(embedded.err()).contains("100%", "4/4");
        assertThat(embedded.out()).contains("Total cost", "Regulation", "spilled", "shed", "Prices", out.toString());
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(out).isDirectoryNotContaining(Files::isDirectory);
    }

    @Test
    void aRunLongerThanTheQueuesHoldGivesTheSameBytesOnEitherLog() throws InterruptedException {
        Study study = new StudyFolder(folder, CaseText.oneBus(100)).read("intervals: 700\nhorizon: 1");

        RunSummary summary =
                Run.of(study, folder.resolve("out")).kafka(KafkaChoice.EMBEDDED).execute();

        assertThat(summary.totalCost()).isCloseTo(700 * 100 * 20, within(0.01));
        SmallRun.assertSameResults(folder.resolve("out"), SmallRun.undisturbed(study, folder.resolve("none")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --kafka sometimes               | Give embedded, none or
            --kafka localhost:99999         | Give HOST:PORT
            --kafka localhost:1 --run a/b   | cannot be part of a topic
            --run named                     | Add --kafka HOST:PORT
            --kafka-config missing          | Add --kafka HOST:PORT
            --resume --overwrite            | Give one of them
            --threads 0                     | --threads
            --speed 0                       | The speed must be above 0
            --solver cplex                  | --solver
            --metrics-port 70000            | is not a port
            --set horizn=3                  | horizon
            --set start=2031-01-01T00:00:00Z | 2031
            """)
    void badInputExitsWith2BeforeAnythingIsWritten(String options, String message) {
        Command outcome = Command.run(2, folder.resolve("out"), options.split(" "));

        assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void shedLoadIsReportedWithItsBusTimeAndLine() {
        CaseText grid =
                new CaseText().bus(1, 0).bus(2, 100).generator(1, 0, 200, 20).line(1, 2, 0.1, 60);

        assertThat(summaryOf(grid)).contains("40.0 MWh shed", "bus 2", "2020-01-01", "line 1");
    }

    @Test
    void surplusIsReportedWithAHintAtMinimumOutput() {
        CaseText grid = new CaseText().bus(1, 30).generator(1, 50, 200, 20);

        assertThat(summaryOf(grid)).contains("20.0 MWh surplus", "minimumOutput");
    }

    @Test
    void aFileInPlaceOfTheFolderIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "mine");

        Command outcome = Command.run(2, file.resolve("below"));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("is a file, not a folder");
        assertThat(file).hasContent("mine");
    }

    @Test
    void aSolvePastItsLimitStopsTheRunWhichResumesWithMoreTime() {
        Path out = folder.resolve("out");

        Command failed = Command.run(
                1,
                out,
                "--kafka=none",
                "--solver=structured",
                "--set=solverTimeLimit=1ms",
                "--set=horizon=24",
                "--set=wind.scenarioCount=50");
        Command resumed =
                Command.run(1, out, "--kafka=none", "--resume", "--set=horizon=24", "--set=wind.scenarioCount=50");

        assertThat(failed.status()).isOne();
        assertThat(failed.err()).contains("Cannot plan the interval at 2025-03-03T00:00:00Z", "--resume");
        assertThat(resumed.status()).as(resumed.err()).isZero();
        assertThat(resumed.out()).contains("Settled 1 interval");
    }

    @Test
    void theBrokerRefusesATakenPortAndAFolderOfOtherFiles() throws IOException {
        Path data = folder.resolve("data");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Command outcome = Command.of(List.of("broker", "--port=" + taken.getLocalPort(), "--dir=" + data));
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).contains("Cannot listen on 127.0.0.1:" + taken.getLocalPort());
            assertThat(data).doesNotExist();
        }
        Files.writeString(folder.resolve("notes.txt"), "mine");

        Command outcome = Command.of(List.of("broker", "--port=0", "--dir=" + folder));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("files that no broker wrote");
    }

    private String summaryOf(CaseText grid) {
        Path study = new StudyFolder(folder, grid).write("intervals: 1\nhorizon: 1");
        Command outcome =
                Command.of(List.of("run", study.toString(), "--kafka=none", "--out=" + folder.resolve("out")));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
