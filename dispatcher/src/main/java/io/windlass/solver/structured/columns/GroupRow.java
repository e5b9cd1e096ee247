package io.windlass.solver.structured.columns;

import org.jspecify.annotations.Nullable;

/**
 * A row over one group's unknowns. Whatever its kind, a step that raises its left-hand side by one MW raises its dual
 * by its weight, and the dual is charged to the unknowns.
 */
public interface GroupRow {
    Coefficient[] terms();

    /** Finds the dual, and writes the weight. */
    void evaluate(double[] weight, double[] blockWeight, IterateSums sums);

    double[] dual();

    /** What the dual would become in this direction, if the left-hand side stayed as it is. Null stands for 0. */
    double @Nullable [] aim(CentringTarget aim);

    void expand(double[] activityStep, CentringTarget aim, IterateSums sums);

    void move(NewtonStep taken);
}
