package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines, stacked areas and bands over one x axis. A series has one value per x, and NaN where it has none. */
public final class Chart implements PagePart {
    /** A leap year of hours is drawn whole. */
    static final int MOST_POINTS = 8800;

    private static final int THINNED_POINTS = 6000;
    /** More intervals would have less than a pixel each. */
    private static final int MOST_IN_HALF = 500;

    private static final int DIGITS = 6;
    /** Longer series are packed, with a digit less. */
    private static final int MOST_UNPACKED = 2000;
    /** Less is the rounding of a solver or a file. */
    private static final double ZERO = 1e-5;

    private enum Shape {
        LINE,
        CURVE,
        DASHED,
        POINTS,
        STACK,
        HATCHED,
        BAND
    }

    private record Series(String name, Shape shape, Tint colour, double[] values, double @Nullable [] lows) {
        Series(String name, Shape shape, Colour colour, double[] values, double @Nullable [] lows) {
            this(name, shape, Tint.of(colour), values, lows);
        }

        boolean isStacked() {
            return shape == Shape.STACK || shape == Shape.HATCHED;
        }

        boolean isZero() {
            return Arrays.stream(values).anyMatch(Double::isFinite)
                    && Stream.of(values, lows == null ? values : lows)
                            .flatMapToDouble(Arrays::stream)
                            .noneMatch(value -> Math.abs(value) >= ZERO);
        }
    }

    private final String title;
    private final Axis xAxis;
    private final Axis yAxis;
    private final double[] x;
    private final List<Series> series = new ArrayList<>();
    private final Map<Integer, Double> extraWidths = new HashMap<>();
    private String note = "";
    private boolean half;

    /** The values of {@code x} ascend. */
    public Chart(String title, Axis xAxis, double[] x, Axis yAxis) {
        for (int i = 1; i < x.length; i++) {
            if (!(x[i] > x[i - 1])) {
                throw new IllegalArgumentException("Chart '" + title + "': x must ascend");
            }
        }
        this.title = title;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.x = x;
    }

    /** A line in the next colour; dashed once the colours have run out. */
    public Chart line(String name, double[] values) {
        int colours = Colour.values().length;
        Shape shape = series.size() / colours % 2 == 0 ? Shape.LINE : Shape.DASHED;
        return add(new Series(name, shape, Colour.values()[series.size() % colours], values, null));
    }

    public Chart line(String name, Colour colour, double[] values) {
        return add(new Series(name, Shape.LINE, colour, values, null));
    }

    public Chart line(String name, Tint colour, double[] values) {
        return add(new Series(name, Shape.LINE, colour, values, null));
    }

    /** A line that never has markers, for values that are no separate cases. */
    public Chart curve(String name, Colour colour, double[] values) {
        return add(new Series(name, Shape.CURVE, colour, values, null));
    }

    public Chart dashed(String name, Colour colour, double[] values) {
        return add(new Series(name, Shape.DASHED, colour, values, null));
    }

    /** Markers that no line joins. */
    public Chart points(String name, Colour colour, double[] values) {
        return add(new Series(name, Shape.POINTS, colour, values, null));
    }

    /** An area on top of the earlier ones. Negative values stack downwards. */
    public Chart stack(String name, Colour colour, double[] values) {
        return add(new Series(name, Shape.STACK, colour, values, null));
    }

    public Chart stack(String name, Tint colour, double[] values) {
        return add(new Series(name, Shape.STACK, colour, values, null));
    }

    /** A striped area of the stack, for what was there and went unused. */
    public Chart hatched(String name, Colour colour, double[] values) {
        return add(new Series(name, Shape.HATCHED, colour, values, null));
    }

    /** A translucent area between two series, darker where bands overlap. */
    public Chart band(String name, Colour colour, double[] lows, double[] highs) {
        return add(new Series(name, Shape.BAND, colour, highs, lows));
    }

    /** Draws the last line and its markers wider, so that it shows beside later ones that lie on it. */
    public Chart widened(double pixels) {
        extraWidths.put(series.size() - 1, pixels);
        return this;
    }

    /** A sentence under the chart. */
    public Chart note(String text) {
        note = text;
        return this;
    }

    /** Shares its row with a neighbour on a wide screen, unless it has too many intervals. */
    public Chart half() {
        half = true;
        return this;
    }

