package io.windlass.solver;

import static io.windlass.solver.Near.assertCost;
import static io.windlass.solver.Near.assertNear;
import static io.windlass.solver.SmallSystem.oneBus;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.solver.SmallSystem.Answer;
import io.windlass.study.SolverSettings.Engine;

/** Situations within one horizon that dispatch models are known to get wrong. */
class HorizonPitfallsTest {

    @EverySolver
    void anOutageOverridesRampAndMinimumOutput(Engine engine) {
        Answer answer = oneBus(80, 80)
                .unit(0, 50, 100, 10)
                .ramping(10, 10)
                .outFrom(1)
                .unit(0, 0, 100, 40)
                .after(80, 0)
                .solve(engine);

        assertNear(answer.setpointsMw(0), 80, 0);
        assertNear(answer.setpointsMw(1), 0, 80);
    }

    @EverySolver
    void aBindingRampGivesANegativePriceThatIsTheCostOfMoreLoad(Engine engine) {
        Answer answer = steepRise(50, 100).solve(engine);

        // One more MW in the first period costs 10, and lets the cheap unit replace a dear MW in the second.
        assertNear(answer.prices(0), 10 + 10 - 50);
        assertNear(answer.prices(1), 50);
        assertCost(steepRise(51, 100).solve(engine).cost(), answer.cost() - 30);
        assertCost(steepRise(50, 101).solve(engine).cost(), answer.cost() + 50);
    }

    private static SmallSystem steepRise(double firstMw, double secondMw) {
        return oneBus(firstMw, secondMw).unit(0, 0, 200, 10).ramping(10, 10).unit(0, 0, 200, 50);
    }

    @EverySolver
    void foresightCostsLessThanScenariosAndScenariosLessThanTheirMean(Engine engine) {
        SmallSystem system =
                oneBus(100).unit(0, 0, 200, 20).regulating(50, 30, 50, -15).wind(0, new double[] {0.5, 0.5}, 0, 40);

        StochasticValue value = StochasticValue.of(system.horizon(), system.forecast(), SmallSystem.solver(engine));

        assertCost(value.perfectForesightCost(), 20 * 80);
        assertCost(value.stochasticCost(), 20 * 100 - 0.5 * 15 * 40);
        assertCost(value.meanPlanCost(), 20 * 80 + 0.5 * 30 * 20 - 0.5 * 15 * 20);
        assertNear(new double[] {value.vss(), value.evpi()}, 50, 100);
    }

    @EverySolver
    void aLoopFlowAboveEveryRatingIsAFailureAndNotAnAnswer(Engine engine) {
        SmallSystem system = new SmallSystem(2, 1)
                .demand(1, 10)
                .unit(0, 0, 100, 20)
                .line(0, 1, 1000, 0, 20)
                .line(0, 1, 1000, 0.2, 20);

        assertThatThrownBy(() -> system.solve(engine)).isInstanceOf(SolveException.class);
    }
}
