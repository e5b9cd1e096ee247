package io.windlass.solver.structured.blocks;

import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Chain;
import io.windlass.model.formulation.ConvexCost;
import io.windlass.model.formulation.Injection;
import io.windlass.model.formulation.Term;
import io.windlass.model.formulation.Values;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.structured.columns.Coefficient;
import io.windlass.solver.structured.columns.Column;
import io.windlass.solver.structured.columns.ColumnGroup;
import io.windlass.solver.structured.columns.CostPieces;
import io.windlass.solver.structured.columns.CostedRow;
import io.windlass.solver.structured.columns.GroupRow;
import io.windlass.solver.structured.columns.LimitRow;
import io.windlass.solver.structured.columns.Terminal;
import io.windlass.solver.structured.columns.Workspace;
import io.windlass.solver.structured.linking.SetpointStage;
import io.windlass.solver.structured.scope.BlockSpan;
import io.windlass.solver.structured.scope.ReducedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one group of the formulation into columns and rows, and starts each lane inside its limits where it can. What
 * is off or implied in all of a span's lanes is not written.
 */
final class GroupStart {
    /** A row that the columns' starts do not meet begins with at least this slack. */
    private static final double LEAST_MISSED_SLACK_MW = 1;

    /** By position in the group's variables. */
    final SortedMap<Integer, Column> columns = new TreeMap<>();
    /** By position in the group's rows. */
    final SortedMap<Integer, GroupRow> rows = new TreeMap<>();

    int inequalityCount;

    private final ReducedModel model;
    private final ReducedModel.Merged merged;
    private final SetpointStage stage;
    private final List<Variable> variables;
    private final Column[] written;
    private final BlockSpan span;
    private final StartingPoint start;
    private final Workspace workspace;
    private final GroupLane now;
    /** By column: the row that stands in for its limit, or −1. */
    private final int[] limitingRow;

    /** Lanes of one period, from the first up to the end, for which {@link #now} holds. */
    private interface Lanes {
        void visit(int t, int first, int end);
    }

    GroupStart(
            ReducedModel model,
            ReducedModel.Merged merged,
            SetpointStage stage,
            BlockSpan span,
            StartingPoint start,
            Workspace workspace) {
        this.workspace = workspace;
        this.model = model;
        this.merged = merged;
        this.stage = stage;
        this.span = span;
        this.start = start;
        variables = merged.group().variables().stream().filter(this::hasRoom).toList();
        now = new GroupLane(model, merged, variables);
        limitingRow = findLimitingRows();
        written = new Column[variables.size()];
        for (int j = 0; j < written.length; j++) {
            boolean hasLimit = limitingRow[j] < 0
                    && Double.isFinite(model.pools().limitMw(variables.get(j)).max());
            written[j] = new Column(span.laneCount(), hasLimit);
            columns.put(merged.group().variables().indexOf(variables.get(j)), written[j]);
        }
        forAllLanes(this::startLanes);
    }

