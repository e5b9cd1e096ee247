package io.windlass.rolling;

import static io.windlass.rolling.Replay.NEAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.report.results.ResultCursor;
import io.windlass.run.Command;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.Leftover;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A load of 60 MW can put off a quarter of itself from the first, dear hour of each two-hour window to the second. */
class OpenDebtTest {
    private static final String STUDY = """
            interval: 30m
            intervals: 2
            horizon: 4
            generators: {marginalCost: [40, 40, 8, 8]}
            load: {flexible: [{buses: [1], flexibility: 0.25, conserve: {every: 4, windows: [{from: 1, to: 4}]}}]}
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"1, 7.5", "2, 15", "3, 7.5", "4, 0", "6, 15"})
    void theSummaryHasTheDebtOfTheWindowThatTheRunCuts(int intervals, double debtMwh) {
        RunSummary summary = summaryOf("intervals=" + intervals);

        assertThat(summary.energy().openDebtMwh()).isCloseTo(debtMwh, NEAR);
        assertThat(summary.notes()).hasSize(debtMwh == 0 ? 0 : 1);
    }

    @Test
    void demandTakenEarlyIsANegativeDebt() {
        RunSummary summary = summaryOf("generators.marginalCost=[8, 8, 40, 40]");

        assertThat(summary.energy().openDebtMwh()).isCloseTo(-15, NEAR);
        assertThat(summary.notes()).singleElement().asString().contains("took 15 MWh early");
    }

    @Test
    void demandThatNeedNotBeRepaidIsNoDebt() {
        RunSummary summary = summaryOf("load.flexible=[{buses: [1], flexibility: 0.25}]");

        assertThat(summary.energy().demandLoweredMwh()).isCloseTo(15, NEAR);
        assertThat(summary.energy().openDebtMwh()).isZero();
    }

    @Test
    void runsComparisonsAndSweepsAllStateIt() throws IOException {
        String study = files().write(STUDY).toString();
        Path plan =
                Files.writeString(folder.resolve("plan.yaml"), "study: '" + study + "'\nsweep: {intervals: [2, 4]}");

        assertThat(printedBy("run", study, "--kafka=none"))
                .contains("Open debt 15.0 MWh", "open debt of 15 MWh", "worth 600");
        assertThat(printedBy("compare", study)).contains("Open debt (MWh)", "perfect 1,800 0 0 0 0 15.0");
        assertThat(printedBy("stress", plan.toString())).contains("Cost Open debt (MWh)", "1,800 15.0", "2,400 0");

        for (String table : List.of("compare/policies.csv", "stress/runs.csv")) {
            assertThat(ResultCursor.readAll(folder.resolve(table)).get(0).number("open_debt_mwh"))
                    .isCloseTo(15, NEAR);
        }
        for (String command : List.of("run", "compare", "stress")) {
            assertThat(Files.readString(folder.resolve(command).resolve("report.html")))
                    .contains(Leftover.DEBT_REMEDY);
        }
    }

    private String printedBy(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        all.add("--out=" + folder.resolve(arguments[0]));
        Command command = Command.of(all);
        assertThat(command.status()).as(command.err()).isZero();
        return command.out().replaceAll(" +", " ");
    }

    private RunSummary summaryOf(String override) {
        return new Replay(files().read(STUDY, override), folder.resolve("out"))
                .feed()
                .summary();
    }

    private StudyFolder files() {
        return new StudyFolder(folder, CaseText.oneBus(60));
    }
}
