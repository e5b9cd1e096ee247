package io.windlass.solver.structured.coupling;

import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.PanelCholesky;
import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates each chain on its own, then each scenario's block rows, into one dense matrix of all set-points. Chains meet
 * only in the few rows of a block, so the work grows in step with the stores, and with the cube of the horizon.
 *
 * <p>With C̃ what the set-points deliver at a scenario's {@linkplain ScenarioChains ports} and M the ports' stiffness,
 * the matrix is the set-points' own weights plus {@code Σ C̃ᵀ M C̃}.
 */
final class ChainByChainSystem implements CouplingSystem {
    /** A step that leaves less than this share of the right-hand sides is not refined. */
    private static final double ACCURATE = 1e-7;

    private final SetpointStage firstStage;
    private final ChainRows chains;
    private final Horizon horizon;
    private final ThreadTeam team;
    private final int plants;
    private final int periods;
    private final @Nullable SharedBlock shared;

    /** How many set-points the shared block adds. They come first, and count as the first period's. */
    private final int added;

    private final BlockTerms[] blocks;
    private final ScenarioChains[] scenarios;
    private final int[] firstPort;

    /** C̃, as {@code [period][scenario][port of the period][set-point of the period]}. */
    private final double[][][][] delivered;

    private final double[][] matrix;
    private final double[] step;

    ChainByChainSystem(SetpointStage firstStage, ChainRows chains, ThreadTeam team) {
        this.firstStage = firstStage;
        this.chains = chains;
        this.team = team;
        horizon = chains.horizon;
        plants = firstStage.plantCount;
        periods = horizon.periodCount();
        shared = horizon.blocksIn(0) < horizon.scenarioCount() ? new SharedBlock(chains, plants) : null;
        added = shared == null ? 0 : shared.open.length;
        blocks = new BlockTerms[horizon.blockCount()];
        scenarios = new ScenarioChains[horizon.scenarioCount()];
        firstPort = new int[periods + 1];
        delivered = new double[periods][scenarios.length][][];
        step = new double[firstColumn(periods)];
        matrix = new double[step.length][step.length];
    }

    /** Roughly, in multiplications per factorisation. */
    static double work(SetpointStage firstStage, ChainRows chains, double scenarioRows) {
        double size = firstStage.mw.length;
        double blockRows = scenarioRows / chains.horizon.periodCount();
        double ofScenario = scenarioRows * scenarioRows * (chains.rows().size() / 6.0 + scenarioRows / 2)
                + blockRows * size * (scenarioRows + size) / 2;
        return size * size * size / 6 + chains.horizon.scenarioCount() * ofScenario;
    }

    @Override
    public void gather(PeriodMatrices batch) {
        batch.copyBlocks(blocks);
    }

    @Override
    public void factor() {
        beginMatrix();
        for (int t = 0; t < periods; t++) {
            if (t == 0 && shared != null) {
                Arrays.fill(delivered[0], shared.factor(blocks[0], matrix));
            } else {
                int period = t;
                Arrays.setAll(delivered[t], s -> blocks[horizon.block(s, period)].rows());
            }
            firstPort[t + 1] = firstPort[t] + delivered[t][0].length;
        }
        team.run(
                scenarios.length,
                s -> scenarios[s] =
                        new ScenarioChains(chains, plants, shared, firstPort, t -> blocks[horizon.block(s, t)]));
        team.run(periods, this::addScenarios);
        PanelCholesky.factor(matrix, team);
    }

    private void beginMatrix() {
        Dense.clearSymmetric(matrix);
        double[] rampWeight = firstStage.rampWeight();
        for (int lane = 0; lane < rampWeight.length; lane++) {
            matrix[added + lane][added + lane] = firstStage.diagonal[lane];
            if (lane >= plants) {
                matrix[added + lane - plants][added + lane] = -rampWeight[lane];
            }
        }
    }

