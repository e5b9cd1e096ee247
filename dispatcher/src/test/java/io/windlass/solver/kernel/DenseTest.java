package io.windlass.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes leave every remainder of the kernels' groups of eight, four and two rows. */
class DenseTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8, 13, 31})
    void aFactorSolvesItsSystem(int size) {
        double[][] matrix = positiveDefinite(size);
        double[] x = random.doubles(size).toArray();
        double[] solved = new double[size];
        Arrays.setAll(solved, i -> Dense.dot(matrix[i], x, 0, size));

        Dense.cholesky(matrix, size, size);
        Dense.forward(matrix, size, size, solved);
        Dense.backward(matrix, size, size, solved);

        assertThat(solved).containsExactly(x, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 8, 13, 31})
    void theGramOfTheInvertedFactorIsTheInverse(int size) {
        double[][] matrix = positiveDefinite(size);
        double[][] factor = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        double[][] inverted = new double[size][size];
        double[][] minusInverse = new double[size][size];

        Dense.cholesky(factor, size, size);
        Dense.invertTransposed(factor, size, inverted);
        Dense.subtractLowerGram(minusInverse, inverted, size);

        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double product = 0;
                for (int k = 0; k < size; k++) {
                    product -= matrix[i][k] * minusInverse[Math.min(k, j)][Math.max(k, j)];
                }
                assertThat(product).isCloseTo(i == j ? 1 : 0, within(1e-9));
            }
        }
    }

    private double[][] positiveDefinite(int size) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = random.nextDouble() - 0.5;
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] = size;
        }
        return matrix;
    }
}
