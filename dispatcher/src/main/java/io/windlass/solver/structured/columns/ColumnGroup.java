package io.windlass.solver.structured.columns;

import io.windlass.solver.kernel.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Columns, the rows among them, and their part in each pass of an iteration. With {@code K = L D Lᵀ} their matrix, and
 * {@code u = L⁻¹ b} for each terminal's factors b, two terminals are tied by {@code θ = Σ u · u' / d} over the columns.
 * The set-point's entry of u is the share of its step that reaches that terminal.
 */
public final class ColumnGroup {
    private final Column[] columns;
    private final GroupRow[] rows;
    private final Port[] ports;
    private final Coefficient[][] portTerms;
    private final @Nullable GroupSetpoint setpoint;
    private final GroupFactor factor;
    private final Workspace workspace;

    /** By port: u for the columns, and for the set-point where it has an entry. */
    private final Coefficient[][] solved;

    /** The same, by unknown. */
    private final Delivery[][] reaches;

    /** {@code [port][the same or an earlier port]} */
    private final double[][][] thetas;

    /** By unknown. */
    private final double[][] values;

    private final double[][] pivots;
    private final double[][] gains;
    private final double[][] drives;

    /** By slot and unknown. */
    private final double[][][] steps;

    /** A terminal and its factors b, which are the same in all lanes. */
    public record Port(Terminal terminal, List<Coefficient> terms) {}

    /** The share of an unknown's step that reaches a terminal, by lane. */
    public record Delivery(Terminal terminal, Coefficient share) {}

    public ColumnGroup(
            List<Column> columnList,
            List<GroupRow> rowList,
            List<Port> portList,
            @Nullable GroupSetpoint setpoint,
            Workspace workspace) {
        this.setpoint = setpoint;
        this.workspace = workspace;
        columns = columnList.toArray(Column[]::new);
        rows = rowList.toArray(GroupRow[]::new);
        ports = portList.toArray(Port[]::new);
        portTerms = portList.stream()
                .map(port -> port.terms.toArray(Coefficient[]::new))
                .toArray(Coefficient[][]::new);
        values = byUnknown(column -> column.lower.slack, workspace.setpointMw);
        pivots = byUnknown(column -> column.theta, workspace.setpointPivot);
        gains = byUnknown(column -> column.gain, new double[setpoint == null ? 0 : workspace.row.length]);
        drives = byUnknown(column -> column.drive, workspace.setpointDrive);
        steps = new double[][][] {
            byUnknown(column -> column.step[0], workspace.setpointMw),
            byUnknown(column -> column.step[1], workspace.setpointMw)
        };
        factor = new GroupFactor(columns, values.length, rowList, workspace);
        solved = new Coefficient[ports.length][];
        thetas = new double[ports.length][][];
        for (int q = 0; q < ports.length; q++) {
            solved[q] = factor.shapeOfSolved(portTerms[q]);
            thetas[q] = portList.subList(0, q + 1).stream()
                    .map(Port::terminal)
                    .map(ports[q].terminal::thetaWith)
                    .toArray(double[][]::new);
        }
        reaches = new Delivery[values.length][];
        Arrays.setAll(reaches, this::findDeliveries);
    }

    private Delivery[] findDeliveries(int unknown) {
        List<Delivery> found = new ArrayList<>();
        for (int q = 0; q < ports.length; q++) {
            for (Coefficient u : solved[q]) {
                if (u.column() == unknown) {
                    found.add(new Delivery(ports[q].terminal, u));
                }
            }
        }
        return found.toArray(Delivery[]::new);
    }

    /** A column with no rows, which puts {@code sign} times itself into one terminal. */
    public static ColumnGroup alone(Column column, Terminal terminal, double sign, Workspace workspace) {
        Port port = new Port(terminal, List.of(new Coefficient(0, sign, null)));
        return new ColumnGroup(List.of(column), List.of(), List.of(port), null, workspace);
    }

    private double[][] byUnknown(Function<Column, double[]> ofColumn, double[] ofSetpoint) {
        double[][] arrays = new double[columns.length + (setpoint == null ? 0 : 1)][];
        Arrays.setAll(arrays, j -> j < columns.length ? ofColumn.apply(columns[j]) : ofSetpoint);
        return arrays;
    }

    /** Those of its set-point. */
    public List<Delivery> deliveries() {
        return List.of(reaches[columns.length]);
    }

