package io.windlass.solver.structured.blocks;

import io.windlass.grid.DcNetwork;
import io.windlass.model.BlockFlows;
import io.windlass.model.FlowLimit;
import io.windlass.model.formulation.BlockRow;
import io.windlass.solver.kernel.Dense;
import io.windlass.solver.structured.columns.Column;
import io.windlass.solver.structured.columns.ColumnGroup;
import io.windlass.solver.structured.columns.CostedRow;
import io.windlass.solver.structured.columns.GroupRow;
import io.windlass.solver.structured.columns.GroupSetpoint;
import io.windlass.solver.structured.columns.Terminal;
import io.windlass.solver.structured.columns.Workspace;
import io.windlass.solver.structured.linking.ChainRows;
import io.windlass.solver.structured.linking.PlantLanes;
import io.windlass.solver.structured.linking.SetpointStage;
import io.windlass.solver.structured.scope.BlockSpan;
import io.windlass.solver.structured.scope.ReducedModel;
import io.windlass.solver.structured.scope.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The second stage of a span, as groups and rows. They hold the iterate. */
public final class BatchModel {
    public final BlockSpan span;
    public final double[] blockWeight;
    public final BatchTerminals terminals;

    /** In the order of the reduced model's groups. */
    public final List<Placed> placed = new ArrayList<>();

    /** In the order of its plants. */
    public final List<ColumnGroup> plants = new ArrayList<>();

    /** The islands' balances come first. */
    public final List<BlockEquality> rows = new ArrayList<>();

    public final SortedMap<FlowLimit, Monitored> monitored = new TreeMap<>();

    public final Map<BlockRow, BlockEquality> across = new LinkedHashMap<>();

    final List<ColumnGroup> groups = new ArrayList<>();

    /** The columns and rows of a group that are on in some lane, by their positions in it. */
    public record Placed(SortedMap<Integer, Column> columns, SortedMap<Integer, GroupRow> rows) {}

    /** The column is the flow less its lower limit, or what it lacks of the upper one if that is its only limit. */
    public record Monitored(BlockEquality row, Column flow, List<Elastic> elastic) {}

    /** Stands in for the last resort, at its price: it meets a row that nothing else can. */
    public record Elastic(Column column, BlockEquality row, double sign) {}

    private final ReducedModel model;
    private final DcNetwork network;
    private final StartingPoint start;
    private final Workspace workspace;
    private final List<Elastic> elastic = new ArrayList<>();
    private final double elasticPrice;
    private int inequalityCount;

