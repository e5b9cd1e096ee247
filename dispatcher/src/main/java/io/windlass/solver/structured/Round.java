package io.windlass.solver.structured;

import io.windlass.model.FlowLimit;
import io.windlass.solver.SolveException;
import io.windlass.solver.structured.blocks.BatchModel;
import io.windlass.solver.structured.iteration.InteriorPoint;
import io.windlass.solver.structured.iteration.Iterate;
import io.windlass.solver.structured.iteration.NewtonSystem;
import io.windlass.solver.structured.scope.Scope;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of the interior-point method from its starting point. It looks at the flows on the way. While the iterate is
 * still far from the bounds, overloaded lines join the problem and the run goes on. Anything else that is missing ends
 * the round at once, with a wider scope for the next.
 */
final class Round {
    private static final double AIM = 1e-7;
    /** Small problems cost little to polish, and their answers are read to the last digit. */
    private static final double SMALL_AIM = 1e-10;

    private static final int SMALL_INEQUALITIES = 10_000;
    /** Iterates this good are kept, in case later ones get worse. The certificate decides whether one will do. */
    private static final double WORTH_KEEPING = 3e-6;

    /** With the products this small, what error is left is rounding that further steps will not mend. */
    private static final double NOTHING_LEFT = 1e-15;

    private static final int MOST_ITERATIONS = 150;
    /** Each step near the end gains one or two digits, and a double has 16. */
    private static final int MOST_FURTHER_STEPS = 12;
    /** Lines are looked at from this gap down, and again each time it has shrunk by {@link #LOOK_AGAIN}. */
    private static final double FIRST_LOOK = 1.5;

    private static final double LOOK_AGAIN = 4;
    /** Below this gap, an iterate is too close to its bounds to make room for an overloaded line. */
    private static final double LAST_JOIN = 1e-4;
    /** At the last looks, a line loaded this much counts as overloaded, since it soon may be. */
    private static final double LATE_ALARM = 0.97;
    /** Below this gap, the duals show whether a resting set-point or the last resort is needed. */
    private static final double PRICES_SHOW = 2e-2;
    /** A joining line's flow starts at least this share of its rating inside it. */
    private static final double JOIN_MARGIN = 0.3;

    /** Its bounds start with this many times the mean product, which lets their duals rise quickly. */
    private static final double JOIN_PRODUCT = 10;

    private final Iterate iterate;
    private final InteriorPoint method;
    private final ConstraintScreening screening;
    private AnswerReader.@Nullable Answer best;
    private double bestError = Double.POSITIVE_INFINITY;
    private double nextLook = FIRST_LOOK;
    private boolean isWidened;
    private int iterations;
    private int furtherSteps;

    Round(Iterate iterate, Scope scope, NewtonSystem newton) {
        this.iterate = iterate;
        method = new InteriorPoint(iterate, newton);
        screening = new ConstraintScreening(iterate, scope);
    }

    void run(BooleanSupplier isOutOfTime) {
        double aim = iterate.inequalityCount() < SMALL_INEQUALITIES ? SMALL_AIM : AIM;
        while (true) {
            if (method.progress().gap() <= nextLook && nextLook >= LAST_JOIN && iterations > 0) {
                look();
            }
            double error = method.progress().error();
            if (!isWidened && error < bestError && error <= WORTH_KEEPING) {
                best = new AnswerReader(iterate).read();
            }
            bestError = Math.min(bestError, error);
            boolean isLost = !Double.isFinite(error)
                    || bestError <= WORTH_KEEPING && error > 100 * bestError
                    || method.progress().relativeProduct() < NOTHING_LEFT;
            if (isWidened || error <= aim || isLost || iterations == MOST_ITERATIONS) {
                return;
            }
            if (isOutOfTime.getAsBoolean()) {
                throw new SolveException("the time limit was reached");
            }
            method.advance();
            iterations++;
        }
    }

    /** Takes one more step beyond the aim, whose iterate is then the answer. Returns false if there is none to take. */
    boolean stepFurther() {
        if (furtherSteps++ == MOST_FURTHER_STEPS) {
            return false;
        }
        method.advance();
        iterations++;
        if (!Double.isFinite(method.progress().error())) {
            return false;
        }
        best = new AnswerReader(iterate).read();
        return true;
    }

    private void look() {
        double gap = method.progress().gap();
        nextLook = gap / LOOK_AGAIN;
        List<FlowLimit.Loading> joining =
                screening.monitorFlows(gap < LAST_JOIN * LOOK_AGAIN * LOOK_AGAIN ? LATE_ALARM : 1);
        isWidened = gap <= PRICES_SHOW && (screening.wakeSetpoints() || screening.addLastResort());
        if (!joining.isEmpty() && !isWidened) {
            double product = JOIN_PRODUCT * method.meanProduct();
            for (BatchModel batch : iterate.batches) {
                for (FlowLimit.Loading added : joining) {
                    if (added.t() >= batch.span.firstPeriod() && added.t() < batch.span.endPeriod()) {
                        batch.monitor(added.limit(), added.t(), JOIN_MARGIN, lane -> product);
                    }
                }
            }
            method.fitRows();
            nextLook = Math.max(LAST_JOIN, gap);
            best = null;
            bestError = Double.POSITIVE_INFINITY;
        }
    }

    /** Whether the scope has changed, so that another round is due. Asks again at the last iterate if need be. */
    boolean widensScope() {
        if (isWidened || !Double.isFinite(method.progress().error())) {
            return isWidened;
        }
        boolean hasNewLines = !screening.monitorFlows(1).isEmpty();
        return screening.wakeSetpoints() || screening.addLastResort() || hasNewLines;
    }

    AnswerReader.@Nullable Answer answer() {
        if (isWidened || best == null) {
            return null;
        }
        if (screening.separateRequirements(best.decisions())) {
            isWidened = true;
            return null;
        }
        new AnswerReader(iterate).complete(best);
        return best;
    }

    double bestError() {
        return bestError;
    }

    int iterations() {
        return iterations;
    }
}
