package io.windlass.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlass.output.Numbers;
import io.windlass.report.results.ResultCursor;
import io.windlass.report.results.ResultRow;
import io.windlass.run.Command;
import io.windlass.stress.ThreeBuses;
import io.windlass.testing.SharedData;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class RunReportTest {
    @TempDir
    private Path folder;

    private Path run(Path study, String... options) {
        Path out = folder.resolve("out");
        List<String> arguments = new ArrayList<>(List.of("run", study.toString(), "--out=" + out, "--kafka=none"));
        arguments.addAll(List.of(options));
        Command run = Command.of(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    /** Of every {@code stride}-th row, from the first. */
    private static double[] column(Path file, String name, int stride) throws IOException {
        List<ResultRow> rows = ResultCursor.readAll(file);
        double[] values = new double[rows.size() / stride];
        Arrays.setAll(values, i -> rows.get(i * stride).number(name));
        return values;
    }

    private static void assertDrawn(double[] drawn, double[] expected) {
        assertThat(Arrays.copyOf(drawn, drawn.length - 1)).containsExactly(expected, within(0.01));
    }

    @Test
    void chartsShowTheValuesOfTheFilesWideAndNarrow() throws IOException {
        Path config = SharedData.projectRoot().resolve("config");
        Path out = run(
                config.resolve("demo.yaml"),
                "--set=intervals=10",
                "--set=horizon=8",
                "--set=map.buses=" + config.resolve("operations/bus-map.csv"));
        Path system = out.resolve("system.csv");

        Browser browser = Browser.open(out.resolve("report.html"));

        assertDrawn(browser.drawn("Supply against demand", "Demand"), column(system, "demand_mw", 1));
        double[] supplied = column(system, "generation_mw", 1);
        double[] windMw = column(system, "wind_used_mw", 1);
        Arrays.setAll(supplied, k -> supplied[k] + windMw[k]);
        assertDrawn(browser.drawn("Supply against demand", "Wind used"), supplied);
        assertDrawn(browser.drawn("Wind spilled", "Spilled"), column(system, "spill_mw", 1));
        assertDrawn(browser.drawn("Scenarios from 6 h earlier", "Observed"), column(system, "wind_available_mw", 1));
        assertDrawn(browser.drawn("Realised cost", "Energy"), column(out.resolve("intervals.csv"), "energy_cost", 1));
        // Line 1 is the first of nine, and is rated 170 MW.
        assertDrawn(
                browser.drawn("The most loaded lines", "Line 1: Coast – Port"),
                Arrays.stream(column(out.resolve("lines.csv"), "flow_mw", 9))
                        .map(mw -> mw / 1.7)
                        .toArray());
        ResultRow sixHoursAhead = ResultCursor.readAll(out.resolve("forecasts.csv")).stream()
                .filter(row -> row.number("lead") == 6)
                .findFirst()
                .orElseThrow();
        assertThat(browser.drawn("Scenarios from 6 h earlier", "Median")[6])
                .isCloseTo(sixHoursAhead.number("p50_mw"), within(0.01));
        double[] prices = column(out.resolve("buses.csv"), "price", 1);
        assertThat(browser.hover("Real-time price by bus", 0.97, 0.97))
                .endsWith("09:00\nBus 8 (Harbour)\n" + Numbers.significant(prices[prices.length - 1], 4) + " per MWh");

        browser.resize(360);
        assertThat(browser.evaluate("return document.documentElement.scrollWidth")
                        .asInt())
                .isLessThanOrEqualTo(360);
        browser.assertQuiet();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>x</b>", "=1+1"})
    void aFarmsNameStaysText(String farm) throws IOException {
        Path out = run(new ThreeBuses(folder).study(farm), "--set=wind.scale=5");

        Browser browser = Browser.open(out.resolve("report.html"));

        assertThat(browser.text())
                .contains(
                        "\n" + farm + "\t1,200\t720\t250\t80.0%\tbus 1\n",
                        "farm " + farm + "\t",
                        "ine 1 between bus 1 and bus 2 is at its rating of 60 MW.");
    }

    @Test
    void anUnfinishedRunIsReportedUpToItsLastSettledInterval() throws IOException {
        Path out = run(new ThreeBuses(folder).study("coast"));
        String summary = Files.readString(out.resolve("summary.json"));
        Files.delete(out.resolve("summary.json"));
        Files.delete(out.resolve("statement.csv"));
        Files.writeString(
                out.resolve("progress.json"),
                summary.replace("\"finished\": true", "\"finished\": false")
                        .replace("\"intervals\": 6", "\"intervals\": 4"));
        Files.writeString(out.resolve("shortfalls.csv"), "2020-01-0", StandardOpenOption.APPEND);

        assertThat(Command.of(List.of("report", out.toString())).status()).isZero();

        assertThat(out.resolve("report.html")).content().contains("has not finished", "4 intervals of 60 min");
    }

    @Test
    void aDamagedFileIsNamedAndTheOldReportStays() throws IOException {
        Path out = run(new ThreeBuses(folder).study("coast"));
        String before = Files.readString(out.resolve("report.html"));
        Path lines = out.resolve("lines.csv");
        Files.writeString(lines, Files.readString(lines).replaceFirst("20\\.0+", "twenty"));

        Command report = Command.of(List.of("report", out.toString()));

        assertThat(report.status()).isEqualTo(2);
        assertThat(report.err()).contains("lines.csv:2: Its flow_mw is 'twenty'");
        assertThat(out.resolve("report.html")).content().isEqualTo(before);
        assertThat(Command.of(List.of("report", folder.toString())).err()).contains("holds no results");
    }

    @Test
    void anOperatedYearStaysUnderTenMegabytesAndKeepsItsPeaks() throws IOException {
        new SyntheticYear(folder).write();

        Path report = new RunReport().write(folder);

        assertThat(Files.size(report)).isLessThan(10_000_000);
        Browser browser = Browser.open(report);
        assertThat(browser.drawn("Supply against demand", "Demand")[SyntheticYear.PEAK_HOUR])
                .isEqualTo(SyntheticYear.PEAK);
        double[] hourly = browser.drawn("Supply against demand", "Demand");
        assertThat(browser.drawn("Supply by day", "Demand")[100])
                .isCloseTo(Arrays.stream(hourly, 2400, 2424).sum() / 24, within(0.1));
        assertThat(browser.text()).contains("highest 9,880");
        // The peak is a twentieth of a pixel wide, and alone in the top quarter of its chart.
        String isPainted = Browser.PIXELS + """
                const data = pixels(arguments[0], 0.25);
                return data.some((red, i) => i % 4 === 0 && red < 150 && data[i + 2] > 200 && data[i + 3] > 100);
                """;
        assertThat(browser.evaluate(isPainted, browser.chart("Wind spilled")).asBoolean())
                .isTrue();
    }

    @Test
    void anOperatedRunShowsItsFuelsUnitsStoresAndReserves() throws IOException {
        Path out = run(
                SharedData.projectRoot().resolve("config/operations.yaml"),
                "--set=start=2025-03-04T15:00:00Z",
                "--set=intervals=3",
                "--set=horizon=2",
                "--set=commitment.horizon=3",
                "--set=commitment.every=3",
                "--set=wind.scenarioCount=2",
                "--set=disturbances=[]");
        List<ResultRow> units = ResultCursor.readAll(out.resolve("generators.csv"));
        ToDoubleFunction<ResultRow> outputMw =
                row -> row.number("setpoint_mw") + row.number("up_mw") - row.number("down_mw");

        Browser browser = Browser.open(out.resolve("report.html"));

        // The first two of the eight units burn coal, which lies at the bottom.
        assertDrawn(
                browser.drawn("Supply against demand", "Coal"),
                IntStream.range(0, 3)
                        .mapToDouble(k -> units.subList(8 * k, 8 * k + 2).stream()
                                .mapToDouble(outputMw)
                                .sum())
                        .toArray());
        assertThat(browser.hover("Which unit is on when", 0.1, 0.05))
                .endsWith("15:00\nValley 1\n" + Numbers.significant(outputMw.applyAsDouble(units.get(0)), 4)
                        + " of 180 MW");
        assertDrawn(browser.drawn("Stored energy", "battery"), column(out.resolve("storage.csv"), "energy_mwh", 1));
        assertDrawn(
                browser.outermost("Who holds the upward reserve"),
                column(out.resolve("reserves.csv"), "required_mw", 1));
        assertThat(browser.text()).contains("\nfull\t1\t", "\nquick\t2\t", "Reserve short: 0 throughout.");
        List<ResultRow> first = ResultCursor.readAll(out.resolve("buses.csv")).subList(0, 8);
        double paid = first.stream()
                .mapToDouble(row -> row.number("demand_mw") * row.number("planned_price"))
                .sum();
        double[] demandMw = column(out.resolve("system.csv"), "demand_mw", 1);
        assertThat(browser.drawn("Planned against real-time prices", "Planned")[0])
                .isCloseTo(paid / demandMw[0], within(0.01));
        Arrays.sort(demandMw);
        assertThat(browser.drawn("Duration of demand", "Demand"))
                .containsExactly(new double[] {demandMw[2], demandMw[2], demandMw[1], demandMw[0]}, within(0.01));
    }

    @Test
    void aTripIsOneEventThatEveryChartNamesAndWhosePricesFlattenNothing() throws IOException {
        Path out = run(
                new ThreeBuses(folder).study("coast"),
                "--set=disturbances=[{kind: generatorTrip, generators: [1], start: "
                        + StudyFolder.START.plusSeconds(2 * 3600) + ", end: " + StudyFolder.START.plusSeconds(4 * 3600)
                        + "}]");

        Browser browser = Browser.open(out.resolve("report.html"));

        // Only the 40 MW of wind are left for 150 MW of load, at several buses.
        assertThat(browser.text().lines().filter(line -> line.startsWith("Load shed\t")))
                .singleElement()
                .asString()
                .contains("02:00\t2\t220\t110\t", "Meanwhile: generator 1 tripped");
        assertThat(browser.text())
                .contains("Wind spilled: 0 throughout.", "The wind was known in advance")
                .doesNotContain("Scenarios");
        assertThat(browser.evaluate("""
      return frames.filter(({ spec }) => spec.xAxis.zone).map(({ names, shades }) => {
        const [shade, whole] = [shades.firstChild, shades].map((part) => part.getBoundingClientRect());
        return [names.innerText, ...[shade.left - whole.left, shade.width].map((pixels) => (6 * pixels / whole.width).toFixed(1))].join();
      })
      """))
                .hasSizeGreaterThan(8)
                .extracting(JsonNode::asText)
                .containsOnly("generator 1 tripped,2.0,2.0");
        String top = "return arguments[0].plot.scales.y.max";
        WebElement prices = browser.chart("Planned against real-time prices");
        assertThat(browser.evaluate(top, prices).asDouble()).isBetween(20.0, 100.0);
        prices.findElement(By.className("spikes")).click();
        assertThat(browser.evaluate(top, prices).asDouble()).isGreaterThanOrEqualTo(10_000);
    }

    @Test
    void theMapFollowsItsSliderAndTheTimesInTables() throws IOException {
        Path out = run(
                new ThreeBuses(folder).study("coast"),
                "--set=disturbances=[{kind: lineLoss, lines: [2], start: " + StudyFolder.START.plusSeconds(3 * 3600)
                        + ", end: " + StudyFolder.START.plusSeconds(4 * 3600) + "}]");
        Browser browser = Browser.open(out.resolve("report.html"));
        WebElement map = browser.chart("Prices and flows");
        // Bus 3 and its 30 MW are cut off.
        String[] cutOff = {"03:00", "Load shed\n30 MW", "Highest: bus 3\n10,000", "line 2 lost"};
        assertThat(map.getText()).contains(cutOff);

        map.findElement(By.tagName("input")).sendKeys(Keys.HOME);
        // Of the 40 MW of wind, 20 pass a line of 60.
        assertThat(map.getText())
                .contains("00:00", "At every bus\n20", "line 1: 1 – 2\n33%")
                .doesNotContain("Load shed\n30 MW");

        browser.evaluate("document.querySelector('td button').click()");
        assertThat(map.getText()).contains(cutOff);
        browser.assertQuiet();
    }
}
