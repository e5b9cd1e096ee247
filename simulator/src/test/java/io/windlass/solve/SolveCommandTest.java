package io.windlass.solve;

import static io.windlass.solve.SolveFixture.column;
import static io.windlass.solve.SolveFixture.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * 100 MW of load, a unit at 20 that regulates up at 30 and down for a refund of 15, and a wind of 0 or 40 MW. The best
 * plan schedules 100 MW and costs 2000 − 15 · 20.
 */
class SolveCommandTest {
    private static final Offset<Double> NEAR = within(2e-3);

    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() {
        StudyFolder files = new StudyFolder(folder, SolveFixture.feeder(100, 0).generator(1, 0, 200, 20));
        files.file("wind.csv", """
                issued,time,scenario,probability,=farm
                2020-01-01T00:00:00Z,2020-01-01T00:00:00Z,1,0.5,0
                2020-01-01T00:00:00Z,2020-01-01T00:00:00Z,2,0,20
                2020-01-01T00:00:00Z,2020-01-01T00:00:00Z,3,0.5,40
                """);
        study = files.write("""
                horizon: 1
                generators: {regulation: 0.25, upPremium: 10}
                wind: {scenarios: wind.csv, farms: [{name: =farm, bus: 1, capacity: 50}]}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void jsonHasTheAnswerAndWhoGaveIt(String solver) throws IOException {
        PlanSummary plan = solve(study, "--solver", solver, "--repeat", "2", "--threads", "2");

        assertThat(plan.solver()).isEqualTo(solver);
        assertThat(plan.objective()).isCloseTo(1700, NEAR);
        assertThat(plan.costs().energy()).isCloseTo(2000, within(0.01));
        assertThat(plan.costs().total()).isCloseTo(plan.objective(), within(1e-9));
        assertThat(plan.gap()).isLessThanOrEqualTo(1e-6);
        assertThat(plan.solveSeconds()).isPositive();
        assertThat(plan.prices().get(2)).containsExactly(new double[] {20}, NEAR);
    }

    @Test
    void theOptionOverridesTheStudysSolver() throws IOException {
        assertThat(solve(study, "--set", "solver=scip").solver()).isEqualTo("scip");
        assertThat(solve(study, "--set", "solver=scip", "--solver", "highs").solver())
                .isEqualTo("highs");
    }

    @Test
    void theDeterministicPolicyPlansOnTheMeanButIsValuedOnTheScenarios() throws IOException {
        PlanSummary plan = solve(study, "--set", "policy=deterministic", "--vss");

        assertThat(plan.objective()).isCloseTo(80 * 20, NEAR);
        assertThat(plan.stochasticValue().stochasticCost()).isCloseTo(1700, NEAR);
    }

    @Test
    void aFailureOfEverySolverIsAnErrorWithItsReasonAndNoResult() {
        // A phase shift drives 100 MW round two lines of 20 MW, whatever is dispatched.
        CaseText network = SolveFixture.feeder(10, 20)
                .branchRow("1 2 0 0.1 0 20 0 0 0 11.5 1")
                .generator(1, 0, 100, 20);
        Path impossible = new StudyFolder(folder, network).write("horizon: 1");

        Invocation result = Invocation.of("solve", impossible.toString(), "--json");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("structured failed", "highs failed: no dispatch meets the rating of line");
    }

    @Test
    void theSummaryIsForPeople() {
        Invocation result = Invocation.of("solve", study.toString(), "--vss", "--solver", "highs");

        assertThat(result.out())
                .contains("study.yaml: 2 buses, 1 unit, 1 line; 1 period of 1h, 2 scenarios", "highs (HiGHS")
                .containsPattern("Expected cost +1,700.00")
                .containsPattern("VSS +50.00")
                .containsPattern("EVPI +100.00");
    }

    @Test
    void filesKeepEachScenariosNumberAndAreNotReplacedUnasked() throws IOException {
        Path out = folder.resolve("out");
        solve(study, "--out", out.toString());

        assertThat(column(out.resolve("regulation.csv"), "scenario")).containsExactly(1, 3);
        assertThat(column(out.resolve("regulation.csv"), "down_mw")).containsExactly(new double[] {0, 40}, NEAR);
        assertThat(column(out.resolve("flows.csv"), "flow_mw")).containsExactly(new double[] {100, 100}, NEAR);
        assertThat(column(out.resolve("prices.csv"), "price")).containsExactly(new double[] {20, 20}, NEAR);
        assertThat(out.resolve("spill.csv")).content().contains("2020-01-01T00:00:00Z,3,0.500000,'=farm,40.000000,");

        Invocation again = Invocation.of("solve", study.toString(), "--out", out.toString());
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("--overwrite");
        solve(study, "--out", out.toString(), "--overwrite", "--set", "policy=deterministic");
        assertThat(column(out.resolve("regulation.csv"), "scenario")).containsExactly(1);
    }

    @Test
    void anExportNamesElementsAsTheCaseDoes() throws IOException {
        Path file = folder.resolve("models/whole.lp");

        solve(study, "--export", file.toString());

        assertThat(file)
                .content()
                .contains(" balance_b2_t1_s1: flow_l1_t1_s1 + shed_b2_t1_s1 = 100\n", " 0 <= up_g1_t1_s2 <= 50\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--repeat, 0, Give 1 to",
        "--threads, -1, Give 1 to",
        "--export, model.txt, .mps or .lp",
        "--solver, cplex, SCIP"
    })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String option, String value, String remedy) {
        Path out = folder.resolve("out");

        Invocation result = Invocation.of(Stream.of("solve", study, option, value, "--out", out)
                .map(String::valueOf)
                .toArray(String[]::new));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).containsIgnoringCase(remedy);
        assertThat(out).doesNotExist();
    }
}
