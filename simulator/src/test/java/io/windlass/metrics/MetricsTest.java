package io.windlass.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.input.InputException;
import io.windlass.rolling.EveryKind;
import io.windlass.rolling.Replay;
import io.windlass.run.Existing;
import io.windlass.run.Run;
import io.windlass.run.Windlass;
import io.windlass.settlement.RunSummary;
import io.windlass.solver.SolveException;
import io.windlass.solver.Solver;
import io.windlass.solver.choice.Solvers;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.SharedData;
import io.windlass.testing.StudyFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
    @AutoClose
    private final MetricsServer server = MetricsServer.start(Loopback.HOST, 0);

    @TempDir
    private Path folder;

    @Test
    void metricsShowTheTotalsAndTheLastInterval() throws Exception {
        // Each half hour, 60 MW pass the line at a price of 20, and what the wind leaves of the other 40 is shed.
        Study study = new StudyFolder(folder, CaseText.oneBus(0).bus(2, 100).line(1, 2, 0.1, 60))
                .read("interval: 30m\nintervals: 5\nwind: {farms: [{name: w, bus: 2, capacity: 50}]}");
        Replay run = new Replay(study, folder.resolve("out"))
                .forecast(0, 10, 20)
                .observe(0, 10)
                .observe(1, 16);
        SettlementMetrics settlement = new SettlementMetrics(server.registry());
        assertThat(scrape(server)).as("before a state is restored").isEmpty();

        settlement.update(run.settlementState());
        new DispatchMetrics(server.registry(), study.timeline()).committed(run.dispatcherState(), run.published());
        System.gc();

        Map<String, Double> found = scrape(server);
        Map.ofEntries(
                        Map.entry("intervals_settled_total", 2),
                        Map.entry("run_intervals", 5),
                        Map.entry(
                                "simulated_time_seconds{service=\"settle\"}",
                                StudyFolder.START.getEpochSecond() + 3600),
                        Map.entry("run_cost{kind=\"energy\"}", 60 * 20),
                        Map.entry("shed_mwh_total", (30 + 24) / 2),
                        Map.entry("shed_megawatts", 24),
                        Map.entry("wind_mwh_total{use=\"used\"}", (10 + 16) / 2),
                        Map.entry("forecast_age_seconds", 1800),
                        Map.entry("forecast_error_megawatts", 16 - 20),
                        Map.entry("price_max_per_mwh", 10_000),
                        Map.entry("line_loading_max_ratio", 1),
                        Map.entry("solves_total", 4),
                        Map.entry("solve_duration_seconds_bucket{step=\"balance\",le=\"0.001\"}", 2))
                .forEach((name, value) ->
                        assertThat(found.get(name)).as(name).isCloseTo(value.doubleValue(), within(0.01)));
    }

    @Test
    void totalsCoverTheWholeRunAfterARestart() throws Exception {
        Study study = new StudyFolder(folder, CaseText.oneBus(100)).read("intervals: 6\nhorizon: 2");
        Solver real = Solvers.create(study.solver(), 1);
        AtomicInteger solves = new AtomicInteger();
        Solver breaksOnce = (horizon, watch) -> {
            if (solves.incrementAndGet() == 7) {
                throw new SolveException("Broken.");
            }
            return real.solve(horizon, watch);
        };
        Run run = Run.of(study, folder.resolve("out")).existing(Existing.RESUME).solver(breaksOnce);
        assertThatThrownBy(run::execute).hasMessageContaining("Broken.");

        RunSummary summary = run.metrics(server).execute();

        Map<String, Double> found = scrape(server);
        assertThat(found.get("solve_duration_seconds_count{step=\"plan\"}"))
                .as("in this part")
                .isEqualTo(3);
        assertThat(found)
                .containsEntry("intervals_published_total", 6.0)
                .containsEntry("intervals_dispatched_total", 6.0)
                .containsEntry("intervals_settled_total", 6.0)
                .containsEntry("solves_total", 12.0)
                .containsEntry("demand_mwh_total", 600.0)
                .containsEntry("run_cost{kind=\"energy\"}", summary.costs().energy());
        String manual = Files.readString(SharedData.projectRoot().resolve("docs/running.md"));
        assertThat(found.keySet())
                .map(series -> series.replaceAll("(?<=solve_duration_seconds).*|\\{.*", ""))
                .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
    }

    @Test
    void everyKindsMetricsEqualItsResultsAndAreInTheManual() throws Exception {
        Replay run = EveryKind.run(folder);
        new SettlementMetrics(server.registry()).update(run.settlementState());

        Map<String, Double> found = scrape(server);

        RunSummary summary = run.summary();
        assertThat(found)
                .containsEntry("units_online", 2.0)
                .containsEntry("storage_capacity_mwh", 20.0)
                .containsEntry("reserve_price_per_mwh{product=\"spin\"}", 7.0)
                .containsEntry("unit_starts_total", 1.0)
                .containsEntry("commitments_full_total", 2.0)
                .containsEntry("commitment_gap_max_ratio", summary.figures().get("worstCommitmentGap"))
                .containsEntry("run_make_whole", summary.figures().get("makeWhole"))
                .containsEntry("run_uplift", summary.books().uplift())
                .containsEntry("stored_mwh", summary.energy().others().get("storedMwh"));
        assertThat(found.get("fuel_megawatts{fuel=\"coal\"}") + found.get("fuel_megawatts{fuel=\"gas\"}"))
                .isCloseTo(found.get("generation_megawatts"), within(1e-6));
        assertThat(summary.fuels())
                .filteredOn(fuel -> fuel.name().equals("gas"))
                .extracting(RunSummary.Fuel::energyMwh)
                .containsExactly(found.get("run_fuel_mwh{fuel=\"gas\"}"));
        List<String> names = found.keySet().stream()
                .map(series -> series.replaceAll("\\{.*", ""))
                .toList();
        assertThat(Files.readString(SharedData.projectRoot().resolve("docs/running.md")))
                .contains(names.stream().map(name -> "`" + name + "`").toList());
    }

    @Test
    void aWaitingServiceIsHealthyAndAFailedOneIsNot() throws Exception {
        server.health().waiting("settle", "the \"broker\"");
        assertThat(Loopback.get(server.port(), "/health").statusCode()).isEqualTo(200);
        assertThat(Loopback.get(server.port(), "/health").body()).isEqualToIgnoringNewLines("""
                        {"healthy":true,"services":{"settle":{"state":"waiting","detail":"the \\"broker\\""}}}""");

        server.health().failed("settle", "The disk is full.");

        assertThat(Loopback.get(server.port(), "/health").statusCode()).isEqualTo(503);
        assertThat(scrape(server))
                .containsEntry("service_state{service=\"settle\",state=\"failed\"}", 1.0)
                .containsEntry("service_state{service=\"settle\",state=\"waiting\"}", 0.0);
        assertThat(Loopback.get(server.port(), "/other").statusCode()).isEqualTo(404);
    }

    @Test
    void aPortThatIsTakenOrImpossibleIsBadInput() {
        assertThatThrownBy(() -> MetricsServer.start(Loopback.HOST, server.port()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Choose a free port");
        assertThatThrownBy(() -> MetricsServer.start(Loopback.HOST, 70_000)).isInstanceOf(InputException.class);
    }

    /** Windlass's own series, without their prefix. */
    private static Map<String, Double> scrape(MetricsServer server) throws Exception {
        return Loopback.get(server.port(), "/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("windlass_"))
                .map(line -> line.substring("windlass_".length()).split(" "))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
    }

    @Test
    void theFinalValuesAreServedAfterTheEnd() throws Exception {
        Path study = new StudyFolder(folder, CaseText.oneBus(100)).write("intervals: 2");
        List<String> run = List.of(
                "run",
                study.toString(),
                "--kafka=none",
                "--out=" + folder.resolve("out"),
                "--metrics-port=0",
                "--metrics-linger=600");
        try (Windlass process = new Windlass(folder, "run", run).start()) {
            process.awaitOutput("The metrics stay up");
            int port = Integer.parseInt(process.output().replaceFirst("(?s).*127.0.0.1:(\\d+)/metrics.*", "$1"));

            assertThat(process.output())
                    .contains(
                            "The report is",
                            "Watch the run at http://127.0.0.1:" + port + "/" + System.lineSeparator());
            assertThat(Loopback.get(port, "/").body()).contains("data-edition=\"last\"", "2 intervals of 60 min");
            assertThat(Loopback.get(port, "/metrics").body())
                    .contains(
                            "windlass_intervals_settled_total 2",
                            "windlass_service_state{service=\"settle\",state=\"finished\"} 1");
        }
    }
}
