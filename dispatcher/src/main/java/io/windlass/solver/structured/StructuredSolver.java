package io.windlass.solver.structured;

import io.windlass.model.Certificate;
import io.windlass.model.Horizon;
import io.windlass.solver.Solution;
import io.windlass.solver.SolveException;
import io.windlass.solver.Solver;
import io.windlass.solver.Watch;
import io.windlass.solver.kernel.Crew;
import java.time.Duration;
import java.util.Locale;

/** Solves round after round, each with what the last one showed to be missing, until the certificate holds. */
public final class StructuredSolver implements Solver {
    public static final String NAME = "structured";

    /** The faster but less accurate {@link WindowsFirstSystem} is only used where it saves this factor of work. */
    private static final double WORTHWHILE_SAVING = 2;

    private final Duration timeLimit;
    private final Crew crew;

    /** The number of threads changes no answer. */
    public StructuredSolver(Duration timeLimit, int threads) {
        this.timeLimit = timeLimit;
        crew = new Crew(threads);
    }

    @Override
    public Solution solve(Horizon horizon, Watch watch) {
        long beganNanos = System.nanoTime();

        Scope scope = new Scope(horizon, watch);
        Crew hands = Span.cut(horizon).size() > 1 || horizon.generatorCount() > Span.FEWEST_LANES ? crew : Crew.ALONE;
        int iterations = 0;
        int stalls = 0;
        for (int rounds = 1; ; rounds++) {
            Problem problem = new Problem(horizon, scope, Attempt.values()[stalls], hands);
            Round round = new Round(problem, scope, new NewtonSystem(problem, coupling(problem, hands), hands));
            round.run(() -> Duration.ofNanos(System.nanoTime() - beganNanos).compareTo(timeLimit) > 0);
            iterations += round.iterations();
            String fault = "";
            Round.Answer answer = round.answer();
            if (answer != null) {
                Certificate certificate = Certificate.check(horizon, answer.decisions(), answer.duals());
                if (certificate.holds()) {
                    Solution.Effort effort = new Solution.Effort(NAME, "built-in", iterations, rounds, null);
                    return new Solution(answer.decisions(), answer.duals(), certificate, effort);
                }
                fault = certificate.fault();
            }
            if (round.widensScope() || scope.wakeAll()) {
                continue;
            }
            if (answer != null && !scope.hasShortfall && round.bestError() <= Certificate.GAP_TOLERANCE) {
                // The rows converged and the answer still fails, so some bus's shed or surplus would pay.
                scope.hasShortfall = true;
            } else if (++stalls == Attempt.values().length) {
                throw new SolveException(
                        answer != null
                                ? fault
                                : String.format(
                                        Locale.ROOT, "the iteration stalled at an error of %.1e", round.bestError()));
            }
        }
    }

    private static CouplingSystem coupling(Problem problem, Crew crew) {
        return problem.attempt == Attempt.USUAL
                        && WORTHWHILE_SAVING * WindowsFirstSystem.work(problem) < FrontalSystem.work(problem)
                ? new WindowsFirstSystem(problem, crew)
                : new FrontalSystem(problem, crew);
    }
}
