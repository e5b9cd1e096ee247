package io.windlass.solver.kernel;

import java.util.Arrays;

/** {@link Dense#cholesky} for a matrix that is larger than the cache: a panel of rows at a time, on all threads. */
public final class PanelCholesky {
    private static final int PANEL_ROWS = 48;
    private static final int PARTS = 2;

    private PanelCholesky() {}

    public static void factor(double[][] m, ThreadTeam team) {
        double[] diagonal = new double[m.length];
        Arrays.setAll(diagonal, i -> m[i][i]);
        for (int next = 0; next < m.length; next += PANEL_ROWS) {
            int first = next;
            int rows = Math.min(PANEL_ROWS, m.length - first);
            team.run(
                    PARTS,
                    part -> Dense.addGram(
                            m,
                            -1,
                            m,
                            first + rows * part / PARTS,
                            first + rows * (part + 1) / PARTS,
                            0,
                            first,
                            m.length));
            for (int i = first; i < first + rows; i++) {
                Dense.addCombination(m[i], -1, m, i, m, first, i, i, m.length);
                m[i][i] = Dense.pivot(m[i][i], diagonal[i]);
                Dense.scale(m[i], 1 / m[i][i], i + 1, m.length);
            }
        }
    }
}
