package io.windlass.solve;

import io.windlass.grid.Networks;
import io.windlass.model.Horizon;
import io.windlass.solver.Solution;
import io.windlass.solver.Solvers;
import io.windlass.solver.Watch;
import io.windlass.study.SolverSettings;
import io.windlass.study.Study;
import io.windlass.wind.PlanningPolicy;
import io.windlass.wind.Scenarios;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A study's first plan.
 *
 * @param scenarioNumbers for each of the horizon's scenarios, its place among those planned on, from 1
 * @param seconds the median time from the parsed study to the certified answer
 */
public record SolvedPlan(Study study, Horizon horizon, Solution solution, int[] scenarioNumbers, double seconds) {

    /** The first horizon under the study's policy, sharing nothing with any other. */
    public static Horizon firstHorizon(Study study, Scenarios forecast) {
        return Horizon.planning(
                study, new Networks(study.grid()), 0, plannedOn(study, forecast), Horizon.initialState(study));
    }

    /** Solves it {@code repeats} times, each from nothing. */
    public static SolvedPlan of(Study study, Scenarios forecast, SolverSettings settings, int threads, int repeats) {
        double[] probabilities = plannedOn(study, forecast).probabilities();
        int[] numbers = IntStream.rangeClosed(1, probabilities.length)
                .filter(number -> probabilities[number - 1] > 0)
                .toArray();
        double[] seconds = new double[repeats];
        for (int repeat = 0; ; repeat++) {
            long startNanos = System.nanoTime();
            Horizon horizon = firstHorizon(study, forecast);
            Solution solution = Solvers.create(settings, threads).solve(horizon, Watch.NONE);
            seconds[repeat] = (System.nanoTime() - startNanos) / 1e9;
            if (repeat == repeats - 1) {
                Arrays.sort(seconds);
                double median = (seconds[(repeats - 1) / 2] + seconds[repeats / 2]) / 2;
                return new SolvedPlan(study, horizon, solution, numbers, median);
            }
        }
    }

    private static Scenarios plannedOn(Study study, Scenarios forecast) {
        return PlanningPolicy.of(study.policy()).planOn(0, forecast);
    }

    public double objective() {
        return solution.certificate().objective();
    }

    /** Per bus, in one period. */
    public double[] prices(int t) {
        return solution.duals().prices(horizon, t);
    }

    int busNumber(int bus) {
        return horizon.grid().buses().get(bus).number();
    }

    int scenarioNumber(int block) {
        return scenarioNumbers[block - horizon.firstBlock(horizon.periodOf(block))];
    }
}
