package io.windlass.solver;

import io.windlass.solver.general.GeneralSolver;
import io.windlass.solver.structured.StructuredSolver;
import io.windlass.study.SolverSettings;
import java.time.Duration;
import java.util.List;

/** Makes the solver that a study asks for. */
public final class Solvers {
    private Solvers() {}

    /** {@code threads} is for {@code structured}; SCIP and HiGHS use one. It changes no answer. */
    public static Solver create(SolverSettings settings, int threads) {
        Duration limit = settings.timeLimit();
        return switch (settings.engine()) {
            case AUTO ->
                new FallbackSolver(List.of(
                        new StructuredSolver(limit, threads),
                        GeneralSolver.highs(limit),
                        GeneralSolver.scip(limit, System.getenv("JSCIPOPT_HOME"))));
            case STRUCTURED -> new StructuredSolver(limit, threads);
            case SCIP -> GeneralSolver.scip(limit, System.getenv("JSCIPOPT_HOME"));
            case HIGHS -> GeneralSolver.highs(limit);
        };
    }
}
