package io.windlass.model;

import org.jspecify.annotations.Nullable;

/**
 * What the past leaves to an interval.
 *
 * @param setpointsMw per generator, in the interval before; null, or NaN for one unit, to start free
 * @param shiftedMw per flexible load, the sum of {@code more − less} so far in the window that holds this interval
 */
public record Carried(double @Nullable [] setpointsMw, double[] shiftedMw) {}
