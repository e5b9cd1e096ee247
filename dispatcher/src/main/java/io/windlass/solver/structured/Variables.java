package io.windlass.solver.structured;

/** Variables that meet the rows at one site, and their part in each pass of an iteration. */
interface Variables {
    /** Finds θ, adds θ and the variables to the site, and tallies cost and residuals. */
    void evaluate(double[] blockWeight, Tally tally);

    /** Finds the drives, and adds to the site the steps that they would take if no value changed. */
    void reduce(Aim aim);

    /** Finds the steps, once the site's value step is known. */
    void expand(Aim aim, Tally tally);

    void move(Step taken);
}
