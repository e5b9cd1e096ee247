package io.windlass.commitment.search;

import io.windlass.commitment.Schedule;
import io.windlass.commitment.problem.CommitmentProblem;
import io.windlass.commitment.problem.CommittedUnit;
import io.windlass.commitment.problem.Statuses;
import io.windlass.commitment.program.CommitmentProgram;
import io.windlass.input.Words;
import io.windlass.solver.SolveException;
import io.windlass.solver.lp.IntegerAnswer;
import io.windlass.solver.lp.IntegerRequest;
import io.windlass.solver.lp.LpSolution;
import io.windlass.solver.lp.engine.LpEngine;
import io.windlass.solver.lp.engine.SolverLibrary;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The search for one commitment's schedule. */
final class Search implements AutoCloseable {
    private static final double ROOT_GAIN_SHARE = 1e-4;
    private static final int LEAST_OPENED = 4;
    /** A dive's schedule that is not proven this near is searched on, if few statuses are left in doubt. */
    private static final double FINISH_GAP = 5e-3;

    private static final int FINISH_STATUSES = 300;
    private static final int FINISH_NODES = 100;
    /** A schedule that is not proven this near has its smaller units chosen again. */
    private static final double REVISE_GAP = 0.01;
    /** Beyond this, the dearer ways of choosing again are worth their time too. */
    private static final double WIDE_GAP = 0.02;
    /** What a library's search aims at where it stands in for the dive. */
    private static final double FALLBACK_GAP = 0.01;

    private static final int FALLBACK_NODES = 10_000;
    /** A gap of 0 is proven up to the engines' tolerances. */
    private static final double ROUNDING_SHARE = 1e-6;

    private final CommitmentProblem problem;
    private final SolverLibrary library;
    private final Relaxation relaxation;
    private @Nullable Candidate best;
    private @Nullable PricedBound pricedBound;
    private double bound = Double.NEGATIVE_INFINITY;

    Search(CommitmentProblem problem, SolverLibrary library) {
        this.problem = problem;
        this.library = library;
        relaxation = new Relaxation(problem, library, FirstGuess.of(problem), null);
    }

    /** The fast method. It may find nothing. */
    void dive() {
        Relaxed root = relax(Relaxation.NO_CUTOFF);
        if (root == null) {
            return;
        }
        bound = root.bound();
        pricedBound = relaxation.pricedBound();
        if (root.isExactlyWhole()) {
            offer(root.paths(), root);
        } else {
            diveFrom(root);
        }
        if (!isProven(FINISH_GAP)) {
            List<Statuses> open = leftOpen(cost());
            if (areFew(open)) {
                branch(open, cost(), FINISH_GAP / 4, FINISH_NODES);
            } else {
                revise();
            }
        }
    }

    private List<CommittedUnit> undecidedUnits() {
        return problem.units().stream()
                .filter(unit -> !unit.allowed().isFixed())
                .toList();
    }

    private @Nullable Relaxed relax(double cutoff) {
        int mostOpened = Math.max(LEAST_OPENED, undecidedUnits().size() / 15);
        return relaxation.solve(cutoff, new Relaxation.Opening(ROOT_GAIN_SHARE, mostOpened, Double.NEGATIVE_INFINITY));
    }

    private void diveFrom(Relaxed point) {
        Optional.ofNullable(new Dive(relaxation).from(point)).ifPresent(whole -> offer(whole.paths(), null));
    }

    private static boolean areFew(List<Statuses> open) {
        return open.stream().mapToInt(Statuses::freeCount).sum() <= FINISH_STATUSES;
    }

    /**
     * A dive's last roundings are its dearest, since by then no unit is left to make up for them. So the larger units
     * keep their statuses, and the smaller ones are chosen again around them.
     */
    private void revise() {
        double meanMw = undecidedUnits().stream()
                .mapToDouble(CommittedUnit::sizeMw)
                .average()
                .orElse(0);
        reviseUpTo(meanMw, REVISE_GAP);
        reviseUpTo(2 * meanMw, WIDE_GAP);
    }

    private void reviseUpTo(double sizeMw, double contentGap) {
        Relaxed point = isProven(contentGap) ? null : releaseUpTo(sizeMw);
        if (point != null) {
            diveFrom(point);
        }
        Relaxed again = point == null || isProven(WIDE_GAP) ? null : releaseUpTo(sizeMw);
        if (again != null && best != null) {
            List<Statuses> paths = best.paths();
            List<Statuses> open = IntStream.range(0, paths.size())
                    .mapToObj(
                            g -> again.support(g).within(relaxation.allowed(g)).or(paths.get(g)))
                    .toList();
            if (areFew(open)) {
                branch(open, bound, FINISH_GAP / 2, FINISH_NODES);
            }
        }
    }

