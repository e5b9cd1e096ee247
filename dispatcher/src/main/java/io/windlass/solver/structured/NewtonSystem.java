package io.windlass.solver.structured;

import io.windlass.solver.kernel.Crew;
import io.windlass.solver.kernel.Lanes;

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

    Tally.Progress evaluate() {
        crew.run(slabs.length, index -> progress[index] = slabs[index].evaluate());
        problem.windows.beginResiduals();
        subtractLoadsFrom(problem.windows.residualMw);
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

    /** Leaves the direction in the aim's slot. */
    Tally.Reach solve(Aim aim) {
        crew.run(slabs.length, index -> slabs[index].reduce(aim));
        problem.setpoints.reduce(aim);
        double[] windowStep = problem.windows.step[aim.slot()];
        Lanes.copy(windowStep, problem.windows.residualMw);
        subtractLoadsFrom(windowStep);
        coupling.solve(problem.setpoints.drive, windowStep);
        crew.run(slabs.length, index -> reach[index] = slabs[index].expand(aim));
        Tally.Reach total = problem.setpoints.expand(aim);
        for (Tally.Reach part : reach) {
            total = total.and(part);
        }
        return total;
    }

    void move(Step taken) {
        crew.run(slabs.length, index -> slabs[index].move(taken));
        problem.setpoints.move(taken);
        problem.windows.move(taken);
    }

    private void subtractLoadsFrom(double[] byWindowRow) {
        for (SlabModel slab : problem.slabs) {
            for (LoadLanes load : slab.loads) {
                load.subtractFrom(byWindowRow);
            }
        }
    }
}
