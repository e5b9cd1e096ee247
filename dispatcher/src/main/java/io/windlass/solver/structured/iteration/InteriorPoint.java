package io.windlass.solver.structured.iteration;

import io.windlass.solver.structured.columns.CentringTarget;
import io.windlass.solver.structured.columns.IterateSums;
import io.windlass.solver.structured.columns.NewtonStep;

/** One iteration after another: Mehrotra's predictor and corrector, then Gondzio's correctors. */
public final class InteriorPoint {
    /** A step stops short of the boundary by the root of the gap, within these shares, so that the last steps gain most. */
    private static final double WIDEST_MARGIN = 0.05;

    private static final double NARROWEST_MARGIN = 0.0005;

    private static final int MOST_CORRECTORS = 2;
    /** A step this long needs no further corrector. */
    private static final double LONG_ENOUGH = 0.7;
    /** How much longer a step each corrector tries for. */
    private static final double STRETCH = 0.5;

    /** A corrector is kept if it lengthens the step by the first factor, and followed by another if by the second. */
    private static final double LEAST_GAIN = 1.01;

    private static final double PROMISING_GAIN = 1.1;

    private final Iterate iterate;
    private final NewtonSystem newton;
    private final boolean isQuadratic;
    private IterateSums.Progress progress;

    public InteriorPoint(Iterate iterate, NewtonSystem newton) {
        this.iterate = iterate;
        this.newton = newton;
        isQuadratic = iterate.isQuadratic();
        progress = newton.evaluate(null);
    }

    public IterateSums.Progress progress() {
        return progress;
    }

    /** The mean of {@code slack · dual}. */
    public double meanProduct() {
        return progress.product() / Math.max(1, iterate.inequalityCount());
    }

    /** Goes on from the same iterate, after rows were added. */
    public void fitRows() {
        newton.fitRows();
        progress = newton.evaluate(null);
    }

    public void advance() {
        newton.factor();
        IterateSums.Reach reach = newton.solve(CentringTarget.PREDICTOR, null);
        NewtonStep predicted = toBoundary(CentringTarget.PREDICTOR.slot(), reach);
        double shrunk = productAfter(predicted, reach) / progress.product();
        double centre = meanProduct() * (shrunk * shrunk) * (shrunk * shrunk);
        // The second-order term of a predictor that is blocked would only mislead.
        double trust = Math.min(1, 10 * predicted.shorter());
        CentringTarget corrector = new CentringTarget.Corrector(1 - predicted.slot(), centre, trust * trust);
        newton.prepare(corrector);
        CentringTarget next = recentre(corrector, centre, predicted);
        NewtonStep step = toBoundary(corrector.slot(), newton.solve(corrector, next));
        for (int left = MOST_CORRECTORS; left > 0 && step.shorter() < LONG_ENOUGH; left--) {
            CentringTarget aim = next;
            next = recentre(aim, centre, step);
            NewtonStep longer = toBoundary(aim.slot(), newton.solve(aim, left > 1 ? next : null));
            double gain = longer.total() / step.total();
            step = gain >= LEAST_GAIN ? longer : step;
            if (!(gain >= PROMISING_GAIN)) {
                break;
            }
        }
        progress = newton.evaluate(
                new NewtonStep(step.slot(), shareTaken() * step.primalLength(), shareTaken() * step.dualLength()));
    }

    private double shareTaken() {
        return 1 - Math.max(NARROWEST_MARGIN, Math.min(WIDEST_MARGIN, Math.sqrt(progress.gap())));
    }

    /** It is prepared before the direction that it corrects has a length, so it goes by the one before that. */
    private CentringTarget recentre(CentringTarget corrected, double centre, NewtonStep before) {
        return new CentringTarget.Recentre(
                1 - corrected.slot(),
                centre,
                Math.min(1, before.primalLength() + STRETCH),
                Math.min(1, before.dualLength() + STRETCH));
    }

    /** A quadratic cost ties the dual residual to the primal step, so both then take one length. */
    private NewtonStep toBoundary(int slot, IterateSums.Reach reach) {
        double primal = 1 / Math.max(-reach.slackShrink(), shareTaken());
        double dual = 1 / Math.max(-reach.dualShrink(), shareTaken());
        double both = Math.min(primal, dual);
        return isQuadratic ? new NewtonStep(slot, both, both) : new NewtonStep(slot, primal, dual);
    }

    /** Along a predictor, {@code dual · slackStep + slack · dualStep = −slack · dual}. */
    private double productAfter(NewtonStep step, IterateSums.Reach predictor) {
        double primal = Math.min(1, step.primalLength());
        double dual = Math.min(1, step.dualLength());
        double dualChange = -progress.product() - predictor.primalChange();
        return Math.max(
                0,
                progress.product()
                        + primal * predictor.primalChange()
                        + dual * dualChange
                        + primal * dual * predictor.secondOrder());
    }
}
