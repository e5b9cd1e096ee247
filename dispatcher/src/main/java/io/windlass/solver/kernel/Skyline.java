package io.windlass.solver.kernel;

import java.util.Arrays;

/** A symmetric matrix whose rows are 0 up to a first column each, and then its factor L in {@code LLᵀ}, which is too. */
public final class Skyline {
    private final int[] firstColumn;

    /** From the first column to the diagonal. */
    private final double[][] rows;

    public Skyline(int[] firstColumn) {
        this.firstColumn = firstColumn;
        rows = new double[firstColumn.length][];
        Arrays.setAll(rows, i -> new double[i - firstColumn[i] + 1]);
    }

    /** On the diagonal or left of it. */
    public void add(int i, int j, double value) {
        rows[i][j - firstColumn[i]] += value;
    }

    public void factor() {
        for (int i = 0; i < rows.length; i++) {
            for (int j = firstColumn[i]; j <= i; j++) {
                double left = at(i, j);
                for (int k = Math.max(firstColumn[i], firstColumn[j]); k < j; k++) {
                    left -= at(i, k) * at(j, k);
                }
                rows[i][j - firstColumn[i]] = j < i ? left / at(j, j) : Dense.pivot(left, at(i, i));
            }
        }
    }

    /** Replaces x with the matrix's inverse times x. */
    public void solve(double[] x) {
        for (int i = 0; i < rows.length; i++) {
            for (int k = firstColumn[i]; k < i; k++) {
                x[i] -= at(i, k) * x[k];
            }
            x[i] /= at(i, i);
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            x[i] /= at(i, i);
            for (int k = firstColumn[i]; k < i; k++) {
                x[k] -= at(i, k) * x[i];
            }
        }
    }

    /** Replaces b with {@code L⁻¹ b}. No row of b may be shorter than an earlier one that its row of L reaches. */
    public void forward(double[][] b) {
        for (int i = 0; i < rows.length; i++) {
            for (int k = firstColumn[i]; k < i; k++) {
                Dense.addScaled(b[i], -at(i, k), b[k], 0, b[k].length);
            }
            Dense.scale(b[i], 1 / at(i, i), 0, b[i].length);
        }
    }

    private double at(int i, int j) {
        return rows[i][j - firstColumn[i]];
    }
}
