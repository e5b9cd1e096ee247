package io.windlass.solver.structured;

import io.windlass.model.ConservationWindow;
import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Crew;
import io.windlass.solver.kernel.Dense;
import io.windlass.solver.kernel.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Eliminates in the order of time: period after period, and a window's rows as soon as its last period has gone. So the
 * work grows in step with the horizon, and with the cube of the scenarios.
 *
 * <p>With {@code S = RᵀR} a period's matrix, B its ties and W the ramp weights to the next period, {@code V = R⁻ᵀB}. The
 * windows' matrix gains {@code VᵀV}, the next period's loses {@code W S⁻¹ W}, and its ties gain {@code W S⁻¹ B}.
 */
final class FrontalSystem implements CouplingSystem {
    private static final int GRAM_PARTS = 4;

    private final Horizon horizon;
    private final WindowRows windows;
    private final double[] rampWeight;
    private final Crew crew;
    private final int plants;
    private final int scenarios;
    private final List<Stage> stages = new ArrayList<>();
    private final Stage[] stageOf;
    private final Crew.Mark factored;
    private final Crew.Mark carried;
    /** By period: S, then R. */
    private final double[][][] matrices;
    /** By period: R⁻ᵀ · W. */
    private final double[][][] links;
    /** By period: B, then V. */
    private final double[][][] ties;
    /** By period: a right-hand side on its way to the step. */
    private final double[][] steps;

    /** The periods up to the next end of a window, and the windows open in them. Those that end come first. */
    private final class Stage {
        private final int firstPeriod;
        private final int endPeriod;
        private final int[] open;
        /** By window: its first column here, or −1. */
        private final int[] columnOf;

        private final int closing;
        private final int width;
        /** The window rows, then the set-points of the period after. */
        private final double[][] front;

        private final double[][] onwardTies;
        private final double[] step;

