package io.windlass.solver.structured.coupling;

import io.windlass.solver.kernel.Dense;
import io.windlass.solver.structured.linking.ChainRows;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The block that all scenarios of a balancing problem share, for {@link ChainByChainSystem}. The chain rows that have a
 * choice in no other block are eliminated here. The others stay open, and what is left of their E is written as
 * {@code QᵀQ}. Q's rows are then the ties of a few more set-points, whose block of A is the identity.
 */
final class SharedBlock {
    /** The chain rows that stay open. */
    final int[] open;

    private final ChainRows chains;
    private final int plants;
    private final int[] closing;

    /** By strand: the position of its chain row in the front, or −1. */
    private final int[] positionOf;

    private final int chainRows;

    /** {@code [E Uᵀ; U −CᵀC]}, for the closing rows, the open ones and the first period's set-points. */
    private final double[][] front;

    private final double[] step;

    SharedBlock(ChainRows chains, int plants) {
        this.chains = chains;
        this.plants = plants;
        closing = rowsWith(copies -> copies == 1);
        open = rowsWith(copies -> copies > 1);
        List<Integer> inFront = IntStream.concat(Arrays.stream(closing), Arrays.stream(open))
                .boxed()
                .toList();
        positionOf = new int[chains.strands().size()];
        Arrays.setAll(positionOf, strand -> inFront.indexOf(chains.rowAt(strand, 0)));
        chainRows = inFront.size();
        front = new double[chainRows + plants][chainRows + plants];
        step = new double[front.length];
    }

    private int[] rowsWith(IntPredicate copies) {
        return IntStream.range(0, chains.strands().size())
                .filter(strand -> copies.test(chains.copiesAt(strand, 0)))
                .map(strand -> chains.rowAt(strand, 0))
                .distinct()
                .toArray();
    }

    /**
     * Adds the block's part to a matrix that begins with the added set-points and the first period's.
     *
     * @return {@code −[Qᵀ Uᵀ]}, a row for each open chain row
     */
    double[][] factor(BlockTerms block, double[][] matrix) {
        fillFront(block);
        Dense.cholesky(front, closing.length, front.length);
        int added = open.length;
        for (int plant = 0; plant < plants; plant++) {
            for (int other = plant; other < plants; other++) {
                matrix[added + plant][added + other] -= front[chainRows + plant][chainRows + other];
            }
        }
        double[][] q = new double[added][];
        Arrays.setAll(q, i -> Arrays.copyOfRange(front[closing.length + i], closing.length, chainRows));
        Dense.cholesky(q, added, added);
        double[][] ties = new double[added][added + plants];
        for (int i = 0; i < added; i++) {
            double[] row = front[closing.length + i];
            matrix[i][i] = 1;
            for (int j = i; j < added && row[closing.length + i] > 0; j++) {
                ties[j][i] = -q[i][j];
            }
            for (int plant = 0; plant < plants; plant++) {
                ties[i][added + plant] = -row[chainRows + plant];
            }
        }
        return ties;
    }

    private void fillFront(BlockTerms block) {
        double[][] rows = new double[block.rows().length][front.length];
        for (int r = 0; r < rows.length; r++) {
            System.arraycopy(block.rows()[r], 0, rows[r], chainRows, plants);
            for (int strand = 0; strand < positionOf.length; strand++) {
                if (positionOf[strand] >= 0) {
                    rows[r][positionOf[strand]] += block.rows()[r][plants + strand];
                }
            }
        }
        Dense.clear(front);
        for (BlockTerms.Theta theta : block.thetas()) {
            if (positionOf[theta.strand()] >= 0 && positionOf[theta.other()] >= 0) {
                front[positionOf[theta.strand()]][positionOf[theta.other()]] += block.lifted(theta);
            }
        }
        Dense.addGram(front, -1, rows, 0, front.length, 0, rows.length, front.length);
    }

    /** Takes the closing rows out of both right-hand sides. */
    void reduce(double[] bySetpoint, double[] byChainRow) {
        int scenarios = chains.horizon.scenarioCount();
        Arrays.fill(step, 0);
        for (int i = 0; i < closing.length; i++) {
            step[i] = byChainRow[closing[i] * scenarios];
        }
        Dense.forward(front, closing.length, step.length, step);
        for (int i = 0; i < open.length; i++) {
            for (int s = 0; s < scenarios; s++) {
                byChainRow[open[i] * scenarios + s] += step[closing.length + i];
            }
        }
        for (int plant = 0; plant < plants; plant++) {
            bySetpoint[plant] -= step[chainRows + plant];
        }
    }

    /** Finds the closing rows' steps from all the others. */
    void expand(double[] bySetpoint, double[] byChainRow) {
        int scenarios = chains.horizon.scenarioCount();
        for (int i = 0; i < open.length; i++) {
            step[closing.length + i] = 0;
            for (int s = 0; s < scenarios; s++) {
                step[closing.length + i] += byChainRow[open[i] * scenarios + s];
            }
        }
        System.arraycopy(bySetpoint, 0, step, chainRows, plants);
        Dense.backward(front, closing.length, step.length, step);
        for (int i = 0; i < closing.length; i++) {
            byChainRow[closing[i] * scenarios] = step[i];
        }
    }
}
