package io.windlass.solver.structured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.grid.Networks;
import io.windlass.model.Carried;
import io.windlass.model.Horizon;
import io.windlass.model.Realised;
import io.windlass.model.certificate.Certificate;
import io.windlass.model.equations.Equations;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Setpoint;
import io.windlass.solver.AnswerBits;
import io.windlass.solver.RandomDevices;
import io.windlass.solver.RandomHorizons;
import io.windlass.solver.Solution;
import io.windlass.solver.SolveException;
import io.windlass.solver.hints.SolveHints;
import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.structured.coupling.EliminationOrder;
import io.windlass.solver.structured.iteration.Attempt;
import io.windlass.solver.structured.iteration.InteriorPoint;
import io.windlass.solver.structured.iteration.Iterate;
import io.windlass.solver.structured.iteration.NewtonSystem;
import io.windlass.solver.structured.scope.Scope;
import io.windlass.wind.Scenarios;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StructuredSolverTest {
    private static final Duration PLENTY = Duration.ofMinutes(5);

    @Property(seed = "2", tries = 600)
    void randomHorizonsAreCertified(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = isBalancing ? RandomHorizons.balancing(seed) : RandomHorizons.planning(seed);

        Solution solution = new StructuredSolver(PLENTY, 1).solve(horizon, SolveHints.NONE);

        Certificate again = Certificate.check(horizon, solution.decisions(), solution.duals());
        assertThat(again.gap()).isLessThanOrEqualTo(1e-6);
        assertThat(again.violationMw()).isLessThanOrEqualTo(1e-4);
    }

    @Property(seed = "3", tries = 30)
    void threadsChangeNoBit(
            @ForAll long seed, @ForAll boolean isBalancing, @ForAll @IntRange(min = 2, max = 5) int threads) {
        Horizon horizon = withManyScenarios(seed, isBalancing);

        Solution alone = new StructuredSolver(PLENTY, 1).solve(horizon, SolveHints.NONE);
        Solution together = new StructuredSolver(PLENTY, threads).solve(horizon, SolveHints.NONE);

        assertThat(AnswerBits.of(together)).isEqualTo(AnswerBits.of(alone));
    }

    @Property(seed = "4", tries = 60)
    void allOrdersOfEliminationTakeTheSameSteps(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = withManyScenarios(seed, isBalancing);

        assertSameSteps(horizon, EliminationOrder.CHAINS_FIRST);
        assertSameSteps(horizon, EliminationOrder.CHAIN_BY_CHAIN);
    }

    @Property(seed = "8", tries = 300)
    void storesMayBeEliminatedChainByChain(@ForAll long seed, @ForAll boolean isBalancing) {
        assertSameSteps(RandomHorizons.operated(seed, isBalancing), EliminationOrder.CHAIN_BY_CHAIN);
    }

    @Property(seed = "9", tries = 6)
    void manyStoresAreCertifiedChainByChainOnAnyThreads(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = RandomDevices.addStores(withManyScenarios(seed, isBalancing), seed, 12);
        Formulation model = Equations.of(horizon);
        Iterate iterate = new Iterate(model, new Scope(model, SolveHints.NONE), Attempt.USUAL, ThreadTeam.ALONE);
        Assume.that(iterate.eliminationOrder() == EliminationOrder.CHAIN_BY_CHAIN);

        Solution alone = new StructuredSolver(PLENTY, 1).solve(horizon, SolveHints.NONE);
        Solution together = new StructuredSolver(PLENTY, 2).solve(horizon, SolveHints.NONE);

        assertThat(alone.certificate().holds()).isTrue();
        assertThat(AnswerBits.of(together)).isEqualTo(AnswerBits.of(alone));
    }

    @Property(seed = "5", tries = 300)
    void wrongHintsChangeNoOptimum(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = RandomHorizons.operated(seed, isBalancing);
        Random random = new Random(seed);
        SortedMap<Integer, Integer> resting = new TreeMap<>();
        for (int g = 0; g < horizon.generatorCount(); g++) {
            resting.put(g, 100 * random.nextInt(-1, 2));
        }
        SortedMap<Integer, Integer> requirements = new TreeMap<>();
        for (BlockRow row : Equations.of(horizon).requirements().rows()) {
            requirements.put(row.element(), 100 * random.nextInt(-1, 2));
        }
        StructuredSolver solver = new StructuredSolver(PLENTY, 1);

        double misled = solver.solve(horizon, new SolveHints(new TreeMap<>(), resting, requirements))
                .certificate()
                .objective();

        double optimum = solver.solve(horizon, SolveHints.NONE).certificate().objective();
        assertThat(misled).isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    }

    @Property(seed = "6", tries = 100)
    void unitsThatTheHintsRestAreAtThatLimitInTheOptimum(@ForAll long seed) {
        Horizon horizon = RandomHorizons.planning(seed);
        Solution solution = new StructuredSolver(PLENTY, 1).solve(horizon, SolveHints.NONE);
        Scope scope = new Scope(solution.formulation(), solution.hintsAfter(solution.hintsAfter(SolveHints.NONE)));

        for (Setpoint p : solution.formulation().setpoints()) {
            int side = scope.rest[p.element()];
            for (int t = 0; side != 0 && t < horizon.periodCount(); t++) {
                assertThat(p.in(solution.decisions())[t]).isCloseTo(p.boundMw(t, side), within(1e-2));
            }
        }
    }

    @Property(seed = "7", tries = 150)
    void aScenarioThatIsNextToImpossibleDoesNotStallTheIteration(@ForAll long seed) {
        Horizon usual = RandomHorizons.planning(seed);
        double[][][] windMw = new double[2][usual.periodCount()][];
        Arrays.setAll(windMw[0], t -> usual.availableMw(usual.firstBlock(t)));
        Arrays.setAll(windMw[1], t -> new double[usual.farms().size()]);
        Horizon horizon = usual.withWind(new Scenarios(new double[] {1e-12, 1 - 1e-12}, windMw));

        assertThat(new StructuredSolver(PLENTY, 1)
                        .solve(horizon, SolveHints.NONE)
                        .certificate()
                        .gap())
                .isLessThanOrEqualTo(1e-6);
    }

    @Test
    void aSolveStopsAtItsTimeLimit() {
        assertThatThrownBy(
                        () -> new StructuredSolver(Duration.ZERO, 1).solve(RandomHorizons.planning(1), SolveHints.NONE))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("time limit");
    }

    private static void assertSameSteps(Horizon horizon, EliminationOrder order) {
        Iterate byTime = afterTwoSteps(horizon, EliminationOrder.BY_TIME);
        Iterate other = afterTwoSteps(horizon, order);

        assertThat(other.setpoints.mw).containsExactly(byTime.setpoints.mw, within(1e-4));
        assertThat(other.chains.dual).containsExactly(byTime.chains.dual, within(1e-2));
    }

    private static Iterate afterTwoSteps(Horizon horizon, EliminationOrder order) {
        Formulation model = Equations.of(horizon);
        Iterate iterate = new Iterate(model, new Scope(model, SolveHints.NONE), Attempt.USUAL, ThreadTeam.ALONE);
        InteriorPoint method = new InteriorPoint(iterate, new NewtonSystem(iterate, () -> order, ThreadTeam.ALONE));
        method.advance();
        method.advance();
        return iterate;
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
