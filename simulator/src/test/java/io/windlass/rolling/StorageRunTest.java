package io.windlass.rolling;

import static io.windlass.rolling.Replay.NEAR;
import static io.windlass.rolling.Replay.NEAR_MONEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.report.results.ResultCursor;
import io.windlass.report.results.ResultRow;
import io.windlass.run.Command;
import io.windlass.run.Existing;
import io.windlass.run.Run;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.Leftover;
import io.windlass.solver.SolveException;
import io.windlass.solver.Solver;
import io.windlass.solver.choice.Solvers;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stores in whole runs. A {@link Replay} restarts the services from their stored states after every event. */
class StorageRunTest {
    private static final String RISING = """
    interval: 15m
    intervals: 3
    horizon: 4
    generators: {marginalCost: [10, 11, 90, 12], regulation: 1}
    storage: [{name: s, bus: 1, chargeMw: 40, dischargeMw: 100, energyMwh: 100, chargeEfficiency: 0.9, initialMwh: 0, dischargePrice: 2}]
    """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"0, 0, 24", "40, 4, 100"})
    void theTargetDecidesWhetherAStoreWaitsForAPriceBeyondTheHorizon(int targetMwh, int sellsIn, double price) {
        Replay run = run(CaseText.oneBus(100), """
    intervals: 5
    horizon: 4
    generators: {marginalCost: [24, 23, 22, 21, 100]}
    storage: [{name: s, bus: 1, chargeMw: 0, dischargeMw: 40, energyMwh: 40, initialMwh: 40, targetMwh: %d, targetPrice: 50}]
    """.formatted(targetMwh));
        double[] dischargeMw = new double[5];
        dischargeMw[sellsIn] = 40;

        assertThat(run.numbers("storage.csv", "discharge_mw")).containsExactly(dischargeMw, NEAR);
        assertThat(run.numbers("statement.csv", "profit", "kind", "storage")[0]).isCloseTo(40 * price, NEAR_MONEY);
        assertThat(run.summary().totalCost()).isCloseTo(100 * (24 + 23 + 22 + 21 + 100) - 40 * price, NEAR_MONEY);
        assertThat(run.summary().notes()).singleElement().asString().contains("40 MWh less than at the start");
    }

    @Test
    void aQuarterHourAtFortyMegawattsStoresNineMegawattHours() {
        Replay run = run(CaseText.oneBus(100), RISING);

        assertThat(run.numbers("storage.csv", "energy_mwh")).containsExactly(new double[] {9, 18, 0}, NEAR);
        assertThat(run.numbers("intervals.csv", "storage_cost"))
                .containsExactly(new double[] {0, 0, 2 * 18}, NEAR_MONEY);
        assertThat(run.numbers("statement.csv", "profit", "kind", "storage")[0])
                .isCloseTo(18 * (90 - 2) - 10 * 10 - 10 * 11, NEAR_MONEY);
        assertThat(run.summary().notes()).isEmpty();
    }

    @Test
    void aResumedRunGoesOnFromTheRealisedLevel() throws InterruptedException {
        Study study = new StudyFolder(folder, CaseText.oneBus(100)).read(RISING);
        Solver real = Solvers.create(study.solver(), 1);
        AtomicInteger solves = new AtomicInteger();
        Run run = Run.of(study, folder.resolve("resumed"))
                .existing(Existing.RESUME)
                .solver((horizon, hints) -> {
                    if (solves.incrementAndGet() == 3) {
                        throw new SolveException("Broken.");
                    }
                    return real.solve(horizon, hints);
                });
        assertThatThrownBy(run::execute).hasMessageContaining("Broken.");
        assertThat(RunSummary.read(folder.resolve("resumed")).energy().others().get("storedChangeMwh"))
                .isCloseTo(9, NEAR);

        run.execute();
        Run.of(study, folder.resolve("whole")).threads(1).execute();

        for (String file : List.of("storage.csv", "intervals.csv", "statement.csv")) {
            assertThat(folder.resolve("resumed").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
        }
    }

    @Test
    void aFullStoreThatBurnsWindSharesTheIntervalAndTheRunSaysHowMuch() {
        Study study = new StudyFolder(folder, CaseText.oneBus(50)).read("""
    intervals: 1
    horizon: 1
    wind: {farms: [{name: w, bus: 1, capacity: 100}], spillPrice: 30}
    storage: [{name: s, bus: 1, powerMw: 40, energyMwh: 80, initialMwh: 80, chargeEfficiency: 0.9, dischargeEfficiency: 0.9}]
    """);
        Replay run = new Replay(study, folder.resolve("out")).forecast(0, 100).observe(0, 100);

        // It stays full, so it gives back 81% of what it takes, and (14) holds the two to 40 MW together.
        double chargeMw = 40 / 1.81;
        assertThat(run.numbers("storage.csv", "charge_mw")[0]).isCloseTo(chargeMw, NEAR);
        assertThat(run.numbers("storage.csv", "discharge_mw")[0]).isCloseTo(40 - chargeMw, NEAR);
        assertThat(run.summary().energy().others().get("cyclingLossMwh")).isCloseTo(0.19 * chargeMw, NEAR);
        assertThat(run.summary().energy().spilledMwh()).isCloseTo(50 - 0.19 * chargeMw, NEAR);
        assertThat(run.summary().notes())
                .singleElement()
                .asString()
                .contains("lost 4.2 MWh by charging and discharging");
    }

    @Test
    void aStoreAloneOnAnIslandMissesItsTargetAtNoSettledCost() {
        Replay run = run(
                CaseText.oneBus(100).bus(2, 0),
                "intervals: 2\nhorizon: 2\nstorage: [{name: s, bus: 2, powerMw: 10, energyMwh: 40, initialMwh: 5, targetMwh: 40}]");

        assertThat(run.numbers("storage.csv", "energy_mwh")).containsExactly(new double[] {5, 5}, NEAR);
        assertThat(run.numbers("intervals.csv", "plan_objective")[0]).isCloseTo(4000 + 35 * 500, NEAR_MONEY);
        assertThat(run.summary().totalCost()).isCloseTo(4000, NEAR_MONEY);
        assertThat(run.summary().fallbackSolves()).isZero();
    }

    @Test
    void aTrippedStoreKeepsItsEnergyAndBuysItsScheduleBack() {
        Replay run = run(
                CaseText.oneBus(100), RISING + "disturbances: [{kind: storageTrip, storage: [s], start: 3, end: 3}]");

        assertThat(run.numbers("storage.csv", "energy_mwh")).containsExactly(new double[] {9, 18, 18}, NEAR);
        assertThat(run.numbers("accounts.csv", "deviation_payment", "kind", "storage")[2])
                .isCloseTo(-18 * (90 + 5), NEAR_MONEY);
    }

    @Test
    void sweepsAndComparisonsStateWhatAStoreWasEmptiedBy() throws IOException {
        String study = new StudyFolder(folder, CaseText.oneBus(100))
                .write(
                        "intervals: 1\nhorizon: 1\nstorage: [{name: s, bus: 1, powerMw: 30, energyMwh: 60, targetMwh: 0, dischargePrice: 1}]")
                .toString();
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"), "study: '" + study + "'\nsweep: {storage.targetMwh: [30, 0]}");

        assertThat(printedBy("run", study, "--kafka=none")).contains("30.0 MWh less stored at the end", "worth 600");
        assertThat(printedBy("compare", study)).contains("Stored change (MWh)", "perfect 1,430 0 0 0 0 -30.0");
        assertThat(printedBy("stress", plan.toString())).contains("Cost Stored change (MWh)", "2,000 0", "1,430 -30.0");

        ResultRow emptied =
                ResultCursor.readAll(folder.resolve("stress/runs.csv")).get(1);
        assertThat(emptied.number("stored_change_mwh")).isCloseTo(-30, NEAR);
        assertThat(emptied.number("energy_cost") + emptied.number("storage_cost"))
                .isCloseTo(emptied.number("total_cost"), NEAR_MONEY);
        assertThat(ResultCursor.readAll(folder.resolve("compare/policies.csv"))
                        .get(0)
                        .number("stored_change_mwh"))
                .isCloseTo(-30, NEAR);
        for (String command : List.of("compare", "stress")) {
            assertThat(folder.resolve(command).resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains(Leftover.STORED_ENERGY.warning);
        }
    }

    private String printedBy(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.add("--out=" + folder.resolve(arguments[0]));
        Command command = Command.of(all);
        assertThat(command.status()).as(command.err()).isZero();
        return command.out().replaceAll(" +", " ");
    }

    private Replay run(CaseText network, String yaml) {
        return new Replay(new StudyFolder(folder, network).read(yaml), folder.resolve("out")).feed();
    }
}
