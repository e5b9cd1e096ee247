package io.windlass.grid;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What a report calls buses and lines, and where it draws the buses. No result depends on them.
 *
 * @param busNames per bus, and {@code lineNames} per line; empty where neither the study nor the case gives one
 * @param places by index of the bus, for those that have one
 * @param isGeographic whether x and y are longitude and latitude
 */
public record GridLabels(
        List<String> busNames, List<String> lineNames, Map<Integer, Place> places, boolean isGeographic) {
    public record Place(double x, double y) {}

    public static GridLabels none(Grid grid) {
        return new GridLabels(
                Collections.nCopies(grid.buses().size(), ""),
                Collections.nCopies(grid.lines().size(), ""),
                Map.of(),
                false);
    }
}
