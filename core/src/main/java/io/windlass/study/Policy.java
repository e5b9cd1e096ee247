package io.windlass.study;

/** What a plan knows of the wind. All policies balance against the observed wind. */
public enum Policy {
    /** The forecast's scenarios. */
    STOCHASTIC,
    /** Their probability-weighted mean. */
    DETERMINISTIC,
    /** The wind that will be observed. */
    PERFECT
}
