package io.windlass.model;

/** What makes a horizon a balancing problem: its first period's committed set-points and observed wind. */
public record Realised(double[] setpointsMw, double[] windMw) {}
