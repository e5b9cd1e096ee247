package io.windlass.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A grid and its networks under line outages, each factored once. Keeping one changes no result. */
public final class Networks {
    private final Grid grid;
    private final Map<List<Integer>, DcNetwork> byLinesOut = new ConcurrentHashMap<>();

    public Networks(Grid grid) {
        this.grid = grid;
    }

    public Grid grid() {
        return grid;
    }

    public DcNetwork without(List<Integer> linesOut) {
        return byLinesOut.computeIfAbsent(linesOut, out -> new DcNetwork(grid, out));
    }
}
