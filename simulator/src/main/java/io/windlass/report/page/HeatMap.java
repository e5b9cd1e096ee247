package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** A value by named row and evenly spaced x, as colours. When there are too many, neighbours share a cell. */
public final class HeatMap implements PagePart {
    /** A year of hours on a grid of 73 buses is drawn whole. */
    private static final int MOST_VALUES = 650_000;

    private static final int MOST_ROWS = 300;

    private final String title;
    private final Axis xAxis;
    private final Axis rowAxis;
    private final List<String> rows;
    private final Axis valueAxis;
    private final int rowsPerCell;
    private final CellGrid cells;

    public HeatMap(String title, Axis xAxis, double[] x, Axis rowAxis, List<String> rows, Axis valueAxis) {
        this.title = title;
        this.xAxis = xAxis;
        this.rowAxis = rowAxis;
        this.rows = List.copyOf(rows);
        this.valueAxis = valueAxis;
        rowsPerCell = CellGrid.groups(rows.size(), MOST_ROWS);
        cells = new CellGrid(rows.size(), rowsPerCell, x, MOST_VALUES);
    }

    public void put(int row, int column, double value) {
        cells.put(row, column, value);
    }

    @Override
    public String html() {
        ObjectNode data = Html.object().put("type", "heat");
        data.set("xAxis", xAxis.json());
        data.set("yAxis", rowAxis.json());
        data.set("valueAxis", valueAxis.json());
        data.set("rows", Html.strings(rowLabels()));
        cells.writeTo(data);
        String pooling = cells.valuesPerCell() == 1
                ? ""
                : "A cell stands for up to " + cells.valuesPerCell()
                        + " values, and takes the colour of the most unusual.";
        return Html.figure(title, pooling, false, data);
    }

    private List<String> rowLabels() {
        List<String> labels = new ArrayList<>();
        for (int first = 0; first < rows.size(); first += rowsPerCell) {
            int last = Math.min(first + rowsPerCell, rows.size()) - 1;
            labels.add(first == last ? rows.get(first) : rows.get(first) + "…" + rows.get(last));
        }
        return labels;
    }
}
