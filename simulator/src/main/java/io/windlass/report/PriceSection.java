package io.windlass.report;

import io.windlass.output.Colour;
import io.windlass.report.page.Axis;
import io.windlass.report.page.HeatMap;
import io.windlass.report.page.Page;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Real-time prices by bus, and beside the planned ones. */
record PriceSection(RunFiles files, RunFiles.Columns system) {
    private static final Axis PRICE = Axis.of("Price", "per MWh").cuttingSpikes();

    void addTo(Page page) throws IOException {
        RunNames names = new RunNames(files.run());
        List<String> labels = files.run().buses().stream()
                .map(bus -> names.bus(bus).substring("bus ".length()))
                .toList();
        HeatMap map = new HeatMap(
                "Real-time price by bus", files.timeAxis(), files.epochSeconds(), Axis.of("Bus", ""), labels, PRICE);
        ElementIndex buses = ElementIndex.ofBuses(files.run());
        double[] planned = new double[files.summary().intervals()];
        double[] demandMw = new double[planned.length];
        files.forEachRow("buses.csv", (row, interval) -> {
            map.put(buses.indexOf(row), interval, row.number("price"));
            double weight = Math.max(0, row.number("demand_mw"));
            planned[interval] += weight * row.number("planned_price");
            demandMw[interval] += weight;
        });
        Arrays.setAll(planned, interval -> planned[interval] / demandMw[interval]);
        double[] realTime = system.get("price_mean");
        double[] difference = new double[planned.length];
        Arrays.setAll(difference, interval -> realTime[interval] - planned[interval]);
        page.section("Prices")
                .add(files.chart("Planned against real-time prices", PRICE)
                        .band(
                                "Real time, lowest to highest bus",
                                Colour.SKY,
                                system.get("price_min"),
                                system.get("price_max"))
                        .line("Real time", Colour.BLUE, realTime)
                        .dashed("Planned", Colour.VERMILION, planned)
                        .note("The lines are means over the buses, weighted by demand."))
                .add(files.chart(
                                "Real-time less planned price", PRICE.fromZero().keeping(medianSize(realTime)))
                        .line("Difference", Colour.BLACK, difference)
                        .half())
                .add(new DurationCurves("Duration of prices", PRICE, planned.length)
                        .add("Real time", Colour.BLUE, realTime)
                        .add("Planned", Colour.VERMILION, planned)
                        .chart());
        if (labels.size() > 1) {
            page.add(map);
        }
    }

    private static double medianSize(double[] prices) {
        double[] sizes = Arrays.stream(prices)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }
}
