package io.windlass.report.runs;

import io.windlass.input.Words;
import io.windlass.output.Numbers;
import io.windlass.report.page.TextTable;
import io.windlass.settlement.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What the costs of several runs are made of. Kinds are columns and not colours, since on these pages a colour is a run. */
public final class CostsByKind {
    private static final int MOST_RUNS = 40;

    /** Penalties can dwarf all other costs, so a reader is shown them even when they are 0. */
    private static final Set<String> ALWAYS_SHOWN = Set.of("shed", "surplus");

    private static final Map<String, String> NAMES = Map.of(
            "response",
            "demand response",
            "shed",
            "shed load",
            "reserve",
            "reserve shortfall",
            "start",
            "starts and stops");

    private CostsByKind() {}

    /** The dearest runs first, with bars on one scale. */
    public static TextTable table(String heading, List<ComparedRun> runs) {
        List<String> kinds = runs.stream()
                .flatMap(run -> run.costs().byKind().keySet().stream())
                .distinct()
                .filter(kind ->
                        ALWAYS_SHOWN.contains(kind) || runs.stream().anyMatch(run -> Math.abs(cost(run, kind)) >= 0.5))
                .toList();
        List<String> header = new ArrayList<>(List.of(heading, "Total cost"));
        kinds.stream()
                .map(CostsByKind::name)
                .forEach(name -> header.add(Character.toUpperCase(name.charAt(0)) + name.substring(1)));
        TextTable table = new TextTable("Cost by kind", header);
        List<ComparedRun> dearest = runs.stream()
                .sorted(Comparator.comparingDouble(run -> -run.costs().total()))
                .limit(MOST_RUNS)
                .toList();
        double highest = dearest.stream()
                .flatMapToDouble(run -> Arrays.stream(amounts(run, kinds)))
                .max()
                .orElse(0);
        for (ComparedRun run : dearest) {
            double[] amounts = amounts(run, kinds);
            List<String> cells = new ArrayList<>(List.of(run.name()));
            Arrays.stream(amounts).forEach(amount -> cells.add(Numbers.grouped(amount, 0)));
            table.row(cells);
            run.report().ifPresent(path -> table.link(0, path));
            for (int column = 0; column < amounts.length && highest > 0; column++) {
                table.bar(column + 1, amounts[column] / highest);
            }
        }
        return table.note(
                (runs.size() > MOST_RUNS
                                ? "The " + MOST_RUNS + " dearest of " + Words.count(runs.size(), "run") + "."
                                : "The dearest comes first.")
                        + " Money is in the case's currency. Shed load and surplus, which is power that nothing could take, are costed at the study's penalty prices.");
    }

    /** Such as {@code 90.0% of it is for surplus}. Empty when the largest part is energy, as a reader expects. */
    static Optional<String> largestPart(Costs costs) {
        Map.Entry<String, Double> largest = Collections.max(costs.byKind().entrySet(), Map.Entry.comparingByValue());
        // Refunds for regulating down can bring the total below one of its parts.
        double share = Math.min(1, largest.getValue() / costs.total());
        return costs.total() >= 0.5 && !largest.getKey().equals("energy")
                ? Optional.of(Numbers.percent(share) + " of it is for " + name(largest.getKey()))
                : Optional.empty();
    }

    private static double[] amounts(ComparedRun run, List<String> kinds) {
        return DoubleStream.concat(
                        DoubleStream.of(run.costs().total()), kinds.stream().mapToDouble(kind -> cost(run, kind)))
                .toArray();
    }

    private static double cost(ComparedRun run, String kind) {
        return run.costs().byKind().getOrDefault(kind, 0.0);
    }

    private static String name(String kind) {
        return NAMES.getOrDefault(kind, kind);
    }
}
