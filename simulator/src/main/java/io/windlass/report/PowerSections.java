package io.windlass.report;

import io.windlass.output.Colour;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.results.RunFiles;
import io.windlass.report.units.UnitSection;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.SettledKind.Layer;
import io.windlass.settlement.ledger.SettledKind.Place;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The charts of a run's report that show powers over the whole grid. */
final class PowerSections {
    static final Axis POWER = Axis.of("Power", "MW").fromZero();

    private static final Duration DAY = Duration.ofDays(1);
    /** With more, the daily swings hide how much each fuel gave. */
    private static final int MOST_DAYS_LEGIBLE = 14;

    private final RunFiles files;
    private final RunFiles.Columns system;
    private final UnitSection units;

    PowerSections(RunFiles files, UnitSection units) throws IOException {
        this.files = files;
        this.units = units;
        Stream<String> powers = files.layout().quantities().stream().map(SettledKind.Quantity::column);
        Stream<String> others = Stream.of("price_min", "price_mean", "price_max", "max_loading");
        system = files.columns("system.csv", Stream.concat(powers, others).toArray(String[]::new));
    }

    /** The numbers of {@code system.csv}. */
    RunFiles.Columns system() {
        return system;
    }

    void addDispatch(Page page) {
        double[] demand = system.get("demand_mw");
        Chart chart = stacked(SettledKind.SUPPLY_CHART).line("Demand", Colour.BLACK, demand);
        if (!files.run().flexibleBuses().isEmpty()) {
            double[] shifted = new double[demand.length];
            Arrays.setAll(shifted, k -> demand[k] + system.get("more_mw")[k] - system.get("less_mw")[k]);
            chart.dashed("Demand after response", Colour.BLACK, shifted);
        }
        page.section("Dispatch");
        String note =
                "Supply meets the demand and all that lies below the axis. Striped power was there, and was spilled.";
        Duration interval = files.run().interval();
        long perDay = DAY.dividedBy(interval);
        if (perDay > 1 && interval.multipliedBy(perDay).equals(DAY) && demand.length > MOST_DAYS_LEGIBLE * perDay) {
            page.add(chart.means("Supply by day", Axis.time(files.run().timeZone(), DAY), (int) perDay)
                    .note("The mean of each full 24 hours from the run's start."));
            note += " Drag across a few days to see their intervals.";
        }
        page.add(chart.note(note));
    }

    /** The stacks that the run's kinds declare, except those that another section shows. */
    void addBalancing(Page page) {
        page.section("Balancing");
        files.layout().layers().stream()
                .map(Layer::chart)
                .distinct()
                .filter(title -> !title.equals(SettledKind.SUPPLY_CHART) && !title.equals(SettledKind.STORAGE_CHART))
                .forEach(title -> page.add(stacked(title).half()));
        page.add(demandDuration());
    }

    private Chart demandDuration() {
        double[] demand = system.get("demand_mw");
        double[] net = demand.clone();
        for (String column : List.of("wind_available_mw", "solar_available_mw")) {
            if (system.names().contains(column)) {
                Arrays.setAll(net, k -> net[k] - system.get(column)[k]);
            }
        }
        DurationCurves curves =
                new DurationCurves("Duration of demand", POWER, demand.length).add("Demand", Colour.BLACK, demand);
        if (!Arrays.equals(net, demand)) {
            curves.add(
                    files.run().solarFarms().isEmpty()
                            ? "Less the available wind"
                            : "Less the available wind and solar",
                    Colour.SKY,
                    net);
        }
        return curves.chart();
    }

    Chart stacked(String title) {
        Chart chart = files.chart(title, POWER);
        boolean isSupply = title.equals(SettledKind.SUPPLY_CHART);
        List<Layer> layers = new ArrayList<>(files.layout().layers());
        layers.removeIf(layer -> !layer.chart().equals(title));
        layers.sort(Comparator.comparing(Layer::place));
        for (Layer layer : layers) {
            double[] mw = system.get(layer.quantity().column());
            if (isSupply && layer.quantity().column().equals("generation_mw")) {
                units.stackOn(chart);
            } else if (layer.place() == Place.UNUSED && isSupply) {
                chart.hatched(layer.label(), layer.colour(), mw);
            } else if (layer.place() == Place.BELOW) {
                chart.stack(
                        layer.label(),
                        layer.colour(),
                        Arrays.stream(mw).map(one -> -one).toArray());
            } else {
                chart.stack(layer.label(), layer.colour(), mw);
            }
        }
        return chart;
    }
}
