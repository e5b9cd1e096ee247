package io.windlass.stress.report;

import io.windlass.output.Numbers;
import io.windlass.report.page.KeyFigure;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.ResultRow;
import io.windlass.report.results.ShortfallTotal;
import io.windlass.stress.SweepDescription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The most wind that keeps a plan's bounds, at each level of its other keys. Empty for a plan without a limit. */
public record LimitResults(SweepResults results, List<ResultRow> brackets) {
    /** What the search looked for. */
    public String question() {
        SweepDescription.Limit limit = results.sweep().limit();
        return limit == null ? "" : "The most wind with " + limit.restore().describe();
    }

    public TextTable table() {
        List<String> keys = results.sweep().levelKeys();
        List<String> header = new ArrayList<>(SweepWords.headings(keys));
        header.addAll(List.of("Wind scale", "Penetration", "What breaks the bounds"));
        TextTable table = new TextTable(question(), header).flowing();
        for (ResultRow bracket : brackets) {
            List<String> cells = new ArrayList<>(results.words().values(bracket, keys));
            cells.add(range(bracket, "scale", scale -> Numbers.grouped(scale, 3)));
            cells.add(range(bracket, "penetration", Numbers::percent));
            cells.add(breach(bracket));
            table.row(cells);
            results.reportOf(bracket.text("within_run")).ifPresent(path -> table.link(keys.size(), path));
            results.reportOf(bracket.text("beyond_run")).ifPresent(path -> table.link(keys.size() + 2, path));
        }
        return table;
    }

    /** The level that takes the least wind. One at which no scale keeps the bounds is the worst of all. */
    Optional<KeyFigure> headline() {
        List<ResultRow> known = brackets.stream()
                .filter(bracket -> !bracket.text("status").equals("failed"))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Comparator<ResultRow> byWind =
                Comparator.comparingDouble(bracket -> holds(bracket) ? bracket.number("within_penetration") : -1);
        ResultRow worst = Collections.min(known, byWind);
        ResultRow best = Collections.max(known, byWind);
        String detail = wind(worst).equals(wind(best)) && known.size() > 1 ? "at every level" : level(worst);
        if (!wind(worst).equals(wind(best))) {
            detail += ". At best " + wind(best) + " (" + level(best) + ").";
        }
        return Optional.of(new KeyFigure(
                "Wind within the bounds" + (known.size() > 1 ? ", at worst" : ""),
                wind(worst),
                holds(worst) ? "of demand" : "",
                detail));
    }

    private String level(ResultRow bracket) {
        List<String> keys = results.sweep().levelKeys();
        return keys.isEmpty() ? "" : results.words().name(bracket, keys);
    }

    private static boolean holds(ResultRow bracket) {
        return !bracket.text("within_run").isEmpty();
    }

    private static String wind(ResultRow bracket) {
        return holds(bracket)
                ? Numbers.percent(bracket.number("within_penetration"))
                        + (bracket.text("status").equals("above_range") ? "+" : "")
                : "none";
    }

    private static String range(ResultRow bracket, String measure, DoubleFunction<String> format) {
        String within = format.apply(bracket.number("within_" + measure));
        return switch (bracket.text("status")) {
            case "found" -> within + " to " + format.apply(bracket.number("beyond_" + measure));
            case "above_range" -> within + "+";
            default -> "–";
        };
    }

    private static String breach(ResultRow bracket) {
        String cause = "%s (%s), most at bus %s on %s"
                .formatted(
                        bracket.text("exceeded"),
                        bracket.text("limit"),
                        bracket.text("bus"),
                        ShortfallTotal.clockText(bracket.text("time")));
        return switch (bracket.text("status")) {
            case "found" -> cause;
            case "above_range" -> "nothing yet: raise limit.maxScale";
            case "none" -> "no scale tried keeps the bounds: " + cause;
            default -> "unknown: run " + bracket.text("beyond_run") + " failed";
        };
    }
}
