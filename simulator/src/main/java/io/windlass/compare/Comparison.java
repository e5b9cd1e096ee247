package io.windlass.compare;

import io.windlass.compare.Lineup.Pair;
import io.windlass.input.InputException;
import io.windlass.input.Words;
import io.windlass.output.CsvWriter;
import io.windlass.output.Numbers;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.RunFiles;
import io.windlass.report.runs.ComparedRun;
import io.windlass.report.runs.CostsByKind;
import io.windlass.report.runs.RunLinks;
import io.windlass.report.runs.SettingWords;
import io.windlass.report.runs.WorstCases;
import io.windlass.settlement.Energy;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.Leftover;
import io.windlass.stored.Added;
import io.windlass.stored.Stored;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The runs in a folder, side by side. */
public final class Comparison {
    static final String FILE = "comparison.json";

    private static final int ENOUGH_BLOCKS = 8;

    /** As in {@code comparison.json}. */
    @Stored
    record Settings(int blockDays, @Added List<Variant> variants) {
        static Settings read(Path folder) {
            return ResultJson.read(folder.resolve(FILE), Settings.class);
        }
    }

    final Lineup lineup;
    private final int blockDays;
    private final Map<Variant, RunFiles> runs = new LinkedHashMap<>();
    private final Map<Variant, String> names = new HashMap<>();
    private final Path folder;
    private final RunFiles coarsest;

    /** By measure, and by interval of the coarsest run. */
    private final Map<Variant, double[][]> amounts = new HashMap<>();

    Comparison(Path folder) throws IOException {
        this.folder = folder;
        Settings settings = Settings.read(folder);
        blockDays = Math.max(1, settings.blockDays());
        lineup = new Lineup(settings.variants());
        for (Variant variant : lineup.variants()) {
            runs.put(variant, RunFiles.open(folder.resolve(lineup.folderOf(variant))));
        }
        List<String> words = SettingWords.distinct(runs.entrySet().stream()
                .map(run -> run.getKey().inWords(run.getValue().run()))
                .toList());
        IntStream.range(0, words.size())
                .forEach(i -> names.put(lineup.variants().get(i), words.get(i)));
        coarsest = Collections.max(
                runs.values(), Comparator.comparing(run -> run.run().interval()));
        for (Map.Entry<Variant, RunFiles> entry : runs.entrySet()) {
            RunFiles run = entry.getValue();
            if (!run.summary().finished() || !span(run).equals(span(coarsest))) {
                throw new InputException(
                        run.folder().toString(), 0, "This run has not finished.", "Run compare again with --resume.");
            }
            double[][] byMeasure = new double[Measure.values().length][];
            for (Measure measure : measures()) {
                byMeasure[measure.ordinal()] = coarsened(measure.byInterval(run));
            }
            amounts.put(entry.getKey(), byMeasure);
        }
    }

    /** Those that any of the runs has. */
    List<Measure> measures() {
        return Arrays.stream(Measure.values())
                .filter(measure -> runs.values().stream().anyMatch(measure::isIn))
                .toList();
    }

    /** In the CSV files surplus comes last, so that release 1's columns and rows keep their places. */
    private List<Measure> measuresBeforeSurplus() {
        return measures().stream().filter(measure -> measure != Measure.SURPLUS).toList();
    }

    String name(Variant variant) {
        return Objects.requireNonNull(names.get(variant));
    }

    /** Names of several phrases are quoted, or it would be unclear where one ends. */
    String name(Pair pair) {
        boolean isCompound = names.values().stream().anyMatch(name -> name.contains(",") || name.contains(";"));
        return (isCompound ? "\"%s\" against \"%s\"" : "%s against %s")
                .formatted(name(pair.first()), name(pair.second()));
    }

    String changes(Variant variant) {
        return variant.changes(Objects.requireNonNull(runs.get(variant)).run());
    }

    Optional<String> reportOf(Variant variant) {
        return RunLinks.to(folder, lineup.folderOf(variant));
    }

    List<ComparedRun> compared() {
        return runs.entrySet().stream()
                .map(run -> {
                    RunSummary summary = run.getValue().summary();
                    Energy energy = summary.energy();
                    return new ComparedRun(
                            name(run.getKey()),
                            reportOf(run.getKey()),
                            summary.costs(),
                            energy.shedMwh(),
                            energy.surplusMwh(),
                            energy.spilledMwh());
                })
                .toList();
    }

    public TextTable costsByKind() {
        return CostsByKind.table(lineup.singular(), compared());
    }

    public String worstCase() {
        return new WorstCases(compared()).sentence();
    }

    private static Duration span(RunFiles run) {
        return run.run().interval().multipliedBy(run.summary().intervals());
    }

    private double[] coarsened(double[] fine) {
        double[] sums = new double[coarsest.summary().intervals()];
        for (int interval = 0; interval < fine.length; interval++) {
            sums[interval / (fine.length / sums.length)] += fine[interval];
        }
        return sums;
    }

    /** For what the runs have in common. Amounts are by its intervals. */
    RunFiles anyRun() {
        return coarsest;
    }

