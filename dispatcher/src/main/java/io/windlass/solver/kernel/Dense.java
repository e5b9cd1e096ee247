package io.windlass.solver.kernel;

import java.util.Arrays;

/**
 * Dense linear algebra on matrices stored as rows. A symmetric matrix is its upper triangle, and what lies below the
 * diagonal is scratch. All ranges exclude their ends. Nearly all the work is one kernel, which adds eight rows to another.
 * Java 17's JIT vectorises it only with the loop limit that the launcher sets, and no kernel that writes two rows.
 */
public final class Dense {
    /** Each Cholesky diagonal is raised by this share of itself, and no pivot falls below it. */
    public static final double LIFT = 1e-13;

    /** How many rows are added in one pass, so that they stay in the cache. */
    private static final int PANEL_ROWS = 8;

    private Dense() {}

    /** {@code c[i][j] += sign · Σ_k a[k][i] · b[k][j]}: rows i, sum k and columns j each over a range. */
    public static void addProduct(
            double[][] c, double sign, double[][] a, double[][] b, int i0, int i1, int k0, int k1, int j0, int j1) {
        for (int i = i0; i < i1; i++) {
            addCombination(c[i], sign, a, i, b, k0, k1, j0, j1);
        }
    }

    /** {@code row[j] += sign · Σ_k a[k][i] · b[k][j]} */
    public static void addCombination(
            double[] row, double sign, double[][] a, int i, double[][] b, int k0, int k1, int j0, int j1) {
        int k = k0;
        for (; k + 8 <= k1; k += 8) {
            addEight(row, sign, a, i, b, k, j0, j1);
        }
        if (k + 4 <= k1) {
            addFour(row, sign * a[k][i], sign * a[k + 1][i], sign * a[k + 2][i], sign * a[k + 3][i], b, k, j0, j1);
            k += 4;
        }
        if (k + 2 <= k1) {
            addTwo(row, sign * a[k][i], b[k], sign * a[k + 1][i], b[k + 1], j0, j1);
            k += 2;
        }
        if (k < k1) {
            addScaled(row, sign * a[k][i], b[k], j0, j1);
        }
    }

    /** Adds {@code aᵀa}, over rows k of a, to rows i of a symmetric matrix of the given size. */
    public static void addGram(double[][] c, double sign, double[][] a, int i0, int i1, int k0, int k1, int size) {
        addUpperProduct(c, sign, a, a, i0, i1, k0, k1, size);
    }

    /** The same for {@code aᵀb}, which must be symmetric. */
    public static void addUpperProduct(
            double[][] c, double sign, double[][] a, double[][] b, int i0, int i1, int k0, int k1, int size) {
        for (int k = k0; k < k1; k += PANEL_ROWS) {
            for (int i = i0; i < i1; i++) {
                addCombination(c[i], sign, a, i, b, k, Math.min(k + PANEL_ROWS, k1), i, size);
            }
        }
    }

    /** Subtracts {@code aᵀa} from a symmetric matrix, for a lower triangular a. */
    public static void subtractLowerGram(double[][] c, double[][] a, int size) {
        for (int k = 0; k < size; k += PANEL_ROWS) {
            int end = Math.min(k + PANEL_ROWS, size);
            addGram(c, -1, a, 0, end, k, end, end);
        }
    }

    /** The first row of one of several parts of a symmetric matrix that hold equal shares of its triangle. */
    public static int triangleSplit(int size, int part, int parts) {
        return part == parts ? size : (int) (size * (1 - Math.sqrt(1 - (double) part / parts))) & ~1;
    }

    /**
     * Replaces the first {@code pivots} rows of a symmetric matrix with those of R in {@code RᵀR}, and the rest with the
     * Schur complement. A pivot's row that is all zero gets a diagonal of 1.
     */
    public static void cholesky(double[][] m, int pivots, int size) {
        for (int i = 0; i < pivots; i++) {
            double[] row = m[i];
            double diagonal = row[i];
            addCombination(row, -1, m, i, m, 0, i, i, size);
            row[i] = pivot(row[i], diagonal);
            scale(row, 1 / row[i], i + 1, size);
        }
        addGram(m, -1, m, pivots, size, 0, pivots, size);
    }

    /** From what elimination has left of a diagonal entry, and the entry as it was. */
    static double pivot(double left, double diagonal) {
        return diagonal > 0 ? Math.sqrt(Math.max(left, 0) + LIFT * diagonal) : 1;
    }

    /** Replaces columns j of b with {@code R⁻ᵀ b}. */
    public static void solveTransposed(double[][] r, int size, double[][] b, int j0, int j1) {
        for (int i = 0; i < size; i++) {
            addCombination(b[i], -1, r, i, b, 0, i, j0, j1);
            scale(b[i], 1 / r[i][i], j0, j1);
        }
    }

