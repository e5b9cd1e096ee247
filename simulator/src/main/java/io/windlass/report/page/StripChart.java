package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A named strip through time for each of some things: blank while it is off, and the deeper in colour the more it gives. */
public final class StripChart implements PagePart {
    /** More names could not be read. */
    public static final int MOST_STRIPS = 80;

    private static final int MOST_VALUES = MOST_STRIPS * Chart.MOST_POINTS;

    /**
     * @param group names its colour in the key
     * @param full the value that has the whole colour
     */
    public record Strip(String name, String group, Tint colour, double full) {}

    private final String title;
    private final Axis time;
    private final Axis valueAxis;
    private final List<Strip> strips;
    private final CellGrid cells;

    private String note = "";

    public StripChart(String title, Axis time, double[] x, List<Strip> strips, Axis valueAxis) {
        this.title = title;
        this.time = time;
        this.valueAxis = valueAxis;
        this.strips = List.copyOf(strips);
        cells = new CellGrid(strips.size(), 1, x, MOST_VALUES);
    }

    /** Wherever nothing is put, it is off. */
    public void put(int strip, int column, double value) {
        cells.put(strip, column, value);
    }

    /** A sentence under the chart. */
    public StripChart note(String text) {
        note = text;
        return this;
    }

    @Override
    public String html() {
        ObjectNode data = Html.object().put("type", "strips");
        data.set("xAxis", time.json());
        data.set("yAxis", valueAxis.json());
        ArrayNode rows = data.putArray("strips");
        strips.forEach(strip -> rows.addObject()
                .put("name", strip.name())
                .put("group", strip.group())
                .put("colour", strip.colour().css())
                .put("full", strip.full()));
        cells.writeTo(data);
        String pooling = cells.valuesPerCell() == 1
                ? ""
                : " A cell stands for " + cells.valuesPerCell() + " intervals, and is blank only if all of them are.";
        return Html.figure(title, (note + pooling).strip(), false, data);
    }
}