    /** A chart of the means of each so many points. Points that do not fill a last group are left out. */
    public Chart means(String otherTitle, Axis coarser, int points) {
        int groups = x.length / points;
        double[] starts = IntStream.range(0, groups)
                .mapToDouble(group -> x[group * points])
                .toArray();
        UnaryOperator<double[]> mean = values -> IntStream.range(0, groups)
                .mapToDouble(group -> Arrays.stream(values, group * points, (group + 1) * points)
                                .sum()
                        / points)
                .toArray();
        Chart means = new Chart(otherTitle, coarser, starts, yAxis);
        series.stream()
                .filter(one -> !one.isZero())
                .forEach(one -> means.add(new Series(
                        one.name(),
                        one.shape(),
                        one.colour(),
                        mean.apply(one.values()),
                        one.lows() == null ? null : mean.apply(one.lows()))));
        return means;
    }

    /** Whether a line of these values would be named under the chart, and not drawn. */
    public boolean leavesOut(double[] values) {
        return xAxis.isTime() && new Series("", Shape.LINE, Colour.BLACK, values, null).isZero();
    }

    private Chart add(Series next) {
        if (next.values().length != x.length || next.lows() != null && next.lows().length != x.length) {
            throw new IllegalArgumentException("Chart '" + title + "': '" + next.name() + "' needs one value per x");
        }
        series.add(next);
        return this;
    }

    /** Through time, a series that is 0 throughout is named under the chart. With no other, the chart is one line of text. */
    @Override
    public String html() {
        List<String> zeros =
                series.stream().filter(Series::isZero).map(Series::name).toList();
        if (!series.isEmpty() && zeros.size() == series.size()) {
            return Html.element("p", "zero", title + ": 0 throughout.") + "\n";
        }
        int[] kept = Thinning.keep(outlines(), x.length, x.length <= MOST_POINTS ? MOST_POINTS : THINNED_POINTS);
        boolean thinned = kept.length < x.length;
        ObjectNode data = Html.object().put("type", "chart").put("thinned", thinned);
        data.set("xAxis", xAxis.json());
        data.set("yAxis", yAxis.json());
        Html.putX(data, pick(x, kept));
        ArrayNode drawn = data.putArray("series");
        for (int index = 0; index < series.size(); index++) {
            Series one = series.get(index);
            if (!xAxis.isTime() || !one.isZero()) {
                ObjectNode node = drawn.addObject()
                        .put("name", one.name())
                        .put("shape", one.shape().name().toLowerCase(Locale.ROOT))
                        .put("colour", one.colour().css())
                        .put("wider", extraWidths.getOrDefault(index, 0.0));
                putValues(node, "values", pick(one.values(), kept));
                if (one.lows() != null) {
                    putValues(node, "lows", pick(one.lows(), kept));
                }
            }
        }
        String undrawn = xAxis.isTime() && !zeros.isEmpty() ? " 0 throughout: " + String.join(", ", zeros) + "." : "";
        String thinning = thinned
                ? " Shows %s of %s points, with the highs and lows of every series."
                        .formatted(Numbers.grouped(kept.length, 0), Numbers.grouped(x.length, 0))
                : "";
        return Html.figure(
                title, (note + undrawn + thinning).strip(), half && !(xAxis.isTime() && x.length > MOST_IN_HALF), data);
    }

    private void putValues(ObjectNode node, String key, double[] values) {
        if (x.length <= MOST_UNPACKED) {
            node.putRawValue(key, Html.numbers(values, DIGITS));
        } else {
            node.set(key, PackedNumbers.of(values.length, i -> values[i], DIGITS - 1));
        }
    }

    /** Every curve whose peaks a reader sees: each series, and the top and bottom of the stack. */
    private List<double[]> outlines() {
        List<double[]> outlines = new ArrayList<>();
        double[] top = new double[x.length];
        double[] bottom = new double[x.length];
        for (Series one : series) {
            outlines.add(one.values());
            if (one.lows() != null) {
                outlines.add(one.lows());
            }
            for (int i = 0; one.isStacked() && i < x.length; i++) {
                double value = one.values()[i];
                top[i] += value > 0 ? value : 0;
                bottom[i] += value < 0 ? value : 0;
            }
        }
        outlines.add(top);
        outlines.add(bottom);
        return outlines;
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
