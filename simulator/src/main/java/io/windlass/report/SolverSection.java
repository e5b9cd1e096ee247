package io.windlass.report;

import static io.windlass.output.Numbers.grouped;

import io.windlass.report.page.Axis;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.RunFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Solver health: who answered, how hard it was, and every fallback's reason. */
record SolverSection(RunFiles files) {
    private static final int MOST_FALLBACKS = 50;

    private record SolveStatistics(DoubleSummaryStatistics iterations, DoubleSummaryStatistics gaps) {
        SolveStatistics() {
            this(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        }
    }

    void addTo(Page page) throws IOException {
        Map<List<String>, SolveStatistics> bySolver = new LinkedHashMap<>();
        TextTable fallbacks = new TextTable("Fallbacks", "Time", "Step", "Answered by", "Why");
        double[] planIterations = files.gaps();
        double[] balanceIterations = files.gaps();
        files.forEachRow("solves.csv", (row, interval) -> {
            String step = row.text("step");
            String binding = row.text("binding");
            String solver = row.text("solver") + (binding.isEmpty() ? "" : " (" + binding + ")");
            SolveStatistics statistics = bySolver.computeIfAbsent(List.of(step, solver), key -> new SolveStatistics());
            statistics.iterations().accept(row.number("iterations"));
            statistics.gaps().accept(row.number("gap"));
            (step.equals("plan") ? planIterations : balanceIterations)[interval] = row.number("iterations");
            if (!row.text("fallback").isEmpty() && fallbacks.size() < MOST_FALLBACKS) {
                fallbacks.row(files.timeText(interval), step, solver, row.text("fallback"));
            }
        });
        RunFiles.Columns seconds = files.columns("timings.csv", "plan_seconds", "balance_seconds");
        page.section("Solver").add(table(bySolver));
        if (files.has("commitments.csv")) {
            page.add(commitmentTable());
        }
        page.add(files.chart("Solve time", Axis.of("Time", "s").fromZero())
                        .line("Plan", seconds.get("plan_seconds"))
                        .line("Balance", seconds.get("balance_seconds"))
                        .half())
                .add(files.chart(
                                "Iterations", Axis.of("Iterations", "per solve").fromZero())
                        .line("Plan", planIterations)
                        .line("Balance", balanceIterations)
                        .half());
        if (fallbacks.size() > 0) {
            page.add(fallbacks.note("solves.csv has every solve."));
        }
    }

    private TextTable table(Map<List<String>, SolveStatistics> bySolver) {
        TextTable table =
                new TextTable("", "Step", "Solver", "Solves", "Mean iterations", "Most iterations", "Largest gap");
        bySolver.forEach((key, statistics) -> table.row(
                key.get(0),
                key.get(1),
                grouped(statistics.iterations().getCount(), 0),
                grouped(statistics.iterations().getAverage(), 1),
                grouped(statistics.iterations().getMax(), 0),
                scientific(statistics.gaps().getMax())));
        return table.note(
                "Solves passed to a general solver: " + grouped(files.summary().fallbackSolves(), 0) + ". The run took "
                        + grouped(files.summary().wallSeconds(), 1) + " s.");
    }

    private TextTable commitmentTable() throws IOException {
        Map<String, DoubleSummaryStatistics> gapsByStage = new TreeMap<>();
        files.forEachRow(
                "commitments.csv",
                (row, interval) -> gapsByStage
                        .computeIfAbsent(row.text("stage"), stage -> new DoubleSummaryStatistics())
                        .accept(Math.max(0, row.number("objective") - row.number("bound"))
                                / Math.max(1, Math.abs(row.number("objective")))));
        TextTable table = new TextTable("Commitments", "Kind", "Solves", "Mean gap", "Largest gap");
        gapsByStage.forEach((stage, gaps) -> table.row(
                stage,
                grouped(gaps.getCount(), 0),
                grouped(100 * gaps.getAverage(), 2) + "%",
                grouped(100 * gaps.getMax(), 2) + "%"));
        return table.note("It is proven that no other schedule would save more than this share of the cost.");
    }

    private static String scientific(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(2)).toString() : "–";
    }
}
