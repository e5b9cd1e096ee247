package io.windlass.importer.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A MATPOWER case that is being put together. Units and branches get their rows in the order in which they are added. */
public final class CaseDraft {
    public static final double BASE_MVA = 100;
    private static final int ISOLATED_TYPE = 4;

    private final List<String> buses = new ArrayList<>();
    private final List<String> generators = new ArrayList<>();
    private final List<String> branches = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();
    private final MapDraft map = new MapDraft();

    /** @param type MATPOWER's: 1 or 2 for an ordinary bus, 3 for the reference, and 4 for one that is out of service */
    public record BusRow(
            String name, int number, int type, double demandMw, double shuntMw, int area, double kilovolts) {}

    /**
     * @param reactance per unit of 100 MVA, as is {@code resistance}
     * @param ratingsMw rateA, rateB and rateC, each 0 for no limit
     * @param tap 0 for a line
     */
    public record BranchRow(
            String name,
            int from,
            int to,
            double resistance,
            double reactance,
            double[] ratingsMw,
            double tap,
            double shiftDegrees) {}

    /** The generator's output is that of the source's own state, which only a power flow on the case uses. */
    public record GeneratorRow(
            String name, int bus, double minMw, double maxMw, double outputMw, boolean isInService) {}

    public MapDraft map() {
        return map;
    }

    public void add(BusRow bus) {
        if (bus.type() != ISOLATED_TYPE) {
            map.nameBus(bus.number(), bus.name());
        }
        buses.add(row(
                bus.name(),
                bus.number(),
                bus.type(),
                bus.demandMw(),
                0,
                bus.shuntMw(),
                0,
                bus.area(),
                1,
                0,
                bus.kilovolts(),
                1,
                1.1,
                0.9));
    }

    public void add(BranchRow branch) {
        add(branch, true);
    }

    public void add(BranchRow branch, boolean isInService) {
        map.nameLine(branches.size() + 1, branch.name());
        double[] mw = branch.ratingsMw();
        branches.add(row(
                branch.name(),
                branch.from(),
                branch.to(),
                branch.resistance(),
                branch.reactance(),
                0,
                mw[0],
                mw[1],
                mw[2],
                branch.tap(),
                branch.shiftDegrees(),
                isInService ? 1 : 0,
                -360,
                360));
    }

    /** Returns its row, from 1. */
    int add(GeneratorRow unit, DraftCost cost) {
        generators.add(row(
                unit.name(),
                unit.bus(),
                unit.outputMw(),
                0,
                0,
                0,
                1,
                BASE_MVA,
                unit.isInService() ? 1 : 0,
                unit.maxMw(),
                unit.minMw()));
        costs.add(cost.gencostRow());
        return generators.size();
    }

    String text() {
        return "function mpc = grid\n% Written by windlass import. Voltages and reactive power are placeholders.\n"
                + "mpc.version = '2';\nmpc.baseMVA = 100;\n"
                + table("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", buses)
                + table("gen", "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin", generators)
                + table("branch", "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax", branches)
                + table(
                        "gencost",
                        "model startup shutdown n, then n pairs of MW and cost per hour (model 1) or c2 c1 c0 (model 2)",
                        costRows());
    }

    /** All of one length, as MATLAB needs them. */
    private List<String> costRows() {
        int widest = costs.stream().mapToInt(cost -> cost.length).max().orElse(0);
        return costs.stream().map(cost -> row("", Arrays.copyOf(cost, widest))).toList();
    }

    private static String row(String name, double... cells) {
        String comment = name.isEmpty() ? "" : "\t% " + StudyText.oneLine(name);
        return Arrays.stream(cells)
                .mapToObj(Decimals::of)
                .collect(Collectors.joining("\t", "\t", ";" + comment + "\n"));
    }

    private static String table(String field, String columns, List<String> rows) {
        return "\n% " + columns + "\nmpc." + field + " = [\n" + String.join("", rows) + "];\n";
    }
}