        Stage(int firstPeriod, int endPeriod) {
            this.firstPeriod = firstPeriod;
            this.endPeriod = endPeriod;
            List<ConservationWindow> all = windows.windows();
            open = IntStream.range(0, all.size())
                    .filter(i ->
                            all.get(i).firstPeriod() < endPeriod && all.get(i).endPeriod() >= endPeriod)
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> all.get(i).endPeriod()))
                    .mapToInt(Integer::intValue)
                    .toArray();
            columnOf = new int[all.size()];
            Arrays.fill(columnOf, -1);
            int ending = 0;
            for (int i = 0; i < open.length; i++) {
                columnOf[open[i]] = i * scenarios;
                ending += all.get(open[i]).endPeriod() == endPeriod ? 1 : 0;
            }
            closing = ending * scenarios;
            width = open.length * scenarios;
            int onward = endPeriod < horizon.periodCount() ? plants : 0;
            front = new double[width + onward][width + onward];
            onwardTies = new double[onward][width];
            step = new double[width + onward];
        }

        /** Where a column that stays open is in the next stage. */
        int onwardColumn(int column) {
            return stageOf[endPeriod].columnOf[open[column / scenarios]] + column % scenarios;
        }
    }

    FrontalSystem(Problem problem, Crew crew) {
        this.crew = crew;
        factored = crew.new Mark();
        carried = crew.new Mark();
        horizon = problem.horizon;
        windows = problem.windows;
        rampWeight = problem.setpoints.ramps.weight;
        plants = problem.fleet.size();
        scenarios = horizon.scenarioCount();
        int periods = horizon.periodCount();
        stageOf = new Stage[periods];
        TreeSet<Integer> ends = new TreeSet<>(List.of(periods));
        windows.windows().forEach(window -> ends.add(window.endPeriod()));
        int first = 0;
        for (int end : ends) {
            stages.add(new Stage(first, end));
            Arrays.fill(stageOf, first, end, stages.get(stages.size() - 1));
            first = end;
        }
        matrices = new double[periods][plants][plants];
        links = new double[periods - 1][plants][plants];
        ties = new double[periods][][];
        Arrays.setAll(ties, t -> new double[plants][stageOf[t].width]);
        steps = new double[periods][plants];
    }

    /** Roughly, in multiplications per factorisation. */
    static double work(Problem problem) {
        double plants = problem.fleet.size();
        double work = 0;
        for (int t = 0; t < problem.horizon.periodCount(); t++) {
            double width = 0;
            double closing = 0;
            for (ConservationWindow window : problem.windows.windows()) {
                width += window.firstPeriod() <= t && t < window.endPeriod() ? problem.horizon.scenarioCount() : 0;
                closing += window.endPeriod() == t + 1 ? problem.horizon.scenarioCount() : 0;
            }
            work += plants * (plants * plants / 2 + plants * width + width * width / 2) + closing * width * width / 6;
        }
        return work;
    }

    @Override
    public double[][] beginPeriod(int t) {
        Dense.clear(ties[t]);
        return matrices[t];
    }

    @Override
    public void setTie(int t, int window, int scenario, double[] byPlant) {
        int column = stageOf[t].columnOf[window] + scenario;
        double[][] tie = ties[t];
        for (int plant = 0; plant < plants; plant++) {
            tie[plant][column] = byPlant[plant];
        }
    }

    @Override
    public void factor(double[][] response) {
        for (Stage stage : stages) {
            Dense.clear(stage.front);
        }
        factored.reach(0);
        carried.reach(0);
        for (Stage stage : stages) {
            // A pipeline: each part follows the one before it, period by period.
            crew.runInTurn(2 + GRAM_PARTS, part -> {
                switch (part) {
                    case 0 -> factorPeriods(stage);
                    case 1 -> carryTies(stage);
                    default -> fillFront(stage, part - 2, response);
                }
            });
            closeWindows(stage);
        }
    }

    private void factorPeriods(Stage stage) {
        for (int t = stage.firstPeriod; t < stage.endPeriod; t++) {
            Dense.cholesky(matrices[t], plants, plants);
            if (t < links.length) {
                double[][] link = links[t];
                double[] weight = steps[t];
                System.arraycopy(rampWeight, (t + 1) * plants, weight, 0, plants);
                Dense.invertTransposed(matrices[t], plants, link);
                for (double[] row : link) {
                    Lanes.setProduct(row, row, weight);
                }
                Dense.subtractLowerGram(matrices[t + 1], link, plants);
            }
            factored.reach(t + 1);
        }
    }

    private void carryTies(Stage stage) {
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
    }

    /** Adds {@code E + VᵀV} to a share of the front's rows. */
    private void fillFront(Stage stage, int part, double[][] response) {
        int first = Dense.triangleSplit(stage.width, part, GRAM_PARTS);
        int end = Dense.triangleSplit(stage.width, part + 1, GRAM_PARTS);
        for (int t = stage.firstPeriod; t < stage.endPeriod && first < end; t++) {
            addResponse(stage, t, response, first, end);
            carried.await(t + 1);
            Dense.addGram(stage.front, 1, ties[t], first, end, 0, plants, stage.width);
        }
    }

    /** A block ties its loads' rows within its scenario, and the shared block those of all scenarios. */
    private void addResponse(Stage stage, int t, double[][] response, int firstRow, int endRow) {
        int loads = horizon.flexibleLoadCount();
        boolean isShared = horizon.isBalancing() && t == 0;
        for (int load = 0; load < loads; load++) {
            int row = columnOfLoad(stage, load, t);
            for (int s = Math.max(0, firstRow - row); row >= 0 && s < Math.min(scenarios, endRow - row); s++) {
                double[] entries = response[horizon.block(s, t)];
                double[] frontRow = stage.front[row + s];
                for (int other = 0; other < loads; other++) {
                    int column = columnOfLoad(stage, other, t);
                    if (column >= row && isShared) {
                        for (int j = column; j < column + scenarios; j++) {
                            frontRow[j] += entries[load * loads + other];
                        }
                    } else if (column >= row) {
                        frontRow[column + s] += entries[load * loads + other];
                    }
                }
            }
        }
    }

    private int columnOfLoad(Stage stage, int load, int t) {
        int window = windows.windowAt(load, t);
        return window < 0 ? -1 : stage.columnOf[window];
    }

    /** Eliminates the rows of the windows that end, and hands what is left of the front to the next stage. */
    private void closeWindows(Stage stage) {
        double[][] front = stage.front;
        for (int plant = 0; plant < stage.onwardTies.length; plant++) {
            for (int column = 0; column < stage.width; column++) {
                front[column][stage.width + plant] = stage.onwardTies[plant][column];
            }
        }
        Dense.cholesky(front, stage.closing, front.length);
        for (int plant = 0; plant < stage.onwardTies.length; plant++) {
            for (int other = plant; other < plants; other++) {
                matrices[stage.endPeriod][plant][other] -= front[stage.width + plant][stage.width + other];
            }
        }
        for (int column = stage.closing; column < stage.width; column++) {
            int onward = stage.onwardColumn(column);
            for (int plant = 0; plant < plants; plant++) {
                ties[stage.endPeriod][plant][onward] += front[column][stage.width + plant];
            }
            for (int other = column; other < stage.width; other++) {
                stageOf[stage.endPeriod].front[onward][stage.onwardColumn(other)] += front[column][other];
            }
        }
    }

    @Override
    public void solve(double[] bySetpoint, double[] byWindowRow) {
        for (int t = 0; t < steps.length; t++) {
            System.arraycopy(bySetpoint, t * plants, steps[t], 0, plants);
        }
        for (Stage stage : stages) {
            forward(stage, byWindowRow);
        }
        for (int i = stages.size() - 1; i >= 0; i--) {
            backward(stages.get(i), byWindowRow);
        }
        for (int t = 0; t < steps.length; t++) {
            System.arraycopy(steps[t], 0, bySetpoint, t * plants, plants);
        }
    }

    private void forward(Stage stage, double[] byWindowRow) {
        Arrays.fill(stage.step, 0);
        load(stage, byWindowRow, 0);
        for (int t = stage.firstPeriod; t < stage.endPeriod; t++) {
            Dense.forward(matrices[t], plants, plants, steps[t]);
            Dense.addTransposedTimes(stage.step, -1, ties[t], steps[t], plants, stage.width);
            if (t < links.length) {
                Dense.addTransposedTimes(steps[t + 1], 1, links[t], steps[t], plants, plants);
            }
        }
        Dense.forward(stage.front, stage.closing, stage.step.length, stage.step);
        store(stage, byWindowRow);
        for (int plant = 0; plant < stage.onwardTies.length; plant++) {
            steps[stage.endPeriod][plant] -= stage.step[stage.width + plant];
        }
    }

    private void backward(Stage stage, double[] byWindowRow) {
        load(stage, byWindowRow, stage.closing);
        if (stage.onwardTies.length > 0) {
            System.arraycopy(steps[stage.endPeriod], 0, stage.step, stage.width, plants);
        }
        Dense.backward(stage.front, stage.closing, stage.step.length, stage.step);
        store(stage, byWindowRow);
        for (int t = stage.endPeriod - 1; t >= stage.firstPeriod; t--) {
            for (int plant = 0; plant < plants; plant++) {
                steps[t][plant] += Dense.dot(ties[t][plant], stage.step, 0, stage.width)
                        + (t < links.length ? Dense.dot(links[t][plant], steps[t + 1], 0, plant + 1) : 0);
            }
            Dense.backward(matrices[t], plants, plants, steps[t]);
        }
    }

    private void load(Stage stage, double[] byWindowRow, int firstColumn) {
        for (int column = firstColumn; column < stage.width; column += scenarios) {
            System.arraycopy(byWindowRow, stage.open[column / scenarios] * scenarios, stage.step, column, scenarios);
        }
    }

    private void store(Stage stage, double[] byWindowRow) {
        for (int column = 0; column < stage.width; column += scenarios) {
            System.arraycopy(stage.step, column, byWindowRow, stage.open[column / scenarios] * scenarios, scenarios);
        }
    }
}
