package io.windlass.solver.general;

import io.windlass.grid.DcNetwork;
import io.windlass.grid.Line;
import io.windlass.model.Horizon;
import io.windlass.solver.general.lp.LinearProgram;
import java.util.List;

/** (1), (2) and (9) as the paper writes them: a balance and an angle per bus, and a flow per line, in every block. */
final class AngleRows implements NetworkRows {
    /** The unit of the angle columns, and their bound in that unit. */
    record Angles(double radians, double reach) {
        static final Angles FREE = new Angles(1, Double.POSITIVE_INFINITY);
        /** HiGHS's method for quadratic costs fails on free or badly scaled columns. No grid comes near this bound. */
        static final Angles BOXED = new Angles(0.01, 1e6);
    }

    private final Angles angles;
    private final Horizon horizon;
    private final LinearProgram lp;
    private final Names names;
    private final int[] firstBalanceRow;

    AngleRows(Horizon horizon, LinearProgram lp, Names names, FirstStage firstStage, Angles angles) {
        this.angles = angles;
        this.horizon = horizon;
        this.lp = lp;
        this.names = names;
        firstBalanceRow = new int[horizon.blockCount()];
        for (int block = 0; block < horizon.blockCount(); block++) {
            balancePower(block, firstStage);
            carryFlows(block, addAngles(block));
        }
    }

    /** (1) */
    private void balancePower(int block, FirstStage firstStage) {
        firstBalanceRow[block] = lp.rowCount();
        double[] fixedMw = NetworkRows.fixedInjectionsMw(horizon, block);
        for (int bus = 0; bus < fixedMw.length; bus++) {
            lp.addRow(names.bus("balance", bus, block), -fixedMw[bus], -fixedMw[bus]);
        }
        for (int g = 0; g < horizon.generatorCount(); g++) {
            int bus = horizon.grid().generators().get(g).bus();
            connect(firstStage.column(horizon.periodOf(block), g), bus, block, 1);
        }
    }

    /** Each island's first bus is its reference. Returns the first bus's column. */
    private int addAngles(int block) {
        DcNetwork network = horizon.network(horizon.periodOf(block));
        int first = lp.columnCount();
        int islandsSeen = 0;
        for (int bus = 0; bus < horizon.busCount(); bus++) {
            double reach = network.islandOf(bus) == islandsSeen ? 0 : angles.reach();
            islandsSeen = Math.max(islandsSeen, network.islandOf(bus) + 1);
            lp.addColumn(names.bus("angle", bus, block), -reach, reach, 0);
        }
        return first;
    }

    /** (2) and (9) */
    private void carryFlows(int block, int firstAngle) {
        List<Integer> linesOut = horizon.period(horizon.periodOf(block)).linesOut();
        for (int index = 0; index < horizon.grid().lines().size(); index++) {
            if (linesOut.contains(index)) {
                continue;
            }
            Line line = horizon.grid().lines().get(index);
            int flow = lp.addColumn(names.line("flow", index, block), -line.ratingMw(), line.ratingMw(), 0);
            double drivenMw = -line.mwPerRadian() * line.shiftRadians();
            int row = lp.addRow(names.line("dcflow", index, block), drivenMw, drivenMw);
            lp.put(row, flow, 1);
            if (line.fromBus() != line.toBus()) {
                lp.put(row, firstAngle + line.fromBus(), -line.mwPerRadian() * angles.radians());
                lp.put(row, firstAngle + line.toBus(), line.mwPerRadian() * angles.radians());
                connect(flow, line.fromBus(), block, -1);
                connect(flow, line.toBus(), block, 1);
            }
        }
    }

    @Override
    public void connect(int column, int bus, int block, double sign) {
        lp.put(firstBalanceRow[block] + bus, column, sign);
    }
}
