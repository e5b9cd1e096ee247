package io.windlass.solver.lp.engine;

import io.windlass.solver.lp.IntegerAnswer;
import io.windlass.solver.lp.IntegerRequest;
import io.windlass.solver.lp.LinearProgram;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A library that solves linear and integer programmes. No native code is loaded before it is used. */
public final class SolverLibrary {
    private final String name;
    private final Function<LinearProgram, LpEngine> engines;
    private final Function<IntegerRequest, IntegerSearch> searches;

    private SolverLibrary(
            String name, Function<LinearProgram, LpEngine> engines, Function<IntegerRequest, IntegerSearch> searches) {
        this.name = name;
        this.engines = engines;
        this.searches = searches;
    }

    public static SolverLibrary highs() {
        return new SolverLibrary("highs", HighsEngine::new, HighsSearch::new);
    }

    /** Through JSCIPOpt if {@code jscipoptHome} names an installation of it, else the SCIP that OR-Tools ships. */
    public static SolverLibrary scip(@Nullable String jscipoptHome) {
        if (jscipoptHome == null || jscipoptHome.isBlank()) {
            return new SolverLibrary("scip", lp -> new BundledScipEngine(lp, ""), BundledScipSearch::new);
        }
        return new SolverLibrary(
                "scip",
                lp -> Jscipopt.in(jscipoptHome)
                        .<LpEngine>map(installation -> new JscipoptEngine(lp, installation))
                        .orElseGet(() -> new BundledScipEngine(lp, " (JSCIPOPT_HOME holds no " + Jscipopt.FILES + ")")),
                request -> Jscipopt.in(jscipoptHome)
                        .<IntegerSearch>map(installation -> new JscipoptSearch(request, installation))
                        .orElseGet(() -> new BundledScipSearch(request)));
    }

    /** As {@code --solver} names it. */
    public String name() {
        return name;
    }

    /** A simplex engine for a programme, which the caller must close. */
    public LpEngine open(LinearProgram lp) {
        return engines.apply(lp);
    }

    /**
     * Branch and bound on the programme's whole columns.
     *
     * @throws io.windlass.solver.SolveException if the library fails, or promptly if the thread is interrupted
     */
    public IntegerAnswer search(IntegerRequest request) {
        return search(request, null);
    }

    /** For a benchmark, whose search may end at a time limit with the best that it has. Its answers do not repeat. */
    public IntegerAnswer search(IntegerRequest request, @Nullable Duration limit) {
        return searches.apply(request).run(limit);
    }
}
