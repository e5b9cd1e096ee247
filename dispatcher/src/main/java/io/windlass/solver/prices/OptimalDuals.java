package io.windlass.solver.prices;

import io.windlass.grid.DcNetwork;
import io.windlass.model.Constraint;
import io.windlass.model.Duals;
import io.windlass.model.FlowLimit;
import io.windlass.model.Horizon;
import io.windlass.model.formulation.BlockRow;
import io.windlass.model.formulation.Chain;
import io.windlass.model.formulation.Formulation;
import io.windlass.model.formulation.Setpoint;
import io.windlass.model.formulation.Variable;
import io.windlass.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All optimal duals of a solved horizon, as conditions on their shifts. A dual gets a shift when a condition names it,
 * and its own conditions when it may move. So a search that one block settles never looks at the others.
 */
final class OptimalDuals {
    private final Formulation formulation;
    private final Horizon horizon;
    private final List<Variable> injecting;
    private final Duals solved;
    private final ActiveSet active;
    private final Tableau tableau = new Tableau();
    private final ShiftedDuals shifted = new ShiftedDuals();

    /** Stands for the dual of a row with room. */
    private final Shift none = new Shift(-1, Leeway.NONE, null);

    private final @Nullable NetworkShifts[] networks;
    /** By row and block. */
    private final Map<BlockRow, @Nullable Shift[]> rows = new IdentityHashMap<>();
    /** By chain and the block of a stretch's last period. */
    private final Map<Chain, @Nullable Shift[]> chains = new IdentityHashMap<>();

    private final @Nullable Shift[][] ramps;

    /** The conditions that are written, by block and variable. */
    private final BitSet writtenVariables = new BitSet();
    /** By period and set-point. */
    private final BitSet writtenSetpoints = new BitSet();

    private final BitSet hasSetpointEqualities = new BitSet();

    private record NetworkShifts(List<Shift> islands, List<FullLimits.Full> full, List<Shift> limits) {
        boolean arePinned() {
            return islands.stream().allMatch(Shift::isPinned) && limits.stream().allMatch(Shift::isPinned);
        }
    }

    OptimalDuals(Solution solution, Kinks kinks) {
        formulation = solution.formulation();
        horizon = formulation.horizon();
        injecting = formulation.variables().stream()
                .filter(variable -> !variable.injections().isEmpty())
                .toList();
        solved = solution.duals();
        active = new ActiveSet(solution, kinks);
        networks = new NetworkShifts[horizon.blockCount()];
        ramps = new Shift[horizon.periodCount()][formulation.setpoints().size()];
    }

    /** Of the duals that are left, keeps those whose prices in a period lie nearest to a target for each bus. */
    void approachBusPrices(int t, double[] targets) {
        DcNetwork network = horizon.network(t);
        List<NearestPoint.Component> components = new ArrayList<>();
        for (int island = 0; island < network.islandCount(); island++) {
            components.add(new NearestPoint.Component(new ShiftSum(), network.membership(island)));
        }
        SortedMap<FlowLimit, NearestPoint.Component> byLimit = new TreeMap<>();
        for (int block = horizon.firstBlock(t); block < horizon.endBlock(t); block++) {
            NetworkShifts shifts = network(t, block);
            for (int island = 0; island < network.islandCount(); island++) {
                components.get(island).duals().plus(shifts.islands.get(island), 1);
            }
            for (int i = 0; i < shifts.full.size(); i++) {
                FullLimits.Full full = shifts.full.get(i);
                byLimit.computeIfAbsent(
                                full.limit(), key -> new NearestPoint.Component(new ShiftSum(), full.shiftFactors()))
                        .duals()
                        .plus(shifts.limits.get(i), 1);
            }
        }
        components.addAll(byLimit.values());
        double[] change = solved.prices(t);
        Arrays.setAll(change, bus -> targets[bus] - change[bus]);
        NearestPoint.approach(tableau, components, change);
    }

