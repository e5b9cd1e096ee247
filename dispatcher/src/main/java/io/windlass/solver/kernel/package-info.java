/**
 * Arithmetic for the structured solver, with nothing of the model in it.
 *
 * <p>The JIT vectorises a loop only if all its arrays share one index and it sums nothing across that index, so the
 * hot loops here have that form. They are plain Java arithmetic in a fixed order, which gives the same bits on every
 * machine and with any number of threads.
 */
package io.windlass.solver.kernel;
