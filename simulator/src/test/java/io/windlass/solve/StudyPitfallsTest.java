package io.windlass.solve;

import static io.windlass.solve.SolveFixture.column;
import static io.windlass.solve.SolveFixture.feeder;
import static io.windlass.solve.SolveFixture.solve;
import static io.windlass.testing.StudyFolder.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What dispatch models are known to get wrong between a user's files and one horizon's answer. */
class StudyPitfallsTest {
    private static final Offset<Double> NEAR = within(1e-3);
    private static final Percentage GAP = withinPercentage(1e-4);

    private Path folder;
    private Path out;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) {
        folder = temporary;
        out = folder.resolve("out");
    }

    @ParameterizedTest
    @CsvSource({"15, 2.5", "120, 20"})
    void aRampOfTenPerHourScalesWithTheInterval(int minutes, double stepMw) throws IOException {
        // The cheap unit starts at the first period's 50 MW, and the dear one is large enough to follow any load.
        Path study = files(feeder(100, 0).generator(1, 0, 100, 10).generator(1, 0, 10_000, 50))
                .series("load.csv", Duration.ofMinutes(minutes), "factor", 0.5, 1)
                .write("interval: " + minutes
                        + "m\nhorizon: 2\ngenerators: {rampPerHour: 0.1, regulation: 0}\nload: {profile: load.csv}");

        solve(study, "--out", out.toString());

        assertThat(column(out.resolve("setpoints.csv"), "setpoint_mw"))
                .containsExactly(new double[] {50, 0, 50 + stepMw, 50 - stepMw}, NEAR);
    }

    @ParameterizedTest
    @CsvSource({"60, 1", "15, 1", "5, 1", "60, 100", "15, 100", "5, 100"})
    void priceAndDailyCostDependOnNeitherIntervalNorScenarioCount(int minutes, int scenarios) throws IOException {
        int periods = 24 * 60 / minutes;
        StringBuilder wind = new StringBuilder("issued,time,scenario,farm\n");
        for (int scenario = 1; scenario <= scenarios; scenario++) {
            for (int t = 0; t < periods; t++) {
                wind.append(START + "," + START.plusSeconds(60L * minutes * t) + "," + scenario + ",30\n");
            }
        }
        StudyFolder files = files(feeder(100, 0).generator(1, 0, 200, 20)).file("wind.csv", wind.toString());

        PlanSummary plan = solve(files.write("interval: " + minutes + "m\nhorizon: " + periods
                + "\nwind: {scenarios: wind.csv, farms: [{name: farm, bus: 1, capacity: 50}]}"));

        assertThat(plan.scenarios()).isEqualTo(scenarios);
        assertThat(plan.objective()).isCloseTo(24 * 70 * 20, GAP);
        assertThat(Arrays.stream(plan.prices().get(2)).boxed())
                .hasSize(periods)
                .allSatisfy(price -> assertThat(price).isCloseTo(20, NEAR));
    }

    @Test
    void theFirstIntervalIsNotTiedToTheCasesOutput() throws IOException {
        StudyFolder files = files(feeder(90, 0).generator(1, 50, 100, 20));

        PlanSummary plan = solve(files.write("horizon: 1\ngenerators: {rampPerHour: 0.1}"));

        assertThat(plan.objective()).isCloseTo(90 * 20, GAP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void loadBehindASmallLineIsShedAndTheLineIsNamed(String solver) throws IOException {
        StudyFolder files = files(feeder(100, 60).generator(1, 0, 200, 20));

        PlanSummary plan = solve(files.write("horizon: 1"), "--solver", solver);

        assertThat(plan.energy().shedMwh()).isCloseTo(40, NEAR);
        assertThat(plan.notes())
                .containsExactly("Load is shed. The most is 40 MW at bus 2 at 2020-01-01T00:00:00Z: line 1 (bus 1 to 2)"
                        + " is at its rating of 60 MW.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void aBareCaseShedsLoadOnlyIfNoPriceCanServeIt(String solver) throws IOException {
        Path dear = bareCase(feeder(100, 60).generator(1, 0, 200, 20).generator(2, 0, 50, 15_000));
        assertThat(solve(dear, "--solver", solver).objective()).isCloseTo(60 * 20 + 40 * 15_000, GAP);
        assertThat(solve(dear, "--solver", solver, "--set", "shedPrice=10000").objective())
                .isCloseTo(60 * 20 + 40 * 10_000, GAP);

        Path infeasible = bareCase(feeder(100, 60).generator(1, 0, 200, 20));
        assertThat(solve(infeasible, "--solver", solver).objective()).isCloseTo(60 * 20 + 40 * 10_000, GAP);
    }

    @Test
    void minimumOutputAboveTheLoadIsSurplusWithAHintThatWorks() throws IOException {
        StudyFolder files = files(feeder(30, 0).generator(1, 50, 100, 20));
        Path study = files.write("horizon: 1");

        PlanSummary plan = solve(study);

        assertThat(plan.energy().surplusMwh()).isCloseTo(20, NEAR);
        assertThat(plan.notes())
                .singleElement()
                .asString()
                .contains("20 MW at bus 1", "generators.minimumOutput: zero");
        assertThat(solve(study, "--set", "generators.minimumOutput=zero").objective())
                .isCloseTo(30 * 20, GAP);
    }

    @Test
    void elementsOutOfServiceCountAsDeleted() throws IOException {
        PlanSummary plan = solve(bareCase(feeder(100, 60)
                .busRow("3 4 500 0 0 0 1")
                .line(2, 3, 0.1, 0)
                .branchRow("1 2 0 0.1 0 60 0 0 0 0 0")
                .generator(1, 0, 200, 20)
                .generatorRow("2 0 0 0 0 1 100 0 200 0", "2 0 0 3 0 1 0")
                .generator(2, 0, 200, 50)));

        assertThat(plan.objective()).isCloseTo(60 * 20 + 40 * 50, GAP);
        assertThat(plan.prices()).containsOnlyKeys(1, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void anIslandWithoutAReferenceBusBalancesAtItsOwnPrice(String solver) throws IOException {
        Path network = bareCase(new CaseText()
                .busRow("1 3 0 0 0 0 1")
                .bus(2, 100)
                .bus(3, 0)
                .bus(4, 30)
                .line(1, 2, 0.1, 0)
                .line(3, 4, 0.1, 0)
                .generator(1, 0, 200, 20)
                .generator(3, 0, 200, 50));

        PlanSummary plan = solve(network, "--solver", solver);

        assertThat(plan.objective()).isCloseTo(100 * 20 + 30 * 50, GAP);
        assertThat(plan.prices().get(2)[0]).isCloseTo(20, NEAR);
        assertThat(plan.prices().get(4)[0]).isCloseTo(50, NEAR);
    }

    @Test
    void aTapAndAPhaseShiftMoveTheFlowsRoundALoop() throws IOException {
        Path network = bareCase(feeder(0, 0)
                .bus(3, 100)
                .line(2, 3, 0.1, 0)
                .branchRow("1 3 0 0.1 0 0 0 0 1.05 10 1")
                .generator(1, 0, 200, 20));

        solve(network, "--out", out.toString());

        // Both ways span the same angle: 0.105 f + 100 · shift = 0.2 (100 − f), for the direct flow f in MW.
        double directMw = (20 - 100 * Math.toRadians(10)) / 0.305;
        assertThat(column(out.resolve("flows.csv"), "flow_mw"))
                .containsExactly(new double[] {100 - directMw, 100 - directMw, directMw}, NEAR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void aFlexibleBusWithNegativeDemandIsAFixedInjection(String solver) throws IOException {
        StudyFolder files =
                files(new CaseText().bus(1, -30).bus(2, 100).line(1, 2, 0.1, 0).generator(1, 0, 50, 20));
        Path study = files.write("horizon: 1\nload: {flexible: [{buses: [1], flexibility: 0.5}]}");

        solve(study, "--solver", solver, "--out", out.toString());

        assertThat(column(out.resolve("response.csv"), "response_mw")).containsExactly(new double[] {0, 0}, NEAR);
        assertThat(column(out.resolve("response.csv"), "shed_mw")).containsExactly(new double[] {0, 20}, NEAR);
    }

    private StudyFolder files(CaseText network) {
        return new StudyFolder(folder, network);
    }

    private Path bareCase(CaseText network) {
        files(network);
        return folder.resolve("case.m");
    }
}
