package io.windlass.solver.structured.coupling;

import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.Skyline;
import io.windlass.solver.structured.linking.ChainRows;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's chain rows, factored. Their E is {@code Θ − KᵀK}. Θ joins no two chains, so it is factored chain by chain,
 * and only {@code N = I − K Θ⁻¹ Kᵀ} is dense, with a row for each row of the scenario's blocks.
 *
 * <p>The set-points see the scenario through its <i>ports</i>: first the chain rows that a shared block leaves open, then
 * the blocks' rows. K̃ is K below a unit row for each of the former, and {@code H = K̃ Θ⁻¹ K̃ᵀ}.
 */
final class ScenarioChains {
    private static final int GRAM_ROWS = 8;

    /** What the ports resist with, {@code [H₀₁; I] N⁻¹ [H₁₀ I]} plus H₀₀, on both sides of the diagonal. */
    final double[][] stiffness;

    private final ChainRows chains;
    private final int plants;
    private final int strands;
    private final int[] open;
    private final int[] firstPort;
    private final int ports;
    private final int firstOwnPeriod;
    private final IntFunction<BlockTerms> blockAt;
    private final int[] firstColumn;
    private final Skyline theta;

    /** H's rows for the open chain rows. */
    private final double[][] ofOpen;

    /** N's factor. */
    private final double[][] factor;

    /** Takes an entry of a matrix. */
    private interface Entries {
        void add(int row, int column, double value);
    }

    /** @param firstPort by period, and then the number of ports */
    ScenarioChains(
            ChainRows chains,
            int plants,
            @Nullable SharedBlock shared,
            int[] firstPort,
            IntFunction<BlockTerms> blockAt) {
        this.chains = chains;
        this.plants = plants;
        strands = chains.strands().size();
        this.firstPort = firstPort;
        this.blockAt = blockAt;
        open = shared == null ? new int[0] : shared.open;
        firstOwnPeriod = shared == null ? 0 : 1;
        ports = firstPort[firstPort.length - 1];
        firstColumn = IntStream.range(0, chains.rows().size()).toArray();
        forEachOfTheta((row, column, value) -> firstColumn[row] = Math.min(firstColumn[row], column));
        theta = new Skyline(firstColumn);
        forEachOfTheta(theta::add);
        theta.factor();
        double[][] h = throughChains();
        ofOpen = Arrays.copyOf(h, open.length);
        factor = new double[ports - open.length][];
        for (int i = 0; i < factor.length; i++) {
            factor[i] = Arrays.copyOfRange(h[open.length + i], open.length, ports);
            Dense.scale(factor[i], -1, i, factor.length);
            factor[i][i] += 1 + Dense.LIFT;
        }
        Dense.cholesky(factor, factor.length, factor.length);
        stiffness = findStiffness();
    }

    /** Up to the diagonal. */
    private void forEachOfTheta(Entries entries) {
        for (int t = firstOwnPeriod; t + 1 < firstPort.length; t++) {
            BlockTerms block = blockAt.apply(t);
            for (BlockTerms.Theta entry : block.thetas()) {
                int row = chains.rowAt(entry.strand(), t);
                int column = chains.rowAt(entry.other(), t);
                if (column >= 0 && row >= column) {
                    entries.add(row, column, block.lifted(entry));
                }
            }
        }
    }

    /** Writes K̃ᵀ into rows of zeros. */
    private void spreadPorts(double[][] byChainRow) {
        for (int port = 0; port < open.length; port++) {
            byChainRow[open[port]][port] = 1;
        }
        for (int t = firstOwnPeriod; t + 1 < firstPort.length; t++) {
            double[][] rows = blockAt.apply(t).rows();
            for (int strand = 0; strand < strands; strand++) {
                int chainRow = chains.rowAt(strand, t);
                for (int r = 0; chainRow >= 0 && r < rows.length; r++) {
                    byChainRow[chainRow][firstPort[t] + r] += rows[r][plants + strand];
                }
            }
        }
    }

    /** H, as the Gram matrix of {@code L⁻¹ K̃ᵀ}, whose rows end with the last period that they depend on. */
    private double[][] throughChains() {
        double[][] solved = new double[firstColumn.length][];
        for (int i = 0; i < solved.length; i++) {
            int length = firstPort[chains.rows().get(i).endPeriod()];
            for (int k = firstColumn[i]; k < i; k++) {
                length = Math.max(length, solved[k].length);
            }
            solved[i] = new double[length];
        }
        spreadPorts(solved);
        theta.forward(solved);
        Arrays.sort(solved, Comparator.comparingInt(row -> row.length));
        double[][] h = new double[ports][ports];
        for (int first = 0, end = 0; first < solved.length; first = end) {
            int length = solved[first].length;
            while (end < solved.length && solved[end].length == length) {
                end++;
            }
            Dense.addGram(h, 1, solved, 0, length, first, end, length);
        }
        return h;
    }