    /** The same for the duals of some rows, each summed over the period's blocks. */
    void approachRowPrices(int t, List<BlockRow> priced, double[] targets) {
        List<NearestPoint.Component> components = new ArrayList<>();
        double[] change = new double[targets.length];
        for (int i = 0; i < targets.length; i++) {
            NearestPoint.Component component = new NearestPoint.Component(new ShiftSum(), new double[targets.length]);
            component.effect()[i] = 1;
            for (int block = horizon.firstBlock(t); block < horizon.endBlock(t); block++) {
                add(component.duals(), row(priced.get(i), t, block), 1);
            }
            components.add(component);
            change[i] = targets[i] - horizon.periodSum(t, priced.get(i).in(solved));
        }
        NearestPoint.approach(tableau, components, change);
    }

    /** The solver's own if no search has moved them. */
    Duals chosen() {
        return shifted.addTo(solved);
    }

    private NetworkShifts network(int t, int block) {
        NetworkShifts shifts = networks[block];
        if (shifts == null) {
            Shift.Conditions conditions = new BlockConditions(t, block);
            List<Shift> islands = IntStream.range(0, horizon.network(t).islandCount())
                    .mapToObj(island ->
                            shifted.add(tableau.addFree(Leeway.ANY, conditions), Constraint.BALANCE, island, block))
                    .toList();
            List<FullLimits.Full> full = active.fullLimits(block);
            shifts = new NetworkShifts(
                    islands,
                    full,
                    full.stream()
                            .map(one -> shifted.add(tableau.addFree(one.leeway(), conditions), one.limit(), block))
                            .toList());
            networks[block] = shifts;
        }
        return shifts;
    }

    /** Those of all that a block's network pays for. Its duals share them, so that they are gone through once. */
    private final class BlockConditions implements Shift.Conditions {
        private final int t;
        private final int block;
        private boolean hasEqualities;
        private boolean hasInequalities;

        BlockConditions(int t, int block) {
            this.t = t;
            this.block = block;
        }

        @Override
        public void write(boolean withInequalities) {
            if (withInequalities ? hasInequalities : hasEqualities) {
                return;
            }
            hasEqualities = true;
            hasInequalities = withInequalities;
            for (Variable variable : injecting) {
                if (writeVariable(variable, t, block, withInequalities)
                        && network(t, block).arePinned()) {
                    // Duals that cannot move need no more conditions.
                    return;
                }
            }
            if (withInequalities || !hasSetpointEqualities.get(t)) {
                hasSetpointEqualities.set(t);
                formulation.setpoints().forEach(p -> writeSetpoint(p, t, withInequalities));
            }
        }
    }

    private Shift row(BlockRow row, int t, int block) {
        @Nullable Shift[] byBlock = rows.computeIfAbsent(row, key -> new Shift[horizon.blockCount()]);
        Shift shift = byBlock[block];
        if (shift == null) {
            Leeway leeway = active.of(row, t, block);
            shift = leeway.isNone()
                    ? none
                    : shifted.add(
                            tableau.addFree(leeway, all -> writeTerms(row, t, block, all)),
                            row.constraint(),
                            row.element(),
                            block);
            byBlock[block] = shift;
        }
        return shift;
    }

    private void writeTerms(BlockRow row, int t, int block, boolean withInequalities) {
        row.terms().forEach(term -> writeVariable(term.variable(), t, block, withInequalities));
        if (row.setpoint() != null) {
            writeSetpoint(row.setpoint(), t, withInequalities);
        }
    }

    private Shift stretch(Chain chain, Chain.Stretch stretch, int lastBlock) {
        @Nullable Shift[] byBlock = chains.computeIfAbsent(chain, key -> new Shift[horizon.blockCount()]);
        Shift shift = byBlock[lastBlock];
        if (shift == null) {
            int scenario = lastBlock - horizon.firstBlock(stretch.endPeriod() - 1);
            Shift.Conditions conditions = all -> chain.entries(stretch)
                    .forEach(entry ->
                            writeVariable(entry.variable(), entry.t(), horizon.block(scenario, entry.t()), all));
            shift = shifted.add(
                    tableau.addFree(Leeway.ANY, conditions), chain.constraint(), chain.element(), lastBlock);
            byBlock[lastBlock] = shift;
        }
        return shift;
    }

