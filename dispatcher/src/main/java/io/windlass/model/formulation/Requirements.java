package io.windlass.model.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The rows across a block, seen as a transport problem. Each is met by awards, which cost nothing and only use up room
 * in their holder's limit rows, or else by its shortfall, which has a price.
 */
public final class Requirements {
    private final List<BlockRow> rows;
    private final List<Holder> holders = new ArrayList<>();
    private final int[] market;

    /** Awards that are in the same limit rows, each with the factor 1, by the element of the row that they meet. */
    public record Holder(List<BlockRow> limits, SortedMap<Integer, Variable> awards) {}

    Requirements(List<BlockRow> allRows) {
        rows = allRows.stream()
                .filter(row -> row.form() == BlockRow.Form.ACROSS)
                .toList();
        Map<List<BlockRow>, Holder> byLimits = new LinkedHashMap<>();
        for (BlockRow row : rows) {
            for (Term term : row.terms().subList(1, row.terms().size())) {
                List<BlockRow> limits = new ArrayList<>();
                term.variable().rows().forEach(use -> limits.add(use.row()));
                limits.remove(row);
                byLimits.computeIfAbsent(limits, key -> new Holder(key, new TreeMap<>()))
                        .awards
                        .put(row.element(), term.variable());
            }
        }
        holders.addAll(byLimits.values());
        market = IntStream.range(0, rows.size()).toArray();
        for (Holder holder : holders) {
            holder.awards.keySet().forEach(element -> join(element, holder.awards.firstKey()));
        }
    }

    private void join(int one, int other) {
        int kept = Math.min(market[one], market[other]);
        int given = Math.max(market[one], market[other]);
        Arrays.setAll(market, element -> market[element] == given ? kept : market[element]);
    }

    /** By element. */
    public List<BlockRow> rows() {
        return rows;
    }

    public List<Holder> holders() {
        return holders;
    }

    public Variable shortfall(int element) {
        return rows.get(element).terms().get(0).variable();
    }

    /** The elements of the rows that compete with this one for holders, directly or through others, and its own. */
    public int[] market(int element) {
        return IntStream.range(0, market.length)
                .filter(other -> market[other] == market[element])
                .toArray();
    }
}
