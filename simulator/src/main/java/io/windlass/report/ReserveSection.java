package io.windlass.report;

import static io.windlass.output.Numbers.amount;

import io.windlass.event.DispatchEvent;
import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.page.Tint;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.RunFiles;
import io.windlass.report.units.UnitSection;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Each reserve product: what was held and what was short, its price, and who held it. */
final class ReserveSection {
    private static final int MOST_CHARTED = 8;

    /** Vermilion is left for the shortfall. */
    private static final List<Tint> COLOURS = Stream.of(
                    Colour.BLUE,
                    Colour.ORANGE,
                    Colour.GREEN,
                    Colour.PURPLE,
                    Colour.SKY,
                    Colour.BROWN,
                    Colour.GREY,
                    Colour.BLACK)
            .map(Tint::of)
            .toList();

    private static final class Product {
        final DoubleSummaryStatistics requiredMw = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics price = new DoubleSummaryStatistics();

        int shortIntervals;
        double mostShortMw;
    }

    private final RunFiles files;
    private final List<RunDescription.Reserve> reserves;
    private final List<Product> products;
    private final ElementIndex index;

    ReserveSection(RunFiles files) {
        this.files = files;
        reserves = files.run().reserves();
        products = reserves.stream().map(reserve -> new Product()).toList();
        index = ElementIndex.of("product", reserves, RunDescription.Reserve::name);
    }

    void addTo(Page page, UnitSection units) throws IOException {
        if (reserves.isEmpty()) {
            return;
        }
        int charted = Math.min(reserves.size(), MOST_CHARTED);
        int intervals = files.summary().intervals();
        double[][] requiredMw = new double[charted][intervals];
        double[][] prices = new double[charted][intervals];
        double[][] shortMwByProduct = new double[charted][intervals];
        Map<String, double[]> shortMwByDirection = new LinkedHashMap<>();
        files.forEachRow("reserves.csv", (row, interval) -> {
            int r = index.indexOf(row);
            String direction = reserves.get(r).direction();
            double shortMw = row.number("required_mw") - row.number("held_mw");
            shortMwByDirection.computeIfAbsent(direction, unused -> new double[intervals])[interval] += shortMw;
            if (r < charted) {
                requiredMw[r][interval] = (direction.equals("up") ? 1 : -1) * row.number("required_mw");
                prices[r][interval] = row.number("price");
                shortMwByProduct[r][interval] = shortMw;
            }
            Product product = products.get(r);
            product.requiredMw.accept(row.number("required_mw"));
            product.price.accept(row.number("price"));
            product.shortIntervals += shortMw >= DispatchEvent.Shortfall.THRESHOLD_MW ? 1 : 0;
            product.mostShortMw = Math.max(product.mostShortMw, shortMw);
        });
        page.section("Reserves");
        ReserveHolders holders = new ReserveHolders(files, units);
        shortMwByDirection.forEach((direction, mw) -> page.add(holders.chart(direction)
                .hatched("Short", Colour.VERMILION, mw)
                .note("What is held and what is short add up to the requirement.")));
        String some =
                reserves.size() > charted ? " The first " + charted + " products of " + reserves.size() + "." : "";
        Chart required = files.chart("Reserve required", PowerSections.POWER)
                .note((shortMwByDirection.containsKey("down") ? "Downward reserve hangs below the axis." : "") + some)
                .half();
        Chart price = files.chart(
                        "Price of reserve",
                        Axis.of("Price", "per MW and hour").fromZero().cuttingSpikes())
                .note(some)
                .half();
        Chart shortfall =
                files.chart("Reserve short", PowerSections.POWER).note(some).half();
        for (int r = 0; r < charted; r++) {
            shortfall.stack(reserves.get(r).name(), COLOURS.get(r), shortMwByProduct[r]);
            required.stack(reserves.get(r).name(), COLOURS.get(r), requiredMw[r]);
            price.line(reserves.get(r).name(), COLOURS.get(r), prices[r]);
        }
        if (charted > 1) {
            page.add(required);
        }
        page.add(shortfall).add(price).add(table(holders));
    }

    private TextTable table(ReserveHolders holders) {
        TextTable table = new TextTable(
                "Products",
                "Product",
                "Direction",
                "Mean need (MW)",
                "Hours short",
                "Most short (MW)",
                "Mean price",
                "Held by");
        for (int r = 0; r < reserves.size(); r++) {
            Product product = products.get(r);
            table.row(
                    reserves.get(r).name(),
                    reserves.get(r).direction(),
                    amount(product.requiredMw.getAverage()),
                    Numbers.hours(product.shortIntervals * files.run().hours()),
                    amount(product.mostShortMw),
                    amount(product.price.getAverage()),
                    holders.shares(r));
        }
        return table;
    }
}
