package io.windlass.rolling;

import static io.windlass.rolling.Replay.NEAR;
import static io.windlass.rolling.Replay.NEAR_MONEY;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.run.Run;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commitment through time, on one bus. A {@link Replay} restarts from its checkpoint after every event. */
class CommitmentPitfallsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"60, 3h, 3", "15, 3h, 12", "60, 132m, 3"})
    void theMinimumDownTimeHoldsAcrossCommitments(int minutes, String minDown, int intervalsOff) {
        int perHour = 60 / minutes;
        Replay run = run(cheapAndDear(50, 100, 0, 60, 60, 60)
                .read("""
                load: {profile: load.csv, columns: bus}
                horizon: 2
                commitment: {every: 2, horizon: 6, quickHorizon: 0}
                generators: {units: [{rows: [1], minDown: %s, minUp: 11h, initialHours: 10}]}""".formatted(minDown), "interval=" + minutes + "m", "intervals=" + 5 * perHour));

        assertThat(statuses(run, 1)).isEqualTo("1".repeat(perHour) + "0".repeat(intervalsOff) + "1".repeat(perHour));
    }

    @Test
    void theMinimumDownTimeHoldsToTheEndOfTheHorizon() {
        Replay run = run(cheapAndDear(10, 100, 0, 100, 100).read("""
                intervals: 4
                load: {profile: load.csv, columns: bus}
                commitment: {}
                generators: {units: [{rows: [1], minDown: 3h, initialHours: -100}]}"""));

        // To run in the first hour would save 2,000 and rule out the last two.
        assertThat(statuses(run, 1)).isEqualTo("0011");
        assertThat(run.summary().totalCost()).isCloseTo(100 * 30 + 200 * 10, NEAR_MONEY);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aUnitWhoseRampIsBelowItsMinimumStartsAndStops(int horizon) {
        Replay run = run(cheapAndDear(50, 100, 100, 100, 0, 100).read("""
                intervals: 5
                load: {profile: load.csv, columns: bus}
                commitment: {}
                generators: {regulation: 0, units: [{rows: [1], rampPerHour: 0.05, initialHours: -5}]}""", "horizon=" + horizon));

        assertThat(setpoints(run, 1)).containsExactly(new double[] {50, 55, 50, 0, 50}, NEAR);
        assertThat(run.numbers("buses.csv", "shed_mw")).containsOnly(new double[] {0}, NEAR);
        assertThat(run.numbers("buses.csv", "surplus_mw")).containsOnly(new double[] {0}, NEAR);
    }

    @Test
    void noRampHoldsAcrossAStartOrAStop() {
        Replay run = run(cheapAndDear(20, 0, 100, 100, 100, 0).read("""
                intervals: 5
                load: {profile: load.csv, columns: bus}
                commitment: {}
                generators: {regulation: 0, units: [{rows: [1], rampPerHour: 0.05, startMw: 80, stopMw: 90}]}"""));

        assertThat(setpoints(run, 1)).containsExactly(new double[] {0, 80, 85, 90, 0}, NEAR);
        // The first plan already knows all this.
        assertThat(run.numbers("intervals.csv", "plan_objective")[0]).isCloseTo(255 * 10 + 45 * 30, NEAR_MONEY);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aUnitComesDownInTimeForAStopThatNoPlanSees(int quickHorizon) {
        Replay run = run(cheapAndDear(50, 100, 100, 100, 100, 100, 100, 0, 0)
                .read("""
                intervals: 8
                horizon: 2
                load: {profile: load.csv, columns: bus}
                generators: {units: [{rows: [1], rampPerHour: 0.1, initialHours: 10, initialMw: 100}]}""", "commitment.quickHorizon=" + quickHorizon));

        assertThat(setpoints(run, 1)).containsExactly(new double[] {100, 90, 80, 70, 60, 50, 0, 0}, NEAR);
        assertThat(run.numbers("generators.csv", "up_mw", "generator", "1")).containsOnly(new double[] {0}, NEAR);
    }

    @Test
    void aQuickCommitmentKnowsThatASlowUnitIsComingDown() {
        // The slow unit must stop in the fifth hour, so it gives 80, 70, 60 and 50 of the 80 that are needed.
        Replay run = run(new StudyFolder(
                        folder,
                        new CaseText().bus(1, 1).generator(1, 50, 100, 10).generator(1, 5, 50, 60))
                .hourly("load.csv", "1", 80, 80, 80, 80, 0)
                .read("""
                intervals: 5
                horizon: 1
                load: {profile: load.csv, columns: bus}
                commitment: {quickHorizon: 1}
                generators: {units: [{rows: [1], rampPerHour: 0.1}, {rows: [2], quickStart: true}]}"""));

        assertThat(statuses(run, 2)).isEqualTo("01110");
        assertThat(run.numbers("buses.csv", "shed_mw")).containsOnly(new double[] {0}, NEAR);
    }

    @Test
    void aStartDoesNotSetThePriceAndIsMadeWhole() {
        Replay run = run(new StudyFolder(folder, new CaseText().bus(1, 80).generator(1, 10, 100, 20)).read("""
                intervals: 1
                horizon: 1
                commitment: {horizon: 1, every: 1}
                generators: {startCost: 1000, initialHours: -1}"""));

        assertThat(run.numbers("buses.csv", "price")).containsExactly(new double[] {20}, NEAR);
        assertThat(run.numbers("intervals.csv", "start_cost")).containsExactly(1000);
        assertThat(run.numbers("units.csv", "make_whole")).containsExactly(new double[] {1000}, NEAR_MONEY);
        assertThat(run.summary().totalCost()).isCloseTo(1000 + 80 * 20, NEAR_MONEY);
    }

    @Test
    void eachStartPaysForTheTimeThatItsUnitWasOffAndAFreeFirstStatusPaysNothing() {
        Replay run = run(cheapAndDear(50, 100, 0, 100, 0, 0, 100, 0, 0, 0, 100).read("""
                intervals: 10
                load: {profile: load.csv, columns: bus}
                commitment: {every: 3, horizon: 6}
                generators:
                  units:
                    - {rows: [1], stopCost: 7, startCost: 100, warmAfter: 2h, warmStartCost: 200, coldAfter: 3h, coldStartCost: 300}"""));

        assertThat(run.numbers("intervals.csv", "start_cost")).containsExactly(0, 7, 100, 7, 0, 200, 7, 0, 0, 300);
    }

    @Test
    void ofTwoIdenticalUnitsTheSameOneStartsInEveryRun() throws InterruptedException {
        Study study = new StudyFolder(
                        folder,
                        new CaseText().bus(1, 1).generator(1, 40, 100, 10).generator(1, 40, 100, 10))
                .hourly("load.csv", "1", 0, 60, 0, 60, 150, 60)
                .read("""
                intervals: 6
                load: {profile: load.csv, columns: bus}
                commitment: {every: 2, horizon: 3}
                generators: {startCost: 10, quickStart: true, initialHours: -1}""");

        run(study);
        Run.of(study, folder.resolve("unbroken")).execute();

        assertThat(folder.resolve("out/generators.csv"))
                .hasSameBinaryContentAs(folder.resolve("unbroken/generators.csv"));
    }

    @Test
    void aUnitThatTripsIsOffAtOncePaysNoStopAndIsReplacedInTheNextInterval() {
        Replay run = run(tripping(false));

        // It may run again in the fifth hour, but its three hours of rest began with the trip.
        assertThat(statuses(run, 1)).isEqualTo("1100011");
        assertThat(statuses(run, 2)).isEqualTo("0001100");
        assertThat(run.numbers("intervals.csv", "start_cost")).containsExactly(0, 0, 0, 100, 0, 150, 0);
        assertThat(run.numbers("buses.csv", "shed_mw")).containsExactly(new double[] {0, 0, 80, 0, 0, 0, 0}, NEAR);
        assertThat(run.texts("shortfalls.csv", "limit")).containsExactly("commitment");
        // No unit is quick, so there is nothing to commit between the full commitments.
        assertThat(run.texts("commitments.csv", "stage")).containsExactly("full", "full");
        assertThat(run.texts("commitments.csv", "time").get(1)).contains("T03:00");
    }

    @Test
    void aRandomOutageIsASurpriseThatCallsAFullCommitment() {
        Study study = cheapAndDear(10, 80).read("""
                intervals: 20
                horizon: 2
                commitment: {horizon: 24, quickHorizon: 0}
                generators: {units: [{rows: [1], forcedOutageRate: 0.4, repairTime: 3h}]}""");
        List<Integer> expected = new ArrayList<>(List.of(0));
        for (int k = 0; k < 19; k++) {
            int interval = k;
            if (study.conditions().disturbancesIn(k).stream().anyMatch(trip -> trip.first() == interval)) {
                expected.add(k + 1);
            }
        }

        assertThat(expected).hasSizeGreaterThan(1);
        assertThat(run(study).texts("commitments.csv", "time"))
                .map(time -> OffsetDateTime.parse(time).getHour())
                .isEqualTo(expected);
    }

    @Test
    void anAnnouncedOutageOverridesMinimumUpTimeAndStopMw() {
        Replay run = run(tripping(true));

        assertThat(setpoints(run, 1)).containsExactly(new double[] {80, 80, 0, 0, 0, 80, 80}, NEAR);
        assertThat(statuses(run, 2)).isEqualTo("0011100");
        assertThat(run.texts("commitments.csv", "stage")).containsOnlyOnce("full");
    }

    @Test
    void pastTheEndOfAScheduleItsStatusesHoldButAnOutageStillCountsAsTimeOff() {
        Replay run = run(cheapAndDear(50, 80, 80, 80, 80, 80, 80).read("""
                intervals: 6
                load: {profile: load.csv, columns: bus}
                commitment: {horizon: 1, quickHorizon: 0}
                generators: {units: [{rows: [1], minDown: 2h}]}
                disturbances: [{kind: generatorTrip, generators: [1], start: 3, end: 3, announced: true}]"""));

        assertThat(statuses(run, 1)).isEqualTo("110011");
    }

    @ParameterizedTest
    @CsvSource({"4, 00011, 0", "0, 00000, 50"})
    void whenTheWindFallsQuickUnitsStart(int quickHorizon, String statuses, double shedMw) {
        Replay run = new Replay(withWindAndATurbine("commitment.quickHorizon=" + quickHorizon), folder.resolve("out"));
        for (int k = 0; k < 5; k++) {
            double windMw = k < 3 ? 100 : 0;
            run.forecast(k, windMw, windMw, windMw, windMw, windMw).observe(k, windMw);
        }

        assertThat(statuses(run, 2)).isEqualTo(statuses);
        assertThat(run.numbers("buses.csv", "shed_mw")).containsExactly(new double[] {0, 0, 0, shedMw, shedMw}, NEAR);
    }

    @ParameterizedTest
    @CsvSource({"1, 24, 62", "0, 2, 62", "0, 24, 10000"})
    void aPlanCountsOnAUnitThatALaterCommitmentCouldStart(int quickHorizon, int every, double price) {
        Replay run = new Replay(
                withWindAndATurbine(
                        "commitment.quickHorizon=" + quickHorizon, "commitment.every=" + every, "horizon=2"),
                folder.resolve("out"));

        run.forecast(0, 100, 100, 100).observe(0, 100).forecast(1, 100, 0).observe(1, 100);

        // The turbine is off. Its standby price is 60, and a start of 200 spread over its 100 MW.
        assertThat(statuses(run, 2)).isEqualTo("00");
        assertThat(run.numbers("intervals.csv", "plan_objective")[1])
                .isCloseTo(50 * 10 + 100 * 10 + 50 * price, NEAR_MONEY);
    }

    @Test
    void aUnitThatRegulatedAboveItsStopMwCannotStopAtOnce() {
        Replay run = new Replay(
                new StudyFolder(folder, new CaseText().bus(1, 100).generator(1, 50, 100, 10)).read("""
                intervals: 3
                commitment: {every: 1, horizon: 3}
                generators: {stopMw: 50, regulation: 0.5}
                wind: {farms: [{name: w, bus: 1, capacity: 100}]}"""),
                folder.resolve("out"));

        run.forecast(0, 50, 50, 50)
                .observe(0, 30)
                .forecast(1, 100, 100)
                .observe(1, 100)
                .observe(2, 100);

        assertThat(setpoints(run, 1)).containsExactly(new double[] {50, 50, 0}, NEAR);
        assertThat(run.numbers("generators.csv", "up_mw")).containsExactly(new double[] {20, 0, 0}, NEAR);
    }

    @Test
    void aQuickCommitmentCountsOnWhatTheLastBalancingExpectedOfAStore() {
        Replay run = run(new StudyFolder(
                        folder,
                        new CaseText().bus(1, 1).generator(1, 0, 100, 10).generator(1, 10, 100, 60))
                .hourly("load.csv", "1", 100, 130, 100)
                .read("""
                intervals: 3
                load: {profile: load.csv, columns: bus}
                commitment: {}
                generators: {quickStart: true}
                storage: [{name: s, bus: 1, powerMw: 30, energyMwh: 30, initialMwh: 30, targetMwh: 0}]"""));

        assertThat(statuses(run, 2)).isEqualTo("000");
        assertThat(run.numbers("storage.csv", "discharge_mw")[1]).isCloseTo(30, NEAR);
    }

    @Test
    void aUnitThatIsOffHoldsNoReserve() {
        Replay run = run(new StudyFolder(
                        folder,
                        new CaseText().bus(1, 90).generator(1, 0, 100, 10).generator(1, 50, 100, 60))
                .read("""
                intervals: 2
                horizon: 2
                commitment: {horizon: 2, every: 2}
                generators: {regulation: 1, quickStart: true}
                reserves: [{name: spin, requirementMw: 30, shortfallPrice: 5}]"""));

        assertThat(statuses(run, 2)).isEqualTo("00");
        assertThat(run.numbers("intervals.csv", "plan_objective"))
                .containsOnly(new double[] {2 * (90 * 10 + 20 * 5)}, NEAR_MONEY);
    }

    @Test
    void mustTakePlantAboveTheLoadIsSurplusWithItsCause() {
        Replay run = run(new StudyFolder(
                        folder,
                        new CaseText().bus(1, 50).generator(1, 0, 100, 0).generator(1, 10, 100, 60))
                .read("""
                intervals: 1
                commitment: {}
                generators: {units: [{rows: [1], mustRun: true, minimumMw: 80, availableMw: 80}]}"""));

        assertThat(statuses(run, 2)).isEqualTo("0");
        assertThat(run.numbers("buses.csv", "surplus_mw")).containsExactly(new double[] {30}, NEAR);
        assertThat(run.texts("shortfalls.csv", "limit")).containsExactly("must_take");
    }

    @Test
    void theFeedLooksAsFarAheadAsACommitmentAndPlansDoNot() {
        Replay run = run(new StudyFolder(folder, new CaseText().bus(1, 100).generator(1, 10, 100, 10))
                .hourly("wind.csv", "w", Collections.nCopies(12, 20).toArray())
                .read("""
                intervals: 2
                horizon: 2
                policy: perfect
                commitment: {every: 2, horizon: 9, quickHorizon: 3}
                generators: {quickStart: true}
                wind: {farms: [{name: w, bus: 1, capacity: 100}], actuals: wind.csv}"""));

        assertThat(run.numbers("commitments.csv", "objective"))
                .containsExactly(new double[] {9 * 800, 3 * 800}, NEAR_MONEY);
        assertThat(run.numbers("intervals.csv", "plan_objective")).containsOnly(new double[] {2 * 800}, NEAR_MONEY);
    }

    /** A switchable unit of up to 100 MW at 10, one at 30 that can idle, and an hourly load. */
    private StudyFolder cheapAndDear(double minMw, Object... loadMw) {
        return new StudyFolder(
                        folder,
                        new CaseText().bus(1, 1).generator(1, minMw, 100, 10).generator(1, 0, 200, 30))
                .hourly("load.csv", "1", loadMw);
    }

    private Study tripping(boolean isAnnounced) {
        return new StudyFolder(
                        folder,
                        new CaseText().bus(1, 80).generator(1, 30, 100, 10).generator(1, 30, 100, 50))
                .read("""
                intervals: 7
                horizon: 3
                commitment: {}
                generators:
                  startCost: 100
                  stopCost: 50
                  units:
                    - {rows: [1], initialHours: 1, initialMw: 80, minUp: 6h, minDown: 3h, stopMw: 30}
                    - {rows: [2], initialHours: -9}
                disturbances: [{kind: generatorTrip, generators: [1], start: 3, end: 4, announced: %s}]""".formatted(isAnnounced));
    }

    private Study withWindAndATurbine(String... overrides) {
        return new StudyFolder(
                        folder,
                        new CaseText().bus(1, 150).generator(1, 0, 100, 10).generator(1, 10, 100, 60))
                .read("""
                intervals: 5
                generators: {units: [{rows: [2], quickStart: true, startCost: 200, initialHours: -9}]}
                wind: {farms: [{name: w, bus: 1, capacity: 100}]}""", overrides);
    }

    private Replay run(Study study) {
        return new Replay(study, folder.resolve("out")).feed();
    }

    private static String statuses(Replay run, int generator) {
        return String.join("", run.texts("generators.csv", "on", "generator", String.valueOf(generator)));
    }

    private static double[] setpoints(Replay run, int generator) {
        return run.numbers("generators.csv", "setpoint_mw", "generator", String.valueOf(generator));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aUnitThatComesDownForAStopStillHoldsTheReserveThatItsCommitmentCountedOn(int quickHorizon) {
        Replay run = run(new StudyFolder(
                        folder,
                        new CaseText()
                                .bus(1, 1)
                                .generator(1, 50, 100, 10)
                                .generator(1, 0, 200, 30)
                                .generator(1, 5, 50, 60))
                .hourly("load.csv", "1", 100, 100, 100, 100, 0)
                .hourly("reserve.csv", "spin", 15, 15, 15, 0, 0)
                .read("""
                intervals: 5
                horizon: 1
                load: {profile: load.csv, columns: bus}
                generators:
                  units:
                    - {rows: [1], rampPerHour: 0.1, regulation: 0.2}
                    - {rows: [2], offersReserve: false}
                    - {rows: [3], quickStart: true, regulation: 1}
                reserves: [{name: spin, requirementMw: reserve.csv, within: 2h}]""", "commitment.quickHorizon=" + quickHorizon));

        assertThat(setpoints(run, 1)).containsExactly(new double[] {80, 70, 60, 50, 0}, NEAR);
        assertThat(run.numbers("intervals.csv", "reserve_cost")).containsOnly(new double[] {0}, NEAR_MONEY);
        assertThat(statuses(run, 3)).isEqualTo("00000");
    }

    @ParameterizedTest
    @CsvSource({"2, 62", "3, 10000"})
    void aPlanDoesNotCountOnAUnitThatStillOwesTimeOff(int minDownHours, double price) {
        Replay run = new Replay(
                withWindAndATurbine(
                        "commitment.quickHorizon=1",
                        "commitment.horizon=1",
                        "horizon=2",
                        "generators.units=[{rows: [2], quickStart: true, startCost: 200, initialHours: -1, minDown: %dh}]"
                                .formatted(minDownHours)),
                folder.resolve("out"));
        run.forecast(0, 100, 0).observe(0, 100);

        assertThat(run.numbers("intervals.csv", "plan_objective")[0])
                .isCloseTo(50 * 10 + 100 * 10 + 50 * price, NEAR_MONEY);
    }

    @Test
    void aUnitThatMustRunCountsNoHoursWhileItIsOut() {
        Replay run = run(cheapAndDear(50, 80, 80, 80, 80).read("""
                intervals: 4
                load: {profile: load.csv, columns: bus}
                commitment: {}
                generators: {units: [{rows: [1], mustRun: true}]}
                disturbances: [{kind: generatorTrip, generators: [1], start: 2, end: 4, announced: true}]"""));

        assertThat(run.numbers("units.csv", "hours_on")).containsExactly(1, 4);
    }
}
