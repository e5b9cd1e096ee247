package io.windlass.commitment;

import static io.windlass.commitment.SmallCommitment.commit;
import static io.windlass.commitment.SmallCommitment.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.commitment.check.ScheduleCheck;
import io.windlass.commitment.problem.CommitmentProblem;
import io.windlass.model.Decisions;
import io.windlass.model.Family;
import io.windlass.solver.SolveException;
import io.windlass.study.SolverSettings.Engine;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import io.windlass.wind.Scenarios;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Single commitments whose answers can be worked out by hand. */
class SingleCommitmentTest {
    @TempDir
    private Path folder;

    private SmallCommitment system() {
        return new SmallCommitment(folder);
    }

    private static Schedule assertCosts(CommitmentRequest request, double cost) {
        assertThat(commit(request, Engine.AUTO, null).objective())
                .as("by the fast method")
                .isCloseTo(cost, within(1e-3));
        assertThat(commit(request, Engine.SCIP, 0.0).objective()).isCloseTo(cost, within(1e-3));
        Schedule schedule = commit(request, Engine.HIGHS, 0.0);
        assertThat(schedule.objective()).isCloseTo(cost, within(1e-3));
        assertThat(schedule.bound()).isCloseTo(cost, within(1e-2));
        return schedule;
    }

    @Test
    void theMinimumDownTimeHoldsToTheHorizonsEnd() {
        String keys = "generators: {units: [{rows: 1, minDown: 3h, initialHours: -100}]}";
        Schedule schedule =
                assertCosts(system().unit(10, 100, 10).unit(0, 100, 30).request(keys, 100, 0, 100, 100), 5000);
        assertThat(path(schedule, 0)).isEqualTo("0011");
    }

    @Test
    void aUnitWhoseRampIsBelowItsMinimumCanStartAndStop() {
        // It gives 50, 55 and 50 MW at 10, and the other unit the remaining 145 MWh at 30.
        String keys = "generators: {units: [{rows: 1, rampPerHour: 0.05, initialHours: -5}]}";
        Schedule schedule =
                assertCosts(system().unit(50, 100, 10).unit(0, 100, 30).request(keys, 100, 100, 100, 0), 1550 + 4350);
        assertThat(path(schedule, 0)).isEqualTo("1110");
    }

    @Test
    void aDearUnitAtFullOutputComesDownItsRampBeforeItStops() {
        // It gives 70 and then 40 MW at 50, and the other unit 290 MWh at 10.
        String keys = "generators: {units: [{rows: 1, rampPerHour: 0.3, stopMw: 40, initialHours: 9, initialMw: 100}]}";
        Schedule schedule =
                assertCosts(system().unit(20, 100, 50).unit(0, 100, 10).request(keys, 100, 100, 100, 100), 5500 + 2900);
        assertThat(path(schedule, 0)).isEqualTo("1100");
    }

    @Test
    void eachStartCostsItsTier() {
        // A cold start after 5 hours off, a hot one after 1 and a warm one after 2, two stops, and 150 MWh at 10.
        String keys = """
                generators: {initialHours: -5, startCost: 100, stopCost: 7, warmAfter: 2h, warmStartCost: 200,
                  coldAfter: 4h, coldStartCost: 400}""";
        assertCosts(system().unit(50, 100, 10).request(keys, 50, 0, 50, 0, 0, 50), 700 + 14 + 1500);
    }

    @Test
    void aFreeFirstStatusCostsNoStart() {
        assertCosts(system().unit(10, 100, 20).request("generators: {startCost: 1000}", 80), 1600);
        assertCosts(system().unit(10, 100, 20).request("generators: {startCost: 1000, initialHours: -1}", 80), 2600);
    }

    @Test
    void anOutageOverridesTheMinimumUpTimeAndCostsNoStop() {
        // After its hour out it owes a second hour off, and then a start.
        String keys = """
                generators:
                  units: [{rows: 1, minUp: 9h, minDown: 2h, stopMw: 10, stopCost: 900, startCost: 50, initialHours: 1,
                           availability: [1, 0, 1, 1]}]""";
        Schedule schedule =
                assertCosts(system().unit(10, 100, 10).unit(0, 100, 30).request(keys, 100, 100, 100, 100), 8050);
        assertThat(path(schedule, 0)).isEqualTo("1001");
    }

    @Test
    void reserveComesInWholeUnits() {
        // 40 MW take two units that hold 30 each, at 100 an hour for being on.
        String keys = "generators: {regulation: 0.3}\nreserves: [{name: spin, requirementMw: 40}]";
        SmallCommitment three = system().unit(0, 100, "2 0 0 2 10 100")
                .unit(0, 100, "2 0 0 2 10 100")
                .unit(0, 100, "2 0 0 2 10 100");
        Schedule fast = commit(three.request(keys, 50), Engine.HIGHS, null);
        assertThat(fast.objective()).isCloseTo(700, within(1e-6));
        assertThat(fast.bound()).as("the bound without branching").isCloseTo(700, within(1e-3));
    }

    @Test
    void scenariosKeepAUnitOnThatTheMeanDoesNotNeed() {
        // Half the time the wind is 20 MW below its mean. The second unit's 500 an hour beat 20 MW shed at 10,000.
        Study study = system().unit(0, 60, 10)
                .unit(0, 50, "2 0 0 2 40 500")
                .study("wind: {farms: [{name: '1', bus: 1, capacity: 100}], actuals: load.csv}", 100);
        Scenarios wind = Scenarios.equallyLikely(new double[][][] {{{20}}, {{60}}});
        assertThat(path(assertCosts(SmallCommitment.request(study, wind.mean()), 600), 1))
                .isEqualTo("0");
        assertThat(path(assertCosts(SmallCommitment.request(study, wind), 1100), 1))
                .isEqualTo("1");
    }

