package io.windlass.stress.report;

import io.windlass.report.page.TextTable;
import io.windlass.report.results.ResultCursor;
import io.windlass.report.results.ResultRow;
import io.windlass.report.runs.ComparedRun;
import io.windlass.report.runs.RunLinks;
import io.windlass.report.runs.WorstCases;
import io.windlass.settlement.Costs;
import io.windlass.settlement.ledger.Leftover;
import io.windlass.stress.SweepDescription;
import io.windlass.stress.SweepFolder;
import io.windlass.stress.SweepTables;
import io.windlass.stress.plan.StressPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A sweep's files, read back for its report and the terminal. */
public final class SweepResults {
    static final String SOLAR_SPILL = "solar_spilled_mwh";

    private static final String COST = "_cost";

    private final Path folder;
    private final SweepDescription sweep;
    private final List<ResultRow> runs;
    private final List<ResultRow> searchRuns;
    private final List<ResultRow> brackets;
    private final List<ResultRow> expected;
    private final SweepWords words;

    public SweepResults(Path folder) throws IOException {
        this.folder = folder;
        sweep = SweepDescription.read(folder);
        runs = rows(folder.resolve(SweepTables.RUNS));
        searchRuns = rows(folder.resolve(SweepTables.LIMIT_RUNS));
        brackets = rows(folder.resolve(SweepTables.LIMITS));
        expected =
                sweep.keys().contains(StressPlan.OUTAGE_SEED) ? rows(folder.resolve(SweepTables.EXPECTED)) : List.of();
        words = new SweepWords(folder, sweep, done());
    }

    public SeedResults seeds() {
        return new SeedResults(this, expected);
    }

    public LimitResults limits() {
        return new LimitResults(this, brackets);
    }

    SweepDescription sweep() {
        return sweep;
    }

    SweepWords words() {
        return words;
    }

    /** The combinations that ran to their end. */
    List<ResultRow> done() {
        return runs.stream().filter(SweepResults::isDone).toList();
    }

    List<ResultRow> doneInSearch() {
        return searchRuns.stream().filter(SweepResults::isDone).toList();
    }

    boolean hasSolar() {
        return !runs.isEmpty() && runs.get(0).header().contains(SOLAR_SPILL);
    }

    /** Combinations that have neither finished nor failed. */
    int pending() {
        return sweep.combinations() - runs.size();
    }

    Optional<String> reportOf(String run) {
        return RunLinks.to(folder, SweepFolder.pathOf(run));
    }

    List<ComparedRun> compared() {
        return done().stream()
                .map(run -> new ComparedRun(
                        sweep.keys().isEmpty() ? "the study as it is" : words.name(run, sweep.keys()),
                        reportOf(run.text("run")),
                        costs(run),
                        run.number("shed_mwh"),
                        run.number("surplus_mwh"),
                        run.number("spilled_mwh")))
                .toList();
    }

    private static Costs costs(ResultRow run) {
        Map<String, Double> byKind = new LinkedHashMap<>();
        run.header().stream()
                .filter(column -> column.endsWith(COST) && !column.equals("total_cost"))
                .forEach(
                        column -> byKind.put(column.substring(0, column.length() - COST.length()), run.number(column)));
        return Costs.of(byKind);
    }

    /** Empty until two runs are done. */
    public Optional<String> worstCase() {
        return done().size() < 2 ? Optional.empty() : Optional.of(new WorstCases(compared()).sentence());
    }

    /** What makes the costs less comparable than they look. */
    public List<String> warnings() {
        return leftovers().stream().map(kind -> kind.warning).toList();
    }

    List<Leftover> leftovers() {
        return Leftover.in(
                done(), (kind, run) -> run.header().contains(kind.column) ? run.number(kind.column) : Double.NaN);
    }

    public TextTable failureTable() {
        TextTable table = new TextTable("Failed runs", List.of("Run", "With", "Reason"));
        List<String> searched = new ArrayList<>(sweep.levelKeys());
        searched.add(StressPlan.WIND_SCALE);
        runs.stream()
                .filter(run -> !isDone(run))
                .forEach(run -> table.row(run.text("run"), words.name(run, sweep.keys()), run.text("error")));
        searchRuns.stream()
                .filter(run -> !isDone(run))
                .forEach(run -> table.row(run.text("run"), words.name(run, searched), run.text("error")));
        return table;
    }

    private static boolean isDone(ResultRow run) {
        return run.text("status").equals("done");
    }

    private static List<ResultRow> rows(Path file) throws IOException {
        return Files.exists(file) ? ResultCursor.readAll(file) : List.of();
    }
}
