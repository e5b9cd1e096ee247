package io.windlass.solver.structured;

import io.windlass.solver.kernel.Crew;
import io.windlass.solver.kernel.Lanes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The Newton equations at a problem's iterate. Slabs work side by side, and their sums are joined in a fixed order. */
final class NewtonSystem {
    private final Problem problem;
    private final CouplingSystem coupling;
    private final Crew crew;
    private final Slab[] slabs;
    private final PeriodMatrices[] periods;
    private final double[][] response;
    private final Tally.Progress[] progress;
    private final Tally.Reach[] reach;

    NewtonSystem(Problem problem, CouplingSystem coupling, Crew crew) {
        this.problem = problem;
        this.coupling = coupling;
        this.crew = crew;
        slabs = new Slab[problem.slabs.length];
        periods = new PeriodMatrices[slabs.length];
        progress = new Tally.Progress[slabs.length];
        reach = new Tally.Reach[slabs.length];
        int loads = problem.horizon.flexibleLoadCount();
        response = new double[problem.horizon.blockCount()][problem.windows.dual.length == 0 ? 0 : loads * loads];
        fitRows();
    }

    /** Follows any addition of rows to the problem. */
    void fitRows() {
        crew.run(slabs.length, index -> {
            slabs[index] = new Slab(problem.slabs[index], problem.attempt);
            periods[index] = new PeriodMatrices(problem, slabs[index]);
        });
    }

    /** Takes a step, if there is one, and prepares the predictor at the iterate. */
    Tally.Progress evaluate(@Nullable Step taken) {
        if (taken != null) {
            problem.setpoints.move(taken);
            problem.windows.move(taken);
        }
        crew.run(slabs.length, index -> progress[index] = slabs[index].evaluate(taken));
        problem.windows.beginResiduals();
        subtractLoads(problem.windows.residualMw, account -> account.sumMw);
        Tally.Progress total = problem.setpoints.evaluate().and(problem.windows.progress());
        for (Tally.Progress part : progress) {
            total = total.and(part);
        }
        return total;
    }

    /** Follows {@link #evaluate}. */
    void factor() {
        crew.run(slabs.length, index -> {
            slabs[index].blocks.factor();
            periods[index].assemble(coupling, response);
        });
        coupling.factor(response);
    }

    void prepare(Aim aim) {
        crew.run(slabs.length, index -> slabs[index].prepare(aim));
    }

    /** Solves for the prepared direction, and leaves it in the aim's slot. On the way it prepares {@code next}. */
    Tally.Reach solve(Aim aim, @Nullable Aim next) {
        crew.run(slabs.length, index -> slabs[index].reduce(aim.slot()));
        problem.setpoints.reduce(aim);
        double[] windowStep = problem.windows.step[aim.slot()];
        Lanes.copy(windowStep, problem.windows.residualMw);
        subtractLoads(windowStep, account -> account.stepMw);
        coupling.solve(problem.setpoints.drive, windowStep);
        crew.run(slabs.length, index -> reach[index] = slabs[index].expand(aim, next));
        Tally.Reach total = problem.setpoints.expand(aim);
        for (Tally.Reach part : reach) {
            total = total.and(part);
        }
        return total;
    }

    /** Several slabs share a window's row, so their threads cannot do this. */
    private void subtractLoads(double[] byWindowRow, Function<Site, double[]> lanesOf) {
        for (SlabModel slab : problem.slabs) {
            for (int load = 0; load < slab.loads.length; load++) {
                problem.windows.subtract(byWindowRow, load, slab.span, lanesOf.apply(slab.loads[load].account));
            }
        }
    }
}
