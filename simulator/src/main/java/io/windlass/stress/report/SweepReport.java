package io.windlass.stress.report;

import io.windlass.input.Words;
import io.windlass.report.ReportKind;
import io.windlass.report.page.KeyFigure;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.ResultRow;
import io.windlass.report.runs.ComparedRun;
import io.windlass.report.runs.CostsByKind;
import io.windlass.report.runs.RunLinks;
import io.windlass.report.runs.WorstCases;
import io.windlass.stress.SweepDescription;
import io.windlass.stress.SweepFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The report of a sweep, finished or not. */
public final class SweepReport implements ReportKind {
    @Override
    public String marker() {
        return SweepDescription.FILE;
    }

    /** Also the reports that it links to, where they are missing, as they are from a sweep of release 1. */
    @Override
    public Path write(Path folder) throws IOException {
        SweepResults results = new SweepResults(folder);
        for (List<ResultRow> runs : List.of(results.done(), results.doneInSearch())) {
            for (ResultRow run : runs) {
                RunLinks.ensureReport(folder.resolve(SweepFolder.pathOf(run.text("run"))));
            }
        }
        return ReportKind.super.write(folder);
    }

    @Override
    public Page page(Path folder) throws IOException {
        SweepResults results = new SweepResults(folder);
        SweepDescription sweep = results.sweep();
        List<ComparedRun> runs = results.compared();
        Page page = new Page(
                "Stress test of " + sweep.study(),
                Words.count(sweep.combinations(), "combination") + " from " + sweep.plan());
        if (results.pending() > 0) {
            page.warning("This sweep has not finished: it has " + Words.count(results.pending(), "run") + " to go.");
        }
        if (!runs.isEmpty()) {
            page.figures(headline(results, runs));
        }
        sweep.warnings().forEach(page::warning);
        TextTable failures = results.failureTable();
        if (!failures.isEmpty()) {
            page.warning(Words.count(failures.size(), "run") + " failed, so the worst case may be missing.")
                    .add(failures);
        }
        SeedResults seeds = results.seeds();
        if (!seeds.rows().isEmpty()) {
            page.section("Expected in a run")
                    .warning(seeds.warning())
                    .add(seeds.table().note("These are means over the seeds of the forced outages."));
        }
        if (!results.limits().brackets().isEmpty()) {
            page.section("The limit")
                    .add(results.limits()
                            .table()
                            .note("The bounds hold at the lower end of each range, and break at the upper end."));
        }
        if (!runs.isEmpty()) {
            addRuns(page, results, runs);
        }
        return page.section("Inputs")
                .paragraph("Run by Windlass " + sweep.windlassVersion() + " from " + sweep.study() + ".")
                .add(inputs(results));
    }

    private static List<KeyFigure> headline(SweepResults results, List<ComparedRun> runs) {
        List<KeyFigure> figures = new ArrayList<>(new WorstCases(runs).figures());
        results.limits().headline().ifPresent(figures::add);
        if (!results.seeds().rows().isEmpty()) {
            figures.add(results.seeds().headline());
        }
        return figures;
    }

    private static void addRuns(Page page, SweepResults results, List<ComparedRun> runs) {
        SweepCharts charts = new SweepCharts(results);
        if (charts.hasLines()) {
            charts.addTo(page.section("Outcomes"));
        }
        page.section("Costs").warning(String.join(" ", results.warnings())).add(CostsByKind.table("Run", runs));
        String links = runs.stream().anyMatch(run -> run.report().isPresent())
                ? "A run's number leads to its own report."
                : "The runs have no reports of their own, since their files are not in this folder.";
        page.section("Runs").add(new RunTable(results).forPage().note(links + " runs.csv has more columns."));
    }

    /** Single values are shown as the plan has them, and lists and mappings in words. */
    private static TextTable inputs(SweepResults results) {
        TextTable table = new TextTable("", "Key", "Values").note("sweep.json has the values as they were written.");
        BiFunction<String, String, String> shown = (key, text) ->
                text.matches("[^\\[{].*") ? text : results.words().value(key, text);
        results.sweep().sweep().forEach((key, texts) -> {
            List<String> values =
                    texts.stream().map(text -> shown.apply(key, text)).toList();
            if (values.equals(texts)) {
                table.row(key, String.join(", ", values));
            } else {
                IntStream.range(0, values.size()).forEach(i -> table.row(i == 0 ? key : "", values.get(i)));
            }
        });
        // Of a key that the plan and the command line both set, only the later value was used.
        Map<String, String> used = new LinkedHashMap<>();
        for (String override : results.sweep().set()) {
            String[] parts = override.split("=", 2);
            used.put(parts[0], parts[1]);
        }
        used.forEach((key, text) -> table.row(key, shown.apply(key, text)));
        return table;
    }
}
