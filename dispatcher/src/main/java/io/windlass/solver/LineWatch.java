package io.windlass.solver;

import io.windlass.model.Certificate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The lines that recent solves found near their ratings, which the next one monitors from the start. This changes an
 * answer's last digits, so it belongs in the dispatcher's checkpoint.
 *
 * @param solvesLeft by line index, for how many more solves it is watched
 */
public record LineWatch(SortedMap<Integer, Integer> solvesLeft) {
    public static final LineWatch NONE = new LineWatch(new TreeMap<>());

    private static final double NEAR_LIMIT = 0.95;
    private static final int MEMORY_SOLVES = 8;

    public LineWatch {
        solvesLeft = Collections.unmodifiableSortedMap(new TreeMap<>(solvesLeft));
    }

    public int[] lines() {
        return solvesLeft.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The watch for the solve that follows the certified one. */
    public LineWatch after(Certificate certificate) {
        SortedMap<Integer, Integer> next = new TreeMap<>();
        solvesLeft.forEach((line, left) -> {
            if (left > 1) {
                next.put(line, left - 1);
            }
        });
        double[] loading = certificate.peakLoading();
        for (int line = 0; line < loading.length; line++) {
            if (loading[line] >= NEAR_LIMIT) {
                next.put(line, MEMORY_SOLVES);
            }
        }
        return new LineWatch(next);
    }
}