    private Shift ramp(Setpoint p, int t) {
        if (t == 0 || t == horizon.periodCount()) {
            return none;
        }
        Shift shift = ramps[t][p.element()];
        if (shift == null) {
            Leeway leeway = active.ofRamp(p, t);
            Shift.Conditions conditions = all -> {
                writeSetpoint(p, t - 1, all);
                writeSetpoint(p, t, all);
            };
            shift = leeway.isNone()
                    ? none
                    : shifted.add(tableau.addFree(leeway, conditions), Constraint.RAMP, p.element(), t);
            ramps[t][p.element()] = shift;
        }
        return shift;
    }

    /** Returns whether it wrote an equality. */
    private boolean writeVariable(Variable variable, int t, int block, boolean withInequalities) {
        int bit = block * formulation.variables().size() + variable.index();
        if (writtenVariables.get(bit)) {
            return false;
        }
        boolean isEquality = active.isBetweenBounds(variable, t, block);
        if (isEquality || withInequalities) {
            writtenVariables.set(bit);
            require(isEquality ? Leeway.NONE : active.of(variable, t, block), () -> paid(variable, t, block));
        }
        return isEquality;
    }

    private void writeSetpoint(Setpoint p, int t, boolean withInequalities) {
        int bit = t * formulation.setpoints().size() + p.element();
        if (!writtenSetpoints.get(bit) && (withInequalities || active.isBetweenKinks(p, t))) {
            writtenSetpoints.set(bit);
            require(active.of(p, t), () -> paid(p, t));
        }
    }

    private void require(Leeway leeway, Supplier<ShiftSum> paid) {
        if (leeway.isNone()) {
            tableau.hold(paid.get());
        } else if (!leeway.isAny()) {
            tableau.addSum(paid.get(), leeway);
        }
    }

    private ShiftSum paid(Variable variable, int t, int block) {
        ShiftSum sum = new ShiftSum();
        variable.injections().forEach(injection -> addBus(sum, injection.bus(), injection.factor(), t, block));
        variable.rows()
                .forEach(use -> add(sum, row(use.row(), t, block), use.factor().at(t, block)));
        for (Variable.Use<Chain.Strand> use : variable.strands()) {
            for (int lastBlock : use.row().rowBlocks(horizon, block)) {
                add(
                        sum,
                        stretch(
                                use.row().chain(),
                                Objects.requireNonNull(use.row().stretchAt(t)),
                                lastBlock),
                        use.factor().at(t, block));
            }
        }
        return sum;
    }

    private ShiftSum paid(Setpoint p, int t) {
        ShiftSum sum = new ShiftSum();
        for (int block = horizon.firstBlock(t), end = horizon.endBlock(t); block < end; block++) {
            addBus(sum, p.bus(), 1, t, block);
            for (BlockRow row : formulation.rowsOf(p)) {
                add(sum, row(row, t, block), row.setpointFactor());
            }
        }
        add(sum, ramp(p, t), 1);
        add(sum, ramp(p, t + 1), -1);
        return sum;
    }

    private void addBus(ShiftSum sum, int bus, double factor, int t, int block) {
        NetworkShifts shifts = network(t, block);
        add(sum, shifts.islands.get(horizon.network(t).islandOf(bus)), factor);
        for (int i = 0; i < shifts.full.size(); i++) {
            add(sum, shifts.limits.get(i), factor * shifts.full.get(i).shiftFactors()[bus]);
        }
    }

    private void add(ShiftSum sum, Shift shift, double factor) {
        if (shift != none && (shift.value != 0 || !shift.isPinned())) {
            sum.plus(shift, factor);
        }
    }
}
