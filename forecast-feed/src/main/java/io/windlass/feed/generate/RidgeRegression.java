package io.windlass.feed.generate;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** Least squares through the normal equations, with the weights drawn toward 0. */
final class RidgeRegression {
    private final double[][] products;
    private final double[] moments;
    private double squares;
    private double count;

    RidgeRegression(int regressorCount) {
        products = new double[regressorCount][regressorCount];
        moments = new double[regressorCount];
    }

    void add(double[] regressors, double response) {
        squares += response * response;
        count++;
        for (int i = 0; i < moments.length; i++) {
            double[] row = products[i];
            double regressor = regressors[i];
            for (int j = 0; j <= i; j++) {
                row[j] += regressor * regressors[j];
            }
            moments[i] += regressor * response;
        }
    }

    /** Adds another regression's samples, each counted {@code weight} times. */
    void add(RidgeRegression other, double weight) {
        squares += weight * other.squares;
        count += weight * other.count;
        for (int i = 0; i < moments.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] += weight * other.products[i][j];
            }
            moments[i] += weight * other.moments[i];
        }
    }

    /** The weights that minimise the squared errors plus {@code penalty} times their own squares. */
    double[] solve(double penalty) {
        double[][] matrix = new double[moments.length][moments.length];
        for (int i = 0; i < moments.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = products[i][j];
                matrix[j][i] = products[i][j];
            }
            matrix[i][i] += penalty;
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(moments))
                .toArray();
    }

    double count() {
        return count;
    }

    /** The sum of the squared errors that these weights leave. */
    double squaredErrors(double[] weights) {
        double sum = squares;
        for (int i = 0; i < moments.length; i++) {
            sum += weights[i] * (products[i][i] * weights[i] - 2 * moments[i]);
            for (int j = 0; j < i; j++) {
                sum += 2 * weights[i] * products[i][j] * weights[j];
            }
        }
        return Math.max(0, sum);
    }

    static double predict(double[] weights, double[] regressors) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * regressors[i];
        }
        return sum;
    }
}
