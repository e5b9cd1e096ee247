package io.windlass.model.formulation;

import io.windlass.model.BlockFlows;
import io.windlass.model.Constraint;
import io.windlass.model.Decisions;
import io.windlass.model.Family;
import io.windlass.model.FlowLimit;
import io.windlass.model.Horizon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The variables and rows of one horizon, and all that follows from them alone: injections, flows and totals. */
public final class Formulation {
    private static final double USUAL_LAST_RESORT_PRICE = 1e4;

    private final Horizon horizon;
    private final List<Setpoint> setpoints = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Family, SortedMap<Integer, Variable>> byFamily = new EnumMap<>(Family.class);
    private final List<BlockRow> rows = new ArrayList<>();
    private final List<List<BlockRow>> rowsBySetpoint = new ArrayList<>();
    private final List<Chain> chains = new ArrayList<>();
    private final List<FlowLimits> flowLimits = new ArrayList<>();

    /** By period and bus. */
    private final double[][] certainMw;

    private final List<Uncertain> uncertain = new ArrayList<>();

    private @Nullable Requirements requirements;

    private record Uncertain(int bus, Values mw) {}

    public Formulation(Horizon horizon) {
        this.horizon = horizon;
        certainMw = new double[horizon.periodCount()][horizon.busCount()];
    }

    public Values byPeriod(IntToDoubleFunction valueInPeriod) {
        return Values.of(horizon.periodCount(), false, valueInPeriod);
    }

    public Values byBlock(IntToDoubleFunction valueInBlock) {
        return Values.of(horizon.blockCount(), true, valueInBlock);
    }

    public Setpoint addSetpoint(String label, int bus, ConvexCost cost, Values rampUpMw, Values rampDownMw) {
        setpoints.add(new Setpoint(setpoints.size(), label, bus, cost, rampUpMw, rampDownMw));
        rowsBySetpoint.add(new ArrayList<>());
        return setpoints.get(setpoints.size() - 1);
    }

    public Variable addVariable(Family family, int element, String label) {
        Variable variable = new Variable(variables.size(), family, element, label);
        variables.add(variable);
        byFamily.computeIfAbsent(family, key -> new TreeMap<>()).put(element, variable);
        return variable;
    }

    public BlockRow addRow(Constraint constraint, int element, String label) {
        rows.add(new BlockRow(rows.size(), constraint, element, label));
        return rows.get(rows.size() - 1);
    }

    /** A row of a set-point's element, which begins with that set-point times a factor. */
    public BlockRow addRow(Constraint constraint, Setpoint setpoint, double factor) {
        BlockRow row = addRow(constraint, setpoint.element(), setpoint.label()).plus(setpoint, factor);
        rowsOf(setpoint).add(row);
        return row;
    }

    public Chain addChain(Constraint constraint, int element, String label) {
        chains.add(new Chain(constraint, element, label));
        return chains.get(chains.size() - 1);
    }

    public void addFlowLimits(FlowLimits limits) {
        flowLimits.add(limits);
    }

    /** Power at a bus that no decision changes. */
    public void inject(int bus, Values mw) {
        if (mw.isByBlock()) {
            uncertain.add(new Uncertain(bus, mw));
        }
        for (int t = 0; t < certainMw.length && !mw.isByBlock(); t++) {
            certainMw[t][bus] += mw.at(t);
        }
    }

    public Horizon horizon() {
        return horizon;
    }

    public List<Setpoint> setpoints() {
        return setpoints;
    }

    public List<Variable> variables() {
        return variables;
    }

    /** By element. An element that can never use the family has no variable. */
    public SortedMap<Integer, Variable> variables(Family family) {
        return byFamily.getOrDefault(family, Collections.emptySortedMap());
    }

    public List<BlockRow> rows() {
        return rows;
    }

    /** The rows that hold a set-point. */
    public List<BlockRow> rowsOf(Setpoint setpoint) {
        return rowsBySetpoint.get(setpoint.element());
    }

    /** For a formulation that is complete. */
    public Requirements requirements() {
        if (requirements == null) {
            requirements = new Requirements(rows);
        }
        return requirements;
    }

    public List<Chain> chains() {
        return chains;
    }

    public List<FlowLimits> flowLimits() {
        return flowLimits;
    }

    /** The dearest way out of a shortfall, which no price is likely to pass. */
    public double lastResortPrice() {
        return variables.stream()
                .filter(Variable::isLastResort)
                .mapToDouble(variable -> variable.price().max())
                .max()
                .orElse(USUAL_LAST_RESORT_PRICE);
    }

