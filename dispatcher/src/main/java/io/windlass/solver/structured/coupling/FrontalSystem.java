package io.windlass.solver.structured.coupling;

import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.ThreadTeam;
import io.windlass.solver.kernel.Vectors;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.SetpointStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.yaml.snakeyaml.error.Mark;

/**
 * Eliminates in the order of time: period after period, and a chain's rows as soon as its last period has gone. So the
 * work grows in step with the horizon, and with the cube of the scenarios.
 *
 * <p>With {@code S = RᵀR} a period's matrix, B its ties and W the ramp weights to the next period, {@code V = R⁻ᵀB}. The
 * chain rows' matrix gains {@code VᵀV}, the next period's loses {@code W S⁻¹ W}, and its ties gain {@code W S⁻¹ B}.
 */
final class FrontalSystem extends AssembledSystem {
    private static final int GRAM_PARTS = 4;
    private static final int COLUMN_PARTS = 2;
    private static final int ROWS_IN_CACHE = 48;

    /** In multiplications. Less is done sooner than another core has fetched the rows. */
    private static final double LEAST_SHARED_WORK = 1e6;

    private final Horizon horizon;
    private final ChainRows chains;
    private final double[] rampWeight;
    private final ThreadTeam team;
    private final int plants;
    private final int scenarios;
    private final List<FrontStage> stages = new ArrayList<>();
    private final FrontStage[] stageOf;
    private final ThreadTeam.Mark factored;
    private final ThreadTeam.Mark carried;
    /** By period: S, then R. */
    private final double[][][] matrices;
    /** By period: R⁻ᵀ · W. */
    private final double[][][] links;
    /** By period: B, then V. */
    private final double[][][] ties;
    /** By period: a right-hand side on its way to the step. */
    private final double[][] steps;

    FrontalSystem(SetpointStage firstStage, ChainRows chains, ThreadTeam team) {
        super(chains);
        this.team = team;
        factored = team.new Mark();
        carried = team.new Mark();
        horizon = chains.horizon;
        this.chains = chains;
        rampWeight = firstStage.rampWeight();
        plants = firstStage.plantCount;
        scenarios = horizon.scenarioCount();
        int periods = horizon.periodCount();
        stageOf = new FrontStage[periods];
        TreeSet<Integer> ends = new TreeSet<>(List.of(periods));
        chains.rows().forEach(chainRow -> ends.add(chainRow.endPeriod()));
        int first = 0;
        for (int end : ends) {
            stages.add(new FrontStage(chains, first, end, end < periods ? plants : 0));
            Arrays.fill(stageOf, first, end, stages.get(stages.size() - 1));
            first = end;
        }
        FrontStage.allocateFronts(stages);
        matrices = new double[periods][plants][plants];
        links = new double[periods - 1][plants][plants];
        ties = new double[periods][][];
        Arrays.setAll(ties, t -> new double[plants][stageOf[t].width]);
        steps = new double[periods][plants];
    }

    /** Roughly, in multiplications per factorisation. */
    static double work(SetpointStage firstStage, ChainRows chains) {
        double plants = firstStage.plantCount;
        double work = 0;
        for (int t = 0; t < chains.horizon.periodCount(); t++) {
            double width = 0;
            double closing = 0;
            for (ChainRows.Span chainRow : chains.rows()) {
                width += chainRow.firstPeriod() <= t && t < chainRow.endPeriod() ? chains.horizon.scenarioCount() : 0;
                closing += chainRow.endPeriod() == t + 1 ? chains.horizon.scenarioCount() : 0;
            }
            work += plants * (plants * plants / 2 + plants * width + width * width / 2) + closing * width * width / 6;
        }
        return work;
    }

    @Override
    double[][] beginPeriod(int t) {
        Dense.clear(ties[t]);
        return matrices[t];
    }

    @Override
    void setTie(int t, int chainRow, int scenario, double[] byPlant) {
        int column = stageOf[t].columnOf[chainRow] + scenario;
        double[][] tie = ties[t];
        for (int plant = 0; plant < plants; plant++) {
            tie[plant][column] = byPlant[plant];
        }
    }

