package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A grid's buses and lines at their places, with prices and flows at each of some times that a slider moves through. */
public final class GridMap implements PagePart {
    /** A year of hours on a grid of 73 buses and 121 lines is held whole. */
    private static final int MOST_VALUES = 1_720_000;

    /** The name and place of a node or an edge take about as much room as so many of its values. */
    private static final int DESCRIPTION_VALUES = 40;

    /**
     * @param x and {@code y} in any one unit, with y upward
     * @param label stands beside it, and {@code name} and {@code detail} show when it is pointed at
     * @param sizeMw decides how large it is drawn, and which labels give way
     */
    public record Node(String label, String name, String detail, double x, double y, double sizeMw) {}

    /**
     * @param from an index of a node, as is {@code to}
     * @param ratingMw NaN if it has none
     */
    public record Edge(String name, int from, int to, double ratingMw, boolean isLink) {}

    /** What is amiss at a node or an edge. The script knows them by their order. */
    public enum Flag {
        NONE,
        SHED,
        SURPLUS,
        LOST,
        SECURITY
    }

    private final String title;
    private final Axis time;
    private final double[] x;
    private final List<Node> nodes;
    private final List<Edge> edges;
    /** By time, the nodes' prices and then the edges' flows. */
    private final float[] values;
    /** By node or edge, and then by time, since a flag tends to last. */
    private final byte[] flags;

    private final Map<String, double[]> readings = new LinkedHashMap<>();
    private int opening;
    private String note = "";

    /** @param x the times, of which there are at most {@link #mostTimes} */
    public GridMap(String title, Axis time, double[] x, List<Node> nodes, List<Edge> edges) {
        this.title = title;
        this.time = time;
        this.x = x;
        this.nodes = List.copyOf(nodes);
        this.edges = List.copyOf(edges);
        values = new float[x.length * elements()];
        Arrays.fill(values, Float.NaN);
        flags = new byte[values.length];
    }

    /** For a grid of so many nodes and edges together. */
    public static int mostTimes(int elements) {
        return Math.max(1, Math.min(Chart.MOST_POINTS, MOST_VALUES / elements - DESCRIPTION_VALUES));
    }

    public void price(int time, int node, double perMwh) {
        values[time * elements() + node] = (float) perMwh;
    }

    public void flow(int time, int edge, double mw) {
        values[time * elements() + nodes.size() + edge] = (float) mw;
    }

    public void flagNode(int time, int node, Flag flag) {
        flags[node * x.length + time] = (byte) flag.ordinal();
    }

    public void flagEdge(int time, int edge, Flag flag) {
        flagNode(time, nodes.size() + edge, flag);
    }

    /** A power over the whole grid at each time, which stands beside the map. */
    public GridMap reading(String name, double[] mw) {
        readings.put(name, mw);
        return this;
    }

    /** The index of the time that is shown first. */
    public GridMap openingAt(int time) {
        opening = time;
        return this;
    }

    /** A sentence under the map. */
    public GridMap note(String text) {
        note = text;
        return this;
    }

    @Override
    public String html() {
        ObjectNode data = Html.object().put("type", "map").put("opening", opening);
        data.set("xAxis", time.json());
        Html.putX(data, x);
        ArrayNode points = data.putArray("nodes");
        nodes.forEach(node -> points.addArray()
                .add(node.label())
                .add(node.name())
                .add(node.detail())
                .add((float) node.x())
                .add((float) node.y())
                .add((float) node.sizeMw()));
        ArrayNode joins = data.putArray("edges");
        edges.forEach(edge -> joins.addArray()
                .add(edge.name())
                .add(edge.from())
                .add(edge.to())
                .add(Double.isNaN(edge.ratingMw()) ? 0 : edge.ratingMw())
                .add(edge.isLink()));
        data.set("prices", packed(0, nodes.size()));
        data.set("flows", packed(nodes.size(), edges.size()));
        data.set("flags", PackedNumbers.of(flags.length, i -> flags[i], 3));
        ArrayNode totals = data.putArray("readings");
        readings.forEach((name, mw) ->
                totals.addObject().put("name", name).set("values", PackedNumbers.of(mw.length, i -> mw[i], 4)));
        return Html.figure(title, note, false, data);
    }

    private ObjectNode packed(int first, int count) {
        int digits = values.length < MOST_VALUES / 2 ? 4 : 3;
        return PackedNumbers.of(x.length * count, i -> values[i / count * elements() + first + i % count], digits);
    }

    private int elements() {
        return nodes.size() + edges.size();
    }
}
