package io.windlass.commitment.search;

import io.windlass.commitment.CommitmentRequest;
import io.windlass.commitment.Committer;
import io.windlass.commitment.Schedule;
import io.windlass.commitment.problem.CommitmentProblem;
import io.windlass.solver.SolveException;
import io.windlass.solver.lp.engine.SolverLibrary;
import io.windlass.study.SolverSettings;
import io.windlass.study.Study;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes the committer that a study asks for. */
public final class Committers {
    private Committers() {}

    /** Its programmes go to SCIP if the study's solver is that, and otherwise to HiGHS. */
    public static Committer create(Study study) {
        return create(
                study.solver(),
                study.commitment() == null ? null : study.commitment().gap());
    }

    /** @param gap the share of the cost within which each schedule must be proven optimal; null for no proof */
    public static Committer create(SolverSettings settings, @Nullable Double gap) {
        SolverLibrary library = settings.engine() == SolverSettings.Engine.SCIP
                ? SolverLibrary.scip(System.getenv("JSCIPOPT_HOME"))
                : SolverLibrary.highs();
        return request -> commit(request, library, gap);
    }

    /**
     * What the fast method is measured against: HiGHS's own branch and bound on the same programme, until it has proven a
     * gap or its time is over. Null if it has no schedule by then.
     */
    public static @Nullable Schedule byBranchingAlone(CommitmentRequest request, double gap, Duration limit) {
        try (Search search = new Search(new CommitmentProblem(request), SolverLibrary.highs())) {
            search.branchAlone(gap, limit);
            return search.schedule();
        }
    }

    /** A simplex engine that loses its way is no reason to stop yet. Returns what to add if all else fails too. */
    private static String dive(Search search) {
        try {
            search.dive();
            return "";
        } catch (SolveException failure) {
            if (Thread.currentThread().isInterrupted()) {
                throw failure;
            }
            return " (the fast method ended because " + failure.getMessage() + ")";
        }
    }

    private static Schedule commit(CommitmentRequest request, SolverLibrary library, @Nullable Double gap) {
        try (Search search = new Search(new CommitmentProblem(request), library)) {
            String remark = dive(search);
            search.fallBack();
            if (gap != null) {
                search.prove(gap);
            }
            Schedule schedule = search.schedule();
            if (schedule == null) {
                throw new SolveException(
                        "no statuses were found under which the grid's balances and limits can be kept" + remark);
            }
            return schedule;
        } catch (SolveException failure) {
            throw new SolveException(
                    "The commitment on " + library.name() + " failed: " + failure.getMessage() + ".", failure);
        }
    }
}
