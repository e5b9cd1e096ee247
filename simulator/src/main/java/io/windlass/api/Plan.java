package io.windlass.api;

import java.util.SortedMap;

/**
 * The optimal plan for one horizon.
 *
 * @param objective the expected cost of the horizon, in the case's currency
 * @param gap the proven relative distance from the optimum, at most 1e-6
 * @param solver the one that gave the answer: {@code structured}, {@code scip} or {@code highs}
 * @param setpointsMw by the generator's row in the case, from 1; one value per period
 * @param prices per MWh, by bus number; one value per period
 */
public record Plan(
        double objective,
        double gap,
        String solver,
        SortedMap<Integer, double[]> setpointsMw,
        SortedMap<Integer, double[]> prices) {}
