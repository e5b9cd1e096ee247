package io.windlass.importer.pypsa;

import io.windlass.importer.draft.CostPoints;
import io.windlass.importer.draft.DraftCost;
import io.windlass.input.Table;
import io.windlass.input.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The generators' curves of marginal cost. A breakpoint's price holds from the breakpoint before it. */
final class PiecewiseCosts {
    /** By generator, then by {@code p_pu} or {@code marginal_cost}. */
    private final Map<String, Map<String, List<Double>>> curves = new HashMap<>();

    PiecewiseCosts(ComponentTable generators) {
        generators.curveFile("marginal_cost").ifPresent(this::read);
    }

    private void read(Path file) {
        try (Table table = Table.openPlain(file, "name"::equals)) {
            int width = table.header().size();
            if (!table.next()
                    || !IntStream.range(1, width)
                            .allMatch(column -> table.text(column).matches("p_pu|marginal_cost"))) {
                throw table.headerError(
                        "The row below the header does not name p_pu and marginal_cost.", PypsaTable.EXPORT_AGAIN);
            }
            List<List<Double>> columns = IntStream.range(1, width)
                    .mapToObj(column -> curves.computeIfAbsent(table.header().get(column), unused -> new HashMap<>())
                            .computeIfAbsent(table.text(column), unused -> new ArrayList<>()))
                    .toList();
            PypsaTable.forEachRow(
                    table,
                    () -> IntStream.range(1, width)
                            .filter(column -> !PypsaTable.isEmpty(table.text(column)))
                            .forEach(column -> columns.get(column - 1).add(table.requireNumber(column))));
        }
    }

    /** @param idleCost per hour, at the first breakpoint */
    Optional<DraftCost> of(Component generator, GeneratorRange range, double idleCost) {
        Map<String, List<Double>> curve = curves.get(generator.name());
        if (curve == null) {
            return Optional.empty();
        }
        List<Double> shares = curve.getOrDefault("p_pu", List.of());
        List<Double> prices = curve.getOrDefault("marginal_cost", List.of());
        if (shares.size() < 2 || shares.size() != prices.size()) {
            throw generator.error(
                    "The piecewise marginal_cost of " + Words.quote(generator.name())
                            + " does not have two or more whole breakpoints.",
                    PypsaTable.EXPORT_AGAIN);
        }
        double nominalMw = range.sizeMw() / Math.abs(range.sign());
        List<CostPoints.Point> points = new ArrayList<>();
        double cost = idleCost;
        for (int i = 0; i < shares.size(); i++) {
            cost += i == 0 ? 0 : prices.get(i) * nominalMw * (shares.get(i) - shares.get(i - 1));
            points.add(new CostPoints.Point(range.sign() * nominalMw * shares.get(i), cost));
        }
        points.sort(Comparator.comparingDouble(CostPoints.Point::mw));
        return Optional.of(new CostPoints(points));
    }
}
