package io.windlass.report;

import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Tint;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.RunFiles;
import io.windlass.report.units.UnitGroup;
import io.windlass.report.units.UnitSection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Who held a run's reserve: the units by fuel, the stores and the farms. */
final class ReserveHolders {
    private static final int MOST_CHARTED = 5;
    private static final int MOST_NAMED = 3;

    private record Holder(String name, Tint colour) {}

    private final RunFiles files;
    private final List<Map<Holder, Double>> mwByProduct = new ArrayList<>();
    private final Map<String, Map<Holder, double[]>> mwByDirection = new HashMap<>();

    ReserveHolders(RunFiles files, UnitSection units) throws IOException {
        this.files = files;
        List<RunDescription.Reserve> reserves = files.run().reserves();
        reserves.forEach(reserve -> mwByProduct.add(new LinkedHashMap<>()));
        ElementIndex products = ElementIndex.of("product", reserves, RunDescription.Reserve::name);
        ElementIndex generators = ElementIndex.of("name", files.run().generators(), RunDescription.Unit::generator);
        Set<String> solar = files.run().solarFarms().stream()
                .map(RunDescription.SolarFarm::name)
                .collect(Collectors.toSet());
        files.forEachRow("awards.csv", (row, interval) -> {
            Holder holder = switch (row.text("kind")) {
                case "generator" -> {
                    UnitGroup group = units.groupOf(generators.indexOf(row));
                    yield new Holder(group.label(), group.colour());
                }
                case "storage" -> new Holder("Stores", Tint.of(Colour.GREEN));
                default ->
                    solar.contains(row.text("name"))
                            ? new Holder("Solar farms", Tint.of(Colour.YELLOW))
                            : new Holder("Wind farms", Tint.of(Colour.SKY));
            };
            int product = products.indexOf(row);
            double mw = row.number("award_mw");
            mwByProduct.get(product).merge(holder, mw, Double::sum);
            mwByDirection.computeIfAbsent(reserves.get(product).direction(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            holder, unused -> new double[files.summary().intervals()])[interval] += mw;
        });
    }

    /** A stack of those that held most, over all the products of a direction. */
    Chart chart(String direction) {
        Chart chart = files.chart("Who holds the " + direction + "ward reserve", PowerSections.POWER)
                .half();
        List<Map.Entry<Holder, double[]>> largestFirst =
                mwByDirection.getOrDefault(direction, Map.of()).entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                holder -> -Arrays.stream(holder.getValue()).sum()))
                        .toList();
        int named = largestFirst.size() > MOST_CHARTED + 1 ? MOST_CHARTED : largestFirst.size();
        largestFirst
                .subList(0, named)
                .forEach(holder ->
                        chart.stack(holder.getKey().name(), holder.getKey().colour(), holder.getValue()));
        if (named < largestFirst.size()) {
            double[] restMw = new double[files.summary().intervals()];
            largestFirst.stream()
                    .skip(named)
                    .forEach(holder -> Arrays.setAll(restMw, k -> restMw[k] + holder.getValue()[k]));
            chart.stack("Others", UnitGroup.POOLED, restMw);
        }
        return chart;
    }

    /** The largest holders of a product with their shares, in words. */
    String shares(int product) {
        Map<Holder, Double> mwByHolder = mwByProduct.get(product);
        double totalMw =
                mwByHolder.values().stream().mapToDouble(Double::doubleValue).sum();
        List<String> shares = mwByHolder.entrySet().stream()
                .sorted(Map.Entry.<Holder, Double>comparingByValue().reversed())
                .filter(holder -> holder.getValue() > 0.005 * totalMw)
                .map(holder ->
                        holder.getKey().name() + " " + Numbers.grouped(100 * holder.getValue() / totalMw, 0) + "%")
                .toList();
        return shares.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (shares.size() > MOST_NAMED ? " and others" : "");
    }
}
