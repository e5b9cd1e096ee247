package io.windlass.report;

import io.windlass.output.Colour;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Values through time sorted from the highest, against the share of the time for which they are reached. */
final class DurationCurves {
    private static final int EVEN_POINTS = 300;
    /** The few highest and lowest values are where a curve bends most. */
    private static final int TAIL_POINTS = 50;

    private final int[] ranks;
    private final Chart chart;

    DurationCurves(String title, Axis yAxis, int intervals) {
        int stride = Math.max(1, intervals / EVEN_POINTS);
        ranks = IntStream.rangeClosed(0, intervals)
                .filter(rank -> rank % stride == 0 || rank < TAIL_POINTS || rank > intervals - TAIL_POINTS)
                .toArray();
        double[] percent = Arrays.stream(ranks)
                .mapToDouble(rank -> 100.0 * rank / intervals)
                .toArray();
        chart = new Chart(title, Axis.of("Reached for", "% of the time").fromZero(), percent, yAxis).half();
    }

    /** An interval with no value is left out, so that curve ends early. */
    DurationCurves add(String name, Colour colour, double[] values) {
        double[] ascending =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        chart.curve(
                name,
                colour,
                Arrays.stream(ranks)
                        .map(rank -> ascending.length - Math.max(1, rank))
                        .mapToDouble(index -> index < 0 ? Double.NaN : ascending[index])
                        .toArray());
        return this;
    }

    /** Draws the last curve wider. */
    void widen(double pixels) {
        chart.widened(pixels);
    }

    Chart chart() {
        return chart;
    }
}
