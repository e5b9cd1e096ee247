package io.windlass.study;

/**
 * A wind farm.
 *
 * @param bus an index into the grid's buses
 * @param capacityMw after {@code wind.scale}
 */
public record Farm(String name, int bus, double capacityMw) {}
