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
import org.jspecify.annotations.Nullable;

/** Lines, stacked areas and bands over one x axis. A series has one value per x, and NaN where it has none. */
public final class Chart implements PagePart {
    /** A leap year of hours is drawn whole. */
    static final int MOST_POINTS = 8800;

    private static final int DIGITS = 6;

    private enum Shape {
        LINE,
        DASHED,
        POINTS,
        STACK,
        BAND
    }

    private record Series(String name, Shape shape, Colour colour, double[] values, double @Nullable [] lows) {}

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

    /** Shares its row with a neighbour on a wide screen. */
    public Chart half() {
        half = true;
        return this;
    }

    private Chart add(Series next) {
        if (next.values().length != x.length || next.lows() != null && next.lows().length != x.length) {
            throw new IllegalArgumentException("Chart '" + title + "': '" + next.name() + "' needs one value per x");
        }
        series.add(next);
        return this;
    }

    @Override
    public String html() {
        int[] kept = Thinning.keep(outlines(), x.length, MOST_POINTS);
        boolean thinned = kept.length < x.length;
        ObjectNode data = Html.object().put("type", "chart").put("thinned", thinned);
        data.set("xAxis", xAxis.json());
        data.set("yAxis", yAxis.json());
        Html.putX(data, pick(x, kept));
        ArrayNode drawn = data.putArray("series");
        for (Series one : series) {
            ObjectNode node = drawn.addObject()
                    .put("name", one.name())
                    .put("shape", one.shape().name().toLowerCase(Locale.ROOT))
                    .put("colour", one.colour().css())
                    .putRawValue("values", Html.numbers(pick(one.values(), kept), DIGITS));
            if (one.lows() != null) {
                node.putRawValue("lows", Html.numbers(pick(one.lows(), kept), DIGITS));
            }
        }
        extraWidths.forEach((index, pixels) -> ((ObjectNode) drawn.get(index)).put("wider", pixels));
        String thinning = thinned
                ? " Shows %s of %s points, with the highs and lows of every series."
                        .formatted(Numbers.grouped(kept.length, 0), Numbers.grouped(x.length, 0))
                : "";
        return Html.figure(title, (note + thinning).strip(), half, data);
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
            for (int i = 0; one.shape() == Shape.STACK && i < x.length; i++) {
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