    /** Factors the group, adds its MW and θ to its terminals, and counts its cost and residuals. */
    public void evaluate(double[] blockWeight, IterateSums sums) {
        weighAndPrice(blockWeight, sums);
        factor.clear();
        for (GroupRow row : rows) {
            row.evaluate(workspace.row, blockWeight, sums);
            charge(row, row.dual());
            factor.add(row.terms(), workspace.row, pivots);
        }
        for (Column column : columns) {
            column.countAndInvert(sums.cost, sums.residualGap);
        }
        if (setpoint != null) {
            setpoint.gatherIterate(workspace.setpointPivot, workspace.setpointDrive);
        }
        for (int q = 0; q < ports.length; q++) {
            factor.solve(solved[q]);
            for (int earlier = 0; earlier <= q; earlier++) {
                addTheta(thetas[q][earlier], solved[q], solved[earlier]);
            }
        }
    }

    private void weighAndPrice(double[] blockWeight, IterateSums sums) {
        for (Column column : columns) {
            column.weigh(blockWeight, sums);
        }
        if (setpoint != null) {
            setpoint.spreadMw(workspace.setpointMw);
            Arrays.fill(workspace.setpointPivot, 0);
            Arrays.fill(gains[columns.length], 0);
        }
        for (int q = 0; q < ports.length; q++) {
            for (Coefficient term : portTerms[q]) {
                term.addTimes(gains[term.column()], 1, ports[q].terminal.value);
                term.addTimes(ports[q].terminal.sumMw, 1, values[term.column()]);
            }
        }
        for (Column column : columns) {
            column.beginResidual();
        }
        beginSetpointDrive();
    }

    private void beginSetpointDrive() {
        if (setpoint != null) {
            Vectors.copy(workspace.setpointDrive, gains[columns.length]);
        }
    }

    private void charge(GroupRow row, double[] dual) {
        for (Coefficient term : row.terms()) {
            term.addTimes(drives[term.column()], -1, dual);
        }
    }

    private void addTheta(double[] theta, Coefficient[] one, Coefficient[] other) {
        for (Coefficient u : one) {
            for (Coefficient v : other) {
                if (u.column() == v.column() && u.column() < columns.length) {
                    double[] lanes = v.lanes();
                    if (lanes == null) {
                        u.addTimes(theta, v.constant(), pivots[u.column()]);
                    } else {
                        u.addTimes(theta, lanes, pivots[u.column()]);
                    }
                }
            }
        }
    }

    /** Finds the drives, and adds to the terminals the steps that the columns would take if no value changed. */
    public void reduce(CentringTarget aim) {
        for (Column column : columns) {
            column.beginDrive(aim);
        }
        beginSetpointDrive();
        for (GroupRow row : rows) {
            double[] aimed = row.aim(aim);
            if (aimed != null) {
                charge(row, aimed);
            }
        }
        factor.forward(drives);
        for (int j = 0; j < columns.length; j++) {
            for (Delivery delivery : reaches[j]) {
                delivery.share.addTimes(delivery.terminal.stepMw, pivots[j], drives[j]);
            }
        }
        if (setpoint != null) {
            setpoint.gatherColumnDrive(workspace.setpointDrive);
        }
    }

    /** Once the terminals' value steps are those for set-points and chains that stay as they are. */
    public void driveSetpoint() {
        Arrays.fill(workspace.row, 0);
        for (Delivery delivery : reaches[columns.length]) {
            delivery.share.addTimes(workspace.row, 1, delivery.terminal.valueStep);
        }
        Objects.requireNonNull(setpoint).gatherRowDrive(workspace.row);
    }

    /** Once the set-points' steps are known. */
    public void deliverStep() {
        Objects.requireNonNull(setpoint).spreadStep(workspace.row);
        for (Delivery delivery : reaches[columns.length]) {
            delivery.share.addTimes(delivery.terminal.stepMw, 1, workspace.row);
        }
    }

    /** Finds the steps, once the terminals' value steps are known. */
    public void expand(CentringTarget aim, IterateSums sums) {
        double[][] step = steps[aim.slot()];
        for (int j = 0; j < columns.length; j++) {
            Delivery[] reached = reaches[j];
            for (int i = 1; i < reached.length; i++) {
                reached[i].share.addTimes(drives[j], 1, reached[i].terminal.valueStep);
            }
            if (reached.length == 0) {
                Vectors.setProduct(step[j], pivots[j], drives[j]);
            } else {
                reached[0].share.setScaledSum(step[j], pivots[j], drives[j], reached[0].terminal.valueStep);
            }
        }
        if (setpoint != null) {
            setpoint.spreadStep(step[columns.length]);
        }
        factor.backward(step);
        for (Column column : columns) {
            column.complete(aim, sums);
        }
        for (GroupRow row : rows) {
            Coefficient.setSum(workspace.row, row.terms(), step);
            row.expand(workspace.row, aim, sums);
        }
    }

    public void move(NewtonStep taken) {
        for (Column column : columns) {
            column.move(taken);
        }
        for (GroupRow row : rows) {
            row.move(taken);
        }
    }
}
