package io.windlass.matpower;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A MATLAB value, stored by rows. Operations that MATLAB would refuse throw {@link Unsupported}. */
final class Matrix {
    private static final int[] NO_LINES = {};
    private static final long MOST_CELLS =
            Math.min(20_000_000, Runtime.getRuntime().maxMemory() / 64);

    final int rows;
    final int columns;
    final double[] values;
    /** Whether it came from a comparison, and so selects rather than counts when used as an index. */
    final boolean isMask;
    /** Where each row was written, for a literal table. */
    private final int[] lines;
    /** The line of the first row that is not as long as the others, or 0. Short rows are padded with NaN. */
    final int raggedLine;

    /** Something that this reader, or MATLAB itself, cannot evaluate. The message is a phrase. */
    static final class Unsupported extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsupported(String what) {
            super(what);
        }
    }

    Matrix(int rows, int columns, double[] values, boolean isMask, int[] lines, int raggedLine) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
        this.isMask = isMask;
        this.lines = lines;
        this.raggedLine = raggedLine;
    }

    static Matrix of(int rows, int columns, double[] values) {
        return new Matrix(rows, columns, values, false, NO_LINES, 0);
    }

    static Matrix scalar(double value) {
        return of(1, 1, new double[] {value});
    }

    static double[] allocate(double count) {
        return new double[requireRoom(count)];
    }

    /** The count of cells, refused if it is beyond any real case or the heap. */
    static int requireRoom(double count) {
        if (!(count <= MOST_CELLS)) {
            throw new Unsupported("a table over the limit of " + MOST_CELLS + " cells");
        }
        return (int) Math.max(count, 0);
    }

    double at(int row, int column) {
        return values[row * columns + column];
    }

    int line(int row) {
        return row < lines.length ? lines[row] : 0;
    }

    boolean isScalar() {
        return values.length == 1;
    }

    double scalarValue() {
        if (!isScalar()) {
            throw new Unsupported("a table where one number is expected");
        }
        return values[0];
    }

    Matrix asMask() {
        return new Matrix(rows, columns, values, true, NO_LINES, 0);
    }

    Matrix map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return new Matrix(rows, columns, mapped, false, lines, raggedLine);
    }

    Matrix combine(Matrix other, DoubleBinaryOperator operator) {
        if (other.isScalar()) {
            return map(value -> operator.applyAsDouble(value, other.values[0]));
        }
        if (isScalar()) {
            return other.map(value -> operator.applyAsDouble(values[0], value));
        }
        if (rows != other.rows || columns != other.columns) {
            throw new Unsupported("tables of different sizes");
        }
        double[] combined = new double[values.length];
        Arrays.setAll(combined, i -> operator.applyAsDouble(values[i], other.values[i]));
        return of(rows, columns, combined);
    }

    Matrix transposed() {
        double[] swapped = new double[values.length];
        Arrays.setAll(swapped, i -> at(i % rows, i / rows));
        return new Matrix(columns, rows, swapped, isMask, NO_LINES, 0);
    }

    /** Read as an index into {@code size} places: the places that it picks, from 0. */
    int[] places(int size) {
        int[] places = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (!isMask || values[i] != 0) {
                double place = isMask ? i + 1 : values[i];
                if (!(place >= 1 && place <= size) || place != Math.rint(place)) {
                    throw new Unsupported("an index outside its table");
                }
                places[count++] = (int) place - 1;
            }
        }
        return Arrays.copyOf(places, count);
    }

    Matrix select(int[] pickedRows, int[] pickedColumns) {
        int width = pickedColumns.length;
        double[] picked = allocate((double) pickedRows.length * width);
        Arrays.setAll(picked, i -> at(pickedRows[i / width], pickedColumns[i % width]));
        int[] pickedLines = Arrays.stream(pickedRows).map(this::line).toArray();
        return new Matrix(pickedRows.length, width, picked, isMask, pickedLines, raggedLine);
    }

    Matrix copy() {
        return new Matrix(rows, columns, values.clone(), isMask, lines, raggedLine);
    }

    /** In place, so that many small assignments do not each copy a large table. */
    void assign(int[] pickedRows, int[] pickedColumns, Matrix replacement) {
        int width = pickedColumns.length;
        int count = requireRoom((double) pickedRows.length * width);
        boolean areVectors =
                Math.min(pickedRows.length, width) <= 1 && Math.min(replacement.rows, replacement.columns) <= 1;
        boolean fits = replacement.values.length == count && (areVectors || replacement.columns == width);
        if (!replacement.isScalar() && !fits) {
            throw new Unsupported("an assignment between tables of different sizes");
        }
        double[] source = replacement.values.clone();
        for (int i = 0; i < count; i++) {
            values[pickedRows[i / width] * columns + pickedColumns[i % width]] = source[replacement.isScalar() ? 0 : i];
        }
    }
}
