package io.windlass.solver;

import io.windlass.model.Horizon;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What recent solves suggest to the next: which lines to monitor from the start, and which units to leave at a limit.
 * Wrong hints cost time, never accuracy. They change an answer's last digits, so they belong in the checkpoint.
 *
 * @param lineSolvesLeft by line index, for how many more solves it is watched
 * @param restingSolves by generator index, in how many solves in a row it was far from the margin: counted upwards at
 *     its maximum, downwards at its minimum
 */
public record Watch(SortedMap<Integer, Integer> lineSolvesLeft, SortedMap<Integer, Integer> restingSolves) {
    public static final Watch NONE = new Watch(new TreeMap<>(), new TreeMap<>());

    private static final double NEAR_LIMIT = 0.95;
    private static final int MEMORY_SOLVES = 8;
    private static final int SOLVES_BEFORE_RESTING = 2;

    public Watch {
        lineSolvesLeft = Collections.unmodifiableSortedMap(new TreeMap<>(lineSolvesLeft));
        restingSolves = Collections.unmodifiableSortedMap(new TreeMap<>(restingSolves));
    }

    public int[] lines() {
        return lineSolvesLeft.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    public Merit.Rest expectedRest(int generator) {
        int solves = restingSolves.getOrDefault(generator, 0);
        if (Math.abs(solves) < SOLVES_BEFORE_RESTING) {
            return Merit.Rest.NONE;
        }
        return solves > 0 ? Merit.Rest.AT_MAXIMUM : Merit.Rest.AT_MINIMUM;
    }

    /** The watch for the solve that follows this one. */
    public Watch after(Horizon horizon, Solution solution) {
        SortedMap<Integer, Integer> lines = new TreeMap<>();
        lineSolvesLeft.forEach((line, left) -> {
            if (left > 1) {
                lines.put(line, left - 1);
            }
        });
        double[] loading = solution.certificate().peakLoading();
        for (int line = 0; line < loading.length; line++) {
            if (loading[line] >= NEAR_LIMIT) {
                lines.put(line, MEMORY_SOLVES);
            }
        }
        SortedMap<Integer, Integer> resting = new TreeMap<>();
        Merit merit = new Merit(horizon, solution.duals());
        for (int g = 0; g < horizon.generatorCount(); g++) {
            int before = restingSolves.getOrDefault(g, 0);
            Merit.Rest rest = merit.rest(g, Merit.WIDE_MARGIN);
            if (rest == Merit.Rest.AT_MAXIMUM) {
                resting.put(g, Math.min(Math.max(before, 0) + 1, SOLVES_BEFORE_RESTING));
            } else if (rest == Merit.Rest.AT_MINIMUM) {
                resting.put(g, Math.max(Math.min(before, 0) - 1, -SOLVES_BEFORE_RESTING));
            }
        }
        return new Watch(lines, resting);
    }
}
