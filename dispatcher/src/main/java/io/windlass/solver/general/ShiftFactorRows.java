package io.windlass.solver.general;

import io.windlass.grid.DcNetwork;
import io.windlass.model.Decisions;
import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import io.windlass.solver.general.lp.LinearProgram;
import io.windlass.solver.general.lp.LpSolution;
import io.windlass.study.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** (1), (2) and (9) without angles: a balance per island, and a row for each line in the blocks that overload it. */
final class ShiftFactorRows implements NetworkRows {
    private static final double OVERLOAD_MW = 1e-7;
    private static final double NEGLIGIBLE_FACTOR = 1e-11;
    private static final int FIRST_LINES_PER_BLOCK = 8;

    private record Injection(int column, int bus, double sign) {}

    /** A weighted sum of injections. One column holds the set-points' part for all blocks of a period. */
    private record Sum(double[] factorByBus, int setpointsColumn) {}

    private record Row(int index, Sum sum) {}

    private record Block(List<Injection> injections, List<Row> balances, SortedMap<Integer, Row> lines) {
        List<Row> rows() {
            List<Row> rows = new ArrayList<>(balances);
            rows.addAll(lines.values());
            return rows;
        }
    }

    private record LineInPeriod(int line, int t) {}

    private record Overload(int line, double loading) {}

    private final Horizon horizon;
    private final LinearProgram lp;
    private final FirstStage firstStage;
    private final ElasticColumns elastics;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<LineInPeriod, Sum> flows = new HashMap<>();

    ShiftFactorRows(Horizon horizon, LinearProgram lp, FirstStage firstStage, ElasticColumns elastics) {
        this.horizon = horizon;
        this.lp = lp;
        this.firstStage = firstStage;
        this.elastics = elastics;
        for (int block = 0; block < horizon.blockCount(); block++) {
            blocks.add(new Block(new ArrayList<>(), new ArrayList<>(), new TreeMap<>()));
        }
        for (int t = 0; t < horizon.periodCount(); t++) {
            for (int island = 0; island < horizon.network(t).islandCount(); island++) {
                balancePower(t, island);
            }
        }
    }

    /** (1), summed over an island. */
    private void balancePower(int t, int island) {
        DcNetwork network = horizon.network(t);
        double[] isMember = IntStream.range(0, horizon.busCount())
                .mapToDouble(bus -> network.islandOf(bus) == island ? 1 : 0)
                .toArray();
        Sum supply = sum(t, isMember);
        Period period = horizon.period(t);
        Supplier<String> constraint = () -> "the power balance (1) in period " + (t + 1);
        for (int block = horizon.firstBlock(t); block < horizon.firstBlock(t + 1); block++) {
            Row row = addRow(block, supply, 0, 0);
            blocks.get(block).balances().add(row);
            double weight = horizon.weight(block);
            elastics.add(row.index(), 1, penalty(block), weight * period.shedPrice(), constraint);
            elastics.add(row.index(), -1, penalty(block), weight * period.surplusPrice(), constraint);
        }
    }

    /** (2) and (9) */
    private void limitFlow(int line, int block) {
        int t = horizon.periodOf(block);
        DcNetwork network = horizon.network(t);
        Sum flow = flows.computeIfAbsent(new LineInPeriod(line, t), key -> sum(t, network.shiftFactors(line)));
        double ratingMw = horizon.grid().lines().get(line).ratingMw();
        Row row = addRow(block, flow, -ratingMw - network.idleFlowMw(line), ratingMw - network.idleFlowMw(line));
        blocks.get(block).lines().put(line, row);
        Supplier<String> constraint =
                () -> "the rating of line " + horizon.grid().lines().get(line).row() + " in period " + (t + 1);
        elastics.add(row.index(), 1, penalty(block), 0, constraint);
        elastics.add(row.index(), -1, penalty(block), 0, constraint);
    }

    private double penalty(int block) {
        Period period = horizon.period(horizon.periodOf(block));
        return 2 * horizon.weight(block) * Math.max(1000, Math.max(period.shedPrice(), period.surplusPrice()));
    }

