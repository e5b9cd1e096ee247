package io.windlass.solver.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.grid.Networks;
import io.windlass.model.Carried;
import io.windlass.model.Certificate;
import io.windlass.model.Horizon;
import io.windlass.model.Realised;
import io.windlass.solver.Merit;
import io.windlass.solver.RandomHorizons;
import io.windlass.solver.Solution;
import io.windlass.solver.SolveException;
import io.windlass.solver.Watch;
import io.windlass.solver.kernel.Crew;
import io.windlass.wind.Scenarios;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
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

        Solution solution = new StructuredSolver(PLENTY, 1).solve(horizon, Watch.NONE);

        Certificate again = Certificate.check(horizon, solution.decisions(), solution.duals());
        assertThat(again.gap()).isLessThanOrEqualTo(1e-6);
        assertThat(again.violationMw()).isLessThanOrEqualTo(1e-4);
    }

    @Property(seed = "3", tries = 30)
    void threadsChangeNoBit(
            @ForAll long seed, @ForAll boolean isBalancing, @ForAll @IntRange(min = 2, max = 5) int threads) {
        Horizon horizon = withManyScenarios(seed, isBalancing);

        Solution alone = new StructuredSolver(PLENTY, 1).solve(horizon, Watch.NONE);
        Solution together = new StructuredSolver(PLENTY, threads).solve(horizon, Watch.NONE);

        assertThat(together).usingRecursiveComparison().isEqualTo(alone);
    }

    @Property(seed = "4", tries = 60)
    void bothOrdersOfEliminationTakeTheSameSteps(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = withManyScenarios(seed, isBalancing);
        Problem byTime = new Problem(horizon, new Scope(horizon, Watch.NONE), Attempt.USUAL, Crew.ALONE);
        Problem byWindow = new Problem(horizon, new Scope(horizon, Watch.NONE), Attempt.USUAL, Crew.ALONE);

        takeSteps(byTime, new FrontalSystem(byTime, Crew.ALONE));
        takeSteps(byWindow, new WindowsFirstSystem(byWindow, Crew.ALONE));

        assertThat(byWindow.setpoints.mw).containsExactly(byTime.setpoints.mw, within(1e-4));
        assertThat(byWindow.windows.dual).containsExactly(byTime.windows.dual, within(1e-2));
    }

    @Property(seed = "5", tries = 300)
    void wrongHintsChangeNoOptimum(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = isBalancing ? RandomHorizons.balancing(seed) : RandomHorizons.planning(seed);
        Random random = new Random(seed);
        SortedMap<Integer, Integer> resting = new TreeMap<>();
        for (int g = 0; g < horizon.generatorCount(); g++) {
            resting.put(g, 100 * random.nextInt(-1, 2));
        }
        StructuredSolver solver = new StructuredSolver(PLENTY, 1);

        double misled = solver.solve(horizon, new Watch(new TreeMap<>(), resting))
                .certificate()
                .objective();

        double optimum = solver.solve(horizon, Watch.NONE).certificate().objective();
        assertThat(misled).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    }

    @Property(seed = "6", tries = 100)
    void unitsThatTheWatchRestsAreAtThatLimitInTheOptimum(@ForAll long seed) {
        Horizon horizon = RandomHorizons.planning(seed);
        Solution solution = new StructuredSolver(PLENTY, 1).solve(horizon, Watch.NONE);
        Scope scope = new Scope(horizon, Watch.NONE.after(horizon, solution).after(horizon, solution));
        Fleet fleet = new Fleet(horizon, scope);

        for (int g = 0; g < horizon.generatorCount(); g++) {
            for (int t = 0; scope.rest[g] != Merit.Rest.NONE && t < horizon.periodCount(); t++) {
                assertThat(solution.decisions().setpointMw()[t][g]).isCloseTo(fleet.fixedMw(t, g), within(1e-2));
            }
        }
    }

    @Property(seed = "7", tries = 150)
    void aScenarioThatIsNextToImpossibleDoesNotStallTheIteration(@ForAll long seed) {
        Horizon usual = RandomHorizons.planning(seed);
        double[][][] windMw = new double[2][usual.periodCount()][];
        Arrays.setAll(windMw[0], t -> usual.windMw(usual.firstBlock(t)));
        Arrays.setAll(windMw[1], t -> new double[usual.farms().size()]);
        Horizon horizon = usual.withWind(new Scenarios(new double[] {1e-12, 1 - 1e-12}, windMw));

        assertThat(new StructuredSolver(PLENTY, 1)
                        .solve(horizon, Watch.NONE)
                        .certificate()
                        .gap())
                .isLessThanOrEqualTo(1e-6);
    }

    @Test
    void aSolveStopsAtItsTimeLimit() {
        assertThatThrownBy(() -> new StructuredSolver(Duration.ZERO, 1).solve(RandomHorizons.planning(1), Watch.NONE))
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
