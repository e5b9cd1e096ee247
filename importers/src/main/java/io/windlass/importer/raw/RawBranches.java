package io.windlass.importer.raw;

import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.GridConversion;
import io.windlass.importer.iidm.SourceGrid;
import io.windlass.importer.raw.RawSections.Section;
import io.windlass.input.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines, switching devices, transformers and DC lines of a RAW file. */
final class RawBranches {
    private final RawSections file;
    private final RawBuses buses;
    private final RawExcerpt excerpt;
    private final StudyDraft study;
    private final Map<String, double[]> ratingsMw = new HashMap<>();
    /** From version 34, a branch has a name and twelve ratings in place of three. */
    private final boolean hasTwelveRatings;

    RawBranches(RawSections file, RawBuses buses, RawExcerpt excerpt, StudyDraft study) {
        this.file = file;
        this.buses = buses;
        this.excerpt = excerpt;
        this.study = study;
        hasTwelveRatings = file.version() >= 34;
    }

    /** Returns the ratings, which are there once the excerpt has been converted. */
    Map<String, double[]> addAll() {
        for (RawRecord line : file.records(Section.BRANCH)) {
            addLine(
                    line,
                    line.number(3, "R", 0),
                    line.number(4, "X"),
                    hasTwelveRatings ? 7 : 6,
                    line.code(hasTwelveRatings ? 23 : 13, "ST", 0, 1, 1),
                    hasTwelveRatings ? line.text(6) : "");
        }
        for (RawRecord device : file.records(Section.SWITCHING_DEVICE)) {
            // The status 2 is a switch that is stuck closed.
            addLine(
                    device,
                    0,
                    device.number(3, "X", 1e-4),
                    4,
                    Math.min(1, device.code(16, "STAT", 0, 2, 1)),
                    device.text(20));
        }
        file.elements(Section.TRANSFORMER).forEach(this::addTransformer);
        file.elements(Section.TWO_TERMINAL_DC).forEach(this::addTwoTerminalDc);
        file.elements(Section.VSC_DC).forEach(this::addVscDc);
        return ratingsMw;
    }

    private void addLine(
            RawRecord line, double resistance, double reactance, int firstRating, int status, String name) {
        List<Integer> ends = List.of(buses.named(line, 0, "I"), buses.named(line, 1, "J"));
        String id = powsyblId("L", ends, line);
        excerpt.add(
                Section.BRANCH,
                ends.get(0),
                ends.get(1),
                RawExcerpt.id(line),
                resistance,
                reactance,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                status);
        ratingsMw.put(id, line.ratingsMw(firstRating));
        excerpt.afterwards(network -> {
            network.getLine(id).setName(name(name, ends, line.text(2)));
            // PowSyBl replaces a reactance of 0, which a case can hold.
            if (reactance == 0) {
                network.getLine(id).setX(0);
            }
        });
    }

    private void addTransformer(List<RawRecord> lines) {
        RawRecord head = lines.get(0);
        int windings = lines.size() - 2;
        List<Integer> ends = IntStream.range(0, windings)
                .mapToObj(i -> buses.named(head, i, "IJK".substring(i, i + 1)))
                .toList();
        String name = name(head.text(10), ends, head.text(3));
        int ratioCode = head.code(4, "CW", 1, 3, 1);
        excerpt.add(
                Section.TRANSFORMER,
                ends.get(0),
                ends.get(1),
                windings == 3 ? ends.get(2) : 0,
                RawExcerpt.id(head),
                ratioCode,
                head.code(5, "CZ", 1, 3, 1),
                1,
                0,
                0,
                2,
                "transformer",
                head.code(11, "STAT", 0, windings == 3 ? 4 : 1, 1));
        addImpedances(lines.get(1), windings == 3 ? 3 : 1);
        List<double[]> ratings = new ArrayList<>();
        for (int i = 0; i < windings; i++) {
            RawRecord winding = lines.get(2 + i);
            double stated = winding.number(0, "WINDV", Range.NOT_NEGATIVE, 0);
            // MATPOWER writes 0 for the nominal ratio.
            double ratio = stated > 0 ? stated : ratioCode == 2 ? buses.kilovolts(ends.get(i)) : 1;
            double kilovolts = winding.number(1, "NOMV", Range.NOT_NEGATIVE, 0);
            if (ratioCode != 1 && buses.kilovolts(ends.get(i)) == 0) {
                throw head.error(
                        "CW is " + ratioCode + ", and bus " + ends.get(i) + " has no base voltage.",
                        "Give that bus its BASKV.");
            }
            if (windings == 2 && i == 1) {
                excerpt.add(Section.TRANSFORMER, ratio, kilovolts);
            } else {
                excerpt.add(Section.TRANSFORMER, ratio, kilovolts, winding.number(2, "ANG", 0));
                ratings.add(winding.ratingsMw(3));
                noteControl(winding, name);
            }
        }
        excerpt.afterwards(network -> {
            Identifiable<?> transformer =
                    network.getIdentifiable(powsyblId("T", ends, head)).setName(name);
            for (int i = 0; i < ratings.size(); i++) {
                ratingsMw.put(
                        windings == 2 ? transformer.getId() : SourceGrid.windingId(transformer, i + 1), ratings.get(i));
            }
        });
    }

