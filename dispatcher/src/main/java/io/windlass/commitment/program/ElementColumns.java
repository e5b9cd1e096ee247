package io.windlass.commitment.program;

import io.windlass.commitment.problem.CommitmentProblem;
import io.windlass.model.Constraint;
import io.windlass.model.Decisions;
import io.windlass.model.Family;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Chain;
import io.windlass.model.formulation.Injection;
import io.windlass.model.formulation.Term;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.lp.LinearProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Every kind of element but the units, from the model's formulation. A last resort gets a column once it would pay. */
final class ElementColumns {
    private static final int ABSENT = -1;
    private static final double LEAST_GAIN = 1e-6;

    private final CommitmentProblem problem;
    private final SharedRows shared;
    private final LinearProgram lp;
    private final Names names;
    /** By the variable's index and period. */
    private final int[][] columns;

    private final List<Variable> lastResorts;
    /** By period and product, the columns of the awards and of the shortfall. */
    private final List<List<Integer>> heldOrShort = new ArrayList<>();

    ElementColumns(
            CommitmentProblem problem, SharedRows shared, Names names, BiPredicate<Variable, Integer> isCalledFor) {
        this.problem = problem;
        this.shared = shared;
        this.names = names;
        lp = shared.lp;
        lastResorts =
                problem.variables().stream().filter(Variable::isLastResort).toList();
        columns = new int[problem.formulation().variables().size()][problem.periodCount()];
        Arrays.stream(columns).forEach(byPeriod -> Arrays.fill(byPeriod, ABSENT));
        IntStream.range(0, problem.periodCount() * problem.productCount())
                .forEach(unused -> heldOrShort.add(new ArrayList<>()));
        List<BlockRow> limits = problem.limits();
        for (int t = 0; t < problem.periodCount(); t++) {
            for (Variable variable : problem.variables()) {
                if (variable.limitMw().at(t, t) > 0 && (!variable.isLastResort() || isCalledFor.test(variable, t))) {
                    addColumn(variable, t);
                }
            }
            for (BlockRow row : limits) {
                addLimit(row, t);
            }
        }
        problem.chains().forEach(chain -> chain.stretches().forEach(stretch -> addStretch(chain, stretch)));
    }

    private void addColumn(Variable variable, int t) {
        double cost = problem.horizon().hours() * variable.price().at(t, t);
        int column = lp.addColumn(
                names.of(variable.family().name(), variable.label(), t),
                0,
                variable.limitMw().at(t, t),
                cost);
        columns[variable.index()][t] = column;
        shared.grid.connect(column, variable.injections(), t);
        for (Variable.Use<BlockRow> use : variable.rows()) {
            if (use.row().constraint() == Constraint.RESERVE) {
                lp.put(
                        shared.requirement(t, use.row().element()),
                        column,
                        use.factor().at(t, t));
                heldOrShort(t, use.row().element()).add(column);
            }
        }
        if (variable.family() == Family.SPILL && problem.adequacy().applies()) {
            addSpillRoom(variable, column, t);
        }
    }

    /** (27) */
    private void addSpillRoom(Variable spill, int column, int t) {
        int bus = spill.injections().get(0).bus();
        double mostMw = problem.adequacy().mostSpillRoomMw(t, spill.element());
        if (mostMw >= spill.limitMw().at(t, t)) {
            shared.addToMargin(column, t, bus, true, 1);
        } else if (mostMw > 0) {
            int room = lp.addColumn(names.of("spillroom", spill.label(), t), 0, mostMw, 0);
            int row = lp.addRow(names.of("spilled", spill.label(), t), 0, Double.POSITIVE_INFINITY);
            lp.put(row, column, 1);
            lp.put(row, room, -1);
            shared.addToMargin(room, t, bus, true, 1);
        }
    }

    private void addLimit(BlockRow row, int t) {
        Sum sum = new Sum();
        for (Term term : row.terms()) {
            int column = columns[term.variable().index()][t];
            sum.add(column, column == ABSENT ? 0 : term.factor().at(t, t));
        }
        double limitMw = row.limitMw().at(t, t);
        if (!sum.isConstant() && sum.most(lp) > limitMw) {
            sum.put(
                    lp,
                    lp.addRow(names.of(row.constraint().name(), row.label(), t), Double.NEGATIVE_INFINITY, limitMw),
                    1,
                    ABSENT);
        }
    }

    private void addStretch(Chain chain, Chain.Stretch stretch) {
        int row = lp.addRow(
                names.of(chain.constraint().name(), chain.label(), stretch.firstPeriod()),
                stretch.requiredMw(),
                stretch.requiredMw());
        for (Chain.Entry entry : chain.entries(stretch)) {
            int column = columns[entry.variable().index()][entry.t()];
            if (column != ABSENT) {
                lp.put(row, column, entry.factor());
            }
        }
    }

    List<Integer> heldOrShort(int t, int product) {
        return heldOrShort.get(t * problem.productCount() + product);
    }

    boolean has(Variable variable, int t) {
        return columns[variable.index()][t] != ABSENT;
    }

    /** Adds the last resorts that are cheaper than power is at their bus, and tells whether there were any. */
    boolean addWhatPays(SystemPrices prices) {
        int columnsBefore = lp.columnCount();
        for (Variable variable : lastResorts) {
            for (int t = 0; t < problem.periodCount(); t++) {
                double cost = problem.horizon().hours() * variable.price().at(t, t);
                boolean pays = Injection.weigh(variable.injections(), prices.energy()[t]) > cost + LEAST_GAIN;
                if (pays && !has(variable, t) && variable.limitMw().at(t, t) > 0) {
                    addColumn(variable, t);
                    for (Variable.Use<BlockRow> use : variable.rows()) {
                        addLimit(use.row(), t);
                    }
                }
            }
        }
        return lp.columnCount() > columnsBefore;
    }

    void read(double[] values, Decisions decisions) {
        for (Variable variable : problem.variables()) {
            for (int t = 0; t < problem.periodCount(); t++) {
                if (has(variable, t) && values[columns[variable.index()][t]] != 0) {
                    decisions.writable(variable.family(), variable.element())[t] = values[columns[variable.index()][t]];
                }
            }
        }
    }
}
