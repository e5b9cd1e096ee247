package io.windlass.study;

import org.jspecify.annotations.Nullable;

/**
 * A flexible load in one period. Prices are per MWh.
 *
 * @param bus an index into the grid's buses; a bus has one flexible load at most
 * @param moreLimitMw {@code (F⁺ − 1) · demand} in (4), and 0 when demand is negative
 * @param lessLimitMw {@code (1 − F⁻) · demand} in (5), likewise, and never above the demand
 * @param window the conservation window (6) that holds this period
 */
public record ResponseTerms(
        int bus,
        double moreLimitMw,
        double lessLimitMw,
        double morePrice,
        double lessPrice,
        @Nullable Window window) {

    /** The intervals of a run from {@code first} to {@code last}, inclusive. */
    public record Window(int first, int last) {}
}
