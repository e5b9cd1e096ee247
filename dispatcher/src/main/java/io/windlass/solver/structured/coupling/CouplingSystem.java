package io.windlass.solver.structured.coupling;

/**
 * Step 4: what joins the blocks. It solves {@code A · dp − U · dw = r_p} and {@code Uᵀ · dp + E · dw = r_w}, for the
 * steps of the set-points and of the chain rows' duals. A is block-tridiagonal, with the ramps' weights off its diagonal.
 */
public interface CouplingSystem {
    /** Takes what a batch's blocks add to A, U and E. Batches may be gathered side by side. */
    void gather(PeriodMatrices batch);

    void factor();

    /** Replaces both right-hand sides with the steps. */
    void solve(double[] bySetpoint, double[] byChainRow);
}
