package io.windlass.matpower;

import io.windlass.grid.Bus;
import io.windlass.grid.CostCurve;
import io.windlass.grid.DcNetwork;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.grid.Line;
import io.windlass.grid.Line.AngleLimits;
import io.windlass.input.Findings;
import io.windlass.input.InputException;
import io.windlass.input.Limits;
import io.windlass.input.Range;
import io.windlass.input.TextFile;
import io.windlass.input.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A MATPOWER case file, and the grid that its elements in service make. */
public final class MatpowerCase {
    // Columns, from 0, under MATPOWER's names.
    private static final int BUS_I = 0;
    private static final int BUS_TYPE = 1;
    private static final int PD = 2;
    private static final int GS = 4;
    private static final int BUS_AREA = 6;
    private static final int GEN_BUS = 0;
    private static final int PG = 1;
    private static final int GEN_STATUS = 7;
    private static final int PMAX = 8;
    private static final int PMIN = 9;
    private static final int STARTUP = 1;
    private static final int SHUTDOWN = 2;
    private static final int F_BUS = 0;
    private static final int T_BUS = 1;
    private static final int BR_X = 3;
    private static final int RATE_A = 5;
    private static final int TAP = 8;
    private static final int SHIFT = 9;
    private static final int BR_STATUS = 10;
    private static final int ANGMIN = 11;
    private static final int ANGMAX = 12;
    // Of the switch table, which PowerModels adds to the format. Its first two are those of a branch.
    private static final int SWITCH_CLOSED = 4;
    private static final int SWITCH_RATING = 5;
    private static final int SWITCH_STATUS = 6;

    private static final int ISOLATED_TYPE = 4;
    private static final int LEFT_OUT = -1;

    private final String source;
    private final CaseFields script;
    private final double baseMva;
    private final Matrix bus;
    private final Matrix gen;
    private final Matrix branch;
    private final Matrix gencost;
    private final Matrix switches;

    private MatpowerCase(String source, CaseFields script) {
        this.source = source;
        this.script = script;
        bus = table("bus", BUS_AREA + 1);
        gen = table("gen", PMIN + 1);
        branch = table("branch", BR_STATUS + 1);
        gencost = table("gencost", 4);
        switches = script.field("switch").isPresent()
                ? table("switch", SWITCH_CLOSED + 1)
                : Matrix.of(0, 0, new double[0]);
        Matrix base = table("baseMVA", 1);
        baseMva = base.isScalar() ? base.scalarValue() : Double.NaN;
        if (!Range.POSITIVE.contains(baseMva)) {
            throw new InputException(source, 0, "baseMVA is not a positive number.", "Give one, such as 100.");
        }
        if (bus.rows > Limits.BUSES) {
            String cause = "The case has " + Words.count(bus.rows, "bus") + ", over the limit of "
                    + Words.count(Limits.BUSES, "bus") + ".";
            throw new InputException(source, 0, cause, "Reduce the network.");
        }
        if (gencost.rows < gen.rows) {
            String cause = "gencost has " + Words.count(gencost.rows, "row") + " for "
                    + Words.count(gen.rows, "generator") + ".";
            throw new InputException(source, gencost.line(0), cause, "Give one row for each.");
        }
    }

    public static MatpowerCase read(Path file) {
        int fitsHeap =
                (int) Math.min(Limits.CASE_CHARACTERS, Runtime.getRuntime().maxMemory() / 8);
        if (MatCase.isMatFile(file)) {
            return new MatpowerCase(file.toString(), MatCase.read(file, fitsHeap));
        }
        return new MatpowerCase(file.toString(), CaseScript.run(file.toString(), TextFile.read(file, fitsHeap)));
    }

    /** In service or not. */
    public int generatorRows() {
        return gen.rows;
    }

    /** In service or not, with the switches. */
    public int branchRows() {
        return branch.rows + switches.rows;
    }

    /** The case's {@code Pg} for a generator's row, from 1. */
    public double outputMw(int row) {
        return gen.at(row - 1, PG);
    }

    /** For a generator's row, from 1. What is not a cost counts as none, since most uses of a case never read it. */
    public double startCost(int row) {
        return switchingCost(row, STARTUP);
    }

