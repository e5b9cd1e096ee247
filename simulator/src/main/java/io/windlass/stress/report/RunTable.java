package io.windlass.stress.report;

import io.windlass.input.Words;
import io.windlass.output.Numbers;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.ResultRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A row for each finished run of a sweep. */
public final class RunTable {
    /** A longer value would push the results off the terminal. */
    private static final int LONGEST_BRIEF = 40;

    private static final int MOST_BEFORE_MARK = LONGEST_BRIEF - "... [1]".length();

    /** @param barred the number that its bars show, or empty */
    private record Column(String heading, Function<ResultRow, String> cell, String barred) {}

    private final SweepResults results;
    private final List<String> keys;

    public RunTable(SweepResults results) {
        this.results = results;
        keys = results.sweep().keys();
    }

    /** The few columns that fit a terminal, and under them the values that had to be cut short. */
    public List<String> lines(int mostRuns) {
        List<ResultRow> runs = results.done().stream().limit(mostRuns).toList();
        Map<String, Integer> marks = new LinkedHashMap<>();
        UnaryOperator<String> shortened = value -> value.length() <= LONGEST_BRIEF
                ? value
                : value.substring(0, MOST_BEFORE_MARK) + "... ["
                        + marks.computeIfAbsent(value, unused -> marks.size() + 1) + "]";
        List<String> lines = new ArrayList<>(table(runs, totals(), shortened).lines());
        if (results.done().size() > mostRuns) {
            lines.add("and " + Words.count(results.done().size() - mostRuns, "more row") + " in the report");
        }
        marks.forEach((value, mark) -> lines.add("[" + mark + "] " + value));
        return lines;
    }

    TextTable forPage() {
        List<Column> columns = new ArrayList<>(totals());
        columns.addAll(List.of(
                number("Regulation (MWh)", "regulation_mwh", Numbers::amount),
                number("Shifted (MWh)", "shifted_mwh", Numbers::amount),
                number("Shortfall (h)", "shortfall_hours", Numbers::hours),
                number("Congestion (h)", "congestion_hours", Numbers::hours),
                number("Mean price", "price_mean", price -> Numbers.grouped(price, 2))));
        for (String kind : List.of("spill", "shed", "surplus")) {
            if (results.done().stream()
                    .anyMatch(run -> !run.text(kind + "_limit").isEmpty())) {
                columns.add(new Column("Cause of " + kind, run -> run.text(kind + "_limit"), ""));
            }
        }
        return table(results.done(), columns, UnaryOperator.identity());
    }

    private List<Column> totals() {
        List<Column> columns = new ArrayList<>();
        columns.add(number("Penetration", "penetration", Numbers::percent));
        columns.add(new Column("Cost", run -> Numbers.grouped(run.number("total_cost"), 0), "total_cost"));
        results.leftovers().forEach(kind -> columns.add(number(kind.heading, kind.column, Numbers::amount)));
        columns.add(energy(results.hasSolar() ? "Wind spill" : "Spill", "spilled_mwh"));
        if (results.hasSolar()) {
            columns.add(energy("Solar spill", SweepResults.SOLAR_SPILL));
        }
        columns.add(energy("Shed", "shed_mwh"));
        columns.add(energy("Surplus", "surplus_mwh"));
        return columns;
    }

    private TextTable table(List<ResultRow> runs, List<Column> columns, UnaryOperator<String> shown) {
        List<String> header = new ArrayList<>(List.of("Run"));
        header.addAll(SweepWords.headings(keys));
        int first = header.size();
        columns.forEach(column -> header.add(column.heading()));
        // A solver's rounding gets no bar.
        double[] highest = columns.stream()
                .mapToDouble(column -> column.barred().isEmpty()
                        ? 1
                        : runs.stream()
                                .mapToDouble(run -> run.number(column.barred()))
                                .reduce(1, Math::max))
                .toArray();
        TextTable table = new TextTable("", header);
        for (ResultRow run : runs) {
            List<String> cells = new ArrayList<>(List.of(run.text("run")));
            results.words().values(run, keys).stream().map(shown).forEach(cells::add);
            columns.forEach(column -> cells.add(column.cell().apply(run)));
            table.row(cells);
            results.reportOf(run.text("run")).ifPresent(path -> table.link(0, path));
            for (int c = 0; c < columns.size(); c++) {
                if (!columns.get(c).barred().isEmpty()) {
                    table.bar(first + c, run.number(columns.get(c).barred()) / highest[c]);
                }
            }
        }
        return table;
    }

    private static Column energy(String label, String column) {
        return new Column(label + " (MWh)", run -> Numbers.amount(run.number(column)), column);
    }

    private static Column number(String heading, String column, DoubleFunction<String> format) {
        return new Column(heading, run -> format.apply(run.number(column)), "");
    }
}
