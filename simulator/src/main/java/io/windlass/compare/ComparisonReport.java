package io.windlass.compare;

import io.windlass.compare.Lineup.Pair;
import io.windlass.output.Numbers;
import io.windlass.report.ReportKind;
import io.windlass.report.RunReport;
import io.windlass.report.page.Axis;
import io.windlass.report.page.KeyFigure;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.RunFiles;
import io.windlass.report.runs.RunLines;
import io.windlass.report.runs.RunLinks;
import io.windlass.report.runs.WorstCases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The report of a comparison of policies or variants. */
public final class ComparisonReport implements ReportKind {
    @Override
    public String marker() {
        return Comparison.FILE;
    }

    /** Also the reports of its runs, which it links to. */
    @Override
    public Path write(Path folder) throws IOException {
        Lineup lineup = new Lineup(Comparison.Settings.read(folder).variants());
        for (Variant variant : lineup.variants()) {
            RunLinks.ensureReport(folder.resolve(lineup.folderOf(variant)));
        }
        return ReportKind.super.write(folder);
    }

    @Override
    public Page page(Path folder) throws IOException {
        Comparison comparison = new Comparison(folder);
        RunFiles run = comparison.anyRun();
        List<KeyFigure> figures = new ArrayList<>(new WorstCases(comparison.compared()).figures());
        comparison.lineup.pairs().stream()
                .filter(pair ->
                        comparison.lineup.isOfPolicies() || pair.second().equals(comparison.lineup.baseline()))
                .forEach(pair -> figures.add(figure(comparison, pair)));
        Page page = new Page(comparison.lineup.plural() + " on " + run.run().study(), RunReport.describe(run))
                .figures(figures)
                .section("Totals")
                .paragraph(
                        comparison.lineup.isOfPolicies()
                                ? "The stochastic policy plans on the forecast's scenarios, deterministic on their mean, and perfect on "
                                        + "the wind that will be observed. All three balance against the same observed wind."
                                : "Each variant is the study with some keys changed, run over the same hours.")
                .warning(String.join(" ", comparison.warnings()))
                .add(comparison.totals().note("A name leads to that run's own report."))
                .add(comparison.costsByKind())
                .section("Differences")
                .paragraph(
                        "A difference is the first run less the second. Its verdict is lower or higher only when the confidence interval excludes 0. "
                                + comparison.method());
        comparison.differences().forEach(table -> page.add(table.half()));
        addCharts(page.section("Through time"), comparison);
        addInputs(page, comparison);
        return page;
    }

    /** Every chart has a line for each run, so that a colour never stands for a pair of them. */
    private static void addCharts(Page page, Comparison comparison) {
        List<Variant> variants = comparison.lineup.variants();
        Variant baseline = comparison.lineup.baseline();
        RunLines lines = new RunLines(
                variants.stream().map(comparison::name).toList(),
                variants.stream()
                        .mapToDouble(variant -> comparison.total(variant, Measure.COST))
                        .toArray());
        page.paragraph(lines.legend());
        List<String> zero = new ArrayList<>();
        for (Measure measure : comparison.measures()) {
            boolean isCost = measure == Measure.COST;
            List<double[]> totals = variants.stream()
                    .map(variant -> runningTotal(
                            isCost
                                    ? comparison.byInterval(new Pair(variant, baseline), measure)
                                    : comparison.byInterval(variant, measure)))
                    .toList();
            if (!isCost && RunLines.areAllZero(totals)) {
                zero.add(measure.label);
                continue;
            }
            Axis axis = isCost ? Axis.of("Cost", "case's currency") : Axis.of("Energy", measure.unit);
            String title =
                    isCost ? "Cost so far, less that of " + comparison.name(baseline) : measure.label + " so far";
            page.add(lines.drawOn(
                            comparison.anyRun().chart(title, axis.fromZero()), totals, DoubleUnaryOperator.identity())
                    .half());
        }
        page.paragraph(RunLines.notDrawn(zero));
    }

    private static void addInputs(Page page, Comparison comparison) {
        RunFiles run = comparison.anyRun();
        List<Variant> variants = comparison.lineup.variants();
        RunReport.addInputs(
                page,
                run.run(),
                run.run().settings().keySet().stream()
                        .filter(key ->
                                variants.stream().flatMap(Variant::keys).anyMatch(varied -> isWithin(key, varied)))
                        .toList());
        if (!comparison.lineup.isOfPolicies()) {
            TextTable changes = new TextTable("Variants", "Variant", "Changes", "Folder");
            variants.forEach(variant -> changes.row(
                    comparison.name(variant),
                    variant.set().isEmpty() ? "none" : comparison.changes(variant),
                    comparison.lineup.folderOf(variant)));
            page.add(changes);
        }
    }

    /** A key without an index stands for that key of every entry in a list. */
    private static boolean isWithin(String key, String varied) {
        return Stream.of(key, key.replaceAll("\\[\\d+]", ""))
                .anyMatch(form -> form.matches(Pattern.quote(varied) + "([.\\[].*)?"));
    }

    private static KeyFigure figure(Comparison comparison, Pair pair) {
        Difference cost = comparison.difference(pair, Measure.COST);
        double share = cost.total() / Math.abs(comparison.total(pair.second(), Measure.COST));
        return new KeyFigure(
                "Cost of " + comparison.name(pair),
                (cost.total() > 0 ? "+" : "") + Numbers.amount(cost.total()),
                Double.isFinite(share) ? "(" + Numbers.grouped(100 * share, 2) + "%)" : "",
                cost.blocks() < 2
                        ? "too short a run for a confidence interval"
                        : "95% interval: " + cost.intervalText());
    }

    private static double[] runningTotal(double[] amounts) {
        double[] totals = amounts.clone();
        Arrays.setAll(totals, interval -> amounts[interval] + (interval == 0 ? 0 : totals[interval - 1]));
        return totals;
    }
}
