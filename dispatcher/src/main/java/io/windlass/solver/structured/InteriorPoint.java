package io.windlass.solver.structured;

/** One iteration after another: Mehrotra's predictor and corrector, then Gondzio's correctors. */
final class InteriorPoint {
    private static final double TO_BOUNDARY = 0.95;
    private static final int MOST_CORRECTORS = 2;
    /** A step this long needs no further corrector. */
    private static final double LONG_ENOUGH = 0.9;
    /** How much longer a step each corrector tries for. */
    private static final double STRETCH = 0.3;

    private static final double LEAST_GAIN = 1.01;

    private final Problem problem;
    private final NewtonSystem newton;
    private final boolean isQuadratic;
    private Tally.Progress progress;

    InteriorPoint(Problem problem, NewtonSystem newton) {
        this.problem = problem;
        this.newton = newton;
        isQuadratic = problem.setpoints.isQuadratic();
        progress = newton.evaluate();
    }

    Tally.Progress progress() {
        return progress;
    }

    /** The mean of {@code slack · dual}. */
    double meanProduct() {
        return progress.product() / Math.max(1, problem.inequalityCount());
    }

    /** Goes on from the same iterate, after rows were added. */
    void fitRows() {
        newton.fitRows();
        progress = newton.evaluate();
    }

    void advance() {
        newton.factor();
        Tally.Reach predictor = newton.solve(new Aim.Predictor(0));
        Step step = toBoundary(0, predictor);
        double shrunk = productAfter(step, predictor) / progress.product();
        double centre = meanProduct() * shrunk * shrunk * shrunk;
        // The second-order term of a predictor that is blocked would only mislead.
        double trust = Math.min(1, 10 * step.shorter());
        step = toBoundary(1, newton.solve(new Aim.Corrector(1, centre, trust * trust)));
        for (int i = 0; i < MOST_CORRECTORS && step.shorter() < LONG_ENOUGH; i++) {
            Aim aim = new Aim.Recentre(
                    1 - step.slot(),
                    centre,
                    Math.min(1, step.primalLength() + STRETCH),
                    Math.min(1, step.dualLength() + STRETCH));
            Step longer = toBoundary(aim.slot(), newton.solve(aim));
            if (!(longer.total() >= LEAST_GAIN * step.total())) {
                break;
            }
            step = longer;
        }
        newton.move(new Step(step.slot(), TO_BOUNDARY * step.primalLength(), TO_BOUNDARY * step.dualLength()));
        progress = newton.evaluate();
    }

    /** A quadratic cost ties the dual residual to the primal step, so both then take one length. */
    private Step toBoundary(int slot, Tally.Reach reach) {
        double primal = 1 / Math.max(-reach.slackShrink(), TO_BOUNDARY);
        double dual = 1 / Math.max(-reach.dualShrink(), TO_BOUNDARY);
        double both = Math.min(primal, dual);
        return isQuadratic ? new Step(slot, both, both) : new Step(slot, primal, dual);
    }

    /** Along a predictor, {@code dual · slackStep + slack · dualStep = −slack · dual}. */
    private double productAfter(Step step, Tally.Reach predictor) {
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
