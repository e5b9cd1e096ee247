package io.windlass.report.runs;

import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.page.Chart;
import io.windlass.report.page.CoincidingLines;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line for each of several runs, or groups of runs. Each keeps its colour on every chart, and no two share one. */
public final class RunLines {
    /** Grey is kept for the band of those that get no colour. */
    private static final List<Colour> COLOURS = List.of(
            Colour.BLUE,
            Colour.ORANGE,
            Colour.GREEN,
            Colour.VERMILION,
            Colour.PURPLE,
            Colour.SKY,
            Colour.BLACK,
            Colour.BROWN,
            Colour.YELLOW);

    private final List<String> names;
    private final List<Integer> coloured;

    /** @param costs of each line. If there are too few colours, the first line and the dearest get them. */
    public RunLines(List<String> names, double[] costs) {
        this.names = names;
        coloured = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(line -> line == 0 ? Double.NEGATIVE_INFINITY : -costs[line]))
                .limit(names.size() > COLOURS.size() ? COLOURS.size() - 1 : COLOURS.size())
                .sorted()
                .toList();
    }

    /** How to read the charts. */
    public String legend() {
        return "Each colour means the same on every chart. Where lines coincide, the one beneath is drawn wider."
                + (coloured.size() == names.size()
                        ? ""
                        : " The first line and the " + (coloured.size() - 1)
                                + " that reach the highest costs have colours, and the grey band spans the other "
                                + (names.size() - coloured.size()) + ".");
    }

    /**
     * @param values of each line in the order of the names, with NaN where it has none
     * @param height how far above the foot of the chart a value stands, in any unit. For an axis from 0 it is the value itself.
     */
    public Chart drawOn(Chart chart, List<double[]> values, DoubleUnaryOperator height) {
        List<double[]> others = IntStream.range(0, names.size())
                .filter(line -> !coloured.contains(line))
                .mapToObj(values::get)
                .toList();
        if (!others.isEmpty()) {
            chart.band("the other " + others.size(), Colour.GREY, edge(others, Math::min), edge(others, Math::max));
        }
        double[] widenings = CoincidingLines.widenings(coloured.stream()
                .map(values::get)
                .map(line -> Arrays.stream(line)
                        .map(chart.leavesOut(line) ? undrawn -> Double.NaN : height)
                        .toArray())
                .toList());

        for (int i = 0; i < coloured.size(); i++) {
            int line = coloured.get(i);
            chart.line(names.get(line), COLOURS.get(i), values.get(line)).widened(widenings[i]);
        }
        return chart;
    }

    /** Whether all values would be shown as 0, so that a chart of them would tell nothing. */
    public static boolean areAllZero(List<double[]> values) {
        return values.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .allMatch(value -> Numbers.amount(value).equals("0"));
    }

    /** The sentences that stand for the charts of these titles, or nothing if there are none. */
    public static String notDrawn(List<String> titles) {
        return titles.stream().map(title -> title + " is 0 in every run.").collect(Collectors.joining(" "));
    }

    private static double[] edge(List<double[]> lines, DoubleBinaryOperator outer) {
        return IntStream.range(0, lines.get(0).length)
                .mapToDouble(i -> lines.stream()
                        .mapToDouble(line -> line[i])
                        .filter(Double::isFinite)
                        .reduce(outer)
                        .orElse(Double.NaN))
                .toArray();
    }
}
