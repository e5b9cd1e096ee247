package io.windlass.solver.structured;

/**
 * One equality in every block of a slab: {@code Σ factor · (a site's MW) + (its own columns' MW) = required}. It is an
 * island's balance (1), a line's flow (2), or the demand left to serve at a flexible load. Its own site's value is its
 * dual. A row can be off in some periods.
 */
final class Row {
    /** Per shared site. */
    final double[] factors;

    final Site own;
    final double[] requiredMw;
    final double[] residualMw;
    /** The Newton equation's right-hand side. */
    final double[] drive;
    /** The dual's step, by slot. */
    final double[][] step;
    /** 1 or 0 per lane. */
    final double[] live;

    Row(double[] factors, int lanes) {
        this.factors = factors;
        own = new Site(lanes);
        requiredMw = new double[lanes];
        residualMw = new double[lanes];
        drive = new double[lanes];
        step = new double[2][lanes];
        live = new double[lanes];
    }
}