    /** Relaxes the best schedule's units up to a size. Null if there is none, or if they can save nothing. */
    private @Nullable Relaxed releaseUpTo(double sizeMw) {
        if (best == null) {
            return null;
        }
        relaxation.fix(best.paths());
        for (CommittedUnit unit : undecidedUnits()) {
            if (unit.sizeMw() <= sizeMw) {
                relaxation.allow(unit.generator(), unit.allowed(), best.paths().get(unit.generator()));
            }
        }
        relaxation.rewrite();
        return relax(cost());
    }

    private void offer(List<Statuses> paths, @Nullable Relaxed solved) {
        Candidate candidate = Candidate.of(relaxation, paths, solved);
        if (candidate != null && candidate.cost() < cost()) {
            best = candidate;
        }
    }

    private double cost() {
        return best == null ? Double.POSITIVE_INFINITY : best.cost();
    }

    private boolean isProven(double gap) {
        return best != null && cost() - bound <= (gap + ROUNDING_SHARE) * Math.max(1, Math.abs(cost()));
    }

    /** The statuses that a schedule below a cost could have, and those of the best one. */
    private List<Statuses> leftOpen(double below) {
        return best == null || pricedBound == null ? allowed() : pricedBound.leftOpen(best.paths(), below);
    }

    private List<Statuses> allowed() {
        return problem.units().stream().map(CommittedUnit::allowed).toList();
    }

    /** The library's own search, where the fast method has found nothing. */
    void fallBack() {
        boolean isMended = true;
        while (best == null && isMended) {
            isMended = branch(leftOpen(cost()), cost(), FALLBACK_GAP, FALLBACK_NODES);
        }
    }

    /** The library's own search from nothing, until it has proven a gap or its time is over. */
    void branchAlone(double gap, Duration limit) {
        long beganNanos = System.nanoTime();
        Duration left = limit;
        boolean isMended = true;
        while (isMended && !isProven(gap) && !left.isNegative()) {
            isMended = branch(allowed(), Double.POSITIVE_INFINITY, gap, Integer.MAX_VALUE, left);
            left = limit.minusNanos(System.nanoTime() - beganNanos);
        }
    }

    /** Goes on until the best cost is proven to be within a share of the least. */
    void prove(double gap) {
        double asked = gap;
        while (best != null && !isProven(gap)) {
            double below = cost() - asked * Math.abs(cost());
            if (!branch(leftOpen(below), below, asked, Integer.MAX_VALUE) && !isProven(gap)) {
                if (asked == 0) {
                    throw new SolveException("its search ended without proving a gap of " + Words.number(gap));
                }
                asked = asked > ROUNDING_SHARE ? asked / 2 : 0;
            }
        }
    }

    /**
     * Tells whether the search ended on a programme that has since been mended, so that another is worth making.
     *
     * @param outside what any schedule costs at least that leaves the open statuses
     */
    private boolean branch(List<Statuses> open, double outside, double gap, int mostNodes) {
        return branch(open, outside, gap, mostNodes, null);
    }

    private boolean branch(List<Statuses> open, double outside, double gap, int mostNodes, @Nullable Duration limit) {
        CommitmentProgram program = CommitmentProgram.exact(problem, open, relaxation.program());
        IntegerAnswer answer =
                library.search(new IntegerRequest(program.lp(), gap, mostNodes, start(program, open)), limit);
        double[] values = answer.values();
        if (values == null) {
            return false;
        }
        bound = Math.max(bound, Math.min(answer.bound(), outside));
        boolean isMended = relaxation.program().limitOverloadsOf(program, values);
        List<Statuses> paths = Relaxed.paths(program.statuses(values));
        isMended |= Candidate.refineFuel(problem, paths, program.decisions(values), answer.bound());
        if (best == null || !paths.equals(best.paths())) {
            relaxation.fix(paths);
            relaxation.rewrite();
            offer(paths, null);
        }
        return isMended;
    }

    /** The best schedule as a solution of a programme, which saves the library from finding as good a one. */
    private double @Nullable [] start(CommitmentProgram program, List<Statuses> open) {
        if (best == null) {
            return null;
        }
        List<Statuses> paths = best.paths();
        IntStream.range(0, paths.size()).forEach(g -> program.allow(g, paths.get(g)));
        try (LpEngine engine = library.open(program.lp())) {
            LpSolution solution = engine.solveBelow(Relaxation.NO_CUTOFF);
            IntStream.range(0, open.size()).forEach(g -> program.allow(g, open.get(g)));
            return solution == null ? null : solution.values();
        }
    }

    /** Null if none has been found. */
    @Nullable
    Schedule schedule() {
        return best == null
                ? null
                : new Schedule(
                        Candidate.byPeriod(best.paths(), problem.periodCount()),
                        best.cost(),
                        Math.min(bound, best.cost()));
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