    double[] byInterval(Variant variant, Measure measure) {
        return Objects.requireNonNull(amounts.get(variant))[measure.ordinal()].clone();
    }

    double[] byInterval(Pair pair, Measure measure) {
        double[] difference = byInterval(pair.first(), measure);
        double[] second = byInterval(pair.second(), measure);
        Arrays.setAll(difference, interval -> difference[interval] - second[interval]);
        return difference;
    }

    double total(Variant variant, Measure measure) {
        return Arrays.stream(byInterval(variant, measure)).sum();
    }

    Difference difference(Pair pair, Measure measure) {
        double intervals = Duration.ofDays(blockDays).toHours() / anyRun().run().hours();
        return Difference.of(byInterval(pair, measure), (int) Math.max(1, Math.round(intervals)));
    }

    public TextTable totals() {
        List<String> header = new ArrayList<>(List.of(lineup.singular()));
        measures().stream().map(Measure::heading).forEach(header::add);
        leftovers().forEach(kind -> header.add(kind.heading));
        TextTable table = new TextTable("Realised totals", header);
        for (Variant variant : lineup.variants()) {
            List<String> cells = new ArrayList<>(List.of(name(variant)));
            measures().forEach(measure -> cells.add(Numbers.amount(total(variant, measure))));
            leftovers().forEach(kind -> cells.add(Numbers.amount(mwh(kind, variant))));
            table.row(cells);
            reportOf(variant).ifPresent(path -> table.link(0, path));
        }
        return table;
    }

    /** What makes the costs less comparable than they look. */
    public List<String> warnings() {
        return leftovers().stream().map(kind -> kind.warning).toList();
    }

    private List<Leftover> leftovers() {
        return Leftover.in(lineup.variants(), this::mwh);
    }

    private double mwh(Leftover kind, Variant variant) {
        return kind.mwh(Objects.requireNonNull(runs.get(variant)).summary().energy());
    }

    /** A table for each pair, since a column of the pairs' names would leave a phone or a terminal no room for numbers. */
    public List<TextTable> differences() {
        return lineup.pairs().stream().map(this::differences).toList();
    }

    private TextTable differences(Pair pair) {
        TextTable table = new TextTable(name(pair), "Measure", "Difference", "95% interval", "Verdict");
        for (Measure measure : arisingMeasures()) {
            Difference difference = difference(pair, measure);
            table.row(
                    measure.heading(),
                    Numbers.amount(difference.total()),
                    difference.intervalText(),
                    difference.verdict());
        }
        return table;
    }

    /** Without those that are 0 in every run. */
    private List<Measure> arisingMeasures() {
        return measures().stream()
                .filter(measure -> measure == Measure.COST
                        || lineup.variants().stream()
                                .anyMatch(variant ->
                                        !Numbers.amount(total(variant, measure)).equals("0")))
                .toList();
    }

    /** How the intervals were made, or why there are none. */
    public String method() {
        int blocks = difference(lineup.pairs().get(0), Measure.COST).blocks();
        String days = Words.count(blockDays, "day");
        if (blocks < 2) {
            return "No confidence intervals: they need at least two blocks of " + days + ". Run a longer study.";
        }
        return "The confidence intervals come from " + blocks + " blocks of " + days + "."
                + (blocks < ENOUGH_BLOCKS ? " With so few, they are only a rough guide." : "");
    }

    private String column() {
        return lineup.singular().toLowerCase(Locale.ROOT);
    }

    String totalsCsv() {
        StringBuilder text = new StringBuilder();
        CsvWriter csv = new CsvWriter(text).text(column());
        measuresBeforeSurplus().forEach(measure -> csv.text(measure.column));
        List<Leftover> kinds =
                runs.values().stream().allMatch(run -> run.run().storage().isEmpty())
                        ? List.of(Leftover.OPEN_DEBT)
                        : List.of(Leftover.values());
        kinds.forEach(kind -> csv.text(kind.column));
        csv.text(Measure.SURPLUS.column).endRow();
        for (Variant variant : lineup.variants()) {
            csv.text(variant.name());
            measuresBeforeSurplus().forEach(measure -> csv.number(total(variant, measure)));
            kinds.forEach(kind -> csv.number(mwh(kind, variant)));
            csv.number(total(variant, Measure.SURPLUS)).endRow();
        }
        return text.toString();
    }

    String differencesCsv() {
        StringBuilder text = new StringBuilder();
        CsvWriter csv = new CsvWriter(text);
        csv.row(List.of(column(), "baseline", "measure", "difference", "low", "high", "blocks"));
        for (List<Measure> measures : List.of(measuresBeforeSurplus(), List.of(Measure.SURPLUS))) {
            for (Pair pair : lineup.pairs()) {
                for (Measure measure : measures) {
                    Difference difference = difference(pair, measure);
                    csv.text(pair.first().name()).text(pair.second().name()).text(measure.column);
                    csv.number(difference.total()).number(difference.low()).number(difference.high());
                    csv.integer(difference.blocks()).endRow();
                }
            }
        }
        return text.toString();
    }
}
