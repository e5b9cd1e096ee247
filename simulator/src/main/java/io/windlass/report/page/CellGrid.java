package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;

/** Values by row and evenly spaced x, in bounded memory: neighbours may share a cell, which keeps their lowest and highest. */
final class CellGrid {
    /** Browsers refuse much wider canvases. */
    private static final int MOST_COLUMNS = Chart.MOST_POINTS;

    /** More keep a digit less. */
    private static final int MOST_FINE_VALUES = 400_000;

    private final double[] x;
    private final int rowsPerCell;
    private final int columnsPerCell;
    private final int width;
    private final float[] lows;
    private final float[] highs;

    /** @param mostValues in the page, where a shared cell counts twice */
    CellGrid(int rows, int rowsPerCell, double[] x, int mostValues) {
        if (x.length == 0 || rows == 0) {
            throw new IllegalArgumentException("A grid of cells needs a row and a column");
        }
        this.x = x;
        this.rowsPerCell = rowsPerCell;
        int height = groups(rows, rowsPerCell);
        boolean whole = rowsPerCell == 1 && x.length <= Math.min(MOST_COLUMNS, mostValues / height);
        columnsPerCell = whole ? 1 : groups(x.length, Math.min(MOST_COLUMNS, mostValues / 2 / height));
        width = groups(x.length, columnsPerCell);
        lows = new float[width * height];
        Arrays.fill(lows, Float.NaN);
        highs = lows.clone();
    }

    void put(int row, int column, double value) {
        int cell = row / rowsPerCell * width + column / columnsPerCell;
        if (value < lows[cell] || Float.isNaN(lows[cell])) {
            lows[cell] = (float) value;
        }
        if (value > highs[cell] || Float.isNaN(highs[cell])) {
            highs[cell] = (float) value;
        }
    }

    int valuesPerCell() {
        return rowsPerCell * columnsPerCell;
    }

    void writeTo(ObjectNode data) {
        int digits = highs.length * (valuesPerCell() > 1 ? 2 : 1) <= MOST_FINE_VALUES ? 4 : 3;
        double[] starts = new double[width];
        Arrays.setAll(starts, column -> x[column * columnsPerCell]);
        Html.putX(data.put("columnsPerCell", columnsPerCell), starts);
        data.set("highs", PackedNumbers.of(highs.length, cell -> highs[cell], digits));
        if (valuesPerCell() > 1) {
            data.set("lows", PackedNumbers.of(lows.length, cell -> lows[cell], digits));
        }
    }

    static int groups(int count, int size) {
        return (count + size - 1) / size;
    }
}