    private void addImpedances(RawRecord line, int pairs) {
        List<Object> fields = new ArrayList<>();
        for (int pair = 0; pair < pairs; pair++) {
            String between = List.of("1-2", "2-3", "3-1").get(pair);
            double reactance = line.number(3 * pair + 1, "X" + between);
            if (reactance == 0) {
                throw line.error("X" + between + " is 0.", "Give the transformer a reactance.");
            }
            double baseMva = line.number(3 * pair + 2, "SBASE" + between, Range.NOT_NEGATIVE, 0);
            fields.addAll(List.of(
                    line.number(3 * pair, "R" + between, 0), reactance, baseMva > 0 ? baseMva : file.baseMva()));
        }
        excerpt.add(Section.TRANSFORMER, fields.toArray());
    }

    /** Version 35 puts NODE between the code of control and the number of the table. */
    private void noteControl(RawRecord winding, String name) {
        int code = hasTwelveRatings ? 15 : 6;
        double control = Math.abs(winding.number(code, "COD", 0));
        if (control == 3 || control == 5) {
            study.leaveOut(GridConversion.SHIFTER_CONTROL, name);
        }
        if (winding.number(code + (file.version() >= 35 ? 8 : 7), "TAB", 0) != 0) {
            study.leaveOut("Tables that correct a transformer's impedance for its tap", name);
        }
    }

    private void addTwoTerminalDc(List<RawRecord> lines) {
        RawRecord head = lines.get(0);
        excerpt.add(
                Section.TWO_TERMINAL_DC,
                RawExcerpt.id(head),
                head.code(1, "MDC", 0, 2, 0),
                head.number(2, "RDC", Range.NOT_NEGATIVE, 0),
                head.number(3, "SETVL"),
                head.number(4, "VSCHD", Range.POSITIVE, Double.NaN));
        lines.subList(1, 3)
                .forEach(converter ->
                        excerpt.add(Section.TWO_TERMINAL_DC, buses.named(converter, 0, "IP"), 1, 0, 0, 0, 0, 1));
        excerpt.afterwards(network -> label(network, head, 0));
    }

    private void addVscDc(List<RawRecord> lines) {
        RawRecord head = lines.get(0);
        // PowSyBl reads the direction from the first converter, so that must be the one that sets the power.
        List<RawRecord> converters =
                lines.get(2).text(1).equals("2") ? List.of(lines.get(2), lines.get(1)) : lines.subList(1, 3);
        boolean isBlocked = converters.stream().anyMatch(converter -> converter.code(1, "TYPE", 0, 2, 0) == 0);
        excerpt.add(
                Section.VSC_DC,
                RawExcerpt.id(head),
                isBlocked ? 0 : head.code(1, "MDC", 0, 1, 1),
                head.number(2, "RDC", Range.NOT_NEGATIVE, 0));
        for (RawRecord converter : converters) {
            excerpt.add(
                    Section.VSC_DC,
                    buses.named(converter, 0, "IBUS"),
                    converter.code(1, "TYPE", 0, 2, 0),
                    1,
                    converter.number(3, "DCSET", 0),
                    1,
                    converter.number(5, "ALOSS", 0));
        }
        double capacityMw = converters.stream()
                .mapToDouble(converter -> converter.number(8, "SMAX", Range.NOT_NEGATIVE, 0))
                .filter(mva -> mva > 0)
                .min()
                .orElse(0);
        double kilovolts = converters.get(1).number(3, "DCSET", 0);
        excerpt.afterwards(network -> {
            HvdcLine line = label(network, head, capacityMw);
            line.setNominalV(kilovolts > 0 ? kilovolts : line.getNominalV());
        });
    }

    /** @param capacityMw 0 if the file states none, where PowSyBl makes one up */
    private HvdcLine label(Network network, RawRecord head, double capacityMw) {
        HvdcLine line = network.getHvdcLineStream()
                .filter(each -> each.getOptionalName().equals(Optional.of(RawExcerpt.id(head)))
                        && each.getId().endsWith(RawExcerpt.id(head)))
                .findFirst()
                .orElseThrow();
        line.setName(head.isNumber(0) ? "DC " + head.text(0) : head.text(0));
        if (capacityMw == 0 && line.getConverterStation1().getTerminal().isConnected()) {
            study.assume(GridConversion.SETPOINT_AS_CAPACITY, line.getNameOrId());
        }
        return line.setMaxP(capacityMw > 0 ? capacityMw : line.getActivePowerSetpoint());
    }

    private static String powsyblId(String kind, List<Integer> ends, RawRecord record) {
        return kind + "-" + joined(ends) + "-" + RawExcerpt.id(record);
    }

    /** Without a name of its own, such as "101-102 circuit 1". */
    private static String name(String given, List<Integer> ends, String circuit) {
        return given.isEmpty() ? joined(ends) + " circuit " + (circuit.isEmpty() ? "1" : circuit) : given;
    }

    private static String joined(List<Integer> ends) {
        return ends.stream().map(String::valueOf).collect(Collectors.joining("-"));
    }
}
