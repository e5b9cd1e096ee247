/**
 * A primal-dual interior-point method that follows the model's structure. Costs are per hour throughout.
 *
 * <p>A block, one scenario in one period, has one {@link Row} per island and per monitored line, in shift-factor form.
 * Each second-stage variable is a {@link Column} with one array entry, a <em>lane</em>, per block, so that one loop
 * serves many blocks. A {@link Slab} holds the blocks of a few consecutive periods and is one thread's work.
 *
 * <p>{@link NewtonSystem} eliminates the unknowns in four steps:
 *
 * <ol>
 *   <li>the second-stage variables, one by one: {@link Column} and {@link Regulation};
 *   <li>each block's rows: {@link BlockFactor};
 *   <li>that leaves a dense matrix of set-points per period, and their ties to the windows: {@link PeriodMatrices};
 *   <li>set-points and conservation windows together: {@link FrontalSystem}, or {@link WindowsFirstSystem}.
 * </ol>
 *
 * <p>{@link InteriorPoint} iterates, and {@link StructuredSolver} adds the rows and columns that prove to be needed.
 */
package io.windlass.solver.structured;
