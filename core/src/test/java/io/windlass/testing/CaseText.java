package io.windlass.testing;

import java.util.ArrayList;
import java.util.List;

/** Writes a tiny MATPOWER case. Generators and lines get their rows in the order in which they are added. */
public final class CaseText {
    private final List<String> buses = new ArrayList<>();
    private final List<String> generators = new ArrayList<>();
    private final List<String> costs = new ArrayList<>();
    private final List<String> branches = new ArrayList<>();

    /** Bus 1 with this load, and one unit of 0 to 200 MW at 20 per MWh. */
    public static CaseText oneBus(double demandMw) {
        return new CaseText().bus(1, demandMw).generator(1, 0, 200, 20);
    }

    public CaseText bus(int number, double demandMw) {
        return busRow(number + " 1 " + demandMw + " 0 0 0 1");
    }

    /** {@code bus_i type Pd Qd Gs Bs area}. */
    public CaseText busRow(String columns) {
        buses.add(columns + " 1 0 230 1 1.1 0.9");
        return this;
    }

    public CaseText generator(int bus, double minMw, double maxMw, double pricePerMwh) {
        return generator(bus, minMw, maxMw, "2 0 0 3 0 " + pricePerMwh + " 0");
    }

    /** With a whole row of {@code gencost}. */
    public CaseText generator(int bus, double minMw, double maxMw, String cost) {
        return generatorRow(bus + " 0 0 0 0 1 100 1 " + maxMw + " " + minMw, cost);
    }

    /** {@code bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin}, and a row of {@code gencost}. */
    public CaseText generatorRow(String columns, String cost) {
        generators.add(columns);
        costs.add(cost);
        return this;
    }

    /** A rating of 0 is no limit. */
    public CaseText line(int from, int to, double reactance, double ratingMw) {
        return branchRow(from + " " + to + " 0 " + reactance + " 0 " + ratingMw + " 0 0 0 0 1");
    }

    /** {@code fbus tbus r x b rateA rateB rateC ratio angle status}. */
    public CaseText branchRow(String columns) {
        branches.add(columns + " -360 360");
        return this;
    }

    @Override
    public String toString() {
        return "function mpc = tiny\nmpc.version = '2';\nmpc.baseMVA = 100;\n" + table("bus", buses)
                + table("gen", generators) + table("branch", branches) + table("gencost", costs);
    }

    private static String table(String name, List<String> rows) {
        StringBuilder text = new StringBuilder("mpc." + name + " = [\n");
        rows.forEach(row -> text.append("  ").append(row).append(";\n"));
        return text + "];\n";
    }
}
