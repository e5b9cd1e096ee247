package io.windlass.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlass.rolling.EveryKind;
import io.windlass.rolling.Replay;
import io.windlass.stored.Json;
import io.windlass.testing.SharedData;
import java.awt.Rectangle;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard on a run with every kind of element. {@link ComposeTest} covers the panels of the services. */
@Timeout(300)
class DashboardTest {
    private final JsonNode panels = Json.MAPPER
            .readTree(SharedData.projectRoot()
                    .resolve("docker/grafana/dashboards/windlass.json")
                    .toFile())
            .get("panels");

    @AutoClose
    private final MetricsServer server = MetricsServer.start(Loopback.HOST, 0);

    @TempDir
    private Path folder;

    DashboardTest() throws IOException {}

    @Test
    void thePanelsOfEveryKindHaveDataAndTheStackHoldsEverySource() throws Exception {
        try (Prometheus prometheus = prometheus()) {
            Replay run = settleEveryKind();
            // Two scrapes, since the first may have met only some of the meters.
            while (prometheus.history("count_over_time(windlass_units_online[5m]) > 1").length == 0) {
                Thread.sleep(100);
            }

            List<String> optional = panels.valueStream()
                    .filter(panel -> panel.path("description").asText().startsWith("Only in"))
                    .flatMap(panel -> panel.findValuesAsText("expr").stream())
                    .toList();
            assertThat(optional).isNotEmpty();
            for (String query : optional) {
                assertThat(prometheus.history(query)).as(query).isNotEmpty();
            }

            // The last of the panel's queries is the demand, and the others are stacked.
            List<String> queries = queriesOf("Supply and demand");
            double stackMw = 0;
            for (String query : queries.subList(0, queries.size() - 1)) {
                stackMw += newest(prometheus, "sum(" + query + ")");
            }
            double takenMw = newest(prometheus, queries.get(queries.size() - 1))
                    + newest(prometheus, "windlass_link_loss_megawatts + windlass_surplus_megawatts")
                    + newest(prometheus, "windlass_demand_shifted_megawatts{direction='more'}")
                    - newest(prometheus, "windlass_demand_shifted_megawatts{direction='less'}");
            assertThat(stackMw).isCloseTo(takenMw, within(1e-3));
            assertThat(newest(prometheus, queriesOf("Total cost").get(0)))
                    .isCloseTo(run.summary().totalCost(), within(1e-3));
        }
    }

    @Test
    void everyMetricOfSettlementIsOnAPanel() throws Exception {
        settleEveryKind();
        String queries = String.join(" ", panels.findValuesAsText("expr"));

        assertThat(Loopback.get(server.port(), "/metrics").body().lines())
                .filteredOn(line -> line.startsWith("windlass_"))
                .map(line -> line.replaceAll("[{ ].*", ""))
                .isNotEmpty()
                .as("Each metric is shown, or else its twin for the last interval")
                .allMatch(name -> queries.contains(name) || queries.contains(name.replace("_mwh_total", "_megawatts")));
    }

    @Test
    void noPanelCoversAnotherOrSharesItsId() {
        List<Rectangle> placed = new ArrayList<>();
        for (JsonNode at : panels.findValues("gridPos")) {
            Rectangle place = new Rectangle(
                    at.get("x").asInt(),
                    at.get("y").asInt(),
                    at.get("w").asInt(),
                    at.get("h").asInt());
            assertThat(placed).noneMatch(place::intersects);
            placed.add(place);
        }
        assertThat(panels.valueStream().map(panel -> panel.get("id")))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(placed);
    }

    private Replay settleEveryKind() {
        Replay run = EveryKind.run(folder);
        new SettlementMetrics(server.registry()).update(run.settlementState());
        return run;
    }

    private Prometheus prometheus() throws IOException {
        Path configuration =
                Files.writeString(folder.resolve("prometheus.yml"), """
                global: {scrape_interval: 500ms}
                scrape_configs: [{job_name: windlass, static_configs: [{targets: ['%s:%d']}]}]
                """.formatted(Loopback.HOST, server.port()));
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(Loopback.HOST))) {
            port = free.getLocalPort();
        }
        return new Prometheus(configuration, port);
    }

    private List<String> queriesOf(String title) {
        return panels.valueStream()
                .filter(panel -> panel.get("title").asText().equals(title))
                .findFirst()
                .orElseThrow()
                .findValuesAsText("expr");
    }

    private static double newest(Prometheus prometheus, String query) throws Exception {
        double[] values = prometheus.history(query);
        assertThat(values).as(query).isNotEmpty();
        return values[values.length - 1];
    }
}
