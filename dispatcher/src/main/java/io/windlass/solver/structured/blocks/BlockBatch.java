package io.windlass.solver.structured.blocks;

import io.windlass.solver.kernel.Vectors;
import io.windlass.solver.structured.columns.CentringTarget;
import io.windlass.solver.structured.columns.ColumnGroup;
import io.windlass.solver.structured.columns.IterateSums;
import io.windlass.solver.structured.columns.NewtonStep;
import io.windlass.solver.structured.columns.Terminal;
import io.windlass.solver.structured.linking.ChainRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The passes of one iteration over a span's blocks. Batches share no lane, so they can run side by side. Fetching a
 * column from memory costs more than its arithmetic, so each pass does all it can with one group before the next.
 */
public final class BlockBatch {
    public final BatchModel model;
    public final BlockFactor blocks;

    /** In the order of {@link ChainRows#strands()}. */
    public final List<Terminal> strands;

    /** How the strands' terminals and those of the blocks' rows move each other. */
    public final List<Tie> ties = new ArrayList<>();

    private final ChainRows chains;
    private final RowMatrix matrix;
    private final BlockEquality[] rows;
    private final List<Terminal> terminals;
    private final IterateSums sums;
    private final List<ColumnGroup> groups;
    private final double[][] duals;
    private final double[][] residuals;
    private final double[][] drives;
    private final double[][][] dualSteps;
    private final double[][] terminalSums;
    private final double[][] terminalSteps;
    private final double[][] terminalValues;
    private final double[][] terminalValueSteps;

    public record Tie(Terminal strand, Terminal inBlock, double[] theta) {}

    /** A model that has gained rows needs a new batch. The iterate lives in the model, and stays. */
    public BlockBatch(BatchModel model, ChainRows chains, double rowYield) {
        this.model = model;
        this.chains = chains;
        groups = new ArrayList<>(model.groups);
        List<Terminal> inBlock = model.terminals.inBlock();
        strands = model.terminals.ofStrands();
        for (Terminal strand : strands) {
            strand.crossTheta.forEach((other, theta) -> {
                if (!strands.contains(other)) {
                    ties.add(new Tie(strand, other, theta));
                }
            });
        }
        rows = model.rows.toArray(BlockEquality[]::new);
        terminals = Stream.of(
                        inBlock,
                        strands,
                        model.rows.stream().map(row -> row.own).toList())
                .flatMap(List::stream)
                .toList();
        sums = new IterateSums(model.span.laneCount());
        matrix = new RowMatrix(model.rows, inBlock, model.span.laneCount());
        blocks = BlockFactor.of(matrix, rowYield);
        duals = arrays(model.rows, row -> row.own.value);
        residuals = arrays(model.rows, row -> row.residualMw);
        drives = arrays(model.rows, row -> row.drive);
        dualSteps = new double[][][] {arrays(model.rows, row -> row.step[0]), arrays(model.rows, row -> row.step[1])};
        terminalSums = arrays(inBlock, terminal -> terminal.sumMw);
        terminalSteps = arrays(inBlock, terminal -> terminal.stepMw);
        terminalValues = arrays(inBlock, terminal -> terminal.value);
        terminalValueSteps = arrays(inBlock, terminal -> terminal.valueStep);
    }

    private static <T> double[][] arrays(List<T> items, Function<T, double[]> array) {
        return items.stream().map(array).toArray(double[][]::new);
    }

    /** Takes a step, if there is one. Then finds the residuals and every θ (step 1), and prepares the predictor. */
    public IterateSums.Progress evaluate(@Nullable NewtonStep taken) {
        sums.beginIterate();
        for (int r = 0; taken != null && r < rows.length; r++) {
            Vectors.addScaled(duals[r], taken.dualLength(), rows[r].step[taken.slot()]);
        }
        matrix.priceTerminals(duals, terminalValues);
        for (int i = 0; i < strands.size(); i++) {
            chains.spread(chains.dual, i, model.span, strands.get(i).value);
        }
        terminals.forEach(Terminal::clearSums);
        clearSteps();
        for (ColumnGroup group : groupsInTurn()) {
            if (taken != null) {
                group.move(taken);
            }
            group.evaluate(model.blockWeight, sums);
            group.reduce(CentringTarget.PREDICTOR);
        }
        for (BlockEquality row : rows) {
            Vectors.setSum(row.residualMw, row.requiredMw, -1, row.own.sumMw);
        }
        matrix.subtractTimes(residuals, terminalSums);
        for (BlockEquality row : rows) {
            Vectors.setProduct(row.residualMw, row.residualMw, row.live);
            sums.addResidual(row.residualMw, row.own.value);
        }
        return sums.progress();
    }

    /** Eliminates the columns from a direction's right-hand side. */
    public void prepare(CentringTarget aim) {
        clearSteps();
        for (ColumnGroup group : groupsInTurn()) {
            group.reduce(aim);
        }
    }

    /** Eliminates the rows from the prepared direction, leaving the set-points' and the chains' drives. */
    public void reduce(int slot) {
        for (BlockEquality row : rows) {
            Vectors.setSum(row.drive, row.residualMw, -1, row.own.stepMw);
        }
        matrix.subtractTimes(drives, terminalSteps);
        copyDrives(slot);
        solveRows(slot);
        for (ColumnGroup plant : model.plants) {
            plant.driveSetpoint();
        }
        for (Tie tie : ties) {
            Vectors.addProduct(tie.strand.stepMw, 1, tie.theta, tie.inBlock.valueStep);
        }
    }

    /** From the set-points' and the chains' steps, finds those of the rows and the columns, and prepares any next. */
    public IterateSums.Reach expand(CentringTarget aim, @Nullable CentringTarget next) {
        sums.beginDirection();
        clearSteps();
        for (ColumnGroup plant : model.plants) {
            plant.deliverStep();
        }
        for (int i = 0; i < strands.size(); i++) {
            chains.spread(chains.step[aim.slot()], i, model.span, strands.get(i).valueStep);
        }
        for (Tie tie : ties) {
            Vectors.addProduct(tie.inBlock.stepMw, 1, tie.theta, tie.strand.valueStep);
        }
        copyDrives(aim.slot());
        matrix.subtractTimes(dualSteps[aim.slot()], terminalSteps);
        solveRows(aim.slot());
        for (BlockEquality row : rows) {
            Vectors.copy(row.own.valueStep, row.step[aim.slot()]);
        }
        clearSteps();
        for (ColumnGroup group : groupsInTurn()) {
            group.expand(aim, sums);
            if (next != null) {
                group.reduce(next);
            }
        }
        return sums.reach();
    }

    /** Each pass begins where the last one ended, with what is still in the cache. */
    private List<ColumnGroup> groupsInTurn() {
        Collections.reverse(groups);
        return groups;
    }

    private void copyDrives(int slot) {
        for (BlockEquality row : rows) {
            Vectors.copy(row.step[slot], row.drive);
        }
    }

    private void solveRows(int slot) {
        blocks.solve(dualSteps[slot]);
        matrix.priceTerminals(dualSteps[slot], terminalValueSteps);
    }

    private void clearSteps() {
        for (Terminal terminal : terminals) {
            Arrays.fill(terminal.stepMw, 0);
        }
    }
}
