package io.windlass.solver.structured.coupling;

import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.PanelCholesky;
import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import java.util.Arrays;

/**
 * Eliminates each scenario's chain rows first, into the dense {@code A + U E⁻¹ Uᵀ}. The work grows in step with the
 * scenarios, so this suits very many of them. It is less accurate than {@link FrontalSystem}, which stands behind it.
 *
 * <p>The shared block would tie all scenarios' rows. Its part of E is written as {@code QᵀQ}, and Q's rows are treated
 * as the ties of a few more set-points, whose block of A is the identity.
 */
final class ChainsFirstSystem extends AssembledSystem {
    private static final int PARTS = 2;

    /** A row that lies wholly in the shared block still needs a pivot in its scenario, so it yields this much. */
    private static final double LEAST_OWN_SHARE = 1e-8;

    private final Horizon horizon;
    private final ChainRows chains;
    private final double[] rampWeight;
    private final ThreadTeam team;
    private final int plants;
    private final int setpoints;
    private final int chainCount;
    private final double[][][] periodMatrices;
    /** {@code [scenario][chain row]}: a row of Uᵀ, and then of Uᵀ solved with the scenario's factor. */
    private final double[][][] ties;

    private final double[][] allTies;
    /** By scenario: its block of E, then that block's factor. */
    private final double[][][] scenarioMatrices;

    private final double[][] sharedMatrix;
    private final double[][] matrix;
    private final double[][] chainSteps;
    private final double[] step;

    ChainsFirstSystem(SetpointStage firstStage, ChainRows chains, ThreadTeam team) {
        super(chains);
        this.team = team;
        horizon = chains.horizon;
        this.chains = chains;
        rampWeight = firstStage.rampWeight();
        plants = firstStage.plantCount;
        setpoints = rampWeight.length;
        chainCount = chains.rows().size();
        int shared = horizon.isBalancing() ? chainCount : 0;
        int size = setpoints + shared;
        periodMatrices = new double[horizon.periodCount()][plants][plants];
        ties = new double[horizon.scenarioCount()][chainCount][size];
        allTies = Arrays.stream(ties).flatMap(Arrays::stream).toArray(double[][]::new);
        scenarioMatrices = new double[horizon.scenarioCount()][chainCount][chainCount];
        sharedMatrix = new double[shared][shared];
        matrix = new double[size][size];
        chainSteps = new double[horizon.scenarioCount()][chainCount];
        step = new double[size];
    }

    /** Roughly, in multiplications per factorisation. */
    static double work(SetpointStage firstStage, ChainRows chains) {
        double size = firstStage.mw.length;
        double rows = chains.dual.length;
        double own = chains.rows().size();
        return size * (size * size / 6 + size * rows / 2 + rows * own / 2) + rows * own * own / 6;
    }

    @Override
    double[][] beginPeriod(int t) {
        for (double[] tie : allTies) {
            Arrays.fill(tie, t * plants, (t + 1) * plants, 0);
        }
        return periodMatrices[t];
    }

    @Override
    void setTie(int t, int chainRow, int scenario, double[] byPlant) {
        System.arraycopy(byPlant, 0, ties[scenario][chainRow], t * plants, plants);
    }

    @Override
    public void factor() {
        Dense.clear(matrix);
        for (int row = 0; row < matrix.length; row++) {
            if (row < setpoints) {
                int plant = row % plants;
                System.arraycopy(periodMatrices[row / plants][plant], plant, matrix[row], row, plants - plant);
            } else {
                matrix[row][row] = 1;
            }
        }
        for (int lane = plants; lane < setpoints; lane++) {
            matrix[lane - plants][lane] = -rampWeight[lane];
        }
        if (horizon.isBalancing()) {
            Dense.clear(sharedMatrix);
            addResponse(sharedMatrix, 0, response[0]);
            boolean[] isEmpty = new boolean[chainCount];
            for (int chainRow = 0; chainRow < chainCount; chainRow++) {
                isEmpty[chainRow] = !(sharedMatrix[chainRow][chainRow] > 0);
            }
            Dense.cholesky(sharedMatrix, chainCount, chainCount);
            for (int chainRow = 0; chainRow < chainCount; chainRow++) {
                sharedMatrix[chainRow][chainRow] *= isEmpty[chainRow] ? 0 : 1;
            }
        }
        int scenarios = ties.length;
        team.run(PARTS, part -> {
            for (int s = scenarios * part / PARTS; s < scenarios * (part + 1) / PARTS; s++) {
                eliminateScenario(s);
            }
        });
        team.run(PARTS, part -> {
            int first = Dense.triangleSplit(matrix.length, part, PARTS);
            int end = Dense.triangleSplit(matrix.length, part + 1, PARTS);
            Dense.addGram(matrix, 1, allTies, first, end, 0, allTies.length, matrix.length);
        });
        PanelCholesky.factor(matrix, team);
    }

    private void eliminateScenario(int s) {
        double[][] own = scenarioMatrices[s];
        Dense.clear(own);
        for (int t = horizon.isBalancing() ? 1 : 0; t < horizon.periodCount(); t++) {
            addResponse(own, t, response[horizon.block(s, t)]);
        }
        for (int k = 0; k < sharedMatrix.length; k++) {
            if (chains.rows().get(k).copies() == 1) {
                own[k][k] += LEAST_OWN_SHARE * sharedMatrix[k][k] * sharedMatrix[k][k];
            }
            for (int chainRow = 0; chainRow < chainCount; chainRow++) {
                boolean isIn = chainRow >= k && s < chains.rows().get(chainRow).copies();
                ties[s][chainRow][setpoints + k] = !isIn ? 0 : sharedMatrix[k][chainRow];
            }
        }
        Dense.cholesky(own, chainCount, chainCount);
        Dense.solveTransposed(own, chainCount, ties[s], 0, matrix.length);
    }

    private void addResponse(double[][] byChainRow, int t, double[] ofBlock) {
        int strands = chains.strands().size();
        for (int strand = 0; strand < strands; strand++) {
            int row = chains.rowAt(strand, t);
            for (int other = 0; row >= 0 && other < strands; other++) {
                int column = chains.rowAt(other, t);
                if (column >= row) {
                    byChainRow[row][column] += ofBlock[strand * strands + other];
                }
            }
        }
    }

    @Override
    public void solve(double[] bySetpoint, double[] byChainRow) {
        int scenarios = ties.length;
        Arrays.fill(step, 0);
        System.arraycopy(bySetpoint, 0, step, 0, setpoints);
        for (int s = 0; s < scenarios; s++) {
            for (int chainRow = 0; chainRow < chainCount; chainRow++) {
                chainSteps[s][chainRow] = byChainRow[chainRow * scenarios + s];
            }
            Dense.forward(scenarioMatrices[s], chainCount, chainCount, chainSteps[s]);
            Dense.addTransposedTimes(step, 1, ties[s], chainSteps[s], chainCount, step.length);
        }
        Dense.forward(matrix, step.length, step.length, step);
        Dense.backward(matrix, step.length, step.length, step);
        for (int s = 0; s < scenarios; s++) {
            for (int chainRow = 0; chainRow < chainCount; chainRow++) {
                chainSteps[s][chainRow] -= Dense.dot(ties[s][chainRow], step, 0, step.length);
            }
            Dense.backward(scenarioMatrices[s], chainCount, chainCount, chainSteps[s]);
            for (int chainRow = 0; chainRow < chainCount; chainRow++) {
                byChainRow[chainRow * scenarios + s] = chainSteps[s][chainRow];
            }
        }
        System.arraycopy(step, 0, bySetpoint, 0, setpoints);
    }
}
