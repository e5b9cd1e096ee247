package io.windlass.solver.structured;

/**
 * Step 4: what joins the blocks. It solves {@code A · dp − U · dw = r_p} and {@code Uᵀ · dp + E · dw = r_w}, for the
 * steps of the set-points and of the windows' duals. A is block-tridiagonal, with the ramps' weights off its diagonal.
 */
interface CouplingSystem {
    /** Clears a period's part of U, and returns where its block of A goes. Periods may be filled side by side. */
    double[][] beginPeriod(int t);

    /** Sets the part of U between a period's set-points and one window row. */
    void setTie(int t, int window, int scenario, double[] byPlant);

    /** @param response {@code [block][load · loads + other load]}: each block's part of E */
    void factor(double[][] response);

    /** Replaces both right-hand sides with the steps. */
    void solve(double[] bySetpoint, double[] byWindowRow);
}
