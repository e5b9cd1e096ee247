package io.windlass.report.runs;

import io.windlass.settlement.Costs;
import java.util.Optional;

/**
 * One of several runs that are shown side by side.
 *
 * @param name what sets it apart from the others, in words
 * @param report the path of its own report, if it has one
 */
public record ComparedRun(
        String name, Optional<String> report, Costs costs, double shedMwh, double surplusMwh, double spilledMwh) {}
