package io.windlass.report;

import io.windlass.event.RunDescription;
import io.windlass.report.page.StripChart;
import io.windlass.settlement.Books;
import io.windlass.settlement.Costs;
import io.windlass.settlement.Energy;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.RunLayout;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.SettledKind.CostKind;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The result folder of an operated year of hours, of RTS-GMLC's size and filled with noise. No value is round, 0 or
 * repeated, so its report is larger than a real one.
 */
record SyntheticYear(Path folder) {
    static final int HOURS = 8784;
    static final int PEAK_HOUR = 4321;
    /** Every number of that hour's last row in each file. */
    static final double PEAK = 9876;

    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final int BUSES = 73;
    private static final int LINES = 120;
    private static final int UNITS = 150;
    private static final int PRODUCTS = 7;
    private static final int FUELS = 8;
    private static final int FORCED_OUTAGES = 1000;

    void write() throws IOException {
        RunDescription run = description();
        RunLayout layout = new RunLayout(run, SettledKinds.ALL);
        Files.writeString(folder.resolve(ResultJson.RUN), ResultJson.text(run));
        Files.writeString(folder.resolve(ResultJson.SUMMARY), ResultJson.text(summary()));
        Files.writeString(folder.resolve("statement.csv"), "kind\n");
        Files.writeString(folder.resolve("units.csv"), "generator\n");
        List<String> once = List.of("");
        String powers =
                layout.quantities().stream().map(SettledKind.Quantity::column).collect(Collectors.joining(","));
        table("system.csv", "", once, powers + ",price_min,price_mean,price_max,max_loading");
        table(
                "intervals.csv",
                "",
                once,
                layout.costs().stream().map(CostKind::column).collect(Collectors.joining(",")));
        table("timings.csv", "", once, "plan_seconds,balance_seconds");
        table("commitments.csv", "stage,", List.of("quick,"), "objective,bound");
        table("buses.csv", "bus,", each(BUSES, bus -> bus + ","), "demand_mw,planned_price,price");
        table("lines.csv", "line,", each(LINES, line -> line + ","), "flow_mw");
        // More units with output would add nothing to the page.
        table(
                "generators.csv",
                "generator,on,up_mw,down_mw,",
                each(StripChart.MOST_STRIPS, unit -> unit + ",1,0,0,"),
                "setpoint_mw");
        table("wind.csv", "farm,", List.of("coast,"), "available_mw,used_mw");
        table("solar.csv", "farm,", List.of("roofs,"), "available_mw,used_mw");
        table("storage.csv", "storage,", List.of("battery,"), "charge_mw,discharge_mw,energy_mwh");
        table("links.csv", "link,", List.of("cable,"), "forward_mw,backward_mw");
        table("reserves.csv", "product,", each(PRODUCTS, product -> product + ","), "required_mw,held_mw,price");
        table(
                "awards.csv",
                "product,kind,name,",
                each(2 * FUELS, n -> (n > FUELS ? 1 : 2) + ",generator," + n + ","),
                "award_mw");
        table("forecasts.csv", "lead,", List.of("0,", "6,"), "min_mw,p10_mw,p50_mw,p90_mw,max_mw");
        table("shortfalls.csv", "kind,bus,farm,limit,line,detail,", List.of("spill,1,,line,1,,"), "mw");
        table("solves.csv", "step,solver,binding,fallback,", List.of("plan,a,,,", "balance,a,,,"), "iterations,gap");
    }

    /** Numbered from 1. */
    private static <T> List<T> each(int count, IntFunction<T> element) {
        return IntStream.rangeClosed(1, count).mapToObj(element).toList();
    }

    private void table(String file, String labelColumns, List<String> labels, String numberColumns) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int numbers = numberColumns.split(",").length;
        try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
            out.write("time," + labelColumns + numberColumns + "\n");
            for (int hour = 0; hour < HOURS; hour++) {
                String time = START.plus(Duration.ofHours(hour)) + ",";
                StringBuilder rows = new StringBuilder();
                for (int row = 0; row < labels.size(); row++) {
                    rows.append(time).append(labels.get(row));
                    boolean isPeak = hour == PEAK_HOUR && row == labels.size() - 1;
                    for (int column = 1; column <= numbers; column++) {
                        rows.append(isPeak ? (int) PEAK * 100 : random.nextInt(90_000))
                                .append(column < numbers ? "e-2," : "e-2\n");
                    }
                }
                out.append(rows);
            }
        }
    }

    private static RunDescription description() {
        return new RunDescription(
                "1",
                "year.yaml",
                START,
                Duration.ofHours(1),
                HOURS,
                ZoneOffset.UTC,
                24,
                "stochastic",
                new TreeMap<>(),
                List.of(),
                List.of(),
                each(BUSES, bus -> bus),
                each(
                        UNITS,
                        unit -> new RunDescription.Unit(
                                unit, 1 + unit % BUSES, 0, 900, "unit " + unit, "fuel " + unit % FUELS, 1)),
                each(
                        LINES,
                        line -> new RunDescription.Branch(
                                line, 1 + line % BUSES, 1 + (line + 1 + line / BUSES) % BUSES, 1000.0)),
                List.of(new RunDescription.WindFarm("coast", 1, 1000)),
                List.of(1),
                List.of(new RunDescription.Link("cable", 1, 9, 0.02)),
                List.of(new RunDescription.Store("battery", 1, 900, 0, 1, 1)),
                each(
                        PRODUCTS,
                        product ->
                                new RunDescription.Reserve(String.valueOf(product), product % 2 == 0 ? "down" : "up")),
                24,
                List.of(new RunDescription.SolarFarm("roofs", 1, 1000)),
                List.of(),
                List.of(),
                each(
                        FORCED_OUTAGES,
                        n -> new RunDescription.Disturbed(
                                "forcedOutage", 8 * n, 8 * n + 20, false, List.of(String.valueOf(1 + n % UNITS)), 0)));
    }

    private static RunSummary summary() {
        Costs costs = new Costs(1, 1, 1, 1, 1, 1);
        Energy energy = new Energy(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
        RunSummary.Prices prices = new RunSummary.Prices(1, 1, 1, 1);
        Books books = new Books(1, 1, 1, 1);
        return new RunSummary(1, true, HOURS, HOURS, 1, 1, 0, costs, energy, 1, 1, 1, prices, books, 0, 0, List.of());
    }
}