    public double stopCost(int row) {
        return switchingCost(row, SHUTDOWN);
    }

    private double switchingCost(int row, int column) {
        double cost = gencost.at(row - 1, column);
        return Range.NOT_NEGATIVE.contains(cost) ? cost : 0;
    }

    /** Empty if the case gives none. */
    public String generatorName(int row) {
        return script.labels().at("gen_name", gen.rows, row, 0);
    }

    /** From {@code genfuel}, or else from the third column of {@code gen_name}, where RTS-GMLC has it. */
    public String fuel(int row) {
        String fuel = script.labels().at("genfuel", gen.rows, row, 0);
        return fuel.isEmpty() ? script.labels().at("gen_name", gen.rows, row, 2) : fuel;
    }

    /** By number, for every bus, in service or not. A name that the case does not give is empty. */
    public Map<Integer, String> busNames() {
        Map<Integer, String> names = new HashMap<>();
        for (int row = 0; row < bus.rows; row++) {
            names.put((int) bus.at(row, BUS_I), script.labels().at("bus_name", bus.rows, row + 1, 0));
        }
        return names;
    }

    /** Empty if the case gives none, and for a switch. */
    public String branchName(int row) {
        return row > branch.rows ? "" : script.labels().at("branch_name", branch.rows, row, 0);
    }

    public String source() {
        return source;
    }

    public List<DcLine> dcLines() {
        return script.field("dcline").map(DcLine::of).orElse(List.of());
    }

    public boolean pricesDcLines() {
        return script.unreadFields().containsKey("dclinecost");
    }

    /** Adds its warnings to {@code findings}, and throws all its problems at once. */
    public Grid grid(CaseOptions options, Findings findings) {
        Findings faults = new Findings();
        List<Bus> buses = new ArrayList<>();
        Map<Double, Integer> busIndex = new HashMap<>();
        IntStream.range(0, bus.rows).forEach(row -> faults.check(() -> addBus(row, buses, busIndex)));
        if (buses.isEmpty() && !faults.hasProblems()) {
            throw new InputException(source, 0, "The case has no bus in service.", "Add one to the bus table.");
        }
        List<Generator> generators = new ArrayList<>();
        double unlimitedMw = unlimitedMw(buses);
        IntStream.range(0, gen.rows)
                .forEach(row -> faults.check(() -> addGenerator(row, options, busIndex, unlimitedMw, generators)));
        List<Line> lines = new ArrayList<>();
        IntStream.range(0, branch.rows).forEach(row -> faults.check(() -> addLine(row, options, busIndex, lines)));
        IntStream.range(0, switches.rows).forEach(row -> faults.check(() -> addSwitch(row, busIndex, lines)));
        faults.throwIfAny();

        List<Integer> unlimited = generators.stream()
                .filter(unit -> unit.sizeMw() == unlimitedMw)
                .map(Generator::row)
                .toList();
        if (!unlimited.isEmpty()) {
            findings.warn(source + ": An infinite Pmax or Pmin is read as " + Words.number(unlimitedMw)
                    + " MW in size, more than the grid can use, for generators " + Words.list(unlimited) + ".");
        }

        UnreadFields.warn(source, script.unreadFields(), findings);
        return requireDefinedFlows(new Grid(buses, generators, lines));
    }

    /** Only negative reactances and ideal phase shifters can leave a network without flows. */
    private Grid requireDefinedFlows(Grid grid) {
        if (grid.lines().stream()
                .anyMatch(line -> line.mwPerRadian() < 0 || (line.isIdeal() && line.shiftRadians() != 0))) {
            try {
                new DcNetwork(grid, List.of());
            } catch (IllegalArgumentException undefined) {
                throw new InputException(source, 0, undefined.getMessage() + ".", "Correct x in the branch table.");
            }
        }
        return grid;
    }

    private void addBus(int row, List<Bus> buses, Map<Double, Integer> busIndex) {
        double number = bus.at(row, BUS_I);
        String name = "Bus " + label(number);
        if (number != (int) number || number < 0) {
            throw error(bus, row, name + " does not have a whole number.", "Number the buses from 1.");
        }
        if (busIndex.putIfAbsent(number, LEFT_OUT) != null) {
            throw error(bus, row, name + " is listed twice.", "Give each bus its own number.");
        }
        if (bus.at(row, BUS_TYPE) == ISOLATED_TYPE) {
            return;
        }
        buses.add(new Bus(
                (int) number,
                (int) finite(bus, row, BUS_AREA, name, "area"),
                finite(bus, row, PD, name, "Pd"),
                finite(bus, row, GS, name, "Gs")));
        busIndex.put(number, buses.size() - 1);
    }

