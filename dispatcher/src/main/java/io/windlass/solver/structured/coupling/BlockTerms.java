package io.windlass.solver.structured.coupling;

import io.windlass.solver.kernel.Dense;
import java.util.List;

/**
 * One block after step 2.
 *
 * @param rows {@code [C K]}: a column for each plant, then one for each strand
 * @param thetas the entries of θ that may differ from 0, on both sides of its diagonal
 */
record BlockTerms(double[][] rows, List<Theta> thetas, int lane) {
    record Theta(int strand, int other, double[] byLane) {}

    /** The lift goes on θ, before the subtraction that cancels most of it. */
    double lifted(Theta theta) {
        return (theta.strand == theta.other ? 1 + Dense.LIFT : 1) * theta.byLane[lane];
    }
}