    private Sum sum(int t, double[] factorByBus) {
        int column = lp.addColumn("", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        int row = lp.addRow("", 0, 0);
        lp.put(row, column, -1);
        for (int g = 0; g < horizon.generatorCount(); g++) {
            put(
                    row,
                    firstStage.column(t, g),
                    factorByBus[horizon.grid().generators().get(g).bus()]);
        }
        return new Sum(factorByBus, column);
    }

    private Row addRow(int block, Sum sum, double lowMw, double highMw) {
        double[] fixedMw = NetworkRows.fixedInjectionsMw(horizon, block);
        double constantMw = 0;
        for (int bus = 0; bus < fixedMw.length; bus++) {
            constantMw += sum.factorByBus()[bus] * fixedMw[bus];
        }
        int row = lp.addRow("", lowMw - constantMw, highMw - constantMw);
        lp.put(row, sum.setpointsColumn(), 1);
        for (Injection injection : blocks.get(block).injections()) {
            put(row, injection.column(), injection.sign() * sum.factorByBus()[injection.bus()]);
        }
        return new Row(row, sum);
    }

    private void put(int row, int column, double factor) {
        if (Math.abs(factor) > NEGLIGIBLE_FACTOR) {
            lp.put(row, column, factor);
        }
    }

    @Override
    public void connect(int column, int bus, int block, double sign) {
        blocks.get(block).injections().add(new Injection(column, bus, sign));
        for (Row row : blocks.get(block).rows()) {
            put(row.index(), column, sign * row.sum().factorByBus()[bus]);
        }
    }

    /** Adds rows for each block's worst overloads, at most doubling their number, and tells whether there were any. */
    boolean limitOverloads(Decisions decisions) {
        int rowsBefore = lp.rowCount();
        for (int block = 0; block < blocks.size(); block++) {
            SortedMap<Integer, Row> limited = blocks.get(block).lines();
            double[] flowsMw = decisions.flowsMw(horizon, block);
            List<Overload> overloads = new ArrayList<>();
            for (int line = 0; line < flowsMw.length; line++) {
                double ratingMw = horizon.grid().lines().get(line).ratingMw();
                if (Math.abs(flowsMw[line]) > ratingMw + OVERLOAD_MW && !limited.containsKey(line)) {
                    overloads.add(new Overload(line, Math.abs(flowsMw[line]) / ratingMw));
                }
            }
            overloads.sort(Comparator.comparingDouble(Overload::loading).reversed());
            int count = Math.min(overloads.size(), Math.max(FIRST_LINES_PER_BLOCK, limited.size()));
            for (Overload overload : overloads.subList(0, count)) {
                limitFlow(overload.line(), block);
            }
        }
        return lp.rowCount() > rowsBefore;
    }

    /** The dual of (1) at each bus of a block. Rows added since the solve count as 0. */
    double[] busDuals(LpSolution solution, int block) {
        double[] duals = new double[horizon.busCount()];
        for (Row row : blocks.get(block).rows()) {
            double dual = row.index() < solution.duals().length ? solution.duals()[row.index()] : 0;
            for (int bus = 0; dual != 0 && bus < duals.length; bus++) {
                duals[bus] += dual * row.sum().factorByBus()[bus];
            }
        }
        return duals;
    }

    Duals duals(LpSolution solution, double[][] window, double[][] ramp) {
        int islands =
                blocks.stream().mapToInt(block -> block.balances().size()).max().orElse(0);
        double[][] balance = new double[islands][blocks.size()];
        SortedMap<Integer, double[]> flow = new TreeMap<>();
        for (int block = 0; block < blocks.size(); block++) {
            List<Row> balances = blocks.get(block).balances();
            for (int island = 0; island < balances.size(); island++) {
                balance[island][block] = solution.duals()[balances.get(island).index()];
            }
            for (Map.Entry<Integer, Row> line : blocks.get(block).lines().entrySet()) {
                double[] byBlock = flow.computeIfAbsent(line.getKey(), key -> new double[blocks.size()]);
                byBlock[block] = solution.duals()[line.getValue().index()];
            }
        }
        int[] lines = flow.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new Duals(balance, lines, flow.values().toArray(double[][]::new), window, ramp);
    }
}