    private void addGenerator(
            int row, CaseOptions options, Map<Double, Integer> busIndex, double unlimitedMw, List<Generator> units) {
        String name = "Generator " + (row + 1);
        if (!options.inService().getOrDefault(row + 1, finite(gen, row, GEN_STATUS, name, "status") > 0)) {
            return;
        }
        int at = busOf(gen, row, GEN_BUS, name, busIndex);
        if (at == LEFT_OUT || options.replacedBuses().contains((int) gen.at(row, GEN_BUS))) {
            return;
        }
        double maxMw = gen.at(row, PMAX) >= Range.HUGE ? unlimitedMw : finite(gen, row, PMAX, name, "Pmax");
        double minMw = gen.at(row, PMIN) <= -Range.HUGE ? -unlimitedMw : finite(gen, row, PMIN, name, "Pmin");
        minMw = options.lowersMinimum() ? Math.min(minMw, 0) : minMw;
        if (minMw > maxMw) {
            String cause = name + " has Pmin " + Words.number(minMw) + " above Pmax " + Words.number(maxMw) + ".";
            throw error(gen, row, cause, "Correct one of them.");
        }
        CostCurve cost = new CostTable(source, gencost).curve(row, options.dropsQuadratic());
        units.add(new Generator(row + 1, at, minMw, maxMw, cost));
    }

    private void addLine(int row, CaseOptions options, Map<Double, Integer> busIndex, List<Line> lines) {
        String name = "Branch " + (row + 1) + " (bus " + label(branch.at(row, F_BUS)) + " to "
                + label(branch.at(row, T_BUS)) + ")";
        if (finite(branch, row, BR_STATUS, name, "status") == 0) {
            return;
        }
        int from = busOf(branch, row, F_BUS, name, busIndex);
        int to = busOf(branch, row, T_BUS, name, busIndex);
        if (from == LEFT_OUT || to == LEFT_OUT) {
            return;
        }
        double tap = finite(branch, row, TAP, name, "tap ratio");
        double reactance = finite(branch, row, BR_X, name, "x");
        double mwPerRadian = baseMva / ((reactance == 0 ? options.zeroReactance() : reactance) * (tap == 0 ? 1 : tap));
        Line line = new Line(
                row + 1,
                from,
                to,
                Math.abs(mwPerRadian) < Range.HUGE * baseMva ? mwPerRadian : Double.POSITIVE_INFINITY,
                Math.toRadians(finite(branch, row, SHIFT, name, "phase shift")),
                ratingMw(branch, row, RATE_A, name + " has rateA "),
                angleLimits(row, options.enforcesAngleLimits()));
        boolean isShiftAllowed = line.angles().minRadians() <= line.shiftRadians()
                && line.shiftRadians() <= line.angles().maxRadians();
        if (line.minFlowMw() > line.maxFlowMw()
                || (line.isIdeal() && line.angles().areEnforced() && !isShiftAllowed)) {
            String cause = name + " has no flow that keeps both its rating and its angle limits.";
            throw error(branch, row, cause, "Correct angmin and angmax, or remove angleLimits from the study.");
        }
        lines.add(line);
    }

    /** As in MATPOWER, two zeros mean no limit, and so does a full turn. */
    private AngleLimits angleLimits(int row, boolean areEnforced) {
        double min = branch.columns > ANGMAX ? branch.at(row, ANGMIN) : 0;
        double max = branch.columns > ANGMAX ? branch.at(row, ANGMAX) : 0;
        if ((min == 0 && max == 0) || !(min > -360 || max < 360)) {
            return AngleLimits.NONE;
        }
        return new AngleLimits(
                min > -360 ? Math.toRadians(min) : Double.NEGATIVE_INFINITY,
                max < 360 ? Math.toRadians(max) : Double.POSITIVE_INFINITY,
                areEnforced);
    }

