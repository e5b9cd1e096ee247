package io.windlass.study;

import java.time.Duration;

/** Which solver answers, and how long one solve may take. */
public record SolverSettings(Engine engine, Duration timeLimit) {
    public static final SolverSettings DEFAULT = new SolverSettings(Engine.AUTO, Duration.ofMinutes(10));

    public enum Engine {
        AUTO,
        STRUCTURED,
        SCIP,
        HIGHS
    }
}
