package io.windlass.solver.structured;

import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Crew;
import io.windlass.solver.kernel.Dense;
import java.util.Arrays;

/**
 * Eliminates each scenario's window rows first, into the dense {@code A + U E⁻¹ Uᵀ}. The work grows in step with the
 * scenarios, so this suits very many of them. It is less accurate than {@link FrontalSystem}, which stands behind it.
 *
 * <p>The shared block would tie all scenarios' rows. Its part of E is written as {@code QᵀQ}, and Q's rows are treated
 * as the ties of a few more set-points, whose block of A is the identity.
 */
final class WindowsFirstSystem implements CouplingSystem {
    private static final int PARTS = 2;

    private final Horizon horizon;
    private final WindowRows windows;
    private final double[] rampWeight;
    private final Crew crew;
    private final int plants;
    private final int setpoints;
    private final int windowCount;
    private final double[][][] periodMatrices;
    /** {@code [scenario][window]}: a row of Uᵀ, and then of Uᵀ solved with the scenario's factor. */
    private final double[][][] ties;

    private final double[][] allTies;
    /** By scenario: its block of E, then that block's factor. */
    private final double[][][] scenarioMatrices;

    private final double[][] sharedMatrix;
    private final double[][] matrix;
    private final double[][] windowSteps;
    private final double[] step;

    WindowsFirstSystem(Problem problem, Crew crew) {
        this.crew = crew;
        horizon = problem.horizon;
        windows = problem.windows;
        rampWeight = problem.setpoints.ramps.weight;
        plants = problem.fleet.size();
        setpoints = rampWeight.length;
        windowCount = windows.windows().size();
        int shared = horizon.isBalancing() ? windowCount : 0;
        int size = setpoints + shared;
        periodMatrices = new double[horizon.periodCount()][plants][plants];
        ties = new double[horizon.scenarioCount()][windowCount][size];
        allTies = Arrays.stream(ties).flatMap(Arrays::stream).toArray(double[][]::new);
        scenarioMatrices = new double[horizon.scenarioCount()][windowCount][windowCount];
        sharedMatrix = new double[shared][shared];
        matrix = new double[size][size];
        windowSteps = new double[horizon.scenarioCount()][windowCount];
        step = new double[size];
    }

    /** Roughly, in multiplications per factorisation. */
    static double work(Problem problem) {
        double size = problem.setpoints.mw.length;
        double rows = problem.windows.dual.length;
        return size
                * (size * size / 6
                        + size * rows / 2
                        + rows * problem.windows.windows().size() / 2);
    }

    @Override
    public double[][] beginPeriod(int t) {
        for (double[] tie : allTies) {
            Arrays.fill(tie, t * plants, (t + 1) * plants, 0);
        }
        return periodMatrices[t];
    }

    @Override
    public void setTie(int t, int window, int scenario, double[] byPlant) {
        System.arraycopy(byPlant, 0, ties[scenario][window], t * plants, plants);
    }

    @Override
    public void factor(double[][] response) {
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
            boolean[] isEmpty = new boolean[windowCount];
            for (int window = 0; window < windowCount; window++) {
                isEmpty[window] = !(sharedMatrix[window][window] > 0);
            }
            Dense.cholesky(sharedMatrix, windowCount, windowCount);
            for (int window = 0; window < windowCount; window++) {
                sharedMatrix[window][window] *= isEmpty[window] ? 0 : 1;
            }
        }
        int scenarios = ties.length;
        crew.run(PARTS, part -> {
            for (int s = scenarios * part / PARTS; s < scenarios * (part + 1) / PARTS; s++) {
                eliminateScenario(s, response);
            }
        });
        crew.run(PARTS, part -> {
            int first = Dense.triangleSplit(matrix.length, part, PARTS);
            int end = Dense.triangleSplit(matrix.length, part + 1, PARTS);
            Dense.addGram(matrix, 1, allTies, first, end, 0, allTies.length, matrix.length);
        });
        Dense.cholesky(matrix, matrix.length, matrix.length);
    }

    private void eliminateScenario(int s, double[][] response) {
        double[][] own = scenarioMatrices[s];
        Dense.clear(own);
        for (int t = horizon.isBalancing() ? 1 : 0; t < horizon.periodCount(); t++) {
            addResponse(own, t, response[horizon.block(s, t)]);
        }
        for (int k = 0; k < sharedMatrix.length; k++) {
            for (int window = 0; window < windowCount; window++) {
                ties[s][window][setpoints + k] = window < k ? 0 : sharedMatrix[k][window];
            }
        }
        Dense.cholesky(own, windowCount, windowCount);
        Dense.solveTransposed(own, windowCount, ties[s], 0, matrix.length);
    }

    private void addResponse(double[][] byWindow, int t, double[] response) {
        int loads = horizon.flexibleLoadCount();
        for (int load = 0; load < loads; load++) {
            int row = windows.windowAt(load, t);
            for (int other = load; row >= 0 && other < loads; other++) {
                int column = windows.windowAt(other, t);
                if (column >= 0) {
                    byWindow[row][column] += response[load * loads + other];
                }
            }
        }
    }

    @Override
    public void solve(double[] bySetpoint, double[] byWindowRow) {
        int scenarios = ties.length;
        Arrays.fill(step, 0);
        System.arraycopy(bySetpoint, 0, step, 0, setpoints);
        for (int s = 0; s < scenarios; s++) {
            for (int window = 0; window < windowCount; window++) {
                windowSteps[s][window] = byWindowRow[window * scenarios + s];
            }
            Dense.forward(scenarioMatrices[s], windowCount, windowCount, windowSteps[s]);
            Dense.addTransposedTimes(step, 1, ties[s], windowSteps[s], windowCount, step.length);
        }
        Dense.forward(matrix, step.length, step.length, step);
        Dense.backward(matrix, step.length, step.length, step);
        for (int s = 0; s < scenarios; s++) {
            for (int window = 0; window < windowCount; window++) {
                windowSteps[s][window] -= Dense.dot(ties[s][window], step, 0, step.length);
            }
            Dense.backward(scenarioMatrices[s], windowCount, windowCount, windowSteps[s]);
            for (int window = 0; window < windowCount; window++) {
                byWindowRow[window * scenarios + s] = windowSteps[s][window];
            }
        }
        System.arraycopy(step, 0, bySetpoint, 0, setpoints);
    }
}