    private boolean hasRoom(Variable variable) {
        Values limitMw = model.pools().limitMw(variable);
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            int end = limitMw.isByBlock() ? span.firstLane(t + 1) : span.firstLane(t) + 1;
            for (int lane = span.firstLane(t); lane < end; lane++) {
                if (limitMw.at(t, span.firstBlock() + lane) > Column.TIGHT_MW) {
                    return true;
                }
            }
        }
        return false;
    }

    private void forAllLanes(Lanes lanes) {
        boolean differsByScenario = now.differsByScenario();
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            now.toPeriod(t, stage);
            int stride = differsByScenario ? 1 : span.lanesIn(t);
            for (int lane = span.firstLane(t); lane < span.firstLane(t + 1); lane += stride) {
                now.toBlock(span.firstBlock() + lane);
                lanes.visit(t, lane, lane + stride);
            }
        }
    }

    /** Only rows over several columns count. One over a single column is left out itself. */
    private int[] findLimitingRows() {
        int rowCount = now.factors.length;
        boolean[] isShared = new boolean[rowCount];
        boolean[][] fails = new boolean[variables.size()][rowCount];
        if (variables.size() > 1) {
            forAllLanes((t, first, end) -> {
                for (int r = 0; r < rowCount; r++) {
                    isShared[r] |= now.row(r).setpoint() == null && now.canBind(r);
                    for (int j = 0; j < fails.length; j++) {
                        fails[j][r] |= !now.impliesLimit(r, j);
                    }
                }
            });
        }
        return Arrays.stream(fails)
                .mapToInt(failing -> IntStream.range(0, rowCount)
                        .filter(r -> isShared[r] && !failing[r])
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    private void startLanes(int t, int first, int end) {
        for (int j = 0; j < written.length; j++) {
            Values price = variables.get(j).price();
            for (int lane = first; lane < end && now.isLive(j); lane++) {
                double cost = start.blockWeight()[lane] * price.at(t, span.firstBlock() + lane);
                inequalityCount +=
                        written[j].start(lane, startMw(j, t, lane), now.limitMw[j], cost, start.products()[lane]);
            }
        }
        for (int r = 0; r < now.factors.length; r++) {
            ConvexCost cost = now.row(r).costIn(t);
            if (cost != null) {
                CostPieces.Range range = new CostPieces.Range(cost, t, merged.count());
                for (int lane = first; lane < end; lane++) {
                    inequalityCount += costedRow(r)
                            .start(
                                    lane,
                                    now.takenMw[r] + termsMw(r, t, lane, false),
                                    range,
                                    start.blockWeight()[lane],
                                    start.products()[lane]);
                }
            } else if (now.canBind(r) || limitsAColumn(r)) {
                startLimit(r, t, first, end);
            }
        }
    }

    private boolean limitsAColumn(int r) {
        for (int j = 0; j < limitingRow.length; j++) {
            if (limitingRow[j] == r && now.isLive(j)) {
                return true;
            }
        }
        return false;
    }

    private void startLimit(int r, int t, int first, int end) {
        LimitRow row = limitRow(r);
        for (int lane = first; lane < end; lane++) {
            double leftMw = now.roomMw[r] - termsMw(r, t, lane, false);
            double sizeMw = termsMw(r, t, lane, true);
            double slackMw = leftMw >= sizeMw / 4 ? leftMw : Math.max(sizeMw / 4, LEAST_MISSED_SLACK_MW);
            row.start(lane, leftMw, slackMw, start.products()[lane]);
            inequalityCount++;
        }
    }

    private double startMw(int column, int t, int lane) {
        double mw = now.startMw[column];
        return Double.isFinite(mw)
                ? mw
                : start.unlimitedMw(
                        lane, variables.get(column).price().at(t, span.firstBlock() + lane), start.products()[lane]);
    }

    private double termsMw(int r, int t, int lane, boolean bySize) {
        double sumMw = 0;
        for (int j = 0; j < written.length; j++) {
            double factor = now.factors[r][j];
            sumMw += factor != 0 && now.isLive(j) ? (bySize ? Math.abs(factor) : factor) * startMw(j, t, lane) : 0;
        }
        return sumMw;
    }

    private LimitRow limitRow(int r) {
        return (LimitRow) rows.computeIfAbsent(r, key -> new LimitRow(terms(now.row(r)), span.laneCount()));
    }

    private CostedRow costedRow(int r) {
        return (CostedRow)
                rows.computeIfAbsent(r, key -> new CostedRow(terms(now.row(r)), span.laneCount(), workspace));
    }

    private Coefficient[] terms(BlockRow row) {
        List<Coefficient> terms = new ArrayList<>();
        for (Term term : row.terms()) {
            int column = variables.indexOf(term.variable());
            if (column >= 0) {
                double[] lanes = term.factor().isConstant() ? null : new double[span.laneCount()];
                for (int t = span.firstPeriod(); lanes != null && t < span.endPeriod(); t++) {
                    Arrays.fill(
                            lanes,
                            span.firstLane(t),
                            span.firstLane(t + 1),
                            term.factor().at(t));
                }
                terms.add(new Coefficient(column, term.factor().at(0), lanes));
            }
        }
        if (merged.plant() >= 0 && row.setpoint() != null) {
            terms.add(new Coefficient(variables.size(), row.setpointFactor(), null));
        }
        return terms.toArray(Coefficient[]::new);
    }

    List<ColumnGroup.Port> ports(BatchTerminals terminals) {
        Map<Terminal, List<Coefficient>> terms = new LinkedHashMap<>();
        BiConsumer<@Nullable Terminal, Coefficient> connect = (terminal, term) -> {
            if (terminal != null) {
                terms.computeIfAbsent(terminal, key -> new ArrayList<>()).add(term);
            }
        };
        for (int j = 0; j < variables.size(); j++) {
            List<Injection> injections = variables.get(j).injections();
            if (injections.size() == 1) {
                connect.accept(
                        terminals.atBus(injections.get(0).bus()),
                        new Coefficient(j, injections.get(0).factor(), null));
            } else if (!injections.isEmpty()) {
                connect.accept(terminals.injecting(injections), new Coefficient(j, 1, null));
            }
            for (Variable.Use<BlockRow> use : variables.get(j).rows()) {
                if (use.row().form() == BlockRow.Form.ACROSS) {
                    connect.accept(
                            terminals.of(Objects.requireNonNull(model.pools().rowFor(use.row()))),
                            new Coefficient(j, use.factor().at(0), null));
                }
            }
            for (Variable.Use<Chain.Strand> use : variables.get(j).strands()) {
                connect.accept(
                        terminals.of(use.row()), new Coefficient(j, use.factor().at(0), null));
            }
        }
        if (merged.plant() >= 0) {
            connect.accept(terminals.atBus(merged.setpoint().bus()), new Coefficient(variables.size(), 1, null));
        }
        return terms.entrySet().stream()
                .map(port -> new ColumnGroup.Port(port.getKey(), port.getValue()))
                .toList();
    }
}
