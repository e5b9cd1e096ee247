package io.windlass.matpower;

import io.windlass.matpower.Matrix.Unsupported;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers what stands between square brackets, and the line of each row. */
final class TableLiteral {
    private final List<Row> rows = new ArrayList<>();
    private final List<Matrix> blocks = new ArrayList<>();
    private int line;
    private long cells;

    private record Row(double[] values, int line) {}

    void add(Matrix block, int blockLine) {
        if (block.values.length > 0) {
            line = blocks.isEmpty() ? blockLine : line;
            blocks.add(block);
            cells += block.values.length;
            Matrix.requireRoom(cells);
        }
    }

    void endRow() {
        int height = blocks.isEmpty() ? 0 : blocks.get(0).rows;
        int width = 0;
        for (Matrix block : blocks) {
            if (block.rows != height) {
                throw new Unsupported("tables of different heights side by side");
            }
            width += block.columns;
        }
        for (int row = 0; row < height; row++) {
            double[] values = new double[width];
            int filled = 0;
            for (Matrix block : blocks) {
                System.arraycopy(block.values, row * block.columns, values, filled, block.columns);
                filled += block.columns;
            }
            int ownLine = blocks.get(0).line(row);
            rows.add(new Row(values, height > 1 && ownLine > 0 ? ownLine : line));
        }
        blocks.clear();
    }

    Matrix finish() {
        endRow();
        TreeMap<Integer, Integer> widths = new TreeMap<>();
        rows.forEach(row -> widths.merge(row.values.length, 1, Integer::sum));
        int widest = widths.isEmpty() ? 0 : widths.lastKey();
        int usual = widths.descendingMap().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        double[] values = Matrix.allocate((double) rows.size() * widest);
        Arrays.fill(values, Double.NaN);
        int raggedLine = 0;
        for (int i = rows.size() - 1; i >= 0; i--) {
            Row row = rows.get(i);
            System.arraycopy(row.values, 0, values, i * widest, row.values.length);
            raggedLine = row.values.length == usual ? raggedLine : row.line;
        }
        int[] lines = rows.stream().mapToInt(Row::line).toArray();
        return new Matrix(rows.size(), widest, values, false, lines, raggedLine);
    }
}