    @Override
    public void factor() {
        Dense.clearSymmetric(stages.get(0).front);
        factored.reach(0);
        carried.reach(0);
        for (FrontStage stage : stages) {
            // A pipeline: each part follows the one before it, period by period.
            team.runInTurn(3 + GRAM_PARTS, part -> {
                switch (part) {
                    case 0 -> factorPeriods(stage);
                    case 1 -> clearNextFront(stage);
                    case 2 -> carryTies(stage);
                    default -> fillFront(stage, part - 3);
                }
            });
            closeRows(stage);
        }
    }

    private void clearNextFront(FrontStage stage) {
        if (stage.endPeriod < stageOf.length) {
            Dense.clearSymmetric(stageOf[stage.endPeriod].front);
        }
    }

    private void factorPeriods(FrontStage stage) {
        for (int t = stage.firstPeriod; t < stage.endPeriod; t++) {
            Dense.cholesky(matrices[t], plants, plants);
            if (t < links.length) {
                double[][] link = links[t];
                double[] weight = steps[t];
                System.arraycopy(rampWeight, (t + 1) * plants, weight, 0, plants);
                Dense.invertTransposed(matrices[t], plants, link);
                for (double[] row : link) {
                    Vectors.setProduct(row, row, weight);
                }
                Dense.subtractLowerGram(matrices[t + 1], link, plants);
            }
            factored.reach(t + 1);
        }
    }

    private void carryTies(FrontStage stage) {
        Dense.clear(stage.onwardTies);
        for (int t = stage.firstPeriod; t < stage.endPeriod && stage.width > 0; t++) {
            factored.await(t + 1);
            Dense.solveTransposed(matrices[t], plants, ties[t], 0, stage.width);
            carried.reach(t + 1);
            double[][] next = t + 1 < stage.endPeriod ? ties[t + 1] : stage.onwardTies;
            for (int i = 0; i < next.length; i++) {
                Dense.addCombination(next[i], 1, links[t], i, ties[t], i, plants, 0, stage.width);
            }
        }
        for (int column = 0; column < stage.width; column++) {
            for (int plant = 0; plant < stage.onwardTies.length; plant++) {
                stage.front[column][stage.width + plant] = stage.onwardTies[plant][column];
            }
        }
    }

    /** Adds {@code E + VᵀV} to a share of the front's rows. */
    private void fillFront(FrontStage stage, int part) {
        int first = Dense.triangleSplit(stage.width, part, GRAM_PARTS);
        int end = Dense.triangleSplit(stage.width, part + 1, GRAM_PARTS);
        for (int t = stage.firstPeriod; t < stage.endPeriod && first < end; t++) {
            addResponse(stage, t, first, end);
            carried.await(t + 1);
            Dense.addGram(stage.front, 1, ties[t], first, end, 0, plants, stage.width);
        }
    }

    /** A block ties its strands' rows within its scenario, and the shared block those of all scenarios. */
    private void addResponse(FrontStage stage, int t, int firstRow, int endRow) {
        int strands = chains.strands().size();
        boolean isShared = horizon.isBalancing() && t == 0;
        for (int strand = 0; strand < strands; strand++) {
            int row = columnOfStrand(stage, strand, t);
            for (int s = Math.max(0, firstRow - row); row >= 0 && s < Math.min(scenarios, endRow - row); s++) {
                double[] entries = response[horizon.block(s, t)];
                double[] frontRow = stage.front[row + s];
                for (int other = 0; other < strands; other++) {
                    int column = columnOfStrand(stage, other, t);
                    if (column >= row && isShared) {
                        int copies = s < chains.copiesAt(strand, t) ? chains.copiesAt(other, t) : 0;
                        for (int j = column; j < column + copies; j++) {
                            frontRow[j] += entries[strand * strands + other];
                        }
                    } else if (column >= row) {
                        frontRow[column + s] += entries[strand * strands + other];
                    }
                }
            }
        }
    }

    private int columnOfStrand(FrontStage stage, int strand, int t) {
        int chainRow = chains.rowAt(strand, t);
        return chainRow < 0 ? -1 : stage.columnOf[chainRow];
    }

