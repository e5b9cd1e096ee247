package io.windlass.importer.pypsa;

import io.windlass.importer.draft.CaseDraft;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The buses with their loads, then the lines and the transformers, which get their rows in that order. */
final class PypsaGrid {
    /** In a case, a rating of 0 would mean no limit. */
    private static final double CLOSED_MW = 1e-6;

    private static final Range RATING = new Range(0, Double.POSITIVE_INFINITY, "MVA of 0 or more");

    private final NetworkFolder folder;
    private final StudyDraft study;

    PypsaGrid(NetworkFolder folder, StudyDraft study) {
        this.folder = folder;
        this.study = study;
    }

    void addBuses(SnapshotValues values) {
        Map<Integer, double[]> demandMw = demandMw();
        List<Component> buses = folder.table("buses").all();
        for (Component bus : buses) {
            int number = folder.number(bus);
            double meanMw = Arrays.stream(demandMw.getOrDefault(number, new double[1]))
                    .average()
                    .orElseThrow();
            study.grid()
                    .add(new CaseDraft.BusRow(
                            bus.name(), number, bus.equals(buses.get(0)) ? 3 : 1, meanMw, 0, 1, kilovolts(bus)));
            if (bus.isSet("x", 0) || bus.isSet("y", 0)) {
                study.grid().map().place(number, bus.number("x", 0, Range.ANY), bus.number("y", 0, Range.ANY));
            }
        }
        if (!demandMw.values().stream().allMatch(SnapshotValues::isConstant)) {
            demandMw.forEach((bus, mw) -> study.keys()
                    .section("load")
                    .set("profile", values.addSeries("load-profile.csv", bus.toString(), mw)));
            study.keys().section("load").set("columns", "bus");
        }
        folder.table("shunt_impedances").active().stream()
                .filter(shunt -> shunt.isSet("g", 0))
                .forEach(shunt -> study.leaveOut("What shunts draw, as in PyPSA's optimisation", shunt.name()));
    }

    private Map<Integer, double[]> demandMw() {
        Map<Integer, double[]> demandMw = new TreeMap<>();
        for (Component load : folder.table("loads").active()) {
            double sign = load.number("sign", -1, Range.ANY);
            double[] mw = load.values("p_set", 0, Range.ANY);
            double[] sum = demandMw.computeIfAbsent(folder.busNumber(load, "bus"), unused -> new double[mw.length]);
            Arrays.setAll(sum, snapshot -> sum[snapshot] - sign * mw[snapshot]);
        }
        return demandMw;
    }

    private static double kilovolts(Component bus) {
        return bus.number("v_nom", 1, Range.POSITIVE);
    }

    void addLines() {
        StandardTypes types = new StandardTypes(folder, "line_types");
        for (Component line : folder.table("lines").all()) {
            double resistanceOhm = line.number("r", 0, Range.ANY);
            double reactanceOhm = line.number("x", 0, Range.ANY);
            if (!line.text("type").isEmpty()) {
                double kilometres = line.number("length", 0, Range.NOT_NEGATIVE)
                        / line.number("num_parallel", 1, Range.NOT_NEGATIVE);
                resistanceOhm = types.of(line, "r_per_length") * kilometres;
                reactanceOhm = types.of(line, "x_per_length") * kilometres;
            }
            double baseOhm = Math.pow(kilovolts(folder.bus(line, "bus0")), 2) / CaseDraft.BASE_MVA;
            add(line, resistanceOhm / baseOhm, reactanceOhm / baseOhm, line.number("s_nom", 0, RATING), 0, 0);
        }
    }

    void addTransformers() {
        StandardTypes types = new StandardTypes(folder, "transformer_types");
        for (Component transformer : folder.table("transformers").all()) {
            if (transformer.text("type").isEmpty()) {
                double sizeMva = transformer.number("s_nom", 0, Range.NOT_NEGATIVE);
                double rebase = CaseDraft.BASE_MVA / sizeMva;
                add(
                        transformer,
                        rebase * transformer.number("r", 0, Range.ANY),
                        rebase * transformer.number("x", 0, Range.ANY),
                        sizeMva,
                        transformer.number("tap_ratio", 1, Range.POSITIVE),
                        transformer.steady("phase_shift", 0, Range.ANY, study));
            } else {
                double sizeMva = types.of(transformer, "s_nom");
                double rebase =
                        CaseDraft.BASE_MVA / sizeMva / transformer.number("num_parallel", 1, Range.NOT_NEGATIVE);
                double resistance = types.of(transformer, "vscr") / 100;
                double reactance = Math.sqrt(Math.pow(types.of(transformer, "vsc") / 100, 2) - resistance * resistance);
                double steps = transformer.number("tap_position", 0, Range.ANY) - types.of(transformer, "tap_neutral");
                add(
                        transformer,
                        rebase * resistance,
                        rebase * reactance,
                        sizeMva,
                        1 + steps * types.of(transformer, "tap_step") / 100,
                        types.of(transformer, "phase_shift"));
            }
            if (transformer.number("phase_shift_min", 0, Range.ANY)
                    < transformer.number("phase_shift_max", 0, Range.ANY)) {
                study.leaveOut("The control of phase shifters, which keep their phase_shift", transformer.name());
            }
        }
    }

    /** The impedance is per unit of the case's base. */
    private void add(
            Component branch, double resistance, double reactance, double sizeMva, double tap, double shiftDegrees) {
        boolean isOpen = !Double.isFinite(resistance + reactance);
        if (isOpen) {
            study.assume(
                    "Branches with no finite impedance, as with a num_parallel of 0, are out of service",
                    branch.name());
        }
        boolean isInService = branch.isActive() && !isOpen;
        double[] shares = branch.values("s_max_pu", 1, Range.NOT_NEGATIVE);
        if (!SnapshotValues.isConstant(shares)) {
            study.leaveOut("How s_max_pu changes with time. A branch's lowest holds throughout", branch.name());
        }
        double ratingMw = Double.isInfinite(sizeMva) ? 0 : Math.max(CLOSED_MW, sizeMva * SnapshotValues.lowest(shares));
        if (ratingMw == CLOSED_MW && isInService) {
            study.assume(
                    "Branches with a rating of 0 carry nothing, and hold their ends at one angle, as in PyPSA",
                    branch.name());
        }
        // In a DC grid, resistances share out the flows as reactances do in an AC one.
        String carrier = folder.bus(branch, "bus0").text("carrier");
        boolean isAlternating = carrier.isEmpty() || carrier.equals("AC");
        if (!isAlternating) {
            study.assume(
                    "Between buses whose carrier is not AC, a branch's resistance stands for its reactance",
                    branch.name());
        }
        // The margin that s_max_pu keeps is for outages, so the emergency ratings have none.
        double wholeMw = Double.isInfinite(sizeMva) ? 0 : Math.max(ratingMw, sizeMva);
        study.grid()
                .add(
                        new CaseDraft.BranchRow(
                                branch.name(),
                                folder.busNumber(branch, "bus0"),
                                folder.busNumber(branch, "bus1"),
                                isOpen ? 0 : resistance,
                                isOpen ? 1 : isAlternating ? reactance : resistance,
                                new double[] {ratingMw, wholeMw, wholeMw},
                                tap,
                                shiftDegrees),
                        isInService);
    }
}