    /** The fixed injections of each of a period's blocks, weighted by a number per bus and summed. */
    public double[] weighFixed(int t, double[] byBus) {
        double certainSum = 0;
        for (int bus = 0; bus < byBus.length; bus++) {
            certainSum += byBus[bus] * certainMw[t][bus];
        }
        int first = horizon.firstBlock(t);
        double[] sums = new double[horizon.endBlock(t) - first];
        Arrays.fill(sums, certainSum);
        for (Uncertain source : uncertain) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += byBus[source.bus] * source.mw.at(t, first + i);
            }
        }
        return sums;
    }

    /** By bus, and by block from the first period's on. */
    public double[][] fixedInjectionsMw(int firstPeriod, int endPeriod) {
        int offset = horizon.firstBlock(firstPeriod);
        double[][] mw = new double[horizon.busCount()][horizon.firstBlock(endPeriod) - offset];
        for (int t = firstPeriod; t < endPeriod; t++) {
            int first = horizon.firstBlock(t);
            int end = horizon.endBlock(t);
            for (int bus = 0; bus < mw.length; bus++) {
                Arrays.fill(mw[bus], first - offset, end - offset, certainMw[t][bus]);
            }
            for (Uncertain source : uncertain) {
                for (int block = first; block < end; block++) {
                    mw[source.bus][block - offset] += source.mw.at(t, block);
                }
            }
        }
        return mw;
    }

    /** Each bus's net injection, the "flows out" of (1), in each of a period's blocks. */
    public double[][] injectionsMw(Decisions decisions, int t) {
        int first = horizon.firstBlock(t);
        double[][] mw = fixedInjectionsMw(t, t + 1);
        for (Setpoint setpoint : setpoints) {
            for (int i = 0; i < mw[0].length; i++) {
                mw[setpoint.bus()][i] += setpoint.in(decisions)[t];
            }
        }
        for (Variable variable : variables) {
            double[] values = variable.in(decisions);
            for (Injection injection : variable.injections()) {
                for (int i = 0; i < mw[0].length; i++) {
                    mw[injection.bus()][i] += injection.factor() * values[first + i];
                }
            }
        }
        return mw;
    }

    /** The flows (2) of a period, by its blocks and then by line. */
    public double[][] flowsMw(Decisions decisions, int t) {
        double[][] byBus = injectionsMw(decisions, t);
        return IntStream.range(0, byBus[0].length)
                .mapToObj(i -> Arrays.stream(byBus).mapToDouble(mw -> mw[i]).toArray())
                .map(horizon.network(t)::flowsMw)
                .toArray(double[][]::new);
    }

    /** The limits that some flows load to more than a share, the fullest first. */
    public List<FlowLimit.Loading> screen(BlockFlows flows, double leastShare) {
        List<FlowLimit.Loading> found = new ArrayList<>();
        flowLimits.forEach(limits -> limits.screen(flows, leastShare, found::add));
        found.sort(Comparator.comparingDouble(FlowLimit.Loading::share).reversed());
        return found;
    }

    /** An answer may hold some of both of two opposites, and much of both when they are free. This leaves one. */
    public void cancelOpposites(Decisions decisions) {
        for (Variable variable : variables) {
            Variable opposite = variable.opposite();
            if (opposite != null && decisions.has(variable.family(), variable.element())) {
                cancel(variable, opposite, decisions);
            }
        }
    }

    private void cancel(Variable variable, Variable opposite, Decisions decisions) {
        double[] one = variable.in(decisions);
        double[] other = opposite.in(decisions);
        for (int t = 0; t < horizon.periodCount(); t++) {
            for (int block = horizon.firstBlock(t), end = horizon.endBlock(t); block < end; block++) {
                if (other[block] > 0
                        && variable.price().at(t, block) + opposite.price().at(t, block) >= 0) {
                    double both = Math.min(one[block], other[block]);
                    one[block] -= both;
                    other[block] -= both;
                }
            }
        }
    }

    /** What the set-points would cost if every variable were 0. */
    public double scheduledCost(Decisions decisions) {
        double sum = 0;
        for (Setpoint p : setpoints) {
            for (int t = 0; t < horizon.periodCount(); t++) {
                double mw = p.in(decisions)[t];
                sum += p.cost().perHour(t, mw);
                for (BlockRow row : rowsOf(p)) {
                    ConvexCost cost = row.costIn(t);
                    sum += cost == null ? 0 : cost.perHour(t, row.setpointFactor() * mw);
                }
            }
        }
        return horizon.hours() * sum;
    }

    /** What the variables add to the cost of the costed rows, beyond {@link #scheduledCost}. */
    public double expectedCostOfRows(Decisions decisions) {
        double sum = 0;
        for (BlockRow row : rows) {
            for (int block = 0; row.form() == BlockRow.Form.COSTED && block < horizon.blockCount(); block++) {
                int t = horizon.periodOf(block);
                ConvexCost cost = row.costIn(t);
                Setpoint p = row.setpoint();
                if (cost != null) {
                    double scheduled = p == null ? 0 : cost.perHour(t, row.setpointFactor() * p.in(decisions)[t]);
                    sum += horizon.weight(block) * (cost.perHour(t, row.activityMw(decisions, t, block)) - scheduled);
                }
            }
        }
        return horizon.hours() * sum;
    }

    /** A second-stage family's part of the objective (11, 12). */
    public double expectedCost(Decisions decisions, Family family) {
        return expected(family, (variable, t, block) -> variable.price().at(t, block) * variable.in(decisions)[block]);
    }

    public double expectedMwh(Decisions decisions, Family family) {
        return expected(family, (variable, t, block) -> variable.in(decisions)[block]);
    }

    private interface Rate {
        double perHour(Variable variable, int t, int block);
    }

    private double expected(Family family, Rate rate) {
        double sum = 0;
        for (Variable variable : variables(family).values()) {
            for (int block = 0; block < horizon.blockCount(); block++) {
                sum += horizon.weight(block) * rate.perHour(variable, horizon.periodOf(block), block);
            }
        }
        return horizon.hours() * sum;
    }
}
