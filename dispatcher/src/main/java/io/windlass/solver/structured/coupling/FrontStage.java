package io.windlass.solver.structured.coupling;

import io.windlass.solver.structured.linking.ChainRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The periods up to the next end of a chain row, and the chain rows open in them. Those that end come first. */
final class FrontStage {
    final int firstPeriod;
    final int endPeriod;

    /** By chain row: its first column here, or −1. */
    final int[] columnOf;

    /** How many columns belong to the chain rows that end, and how many to all. */
    final int closing;

    final int width;

    /** The chain rows, then the set-points of the period after. Only the closing rows outlast the next stage. */
    final double[][] front;

    final double[][] onwardTies;
    final double[] step;

    private final int[] open;
    private final int scenarios;

    FrontStage(ChainRows chains, int firstPeriod, int endPeriod, int onwardPlants) {
        this.firstPeriod = firstPeriod;
        this.endPeriod = endPeriod;
        scenarios = chains.horizon.scenarioCount();
        List<ChainRows.Span> all = chains.rows();
        open = IntStream.range(0, all.size())
                .filter(i -> all.get(i).firstPeriod() < endPeriod && all.get(i).endPeriod() >= endPeriod)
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
        front = new double[width + onwardPlants][];
        onwardTies = new double[onwardPlants][width];
        step = new double[front.length];
    }

    /** The rows that stay open are scratch. Every other stage has the same ones, so that they stay in the cache. */
    static void allocateFronts(List<FrontStage> stages) {
        int widest = stages.stream().mapToInt(stage -> stage.front.length).max().orElse(0);
        List<List<double[]>> scratch = List.of(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < stages.size(); i++) {
            FrontStage stage = stages.get(i);
            List<double[]> rows = scratch.get(i % 2);
            while (rows.size() < stage.front.length - stage.closing) {
                rows.add(new double[widest]);
            }
            Arrays.setAll(
                    stage.front,
                    row -> row < stage.closing ? new double[stage.front.length] : rows.get(row - stage.closing));
        }
    }

    /** Where a column that stays open is in the next stage. */
    int columnIn(FrontStage next, int column) {
        return next.columnOf[open[column / scenarios]] + column % scenarios;
    }

    void load(double[] byChainRow, int firstColumn) {
        for (int column = firstColumn; column < width; column += scenarios) {
            System.arraycopy(byChainRow, open[column / scenarios] * scenarios, step, column, scenarios);
        }
    }

    void store(double[] byChainRow) {
        for (int column = 0; column < width; column += scenarios) {
            System.arraycopy(step, column, byChainRow, open[column / scenarios] * scenarios, scenarios);
        }
    }
}