    /** Adds a period's rows of {@code Σ C̃ᵀ M C̃}, a later period at a time, with all scenarios' ports stacked. */
    private void addScenarios(int t) {
        int ports = firstPort[t + 1] - firstPort[t];
        double[][] stacked = Arrays.stream(delivered[t]).flatMap(Arrays::stream).toArray(double[][]::new);
        double[][] resisted = new double[stacked.length][width(t)];
        double[] sum = new double[width(t)];
        for (int u = t; u < periods; u++) {
            for (int s = 0; s < scenarios.length; s++) {
                double[][] stiffness = Arrays.copyOfRange(scenarios[s].stiffness, firstPort[u], firstPort[u + 1]);
                for (int port = 0; port < ports; port++) {
                    double[] row = resisted[s * ports + port];
                    Arrays.fill(row, 0);
                    Dense.addCombination(
                            row, 1, stiffness, firstPort[t] + port, delivered[u][s], 0, stiffness.length, 0, width(u));
                }
            }
            for (int i = 0; i < width(t); i++) {
                Arrays.fill(sum, 0);
                Dense.addCombination(sum, 1, stacked, i, resisted, 0, stacked.length, 0, width(u));
                double[] row = matrix[firstColumn(t) + i];
                for (int j = 0; j < width(u); j++) {
                    row[firstColumn(u) + j] += sum[j];
                }
            }
        }
    }

    private int firstColumn(int t) {
        return t == 0 ? 0 : added + t * plants;
    }

    private int width(int t) {
        return t == 0 ? added + plants : plants;
    }

    /** The ports' stiffness is an inverse written out, which loses digits near the optimum. Refining wins them back. */
    @Override
    public void solve(double[] bySetpoint, double[] byChainRow) {
        double[] setpointsLeft = bySetpoint.clone();
        double[] chainsLeft = byChainRow.clone();
        double setpointScale = largest(bySetpoint);
        double chainScale = largest(byChainRow);
        solveOnce(bySetpoint, byChainRow);
        new CouplingProduct(firstStage, chains, blocks).subtract(bySetpoint, byChainRow, setpointsLeft, chainsLeft);
        if (largest(setpointsLeft) > ACCURATE * setpointScale || largest(chainsLeft) > ACCURATE * chainScale) {
            solveOnce(setpointsLeft, chainsLeft);
            Dense.addScaled(bySetpoint, 1, setpointsLeft, 0, bySetpoint.length);
            Dense.addScaled(byChainRow, 1, chainsLeft, 0, byChainRow.length);
        }
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private void solveOnce(double[] bySetpoint, double[] byChainRow) {
        if (shared != null) {
            shared.reduce(bySetpoint, byChainRow);
        }
        double[][] ofScenario = new double[scenarios.length][chains.rows().size()];
        double[][] byPort = new double[scenarios.length][];
        team.run(scenarios.length, s -> {
            Arrays.setAll(ofScenario[s], row -> byChainRow[row * scenarios.length + s]);
            byPort[s] = scenarios[s].reduce(ofScenario[s]);
        });
        Arrays.fill(step, 0, added, 0);
        System.arraycopy(bySetpoint, 0, step, added, step.length - added);
        subtractDelivered(byPort);
        Dense.forward(matrix, step.length, step.length, step);
        Dense.backward(matrix, step.length, step.length, step);
        System.arraycopy(step, added, bySetpoint, 0, step.length - added);
        team.run(scenarios.length, s -> scenarios[s].expand(ofScenario[s], deliveredByStep(s)));
        Arrays.setAll(byChainRow, i -> ofScenario[i % scenarios.length][i / scenarios.length]);
        if (shared != null) {
            shared.expand(bySetpoint, byChainRow);
        }
    }

    private void subtractDelivered(double[][] byPort) {
        for (int t = 0; t < periods; t++) {
            double[] ofPeriod = Arrays.copyOfRange(step, firstColumn(t), firstColumn(t + 1));
            for (int s = 0; s < scenarios.length; s++) {
                for (int port = firstPort[t]; port < firstPort[t + 1]; port++) {
                    Dense.addScaled(ofPeriod, -byPort[s][port], delivered[t][s][port - firstPort[t]], 0, width(t));
                }
            }
            System.arraycopy(ofPeriod, 0, step, firstColumn(t), width(t));
        }
    }

    private double[] deliveredByStep(int s) {
        double[] byPort = new double[firstPort[periods]];
        for (int t = 0; t < periods; t++) {
            double[] ofPeriod = Arrays.copyOfRange(step, firstColumn(t), firstColumn(t + 1));
            for (int port = firstPort[t]; port < firstPort[t + 1]; port++) {
                byPort[port] = Dense.dot(delivered[t][s][port - firstPort[t]], ofPeriod, 0, width(t));
            }
        }
        return byPort;
    }
}