    /** Eliminates the chain rows that end, and hands what is left of the front to the next stage. */
    private void closeRows(FrontStage stage) {
        double[][] front = stage.front;
        int open = front.length - stage.closing;
        ThreadTeam threads = (double) stage.closing * open * open < LEAST_SHARED_WORK ? ThreadTeam.ALONE : team;
        Dense.cholesky(front, stage.closing, stage.closing);
        threads.run(
                COLUMN_PARTS,
                part -> Dense.solveTransposed(
                        front,
                        stage.closing,
                        front,
                        stage.closing + open * part / COLUMN_PARTS,
                        stage.closing + open * (part + 1) / COLUMN_PARTS));
        threads.run(GRAM_PARTS, part -> {
            int first = stage.closing + Dense.triangleSplit(open, part, GRAM_PARTS);
            int end = stage.closing + Dense.triangleSplit(open, part + 1, GRAM_PARTS);
            for (int row = first; row < end; row += ROWS_IN_CACHE) {
                int endRow = Math.min(row + ROWS_IN_CACHE, end);
                Dense.addGram(front, -1, front, row, endRow, 0, stage.closing, front.length);
                for (int i = row; i < endRow; i++) {
                    handOver(stage, i);
                }
            }
        });
    }

    private void handOver(FrontStage stage, int row) {
        double[] from = stage.front[row];
        if (row >= stage.width) {
            double[] to = matrices[stage.endPeriod][row - stage.width];
            for (int plant = row - stage.width; plant < plants; plant++) {
                to[plant] -= from[stage.width + plant];
            }
            return;
        }
        FrontStage next = stageOf[stage.endPeriod];
        int onward = stage.columnIn(next, row);
        for (int plant = 0; plant < plants; plant++) {
            ties[stage.endPeriod][plant][onward] += from[stage.width + plant];
        }
        for (int column = row, end; column < stage.width; column = end) {
            // One chain row's scenarios stay side by side.
            end = (column / scenarios + 1) * scenarios;
            System.arraycopy(from, column, next.front[onward], stage.columnIn(next, column), end - column);
        }
    }

    @Override
    public void solve(double[] bySetpoint, double[] byChainRow) {
        for (int t = 0; t < steps.length; t++) {
            System.arraycopy(bySetpoint, t * plants, steps[t], 0, plants);
        }
        for (FrontStage stage : stages) {
            forward(stage, byChainRow);
        }
        for (int i = stages.size() - 1; i >= 0; i--) {
            backward(stages.get(i), byChainRow);
        }
        for (int t = 0; t < steps.length; t++) {
            System.arraycopy(steps[t], 0, bySetpoint, t * plants, plants);
        }
    }

    private void forward(FrontStage stage, double[] byChainRow) {
        Arrays.fill(stage.step, 0);
        stage.load(byChainRow, 0);
        for (int t = stage.firstPeriod; t < stage.endPeriod; t++) {
            Dense.forward(matrices[t], plants, plants, steps[t]);
            Dense.addTransposedTimes(stage.step, -1, ties[t], steps[t], plants, stage.width);
            if (t < links.length) {
                Dense.addTransposedTimes(steps[t + 1], 1, links[t], steps[t], plants, plants);
            }
        }
        Dense.forward(stage.front, stage.closing, stage.step.length, stage.step);
        stage.store(byChainRow);
        for (int plant = 0; plant < stage.onwardTies.length; plant++) {
            steps[stage.endPeriod][plant] -= stage.step[stage.width + plant];
        }
    }

    private void backward(FrontStage stage, double[] byChainRow) {
        stage.load(byChainRow, stage.closing);
        if (stage.onwardTies.length > 0) {
            System.arraycopy(steps[stage.endPeriod], 0, stage.step, stage.width, plants);
        }
        Dense.backward(stage.front, stage.closing, stage.step.length, stage.step);
        stage.store(byChainRow);
        for (int t = stage.endPeriod - 1; t >= stage.firstPeriod; t--) {
            for (int plant = 0; plant < plants; plant++) {
                steps[t][plant] += Dense.dot(ties[t][plant], stage.step, 0, stage.width)
                        + (t < links.length ? Dense.dot(links[t][plant], steps[t + 1], 0, plant + 1) : 0);
            }
            Dense.backward(matrices[t], plants, plants, steps[t]);
        }
    }
}
