package io.windlass.rolling;

import static io.windlass.rolling.Replay.NEAR;
import static io.windlass.rolling.Replay.NEAR_MONEY;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.report.RunReport;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.RunLayout;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.service.ResultFolder;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must hold whatever kinds of element a study mixes. */
class EveryKindTest {
    @TempDir
    private static Path folder;

    private static Replay run;

    @BeforeAll
    static void runOnce() {
        run = EveryKind.run(folder);
    }

    @Test
    void theStudyHasEveryKindAndTheManualEveryColumnAndKey() throws IOException {
        Path out = folder.resolve("out");
        assertThat(new RunLayout(ResultJson.readRun(out), SettledKinds.ALL).kinds())
                .isEqualTo(SettledKinds.ALL);
        String manual = "";
        for (String page : List.of("results.md", "model.md", "forecasts.md")) {
            manual += Files.readString(SharedData.projectRoot().resolve("docs").resolve(page));
        }
        List<String> names = new ArrayList<>(run.summary().energy().byName().keySet());
        names.addAll(run.summary().figures().keySet());
        names.addAll(run.summary().costs().byKind().keySet());
        for (String file : ResultFolder.fileNames(out)) {
            if (file.endsWith(".csv")) {
                names.add(file);
                names.addAll(
                        List.of(Files.readAllLines(out.resolve(file)).get(0).split(",")));
            }
        }
        assertThat(manual).contains(names.stream().map(name -> "`" + name + "`").toList());
    }

    @Test
    void theSupplyChartsStacksMeetTheDemand() {
        RunLayout layout = new RunLayout(ResultJson.readRun(folder.resolve("out")), SettledKinds.ALL);
        for (int k = 0; k < 3; k++) {
            double suppliedMw = 0;
            for (SettledKind.Layer layer : layout.layers()) {
                if (layer.chart().equals(SettledKind.SUPPLY_CHART) && layer.place() != SettledKind.Place.UNUSED) {
                    suppliedMw += (layer.place() == SettledKind.Place.BELOW ? -1 : 1)
                            * system(layer.quantity().column())[k];
                }
            }
            assertThat(suppliedMw)
                    .isCloseTo(system("demand_mw")[k] + system("more_mw")[k] - system("less_mw")[k], NEAR);
        }
        assertThat(run.summary().energy().others())
                .extractingByKeys("dischargedMwh", "linkLossMwh", "solarUsedMwh")
                .allMatch(mwh -> mwh > 0.1);
    }

    @Test
    void theAccountsTheBooksAndTheSummaryAgree() {
        RunSummary summary = run.summary();
        double charged =
                summary.figures().get("reservePayments") + summary.figures().get("makeWhole");

        assertThat(summary.figures())
                .extractingByKeys("reservePayments", "makeWhole", "linkRent")
                .allMatch(money -> money > 1);
        assertThat(summary.books().residual()).isCloseTo(0, NEAR_MONEY);
        assertThat(summary.books().uplift()).isCloseTo(charged + summary.costs().response(), NEAR_MONEY);
        assertThat(sum("books.csv", "uplift")).isCloseTo(summary.books().uplift(), NEAR_MONEY);
        for (String file : List.of("accounts.csv", "statement.csv")) {
            assertThat(sum(file, "cost")).isCloseTo(summary.totalCost(), NEAR_MONEY);
            assertThat(sum(file, "uplift_payment")).isCloseTo(-charged, NEAR_MONEY);
            // All profits and the lines' rent together are minus the cost, but for the response that the operator
            // bears.
            assertThat(sum(file, "profit")
                            + summary.books().congestionRent()
                            - summary.figures().get("linkRent"))
                    .isCloseTo(summary.costs().response() - summary.totalCost(), NEAR_MONEY);
        }
        assertThat(sum("fuels.csv", "energy_mwh"))
                .isCloseTo(
                        sum("system.csv", "generation_mw")
                                + sum("system.csv", "wind_used_mw")
                                + sum("system.csv", "solar_used_mw"),
                        NEAR);
    }

    @Test
    void theReportShowsEachKind() throws IOException {
        assertThat(new RunReport().write(folder.resolve("out")))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "Stores discharging",
                        "Lost in links",
                        "Reserve shortfall",
                        "Starts and stops",
                        "For make-whole",
                        "link c",
                        "By fuel");
    }

    private static double[] system(String column) {
        return run.numbers("system.csv", column);
    }

    private static double sum(String file, String column) {
        return Arrays.stream(run.numbers(file, column)).sum();
    }
}
