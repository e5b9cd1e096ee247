package io.windlass.solver.structured;

/** A place where columns put in or take out power, such as a bus. Its columns see the rows only through it. */
final class Site {
    /** What the rows' duals pay for one MW here. */
    final double[] value;

    final double[] valueStep;
    /** Σ θ over its columns: how many MW they add for a unit rise of the value. */
    final double[] theta;
    /** What its columns put in, net. */
    final double[] sumMw;
    /** Where a pass sums their steps. */
    final double[] stepMw;

    Site(int lanes) {
        value = new double[lanes];
        valueStep = new double[lanes];
        theta = new double[lanes];
        sumMw = new double[lanes];
        stepMw = new double[lanes];
    }
}
