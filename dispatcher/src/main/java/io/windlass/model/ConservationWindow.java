package io.windlass.model;

/**
 * One instance of (6): in every scenario, {@code Σ (less − more) = shiftedMw} over these periods of the horizon.
 *
 * @param load an index into a period's responses
 * @param endPeriod one past the last period
 */
public record ConservationWindow(int load, int firstPeriod, int endPeriod, double shiftedMw) {}
