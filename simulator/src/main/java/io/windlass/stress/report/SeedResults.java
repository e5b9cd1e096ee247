package io.windlass.stress.report;

import io.windlass.output.Numbers;
import io.windlass.report.page.KeyFigure;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.ResultRow;
import io.windlass.stress.plan.StressPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** What a sweep over seeds expects of each combination of its other keys. Empty for any other sweep. */
public record SeedResults(SweepResults results, List<ResultRow> rows) {
    /** Shed load is skewed, and an interval that rests on fewer runs with any is too narrow. */
    private static final int FEW_WITH_SHED = 10;

    public TextTable table() {
        List<String> keys = keys();
        Map<List<String>, Double> surplusMwh = results.done().stream()
                .collect(Collectors.groupingBy(
                        run -> results.words().values(run, keys),
                        Collectors.averagingDouble(run -> run.number("surplus_mwh"))));
        List<String> header = new ArrayList<>(SweepWords.headings(keys));
        header.addAll(List.of(
                "Seeds",
                "With shed",
                "Shed (MWh)",
                "95% interval",
                "Shed (h)",
                "95% interval",
                "Surplus (MWh)",
                "Cost"));
        TextTable table = new TextTable("", header);
        for (ResultRow row : rows) {
            List<String> level = results.words().values(row, keys);
            List<String> cells = new ArrayList<>(level);
            cells.addAll(List.of(
                    row.text("seeds"),
                    row.text("seeds_with_shed"),
                    Numbers.amount(row.number("shed_mwh")),
                    interval(row, "shed_mwh", Numbers::amount),
                    hours(row.number("shed_hours")),
                    interval(row, "shed_hours", SeedResults::hours),
                    Numbers.amount(surplusMwh.getOrDefault(level, Double.NaN)),
                    Numbers.grouped(row.number("total_cost"), 0)));
            table.row(cells);
        }
        return table;
    }

    /** Empty unless some row rests on few runs with shed load. */
    public String warning() {
        return rows.stream().anyMatch(row -> row.number("seeds_with_shed") < FEW_WITH_SHED)
                ? "Where fewer than " + FEW_WITH_SHED
                        + " seeds shed load, the interval is rough and the expectation may be well above it. More seeds mend that."
                : "";
    }

    KeyFigure headline() {
        ResultRow most = Collections.max(rows, Comparator.comparingDouble(row -> row.number("shed_mwh")));
        return new KeyFigure(
                rows.size() == 1 ? "Expected shed load" : "Most expected shed load",
                Numbers.amount(most.number("shed_mwh")),
                "MWh",
                "in " + hours(most.number("shed_hours")) + " h"
                        + (keys().isEmpty() ? "" : ", with " + results.words().name(most, keys())));
    }

    private List<String> keys() {
        return StressPlan.withoutSeed(results.sweep().keys());
    }

    private static String hours(double hours) {
        return Numbers.grouped(hours, 2);
    }

    private static String interval(ResultRow row, String column, DoubleFunction<String> format) {
        double low = row.number(column + "_low");
        return Double.isNaN(low) ? "–" : format.apply(low) + " to " + format.apply(row.number(column + "_high"));
    }
}