    @Test
    void spillBehindAFullLineDoesNotGuardTheFirstPeriod() {
        // The far farm spills 80 MW, none of which could replace the 20 MW that the near one may lack.
        CaseText network = new CaseText()
                .bus(1, 100)
                .bus(2, 0)
                .line(1, 2, 0.1, 20)
                .generator(1, 0, 40, 10)
                .generator(1, 0, 50, "2 0 0 2 40 500");
        Study study = new StudyFolder(folder, network)
                .hourly("wind.csv", "near,far", "40,100")
                .read("""
                intervals: 1
                commitment: {}
                wind:
                  farms: [{name: near, bus: 1, capacity: 100}, {name: far, bus: 2, capacity: 100}]
                  actuals: wind.csv
                  spillPrice: 0
                """);
        Scenarios wind = Scenarios.equallyLikely(new double[][][] {{{20, 100}}, {{60, 100}}});
        assertThat(path(assertCosts(SmallCommitment.request(study, wind), 900), 1))
                .isEqualTo("1");
    }

    @Test
    void aQuickCommitmentSwitchesOnlyQuickUnitsAndServesWhatIsExpectedToBeDrawn() {
        String keys = "generators: {initialHours: -9, units: [{rows: 2, quickStart: true}]}";
        CommitmentRequest full = system().unit(10, 100, 10).unit(10, 100, 50).request(keys, 30, 0);
        CommitmentRequest.Standing allOff =
                new CommitmentRequest.Standing(new boolean[1][2], new double[][] {{0}, {20}}, new double[0][]);
        Schedule quick = assertCosts(new CommitmentRequest(full.outlook(), full.runs(), allOff), 50 * (30 + 20));
        assertThat(List.of(path(quick, 0), path(quick, 1))).containsExactly("00", "11");
    }

    @Test
    void ofTwoIdenticalUnitsTheSameOneStartsEachTime() {
        CommitmentRequest request = system().unit(40, 100, 10)
                .unit(40, 100, 10)
                .request("generators: {startCost: 100, initialHours: -1}", 50, 60);
        Schedule first = commit(request, Engine.AUTO, null);
        assertThat(first.objective()).isCloseTo(1200, within(1e-6));
        for (int repeat = 0; repeat < 3; repeat++) {
            assertThat(commit(request, Engine.AUTO, null))
                    .usingRecursiveComparison()
                    .isEqualTo(first);
        }
    }

    @Test
    void aSystemThatNoScheduleCanBalanceStopsWithTheReason() {
        // A shunt cannot be shed, and the only unit owes time off.
        CaseText network = new CaseText().busRow("1 3 0 0 5 0 1").generator(1, 1, 50, 10);
        Study study = new StudyFolder(folder, network)
                .read("commitment: {horizon: 2}\ngenerators: {minDown: 3h, initialHours: -1}");
        CommitmentRequest request = SmallCommitment.request(study, Scenarios.certain(new double[2][0]));
        for (Engine engine : List.of(Engine.HIGHS, Engine.SCIP)) {
            assertThatThrownBy(() -> commit(request, engine, null))
                    .isInstanceOf(SolveException.class)
                    .hasMessageContaining("no statuses were found");
        }
    }

    @Test
    void theCheckRefusesEachRuleThatIsBrokenAndACostThatIsWrong() {
        String keys =
                "generators: {units: [{rows: 1, minUp: 2h, minDown: 2h, rampPerHour: 0.2, startMw: 30, stopMw: 30, initialHours: -9}]}";
        CommitmentProblem problem = new CommitmentProblem(
                system().unit(10, 100, 10).unit(0, 100, 30).request(keys, 60, 60, 60, 60));
        assertThat(check(problem, 5000, 30, 50, 30, 0)).isEqualTo(5000);
        assertThatThrownBy(() -> check(problem, 4900, 30, 50, 30, 0)).hasMessageContaining("costs 5000");
        assertThatThrownBy(() -> check(problem, 0, 30, 0, 0, 0)).hasMessageContaining("minimum up time");
        assertThatThrownBy(() -> check(problem, 0, 30, 30, 0, 30)).hasMessageContaining("minimum down time");
        assertThatThrownBy(() -> check(problem, 0, 40, 40, 40, 40))
                .hasMessageContaining("ceiling (20, 25) of generator 1 in period 1");
        assertThatThrownBy(() -> check(problem, 0, 30, 40, 0, 0))
                .hasMessageContaining("ceiling (20, 25) of generator 1 in period 2");
        assertThatThrownBy(() -> check(problem, 0, 30, 55, 55, 55)).hasMessageContaining("ramp");
        assertThatThrownBy(() -> check(problem, 0, 5, 10, 10, 10)).hasMessageContaining("floor");
        assertThatThrownBy(() -> check(problem, 0, 30, 50, 70, 60))
                .hasMessageContaining("power balance (1) in period 3");
    }

    /** The first unit is on wherever it has output, and the second serves the rest of 60 MW. */
    private static double check(CommitmentProblem problem, double claimed, double... firstMw) {
        Decisions decisions = new Decisions(problem.horizon());
        decisions.put(Family.SETPOINT, 0, firstMw);
        decisions.put(
                Family.SETPOINT,
                1,
                Arrays.stream(firstMw).map(mw -> Math.max(0, 60 - mw)).toArray());
        boolean[][] on = Arrays.stream(firstMw)
                .mapToObj(mw -> new boolean[] {mw > 0, true})
                .toArray(boolean[][]::new);
        return ScheduleCheck.cost(problem, on, decisions, claimed);
    }
}