    public BatchModel(
            ReducedModel model,
            Scope scope,
            SetpointStage stage,
            ChainRows chains,
            BlockSpan span,
            double startProduct) {
        this.model = model;
        this.span = span;
        network = model.horizon().network(span.firstPeriod());
        start = StartingPoint.of(model.horizon(), span, startProduct);
        blockWeight = start.blockWeight();
        workspace = new Workspace(span.laneCount());
        terminals = new BatchTerminals(chains, span.laneCount());
        elasticPrice = model.formulation().lastResortPrice();
        model.groups().forEach(merged -> addGroup(merged, stage));
        List<BlockRow> rowsAcross = model.pools().rows();
        // A row has a factor for every terminal, so all terminals come first.
        rowsAcross.forEach(terminals::of);
        for (int island = 0; island < network.islandCount(); island++) {
            addBalance(island);
        }
        rowsAcross.forEach(this::addAcross);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            for (FlowLimit limit : scope.monitored.get(t)) {
                monitor(limit, t, 1, lane -> start.products()[lane]);
            }
        }
    }

    public int inequalityCount() {
        return inequalityCount;
    }

    /** How many rows are on in one scenario's blocks. */
    public int scenarioRowCount() {
        int count = 0;
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            for (BlockEquality row : rows) {
                count += row.live[span.firstLane(t)] > 0 ? 1 : 0;
            }
        }
        return count;
    }

    private void addGroup(ReducedModel.Merged merged, SetpointStage stage) {
        GroupStart started = new GroupStart(model, merged, stage, span, start, workspace);
        placed.add(new Placed(started.columns, started.rows));
        if (started.columns.isEmpty() && merged.plant() < 0) {
            return;
        }
        GroupSetpoint setpoint = merged.plant() < 0 ? null : new PlantLanes(stage, merged.plant(), span);
        ColumnGroup group = new ColumnGroup(
                List.copyOf(started.columns.values()),
                List.copyOf(started.rows.values()),
                started.ports(terminals),
                setpoint,
                workspace);
        groups.add(group);
        inequalityCount += started.inequalityCount;
        if (setpoint != null) {
            plants.add(group);
        }
    }

    public boolean isQuadratic() {
        return placed.stream()
                .flatMap(group -> group.rows.values().stream())
                .anyMatch(row -> row instanceof CostedRow costed && costed.isQuadratic());
    }

    private void addAcross(BlockRow given) {
        Terminal terminal = terminals.of(given);
        BlockEquality row = addRow(terminals.inBlock().stream()
                .mapToDouble(other -> other == terminal ? 1 : 0)
                .toArray());
        across.put(given, row);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            double requiredMw = model.pools().requiredMw(given, t);
            Arrays.fill(row.live, span.firstLane(t), span.firstLane(t + 1), requiredMw == 0 ? 0 : 1);
            Arrays.fill(row.requiredMw, span.firstLane(t), span.firstLane(t + 1), requiredMw);
        }
    }

    /** (1), summed over an island. */
    private void addBalance(int island) {
        double[] inIsland = network.membership(island);
        BlockEquality row = addRow(terminals.factors(inIsland));
        List<Elastic> pair = addElastic(row);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            switchOn(row, t, inIsland, 0);
            startElastic(pair, t, lane -> start.products()[lane]);
        }
    }

    /**
     * Gives a flow limit a row in one more period. Its flow starts at what the terminals last summed to, but at least
     * the share {@code margin} of the limit's size away from either end.
     */
    public void monitor(FlowLimit limit, int t, double margin, IntToDoubleFunction productOfLane) {
        double[] shiftFactors = limit.shiftFactors(network);
        double lowMw = limit.lowMw(model.horizon());
        double highMw = limit.highMw(model.horizon());
        double widthMw = highMw - lowMw;
        double sign = Double.isFinite(lowMw) ? 1 : -1;
        Monitored line = monitored.computeIfAbsent(limit, key -> {
            BlockEquality row = addRow(terminals.factors(shiftFactors));
            return new Monitored(row, addColumn(row, -sign, Double.isFinite(widthMw)), addElastic(row));
        });
        double marginMw = margin * limit.sizeMw(model.horizon());
        switchOn(line.row, t, shiftFactors, limit.idleFlowMw(network) - (sign > 0 ? lowMw : highMw));
        for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
            double startMw = -line.row.requiredMw[lane];
            for (int i = 0; margin < 1 && i < line.row.factors.length; i++) {
                startMw += line.row.factors[i] * terminals.inBlock().get(i).sumMw[lane];
            }
            startMw = Math.max(marginMw, Math.min(margin < 1 ? sign * startMw : 0, widthMw - marginMw));
            inequalityCount += line.flow.start(lane, startMw, widthMw, 0, productOfLane.applyAsDouble(lane));
        }
        startElastic(line.elastic, t, productOfLane);
    }

    private BlockEquality addRow(double[] factors) {
        rows.add(new BlockEquality(factors, span.laneCount()));
        return rows.get(rows.size() - 1);
    }

    private Column addColumn(BlockEquality row, double sign, boolean hasLimit) {
        Column column = new Column(span.laneCount(), hasLimit);
        groups.add(ColumnGroup.alone(column, row.own, sign, workspace));
        return column;
    }

    /** Moves all that no column carries to the right-hand side. */
    private void switchOn(BlockEquality row, int t, double[] byBus, double offsetMw) {
        double heldMw = offsetMw + Dense.dot(byBus, model.heldInjectionMw(t), 0, byBus.length);
        double[] fixedMw = model.formulation().weighFixed(t, byBus);
        for (int i = 0; i < fixedMw.length; i++) {
            row.live[span.firstLane(t) + i] = 1;
            row.requiredMw[span.firstLane(t) + i] = -heldMw - fixedMw[i];
        }
    }

    private List<Elastic> addElastic(BlockEquality row) {
        List<Elastic> pair = model.hasLastResort()
                ? List.of()
                : List.of(
                        new Elastic(addColumn(row, 1, false), row, 1), new Elastic(addColumn(row, -1, false), row, -1));
        elastic.addAll(pair);
        return pair;
    }

    private void startElastic(List<Elastic> pair, int t, IntToDoubleFunction productOfLane) {
        for (Elastic one : pair) {
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane++) {
                double product = productOfLane.applyAsDouble(lane);
                double startMw = start.unlimitedMw(lane, elasticPrice, product);
                inequalityCount += one.column.start(
                        lane, startMw, Double.POSITIVE_INFINITY, blockWeight[lane] * elasticPrice, product);
            }
        }
    }

    /** Whether an elastic column is in use, and its row pays this share of its price. */
    public boolean leansOnElastic(double share) {
        for (Elastic one : elastic) {
            for (int lane = 0; lane < blockWeight.length; lane++) {
                if (one.sign * one.row.own.value[lane] > share * blockWeight[lane] * elasticPrice
                        && one.column.valueMw(lane, Column.TIGHT_MW) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The flows at the iterate that was last evaluated. */
    public BlockFlows flows() {
        double[][] injectionsMw = model.formulation().fixedInjectionsMw(span.firstPeriod(), span.endPeriod());
        terminals.addInjections(injectionsMw);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            double[] heldMw = model.heldInjectionMw(t);
            for (int bus = 0; bus < heldMw.length; bus++) {
                for (int lane = span.firstLane(t); heldMw[bus] != 0 && lane < span.firstLane(t + 1); lane++) {
                    injectionsMw[bus][lane] += heldMw[bus];
                }
            }
        }
        return new BlockFlows(model.horizon(), span.firstPeriod(), span.endPeriod(), injectionsMw);
    }
}