    private void addSwitch(int row, Map<Double, Integer> busIndex, List<Line> lines) {
        String name = "Switch " + (row + 1);
        boolean isInService =
                switches.columns <= SWITCH_STATUS || finite(switches, row, SWITCH_STATUS, name, "status") != 0;
        if (!isInService || finite(switches, row, SWITCH_CLOSED, name, "state") == 0) {
            return;
        }
        int from = busOf(switches, row, F_BUS, name, busIndex);
        int to = busOf(switches, row, T_BUS, name, busIndex);
        if (from != LEFT_OUT && to != LEFT_OUT) {
            double ratingMw = ratingMw(switches, row, SWITCH_RATING, name + " has a rating of ");
            lines.add(new Line(branch.rows + row + 1, from, to, Double.POSITIVE_INFINITY, 0, ratingMw));
        }
    }

    /** A line's rateA, rateB or rateC; infinite for 0. A switch has one rating for all three. */
    public double ratingMw(Line line, char letter) {
        String stated = "Branch " + line.row() + " has rate" + letter + " ";
        return line.row() > branch.rows
                ? line.ratingMw()
                : ratingMw(branch, line.row() - 1, RATE_A + letter - 'A', stated);
    }

    private double ratingMw(Matrix table, int row, int column, String stated) {
        double ratingMw = column < table.columns ? table.at(row, column) : 0;
        if (!(ratingMw >= 0)) {
            throw error(table, row, stated + Words.number(ratingMw) + ".", "Give MW, or 0 for no limit.");
        }
        return ratingMw == 0 ? Double.POSITIVE_INFINITY : ratingMw;
    }

    /** Stands for an infinite limit: ten times the load, and all that the other units can give or take. */
    private double unlimitedMw(List<Bus> buses) {
        double totalMw = 1;
        for (Bus each : buses) {
            totalMw += 10 * (Math.abs(each.demandMw()) + Math.abs(each.shuntMw()));
        }
        for (int row = 0; row < gen.rows; row++) {
            totalMw += Math.max(finiteSize(gen.at(row, PMAX)), finiteSize(gen.at(row, PMIN)));
        }
        return Math.ceil(totalMw);
    }

    private static double finiteSize(double limitMw) {
        return Math.abs(limitMw) < Range.HUGE ? Math.abs(limitMw) : 0;
    }

    private int busOf(Matrix table, int row, int column, String name, Map<Double, Integer> busIndex) {
        Integer index = busIndex.get(table.at(row, column));
        if (index == null) {
            String cause = name + " is at unknown bus " + label(table.at(row, column)) + ".";
            throw error(table, row, cause, "Add that bus to the bus table, or correct the number.");
        }
        return index;
    }

    private double finite(Matrix table, int row, int column, String name, String quantity) {
        double value = table.at(row, column);
        if (!Range.ANY.contains(value)) {
            String cause = name + " has " + quantity + " " + Words.number(value) + ".";
            throw error(table, row, cause, "Give " + Range.ANY.description() + ".");
        }
        return value;
    }

    private Matrix table(String field, int columns) {
        Matrix table = script.field(field)
                .orElseThrow(() -> new InputException(
                        source,
                        0,
                        "The case has no mpc." + field + ".",
                        field.equals("gencost")
                                ? "It is for power flow only; add a row of costs for each generator."
                                : "Give a MATPOWER case with baseMVA, bus, gen, branch and gencost."));
        // Cost rows say how long they are. In any other table, a short row may have its columns shifted.
        if (table.raggedLine > 0 && !field.equals("gencost")) {
            String cause = "This row of mpc." + field + " is not as long as the others.";
            throw new InputException(source, table.raggedLine, cause, "Give every row the same columns.");
        }
        if (table.rows > 0 && table.columns < columns) {
            String cause = "mpc." + field + " has " + Words.count(table.columns, "column") + ".";
            throw error(table, 0, cause, "Give at least the first " + columns + ".");
        }
        return table;
    }

    private static String label(double number) {
        return number == (int) number ? Integer.toString((int) number) : Words.number(number);
    }

    private InputException error(Matrix table, int row, String cause, String remedy) {
        return new InputException(source, table.line(row), cause, remedy);
    }
}
