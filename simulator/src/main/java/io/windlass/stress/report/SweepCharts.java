package io.windlass.stress.report;

import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.results.ResultRow;
import io.windlass.report.runs.RunLines;
import io.windlass.report.runs.SettingWords;
import io.windlass.stress.SweepDescription;
import io.windlass.stress.plan.StressPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A sweep's outcomes against its wind, with a line for each level of its other keys. A sweep that leaves the wind
 * alone is drawn against its longest key of numbers instead.
 */
final class SweepCharts {
    /** Beyond this ratio of costs, the penalties of one run would flatten all other lines. */
    private static final double WIDEST_LINEAR = 20;

    private static final String COST = "total_cost";

    private record Across(Axis axis, ToDoubleFunction<ResultRow> value, String key) {
        static Across of(String key) {
            SettingWords words = new SettingWords(key);
            return new Across(Axis.of(words.heading(), words.unit()), run -> words.number(run.text(key)), key);
        }
    }

    private static final Across PENETRATION = new Across(
            Axis.of("Wind penetration", "% of demand"), run -> Math.round(run.number("penetration") * 1e4) / 1e2, "");

    private final SweepResults results;
    private final Across across;
    private final double[] x;
    private final Map<String, List<ResultRow>> levels = new LinkedHashMap<>();

    SweepCharts(SweepResults results) {
        this.results = results;
        SweepDescription sweep = results.sweep();
        List<ResultRow> runs = new ArrayList<>(results.done());
        if (sweep.keys().stream().noneMatch(StressPlan::isWindKey)) {
            runs.addAll(results.doneInSearch());
        }
        across = across(sweep, runs);
        runs.removeIf(run -> !Double.isFinite(across.value().applyAsDouble(run)));
        x = runs.stream().mapToDouble(across.value()).distinct().sorted().toArray();
        List<String> levelKeys = new ArrayList<>(StressPlan.withoutSeed(sweep.levelKeys()));
        levelKeys.remove(across.key());
        runs.forEach(run -> levels.computeIfAbsent(results.words().name(run, levelKeys), name -> new ArrayList<>())
                .add(run));
    }

    private static Across across(SweepDescription sweep, List<ResultRow> runs) {
        List<String> numeric = StressPlan.withoutSeed(sweep.keys()).stream()
                .filter(key -> sweep.sweep().getOrDefault(key, List.of()).stream()
                        .allMatch(text -> Double.isFinite(new SettingWords(key).number(text))))
                .toList();
        Optional<String> wind = numeric.stream()
                .filter(StressPlan::isWindKey)
                .filter(key -> count(sweep, key) > 1)
                .findFirst();
        if (wind.isPresent()) {
            // A storm or a surge changes the penetration, and would shift its line against the others.
            long amounts =
                    runs.stream().map(run -> run.text(wind.get())).distinct().count();
            return runs.stream().mapToDouble(PENETRATION.value()).distinct().count() == amounts
                    ? PENETRATION
                    : Across.of(wind.get());
        }
        if (sweep.limit() != null && sweep.keys().stream().noneMatch(StressPlan::isWindKey)) {
            return PENETRATION;
        }
        return numeric.stream()
                .max(Comparator.comparingInt(key -> count(sweep, key)))
                .map(Across::of)
                .orElse(PENETRATION);
    }

    private static int count(SweepDescription sweep, String key) {
        return sweep.sweep().getOrDefault(key, List.of()).size();
    }

    /** Without two points there is no line, and the tables say it better. */
    boolean hasLines() {
        return levels.values().stream()
                .anyMatch(runs ->
                        runs.stream().mapToDouble(across.value()).distinct().count() > 1);
    }

    void addTo(Page page) {
        List<double[]> costs = values(COST);
        RunLines lines = new RunLines(
                List.copyOf(levels.keySet()),
                costs.stream()
                        .mapToDouble(line -> range(List.of(line)).getMax())
                        .toArray());
        page.paragraph((levels.size() > 1 ? lines.legend() : "")
                + (results.seeds().rows().isEmpty() ? "" : " Each point is a mean over the seeds."));
        DoubleSummaryStatistics range = range(costs);
        Axis money = Axis.of("Cost", "case's currency");
        if (range.getMin() > 0 && range.getMax() > WIDEST_LINEAR * range.getMin()) {
            page.add(lines.drawOn(
                            chart("Total cost", money.logarithmic()), costs, cost -> Math.log(cost / range.getMin()))
                    .note("The axis is logarithmic."));
        } else {
            page.add(lines.drawOn(chart("Total cost", money), costs, cost -> cost - range.getMin()));
        }
        Map<String, String> columns = new LinkedHashMap<>();
        columns.put("Load shed", "shed_mwh");
        columns.put("Surplus", "surplus_mwh");
        columns.put("Wind spilled", "spilled_mwh");
        if (results.hasSolar()) {
            columns.put("Solar spilled", SweepResults.SOLAR_SPILL);
        }
        columns.put("Regulation", "regulation_mwh");
        columns.put("Demand shifted", "shifted_mwh");
        columns.put("Congestion", "congestion_hours");
        List<String> zero = new ArrayList<>();
        columns.forEach((title, column) -> {
            Axis axis = column.endsWith("_mwh") ? Axis.of("Energy", "MWh") : Axis.of("With a line at its limit", "h");
            List<double[]> values = values(column);
            if (RunLines.areAllZero(values)) {
                zero.add(title);
            } else {
                page.add(lines.drawOn(chart(title, axis.fromZero()), values, DoubleUnaryOperator.identity()));
            }
        });
        page.paragraph(RunLines.notDrawn(zero));
    }

    private Chart chart(String title, Axis yAxis) {
        return new Chart(title, across.axis(), x, yAxis).half();
    }

    private List<double[]> values(String column) {
        List<double[]> lines = new ArrayList<>();
        for (List<ResultRow> runs : levels.values()) {
            double[] values = new double[x.length];
            Arrays.fill(values, Double.NaN);
            // Runs at one point differ in their seed.
            runs.stream()
                    .filter(run -> run.header().contains(column))
                    .collect(Collectors.groupingBy(
                            run -> Arrays.binarySearch(x, across.value().applyAsDouble(run)),
                            Collectors.averagingDouble(run -> run.number(column))))
                    .forEach((point, mean) -> values[point] = mean);
            lines.add(values);
        }
        return lines;
    }

    private static DoubleSummaryStatistics range(List<double[]> lines) {
        return lines.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}
