package io.windlass.solver.structured.coupling;

import io.windlass.solver.structured.linking.ChainRows;

/** A system that takes A, U and E multiplied out. */
abstract class AssembledSystem implements CouplingSystem {
    /** {@code [block][strand · strands + other strand]}: each block's part of E. */
    final double[][] response;

    AssembledSystem(ChainRows chains) {
        int strands = chains.strands().size();
        response = new double[chains.horizon.blockCount()][strands * strands];
    }

    @Override
    public void gather(PeriodMatrices batch) {
        batch.assemble(this);
    }

    /** Clears a period's part of U, and returns where its block of A goes. */
    abstract double[][] beginPeriod(int t);

    /** Sets the part of U between a period's set-points and one chain row. */
    abstract void setTie(int t, int chainRow, int scenario, double[] byPlant);
}
