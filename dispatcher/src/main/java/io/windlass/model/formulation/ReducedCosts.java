package io.windlass.model.formulation;

import io.windlass.model.Constraint;
import io.windlass.model.Decisions;
import io.windlass.model.Duals;
import io.windlass.model.Horizon;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each variable would gain from one more MW at some duals, in cost per hour. At an optimum, none can gain. */
public final class ReducedCosts {
    /** A row with no more slack than this holds its variables back. */
    private static final double BINDING_MW = 1e-6;

    private final Formulation formulation;
    private final Horizon horizon;
    private final Duals duals;
    private final double[] weights;
    private final double[] @Nullable [] busDuals;
    private final Map<Integer, double[]> blockDuals = new HashMap<>();
    private final Map<Integer, double[]> periodPrices = new HashMap<>();

    /** The network's duals must not change afterwards. */
    public ReducedCosts(Formulation formulation, Duals duals) {
        this.formulation = formulation;
        this.duals = duals;
        horizon = formulation.horizon();
        weights = horizon.weights();
        busDuals = new double[horizon.busCount()][];
    }

    /** The dual of (1), by block. */
    public double[] atBus(int bus) {
        if (busDuals[bus] == null) {
            busDuals[bus] = duals.atBus(bus);
        }
        return busDuals[bus];
    }

    /** By block: what all rows pay for the variable, less its price. */
    public double[] gains(Variable variable) {
        double[] gains = new double[weights.length];
        variable.price().addTimes(gains, -1, weights, horizon);
        for (Injection injection : variable.injections()) {
            Values.constant(injection.factor()).addTimes(gains, 1, atBus(injection.bus()), horizon);
        }
        for (Variable.Use<BlockRow> use : variable.rows()) {
            use.factor().addTimes(gains, 1, use.row().in(duals), horizon);
        }
        for (Variable.Use<Chain.Strand> use : variable.strands()) {
            use.factor().addTimes(gains, 1, strandDuals(use.row()), horizon);
        }
        return gains;
    }

    /** One block of {@link #gains}, for a caller that needs few. */
    public double gain(Variable variable, int block) {
        int t = horizon.periodOf(block);
        double gain = -weights[block] * variable.price().at(t, block);
        for (Injection injection : variable.injections()) {
            gain += injection.factor() * inBlock(block)[injection.bus()];
        }
        for (Variable.Use<BlockRow> use : variable.rows()) {
            gain += use.factor().at(t, block) * use.row().in(duals)[block];
        }
        for (Variable.Use<Chain.Strand> use : variable.strands()) {
            Chain chain = use.row().chain();
            for (int row : use.row().rowBlocks(horizon, block)) {
                gain += use.factor().at(t, block) * duals.of(chain.constraint(), chain.element())[row];
            }
        }
        return gain;
    }

    private double[] inBlock(int block) {
        return blockDuals.computeIfAbsent(block, key -> duals.overBlocks(key, key + 1));
    }

    /** By block. The block that all scenarios share is in each one's row. */
    private double[] strandDuals(Chain.Strand strand) {
        double[] byLastBlock =
                duals.of(strand.chain().constraint(), strand.chain().element());
        double[] byBlock = new double[weights.length];
        for (int t = 0; t < horizon.periodCount(); t++) {
            Chain.Stretch stretch = strand.stretchAt(t);
            int last = stretch == null ? 0 : stretch.endPeriod() - 1;
            for (int s = 0; stretch != null && s < horizon.blocksIn(last); s++) {
                byBlock[horizon.block(s, t)] += byLastBlock[horizon.block(s, last)];
            }
        }
        return byBlock;
    }

    /** What all rows pay for a set-point. Its own cost is left out. */
    public double paid(Setpoint setpoint, int t) {
        double[] ramps = duals.of(Constraint.RAMP, setpoint.element());
        double paid = periodPrices.computeIfAbsent(t, duals::prices)[setpoint.bus()];
        for (BlockRow row : formulation.rowsOf(setpoint)) {
            paid += row.setpointFactor() * horizon.periodSum(t, row.in(duals));
        }
        return paid + ramps[t] - (t + 1 < horizon.periodCount() ? ramps[t + 1] : 0);
    }

    /**
     * Supplies the duals of a limit that a solver left out because its variables stayed at 0. Where it binds, it gets
     * the least dual at which none of them gains.
     */
    public void complete(BlockRow row, Decisions decisions) {
        if (row.form() != BlockRow.Form.LIMIT) {
            return;
        }
        double[] given = row.in(duals);
        double[] completed = given;
        for (Term term : row.terms()) {
            double[] gains = term.variable().limitMw().max() > 0 ? gains(term.variable()) : new double[0];
            for (int block = 0; block < gains.length; block++) {
                if (gains[block] > 0 && given[block] == 0 && holdsBack(row, term, decisions, block)) {
                    double factor = term.factor().at(horizon.periodOf(block), block);
                    completed = completed == given ? given.clone() : completed;
                    completed[block] = Math.min(completed[block], -gains[block] / factor);
                }
            }
        }
        duals.put(row.constraint(), row.element(), completed);
    }

    private boolean holdsBack(BlockRow row, Term term, Decisions decisions, int block) {
        int t = horizon.periodOf(block);
        return term.factor().at(t, block) > 0
                && term.variable().limitMw().at(t, block) > 0
                && term.variable().in(decisions)[block] == 0
                && row.activityMw(decisions, t, block) >= row.limitMw().at(t, block) - BINDING_MW;
    }
}
