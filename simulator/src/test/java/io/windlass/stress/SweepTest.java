package io.windlass.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.output.Numbers;
import io.windlass.report.Browser;
import io.windlass.report.results.ResultRow;
import io.windlass.run.Command;
import io.windlass.run.KafkaChoice;
import io.windlass.settlement.RunSummary;
import io.windlass.stress.plan.PlanReader;
import io.windlass.stress.plan.StressPlan;
import io.windlass.stress.report.SweepReport;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(600)
class SweepTest {
    private static final String LOAD_DROP =
            "sweep: {disturbances: [[], [{kind: loadSurge, factor: 0.2, start: 2, end: 3}]]}";
    private static final String DROP_IN_WORDS = "load 80% down, hours 2 to 3";

    private static final Path CONFIG = SharedData.projectRoot().resolve("config");
    private static final String TWO_BY_TWO = "sweep: {load.flexible.flexibility: [0, 0.5], wind.scale: [1, 3]}";

    private Path folder;
    private ThreeBuses grid;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) {
        folder = temporary;
        grid = new ThreeBuses(folder);
    }

    private double[] column(String name) throws IOException {
        return grid.rows("runs.csv").stream()
                .mapToDouble(row -> row.number(name))
                .toArray();
    }

    @Test
    void runsEveryCombination() throws IOException {
        Command sweep = grid.stress(TWO_BY_TWO);

        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(column("load.flexible.flexibility")).containsExactly(0, 0, 0.5, 0.5);
        assertThat(column("wind.scale")).containsExactly(1, 3, 1, 3);
        // Of 120 MW, bus 1 takes 20 or, with flexibility, 30, and the line takes 60.
        assertThat(column("spilled_mwh")).containsExactly(new double[] {0, 6 * 40, 0, 6 * 30}, within(1e-3));
        assertThat(column("total_cost"))
                .containsExactly(
                        new double[] {6 * 110 * 20, 6 * (70 * 20 + 40), 6 * 110 * 20, 6 * (70 * 20 + 30 + 10 * 0.1)},
                        within(1e-2));
        assertThat(column("penetration")).startsWith(0.266667, 0.8);
        assertThat(column("congestion_hours")).containsExactly(0, 6, 0, 6);
        assertThat(grid.rows("runs.csv").get(1).text("spill_limit")).isEqualTo("line 1");
    }

    @Test
    void windCanBeSweptAsAShareOfDemand() throws IOException {
        grid.stress("sweep: {wind: {penetration: [0.2, 0.4]}}");

        assertThat(column("penetration")).containsExactly(0.2, 0.4);
        assertThat(column("wind_scale")).containsExactly(0.75, 1.5);
    }

    @Test
    void aRowIsTheSameStudyRunAloneAndAllRowsSeeTheSameWind() throws IOException {
        String demo = CONFIG.resolve("demo.yaml").toString();
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"),
                "study: '" + demo + "'\nset: {intervals: 4, horizon: 4}\nsweep: {load.flexible.flexibility: [0, 0.3]}");
        Path alone = folder.resolve("alone");

        Command.of(List.of("stress", plan.toString(), "--out", grid.out().toString()));
        Command.of(List.of(
                "run",
                demo,
                "--out",
                alone.toString(),
                "--kafka=none",
                "--set=intervals=4",
                "--set=horizon=4",
                "--set=load.flexible.flexibility=0.3"));

        Path second = grid.out().resolve("runs/0002");
        for (String file : List.of("intervals.csv", "generators.csv", "wind.csv", "buses.csv", "lines.csv")) {
            assertThat(second.resolve(file)).hasSameBinaryContentAs(alone.resolve(file));
        }
        assertThat(column("total_cost")[1]).isCloseTo(RunSummary.read(alone).totalCost(), within(1e-6));
        assertThat(second.resolve("forecasts.csv"))
                .hasSameBinaryContentAs(grid.out().resolve("runs/0001/forecasts.csv"));
    }

    @Test
    void aFailedRunIsListedWithItsReasonAndTriedAgain() throws IOException {
        String plan = "sweep: {wind.actuals: [later.csv, wind.csv]}";

        Command first = grid.stress(plan);

        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).contains("1 run failed", "there is no file");
        assertThat(grid.rows("runs.csv")).extracting(row -> row.text("status")).containsExactly("failed", "done");
        assertThat(grid.rows("runs.csv").get(0).text("error")).contains("later.csv");

        Files.copy(folder.resolve("wind.csv"), folder.resolve("later.csv"));
        assertThat(grid.stress(plan).status()).isZero();
        assertThat(column("total_cost")[0]).isEqualTo(column("total_cost")[1]);
    }

    @Test
    void anInterruptedSweepGoesOnWithoutRepeatingFinishedRuns() throws Exception {
        grid.stress(TWO_BY_TWO);
        StressPlan plan = PlanReader.read(folder.resolve("plan.yaml"), List.of());
        Path out = folder.resolve("interrupted");
        Thread caller = Thread.currentThread();
        try (SweepFolder sweep = SweepFolder.open(out, plan, false, true)) {
            JobRunner stopsAtTheThird = (job, progress) -> {
                if (job.run().compareTo("0003") < 0) {
                    return new LocalRunner(sweep, KafkaChoice.NONE).start(job, progress);
                }
                if (job.run().equals("0003")) {
                    caller.interrupt();
                }
                return new CompletableFuture<>();
            };
            assertThatThrownBy(new Sweep(plan, sweep, stopsAtTheThird, 1, runs -> {})::execute)
                    .isInstanceOf(InterruptedException.class);
        }
        assertThat(new SweepReport().page(out).html()).contains("2 runs to go");
        Files.delete(out.resolve("runs/0001/intervals.csv"));

        Command.of(List.of("stress", folder.resolve("plan.yaml").toString(), "--out", out.toString()));

        assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(grid.out().resolve("runs.csv"));
        assertThat(out.resolve("runs/0001/intervals.csv")).doesNotExist();
    }

    @Test
    void resultsOfAnotherPlanOrStudyAreKeptUnlessOverwritten() throws IOException {
        grid.stress("sweep: {wind.scale: [1, 2]}", "--totals-only");
        Path own = Files.writeString(grid.out().resolve("runs/0001/notes.txt"), "mine");
        assertThat(grid.out().resolve("runs/0001/buses.csv")).doesNotExist();

        assertThat(grid.stress("sweep: {wind.scale: [3]}").err()).contains("another plan");
        Files.writeString(
                folder.resolve("study.yaml"), Files.readString(folder.resolve("study.yaml")) + "shedPrice: 5");
        Command changed = grid.stress("sweep: {wind.scale: [1, 2]}");
        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.err()).contains("shedPrice is 5 here");
        assertThat(column("wind.scale")).containsExactly(1, 2);

        assertThat(grid.stress("sweep: {wind.scale: [3]}", "--overwrite").status())
                .isZero();
        assertThat(column("wind_scale")).containsExactly(3);
        assertThat(own).exists();
        assertThat(grid.out().resolve("runs/0002")).doesNotExist();
    }

    @Test
    void runsThatNoSweepMadeAreNotOverwritten() throws IOException {
        Path own = Files.createDirectories(grid.out().resolve("runs/2024")).resolve("wind.csv");
        Files.writeString(own, "mine");

        Command sweep = grid.stress("sweep: {wind.scale: [1]}", "--overwrite");

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains("'runs' of unknown origin");
        assertThat(own).hasContent("mine");
    }

    @Test
    void theLimitRisesWithFlexibilityAndNamesTheLine() throws IOException {
        Command sweep = grid.stress("""
                set: {intervals: 2}
                sweep: {load.flexible.flexibility: [0, 0.5]}
                limit: {spillShare: 0.1, shedMwh: 0, maxScale: 4, tolerance: 0.1}
                """);

        // Bus 1 and its line take 80 or 90 MW, which is 90% of the wind at the limit.
        double[] limits = {80 / 0.9 / 40, 90 / 0.9 / 40};
        List<ResultRow> brackets = grid.rows("limits.csv");
        assertThat(brackets).hasSize(2);
        for (int level = 0; level < 2; level++) {
            ResultRow bracket = brackets.get(level);
            assertThat(limits[level]).isBetween(bracket.number("within_scale"), bracket.number("beyond_scale"));
            assertThat(bracket.number("beyond_scale") - bracket.number("within_scale"))
                    .isBetween(0.0, 0.1);
            assertThat(bracket.cells()).containsSubsequence("found", "spill", "line 1", "1");
        }
        assertThat(sweep.out()).contains("spill at most 10% of the available wind", "spill (line 1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep: {wind.scal: [1, 2]}                      | Did you mean wind.scale?
            sweeps: {wind.scale: [1]}                       | plan.yaml:2: Unknown key
            sweep: {wind.scale: []}                         | plan.yaml:2: wind.scale has no values
            sweep: [1, 2]                                   | Give keys with values
            limit: {maxScale: 2}                            | The limit has no bound
            limit: {spillShare: 5}                          | a share from 0 to 1
            limit: {shedMwh: 0, minScale: 9}                | is not below limit.maxScale
            formatVersion: 2                                | Use a newer Windlass
            sweep: {a: &v [0,1,2,3,4,5,6,7,8,9,10], b: *v, c: *v, d: *v} | 14641 runs, over the limit of 10,000
            """)
    void aBadPlanIsRefusedBeforeAnythingIsWritten(String plan, String message) throws IOException {
        Command sweep = grid.stress(plan);

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains(message);
        assertThat(grid.out()).doesNotExist();
    }

    @Test
    void theExamplePlansAreValid() {
        assertThat(Sweep.check(PlanReader.read(CONFIG.resolve("stress-demo.yaml"), List.of()))
                        .warnings())
                .isEmpty();
        assertThat(PlanReader.read(CONFIG.resolve("stress-rts-gmlc.yaml"), List.of())
                        .mostRuns())
                .isEqualTo(45);
    }

    @Test
    void theReportDrawsALinePerLevelAndIsRebuiltFromTheFiles() throws IOException {
        grid.stress("sweep: {description: ['=1+1', <b>x</b>], wind.scale: [1, 3]}");
        Path report = grid.out().resolve("report.html");
        String written = Files.readString(report);
        Files.delete(report);

        Command.of(List.of("report", grid.out().toString()));

        assertThat(report).content().isEqualTo(written);
        assertThat(grid.out().resolve("runs.csv")).content().contains(",'=1+1,");
        Browser browser = Browser.open(report);
        assertThat(browser.drawn("Wind spilled", "description <b>x</b>")).containsExactly(0, 240);
        assertThat(browser.hover("Total cost", 0.9, 0.5)).contains("80 % of demand", "description =1+1\n8,640");
    }

    @Test
    void theWorstCaseIsHeadlinedInWordsWithItsSurplusAndLeadsToItsRun() throws IOException {
        Command sweep = grid.stress(LOAD_DROP);

        // The unit can regulate down by 15 MW, and loses most of its load by surprise.
        ResultRow drop = grid.rows("runs.csv").get(1);
        String surplus = Numbers.amount(drop.number("surplus_mwh"));
        assertThat(drop.number("surplus_cost")).isGreaterThan(drop.number("total_cost") / 2);
        assertThat(sweep.out())
                .contains("Surplus (MWh)", "(" + DROP_IN_WORDS + ")", "of it is for surplus")
                .containsPattern(DROP_IN_WORDS + ".* " + surplus + "\\R");
        assertThat(grid.out().resolve("report.html"))
                .content()
                .contains(
                        "<dt>Most surplus</dt><dd><strong>" + surplus,
                        "href=\"./runs/0002/report.html\">" + DROP_IN_WORDS)
                .doesNotContain("loadSurge");
        assertThat(grid.out().resolve("runs/0002/report.html")).exists();
    }

    @Test
    void aSweepThatKeepsNoRunsStillHasItsWordsAndNoDeadLinks() throws IOException {
        grid.stress(LOAD_DROP, "--totals-only");

        assertThat(grid.out().resolve("report.html"))
                .content()
                .contains(DROP_IN_WORDS)
                .doesNotContain("href=\"./");
    }
}