    /** Writes the lower triangular {@code R⁻ᵀ}, whose upper triangle must be zero. */
    public static void invertTransposed(double[][] r, int size, double[][] inverse) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(inverse[i], 0, i, 0);
            inverse[i][i] = 1;
            for (int k = 0; k < i; k += PANEL_ROWS) {
                int end = Math.min(k + PANEL_ROWS, i);
                addCombination(inverse[i], -1, r, i, inverse, k, end, 0, end);
            }
            scale(inverse[i], 1 / r[i][i], 0, i + 1);
        }
    }

    /** The forward half of a solve with {@link #cholesky}'s result: the entries past the pivots get their reduction. */
    public static void forward(double[][] r, int pivots, int size, double[] x) {
        int i = 0;
        for (; i + 4 <= pivots; i += 4) {
            for (int k = i; k < i + 4; k++) {
                x[k] /= r[k][k];
                for (int j = k + 1; j < i + 4; j++) {
                    x[j] -= x[k] * r[k][j];
                }
            }
            addFour(x, -x[i], -x[i + 1], -x[i + 2], -x[i + 3], r, i, i + 4, size);
        }
        for (; i < pivots; i++) {
            x[i] /= r[i][i];
            addScaled(x, -x[i], r[i], i + 1, size);
        }
    }

    /** The backward half, once the entries past the pivots hold their solution. */
    public static void backward(double[][] r, int pivots, int size, double[] x) {
        for (int i = pivots - 1; i >= 0; i--) {
            x[i] = (x[i] - dot(r[i], x, i + 1, size)) / r[i][i];
        }
    }

    /** {@code y += sign · aᵀx}, over the first rows and columns of a. */
    public static void addTransposedTimes(double[] y, double sign, double[][] a, double[] x, int rows, int columns) {
        int k = 0;
        for (; k + 4 <= rows; k += 4) {
            addFour(y, sign * x[k], sign * x[k + 1], sign * x[k + 2], sign * x[k + 3], a, k, 0, columns);
        }
        for (; k < rows; k++) {
            addScaled(y, sign * x[k], a[k], 0, columns);
        }
    }

    public static double dot(double[] a, double[] b, int j0, int j1) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int j = j0;
        for (; j < j1 - 3; j += 4) {
            sum0 += a[j] * b[j];
            sum1 += a[j + 1] * b[j + 1];
            sum2 += a[j + 2] * b[j + 2];
            sum3 += a[j + 3] * b[j + 3];
        }
        for (; j < j1; j++) {
            sum0 += a[j] * b[j];
        }
        return sum0 + sum1 + sum2 + sum3;
    }

    public static void clear(double[][] m) {
        for (double[] row : m) {
            Arrays.fill(row, 0);
        }
    }

    public static void clearSymmetric(double[][] m) {
        for (int i = 0; i < m.length; i++) {
            Arrays.fill(m[i], i, m.length, 0);
        }
    }

    public static void scale(double[] row, double factor, int j0, int j1) {
        for (int j = j0; j < j1; j++) {
            row[j] *= factor;
        }
    }

    public static void addScaled(double[] row, double factor, double[] other, int j0, int j1) {
        for (int j = j0; j < j1; j++) {
            row[j] += factor * other[j];
        }
    }

    private static void addTwo(double[] c, double a0, double[] b0, double a1, double[] b1, int j0, int j1) {
        for (int j = j0; j < j1; j++) {
            c[j] += a0 * b0[j] + a1 * b1[j];
        }
    }

    private static void addFour(
            double[] c, double a0, double a1, double a2, double a3, double[][] b, int k, int j0, int j1) {
        double[] b0 = b[k];
        double[] b1 = b[k + 1];
        double[] b2 = b[k + 2];
        double[] b3 = b[k + 3];
        for (int j = j0; j < j1; j++) {
            c[j] += a0 * b0[j] + a1 * b1[j] + (a2 * b2[j] + a3 * b3[j]);
        }
    }

    private static void addEight(double[] c, double sign, double[][] a, int i, double[][] b, int k, int j0, int j1) {
        double a0 = sign * a[k][i];
        double a1 = sign * a[k + 1][i];
        double a2 = sign * a[k + 2][i];
        double a3 = sign * a[k + 3][i];
        double a4 = sign * a[k + 4][i];
        double a5 = sign * a[k + 5][i];
        double a6 = sign * a[k + 6][i];
        double a7 = sign * a[k + 7][i];
        double[] b0 = b[k];
        double[] b1 = b[k + 1];
        double[] b2 = b[k + 2];
        double[] b3 = b[k + 3];
        double[] b4 = b[k + 4];
        double[] b5 = b[k + 5];
        double[] b6 = b[k + 6];
        double[] b7 = b[k + 7];
        for (int j = j0; j < j1; j++) {
            c[j] += a0 * b0[j]
                    + a1 * b1[j]
                    + (a2 * b2[j] + a3 * b3[j])
                    + (a4 * b4[j] + a5 * b5[j] + (a6 * b6[j] + a7 * b7[j]));
        }
    }
}