    /** From the Gram matrix of {@code R⁻ᵀ [H₁₀ I]}, which is lower triangular. */
    private double[][] findStiffness() {
        double[][] solved = new double[factor.length][ports];
        for (int i = 0; i < solved.length; i++) {
            int port = open.length + i;
            for (int j = 0; j < open.length; j++) {
                solved[i][j] = ofOpen[j][port];
            }
            solved[i][port] = 1;
            for (int k = 0; k < i; k += GRAM_ROWS) {
                int end = Math.min(k + GRAM_ROWS, i);
                Dense.addCombination(solved[i], -1, factor, i, solved, k, end, 0, open.length + end);
            }
            Dense.scale(solved[i], 1 / factor[i][i], 0, port + 1);
        }
        double[][] m = new double[ports][ports];
        for (int i = 0; i < open.length; i++) {
            System.arraycopy(ofOpen[i], 0, m[i], 0, open.length);
        }
        for (int k = 0; k < solved.length; k += GRAM_ROWS) {
            int end = Math.min(k + GRAM_ROWS, solved.length);
            Dense.addGram(m, 1, solved, 0, open.length + end, k, end, open.length + end);
        }
        for (int i = 0; i < ports; i++) {
            for (int j = 0; j < i; j++) {
                m[i][j] = m[j][i];
            }
        }
        return m;
    }

    /** {@code K̃ E⁻¹ r}, by port. */
    double[] reduce(double[] byChainRow) {
        double[] byPort = atPorts(byChainRow);
        solveOwn(byPort);
        for (int i = 0; i < open.length; i++) {
            byPort[i] += Dense.dot(ofOpen[i], byPort, open.length, ports);
        }
        return byPort;
    }

    /** Replaces r with {@code E⁻¹ (r + K̃ᵀ c)}, where c is what the set-points' step delivers at the ports. */
    void expand(double[] byChainRow, double[] delivered) {
        double[] byPort = atPorts(byChainRow);
        Dense.addScaled(byPort, 1, delivered, open.length, ports);
        for (int i = 0; i < open.length; i++) {
            byPort[i] = delivered[i];
            Dense.addScaled(byPort, delivered[i], ofOpen[i], open.length, ports);
        }
        solveOwn(byPort);
        for (int port = 0; port < open.length; port++) {
            byChainRow[open[port]] += byPort[port];
        }
        double[] byColumn = new double[plants + strands];
        for (int t = firstOwnPeriod; t + 1 < firstPort.length; t++) {
            double[][] rows = blockAt.apply(t).rows();
            Arrays.fill(byColumn, 0);
            for (int r = 0; r < rows.length; r++) {
                Dense.addScaled(byColumn, byPort[firstPort[t] + r], rows[r], plants, byColumn.length);
            }
            for (int strand = 0; strand < strands; strand++) {
                int chainRow = chains.rowAt(strand, t);
                if (chainRow >= 0) {
                    byChainRow[chainRow] += byColumn[plants + strand];
                }
            }
        }
        theta.solve(byChainRow);
    }

    /** {@code K̃ Θ⁻¹ r} */
    private double[] atPorts(double[] byChainRow) {
        double[] solved = byChainRow.clone();
        theta.solve(solved);
        double[] byPort = new double[ports];
        for (int port = 0; port < open.length; port++) {
            byPort[port] = solved[open[port]];
        }
        double[] byColumn = new double[plants + strands];
        for (int t = firstOwnPeriod; t + 1 < firstPort.length; t++) {
            for (int strand = 0; strand < strands; strand++) {
                int chainRow = chains.rowAt(strand, t);
                byColumn[plants + strand] = chainRow < 0 ? 0 : solved[chainRow];
            }
            double[][] rows = blockAt.apply(t).rows();
            for (int r = 0; r < rows.length; r++) {
                byPort[firstPort[t] + r] = Dense.dot(rows[r], byColumn, plants, byColumn.length);
            }
        }
        return byPort;
    }

    /** Replaces the entries of the blocks' rows with N⁻¹ times them. */
    private void solveOwn(double[] byPort) {
        double[] own = Arrays.copyOfRange(byPort, open.length, ports);
        Dense.forward(factor, own.length, own.length, own);
        Dense.backward(factor, own.length, own.length, own);
        System.arraycopy(own, 0, byPort, open.length, own.length);
    }
}
