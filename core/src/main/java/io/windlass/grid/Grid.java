package io.windlass.grid;

import java.util.List;

/** The elements in service, in the case's order. Arrays throughout the product are indexed like these lists. */
public record Grid(List<Bus> buses, List<Generator> generators, List<Line> lines) {
    public Grid {
        buses = List.copyOf(buses);
        generators = List.copyOf(generators);
        lines = List.copyOf(lines);
    }
}
