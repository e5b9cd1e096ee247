package io.windlass.solver;

import static io.windlass.solver.Near.assertCost;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.model.Horizon;
import io.windlass.solver.general.WholeModel;
import io.windlass.study.SolverSettings.Engine;
import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The solvers agree on random horizons. A failure names the seed that {@link RandomHorizons} needs to repeat it. */
class AgreementTest {

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void allSolversFindTheSamePlan(@ForAll long seed) {
        assertAgreement(RandomHorizons.planning(seed));
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void allSolversFindTheSameBalance(@ForAll long seed) {
        assertAgreement(RandomHorizons.balancing(seed));
    }

    /** The model with angles shares no shift factor, lazy row or certificate with the solvers. */
    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void theWholeModelHasTheSameOptimum(@ForAll long seed, @ForAll boolean isBalancing) {
        Horizon horizon = isBalancing ? RandomHorizons.balancing(seed) : RandomHorizons.planning(seed);

        assertCost(WholeModel.solveWithHighs(horizon, Duration.ofMinutes(2)), cost(Engine.HIGHS, horizon));
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void anAnswerRepeatsToTheLastBit(@ForAll long seed, @ForAll Engine engine) {
        Solver solver = SmallSystem.solver(engine);
        Solution first = solver.solve(RandomHorizons.planning(seed), Watch.NONE);
        solver.solve(RandomHorizons.balancing(seed + 1), Watch.NONE);

        assertThat(solver.solve(RandomHorizons.planning(seed), Watch.NONE))
                .usingRecursiveComparison()
                .isEqualTo(first);
    }

    private static void assertAgreement(Horizon horizon) {
        double expected = cost(Engine.HIGHS, horizon);
        assertCost(cost(Engine.STRUCTURED, horizon), expected);
        assertCost(cost(Engine.SCIP, horizon), expected);
    }

    private static double cost(Engine engine, Horizon horizon) {
        Solution solution = SmallSystem.solver(engine).solve(horizon, Watch.NONE);
        assertThat(solution.certificate().holds()).isTrue();
        return solution.certificate().objective();
    }
}
