package io.windlass.model.formulation;

import io.windlass.model.Constraint;
import io.windlass.model.Decisions;
import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A row in every block, over some variables of that block and at most one set-point of its period. It has one of three
 * forms: a limit on one element, a quantity of one element that has a convex cost, or an equality across the block.
 */
public final class BlockRow {
    private final int index;
    private final Constraint constraint;
    private final int element;
    private final String label;
    private final List<Term> terms = new ArrayList<>(2);
    private @Nullable Setpoint setpoint;
    private double setpointFactor;
    private Values limitMw = Values.UNLIMITED;
    private Form form = Form.LIMIT;
    private @Nullable ConvexCost cost;
    private IntPredicate hasCostIn = t -> false;

    public enum Form {
        LIMIT,
        COSTED,
        ACROSS
    }

    BlockRow(int index, Constraint constraint, int element, String label) {
        this.index = index;
        this.constraint = constraint;
        this.element = element;
        this.label = label;
    }

    BlockRow plus(Setpoint first, double factor) {
        setpoint = first;
        setpointFactor = factor;
        return this;
    }

    public BlockRow plus(Variable variable, double factor) {
        return plus(variable, Values.constant(factor));
    }

    public BlockRow plusAll(List<Variable> variables) {
        variables.forEach(variable -> plus(variable, 1));
        return this;
    }

    public BlockRow plus(Variable variable, Values factor) {
        terms.add(new Term(variable, factor));
        variable.rows().add(new Variable.Use<>(this, factor));
        return this;
    }

    /** It is absent where the limit is infinite. One with a set-point must hold when its variables are all 0. */
    public void atMost(Values mw) {
        limitMw = mw;
    }

    /** In the chosen periods, the left-hand side stays in the cost's range, and costs that times the block's weight. */
    public void costs(ConvexCost perHour, IntPredicate inPeriod) {
        form = Form.COSTED;
        cost = perHour;
        hasCostIn = inPeriod;
    }

    /**
     * An equality over many elements, with factors of 1: first its shortfall, then its awards, as {@link Requirements}
     * has them. Where it asks for 0, its variables' limits must be 0.
     */
    public BlockRow sumsTo(Values mw) {
        form = Form.ACROSS;
        limitMw = mw;
        return this;
    }

    public Form form() {
        return form;
    }

    public @Nullable ConvexCost cost() {
        return cost;
    }

    /** Null unless it is {@link Form#COSTED}, and present in this period. */
    public @Nullable ConvexCost costIn(int t) {
        return hasCostIn.test(t) ? cost : null;
    }

    /** Its position in {@link Formulation#rows()}. */
    public int index() {
        return index;
    }

    public Constraint constraint() {
        return constraint;
    }

    public int element() {
        return element;
    }

    public String label() {
        return label;
    }

    public List<Term> terms() {
        return terms;
    }

    public @Nullable Setpoint setpoint() {
        return setpoint;
    }

    public double setpointFactor() {
        return setpointFactor;
    }

    /** The right-hand side; infinite for a costed row. */
    public Values limitMw() {
        return limitMw;
    }

    /** Its left-hand side in an answer. */
    public double activityMw(Decisions decisions, int t, int block) {
        double sum = setpoint == null ? 0 : setpointFactor * setpoint.in(decisions)[t];
        for (Term term : terms) {
            sum += term.factor().at(t, block) * term.variable().in(decisions)[block];
        }
        return sum;
    }

    /** By block: its limit, less the set-point and the chosen variables of an answer. */
    public double[] slackMw(Decisions decisions, Horizon horizon, Predicate<Variable> counts) {
        double[] slackMw = new double[horizon.blockCount()];
        for (int t = 0; t < horizon.periodCount(); t++) {
            double takenMw = setpoint == null ? 0 : setpointFactor * setpoint.in(decisions)[t];
            for (int block = horizon.firstBlock(t), end = horizon.endBlock(t); block < end; block++) {
                slackMw[block] = limitMw.at(t, block) - takenMw;
            }
        }
        for (Term term : terms) {
            if (counts.test(term.variable())) {
                term.factor().addTimes(slackMw, -1, term.variable().in(decisions), horizon);
            }
        }
        return slackMw;
    }

    /** Its duals in an answer, by block. */
    public double[] in(Duals duals) {
        return duals.of(constraint, element);
    }
}
