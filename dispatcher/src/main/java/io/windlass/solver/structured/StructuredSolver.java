package io.windlass.solver.structured;

import io.windlass.model.Decisions;
import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import io.windlass.model.certificate.Certificate;
import io.windlass.model.equations.Equations;
import io.windlass.model.formulation.Formulation;
import io.windlass.solver.Solution;
import io.windlass.solver.SolveException;
import io.windlass.solver.Solver;
import io.windlass.solver.hints.SolveHints;
import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.structured.iteration.Attempt;
import io.windlass.solver.structured.iteration.Iterate;
import io.windlass.solver.structured.iteration.NewtonSystem;
import io.windlass.solver.structured.scope.BlockSpan;
import io.windlass.solver.structured.scope.Scope;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Solves round after round, each with what the last one showed to be missing, until the certificate holds. */
public final class StructuredSolver implements Solver {
    public static final String NAME = "structured";

    private final Duration timeLimit;
    private final ThreadTeam team;

    private record Checked(Decisions decisions, Duals duals, Certificate certificate) {}

    /** The number of threads changes no answer. */
    public StructuredSolver(Duration timeLimit, int threads) {
        this.timeLimit = timeLimit;
        team = new ThreadTeam(threads);
    }

    @Override
    public Solution solve(Horizon horizon, SolveHints hints) {
        long beganNanos = System.nanoTime();
        Formulation formulation = Equations.of(horizon);
        Scope scope = new Scope(formulation, hints);
        boolean isLarge =
                BlockSpan.cut(horizon).size() > 1 || formulation.setpoints().size() > BlockSpan.FEWEST_LANES;
        ThreadTeam threads = isLarge ? team : ThreadTeam.ALONE;
        int iterations = 0;
        int stalls = 0;
        for (int rounds = 1; ; rounds++) {
            Iterate iterate = new Iterate(formulation, scope, Attempt.values()[stalls], threads);
            Round round = new Round(iterate, scope, new NewtonSystem(iterate, iterate::eliminationOrder, threads));
            round.run(() -> Duration.ofNanos(System.nanoTime() - beganNanos).compareTo(timeLimit) > 0);
            String fault = String.format(Locale.ROOT, "the iteration stalled at an error of %.1e", round.bestError());
            Checked answer = bestAnswer(round, horizon);
            iterations += round.iterations();
            if (answer != null) {
                if (answer.certificate.holds()) {
                    Solution.Effort effort = new Solution.Effort(NAME, "built-in", iterations, rounds, null);
                    return new Solution(formulation, answer.decisions, answer.duals, answer.certificate, effort);
                }
                fault = answer.certificate.fault();
            }
            if (round.widensScope() || scope.writeOutAll(iterate.model.pools())) {
                continue;
            }
            if (answer != null && !scope.hasLastResort && round.bestError() <= Certificate.GAP_TOLERANCE) {
                // The rows converged and the answer still fails, so a last resort would pay somewhere.
                scope.hasLastResort = true;
            } else if (++stalls == Attempt.values().length) {
                throw new SolveException(fault);
            }
        }
    }

    /** The iteration aims at the whole cost, so it goes on where the first period is too small a part of that. */
    private static @Nullable Checked bestAnswer(Round round, Horizon horizon) {
        Checked first = check(round, horizon);
        if (first == null || first.certificate.holds() || !first.certificate.holdsForTheWhole()) {
            return first;
        }
        while (round.stepFurther()) {
            Checked further = check(round, horizon);
            if (further != null && further.certificate.holds()) {
                return further;
            }
        }
        return first;
    }

    private static @Nullable Checked check(Round round, Horizon horizon) {
        AnswerReader.Answer answer = round.answer();
        return answer == null
                ? null
                : new Checked(
                        answer.decisions(),
                        answer.duals(),
                        Certificate.check(horizon, answer.decisions(), answer.duals()));
    }
}
