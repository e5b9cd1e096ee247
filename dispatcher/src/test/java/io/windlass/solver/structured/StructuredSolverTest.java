package io.windlass.solver.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.grid.Networks;
import io.windlass.model.Carried;
import io.windlass.model.Certificate;
import io.windlass.model.Horizon;
import io.windlass.model.Realised;
import io.windlass.solver.LineWatch;
import io.windlass.solver.RandomHorizons;
import io.windlass.solver.Solution;
import io.windlass.solver.SolveException;
import io.windlass.solver.kernel.Crew;
import io.windlass.wind.Scenarios;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StructuredSolverTest {
    private static final Duration PLENTY = Duration.ofMinutes(5);

    @Property(seed = "2", tries = 600)
    void randomHorizonsAreCertified(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = isBalancing ? RandomHorizons.balancing(seed) : RandomHorizons.planning(seed);

        Solution solution = new StructuredSolver(PLENTY, 1).solve(horizon, LineWatch.NONE);

        Certificate again = Certificate.check(horizon, solution.decisions(), solution.duals());
        assertThat(again.gap()).isLessThanOrEqualTo(1e-6);
        assertThat(again.violationMw()).isLessThanOrEqualTo(1e-4);
    }

    @Property(seed = "3", tries = 30)
    void threadsChangeNoBit(
            @ForAll long seed, @ForAll boolean isBalancing, @ForAll @IntRange(min = 2, max = 5) int threads) {
        Horizon horizon = withManyScenarios(seed, isBalancing);

        Solution alone = new StructuredSolver(PLENTY, 1).solve(horizon, LineWatch.NONE);
        Solution together = new StructuredSolver(PLENTY, threads).solve(horizon, LineWatch.NONE);

        assertThat(together).usingRecursiveComparison().isEqualTo(alone);
    }

    @Property(seed = "4", tries = 60)
    void bothOrdersOfEliminationTakeTheSameSteps(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = withManyScenarios(seed, isBalancing);
        Problem byTime =
                new Problem(horizon, new Fleet(horizon), new Scope(horizon, new int[0]), Attempt.USUAL, Crew.ALONE);
        Problem byWindow =
                new Problem(horizon, new Fleet(horizon), new Scope(horizon, new int[0]), Attempt.USUAL, Crew.ALONE);

        takeSteps(byTime, new FrontalSystem(byTime, Crew.ALONE));
        takeSteps(byWindow, new WindowsFirstSystem(byWindow, Crew.ALONE));

        assertThat(byWindow.setpoints.mw).containsExactly(byTime.setpoints.mw, within(1e-4));
        assertThat(byWindow.windows.dual).containsExactly(byTime.windows.dual, within(1e-2));
    }

    @Test
    void aSolveStopsAtItsTimeLimit() {
        assertThatThrownBy(
                        () -> new StructuredSolver(Duration.ZERO, 1).solve(RandomHorizons.planning(1), LineWatch.NONE))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("time limit");
    }

    private static void takeSteps(Problem problem, CouplingSystem coupling) {
        InteriorPoint method = new InteriorPoint(problem, new NewtonSystem(problem, coupling, Crew.ALONE));
        method.advance();
        method.advance();
    }

    /** Enough blocks for several slabs. */
    private static Horizon withManyScenarios(long seed, boolean isBalancing) {
        Horizon small = RandomHorizons.planning(seed);
        Random random = new Random(seed);
        double[][][] windMw = new double[60][small.periodCount()][];
        for (double[][] path : windMw) {
            Arrays.setAll(
                    path,
                    t -> small.farms().stream()
                            .mapToDouble(farm -> random.nextDouble() * farm.capacityMw())
                            .toArray());
        }
        double[] probabilities = new double[windMw.length];
        Arrays.fill(probabilities, 1.0 / windMw.length);
        return new Horizon(
                new Networks(small.grid()),
                small.farms(),
                small.hours(),
                IntStream.range(0, small.periodCount()).mapToObj(small::period).toList(),
                new Scenarios(probabilities, windMw),
                new Carried(null, new double[small.flexibleLoadCount()]),
                isBalancing ? new Realised(new double[small.generatorCount()], windMw[0][0]) : null);
    }
}
