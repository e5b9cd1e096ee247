package io.windlass.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A minimisation as plain data, which may grow between solves. Only engines touch native memory. Absent bounds are
 * infinite, and names matter only to files.
 */
public final class LinearProgram {
    public final List<String> columnNames = new ArrayList<>();
    public final DoubleList columnLower = new DoubleList();
    public final DoubleList columnUpper = new DoubleList();
    public final DoubleList cost = new DoubleList();
    public final List<String> rowNames = new ArrayList<>();
    public final DoubleList rowLower = new DoubleList();
    public final DoubleList rowUpper = new DoubleList();
    public final IntList entryRow = new IntList();
    public final IntList entryColumn = new IntList();
    public final DoubleList entryValue = new DoubleList();
    public final IntList changedColumns = new IntList();
    /** The columns that an integer search keeps whole. A simplex engine ignores them. */
    public final BitSet wholeColumns = new BitSet();

    private double constant;

    public int addColumn(String name, double lower, double upper, double unitCost) {
        columnNames.add(name);
        columnLower.add(lower);
        columnUpper.add(upper);
        cost.add(unitCost);
        return cost.size() - 1;
    }

    public int addRow(String name, double lower, double upper) {
        rowNames.add(name);
        rowLower.add(lower);
        rowUpper.add(upper);
        return rowLower.size() - 1;
    }

    /** Sets a coefficient, once. The row or the column must have been added since the last solve. */
    public void put(int row, int column, double value) {
        if (value != 0) {
            entryRow.add(row);
            entryColumn.add(column);
            entryValue.add(value);
        }
    }

    public void changeColumn(int column, double upper, double unitCost) {
        columnUpper.set(column, upper);
        cost.set(column, unitCost);
        changedColumns.add(column);
    }

    public void changeBounds(int column, double lower, double upper) {
        if (columnLower.get(column) != lower || columnUpper.get(column) != upper) {
            columnLower.set(column, lower);
            changeColumn(column, upper, cost(column));
        }
    }

    public void addConstant(double amount) {
        constant += amount;
    }

    public double constant() {
        return constant;
    }

    public int columnCount() {
        return cost.size();
    }

    public int rowCount() {
        return rowLower.size();
    }

    public double cost(int column) {
        return cost.get(column);
    }

    /** Completes what an engine found. Values are moved into their bounds, which a simplex code misses by rounding. */
    public LpSolution solution(double[] values, double[] duals, int iterations) {
        double objective = constant;
        for (int column = 0; column < columnCount(); column++) {
            values[column] = Math.max(columnLower.get(column), Math.min(values[column], columnUpper.get(column)));
            objective += cost.get(column) * values[column];
        }
        return new LpSolution(objective, values, reducedCosts(duals), duals, iterations);
    }

    public double[] reducedCosts(double[] duals) {
        double[] reducedCosts = new double[columnCount()];
        Arrays.setAll(reducedCosts, cost::get);
        for (int entry = 0; entry < entryValue.size(); entry++) {
            reducedCosts[entryColumn.get(entry)] -= entryValue.get(entry) * duals[entryRow.get(entry)];
        }
        return reducedCosts;
    }
}
