package io.windlass.solver.general;

import io.windlass.solver.general.lp.LpSolution;
import java.util.Arrays;

/** The columns of one second-stage quantity, by element and block. Most may be absent, and are then 0. */
final class BlockColumns {
    private static final int ABSENT = -1;
    private static final double NOISE_MW = 1e-9;

    private final int blockCount;
    private final int[][] columns;

    BlockColumns(int elementCount, int blockCount) {
        this.blockCount = blockCount;
        columns = new int[elementCount][];
    }

    void put(int element, int block, int column) {
        if (columns[element] == null) {
            columns[element] = new int[blockCount];
            Arrays.fill(columns[element], ABSENT);
        }
        columns[element][block] = column;
    }

    boolean has(int element, int block) {
        return columns[element] != null && columns[element][block] != ABSENT;
    }

    int get(int element, int block) {
        return columns[element][block];
    }

    double[][] valuesMw(LpSolution solution) {
        double[] zeros = new double[blockCount];
        return Arrays.stream(columns)
                .map(byBlock -> byBlock == null
                        ? zeros
                        : Arrays.stream(byBlock)
                                .mapToDouble(column -> column == ABSENT ? 0 : solution.values()[column])
                                .map(mw -> mw < NOISE_MW ? 0 : mw)
                                .toArray())
                .toArray(double[][]::new);
    }
}
