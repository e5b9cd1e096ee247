package io.windlass.importer.raw;

import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.SourceGrid;
import io.windlass.importer.raw.RawSections.Section;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The buses of a RAW file, with their loads, shunts and generators. */
final class RawBuses {
    private static final int HIGHEST_NUMBER = 999_997;

    private final RawSections file;
    private final RawExcerpt excerpt;
    private final Map<Integer, RawRecord> records = new LinkedHashMap<>();

    RawBuses(RawSections file, RawExcerpt excerpt) {
        this.file = file;
        this.excerpt = excerpt;
        for (RawRecord bus : file.records(Section.BUS)) {
            int number = bus.code(0, "I", 1, HIGHEST_NUMBER, 0);
            if (records.put(number, bus) != null) {
                throw bus.error("Bus " + number + " is listed twice.", "Give each bus its own number.");
            }
            excerpt.add(Section.BUS, number, "bus", kilovolts(number));
            excerpt.afterwards(network -> network.getIdentifiable(id(number)).setName(bus.text(1)));
        }
    }

    private static String id(int number) {
        return "B" + number;
    }

    /** The bus that a field names. A minus sign only marks the metered end. */
    int named(RawRecord record, int index, String field) {
        int number = Math.abs(record.code(index, field, -HIGHEST_NUMBER, HIGHEST_NUMBER, Integer.MIN_VALUE));
        if (!records.containsKey(number)) {
            throw record.error(
                    "Field " + field + " is bus " + number + ", which is not in the bus data.",
                    "Add that bus, or correct the number.");
        }
        return number;
    }

    /** 0 where the file does not say. */
    double kilovolts(int bus) {
        return Objects.requireNonNull(records.get(bus)).number(2, "BASKV", Range.NOT_NEGATIVE, 0);
    }

    /** Such as "101 ABEL". */
    String label(int bus) {
        return (bus + " " + Objects.requireNonNull(records.get(bus)).text(1)).strip();
    }

    void addLoads(StudyDraft study) {
        for (RawRecord load : file.records(Section.LOAD)) {
            int bus = named(load, 0, "I");
            double mw = load.number(5, "PL", 0) + load.number(7, "IP", 0) + load.number(9, "YP", 0);
            if (file.version() >= 34 && load.number(14, "DGENP", 0) != 0 && load.number(16, "DGENF", 0) == 1) {
                mw -= load.number(14, "DGENP");
                study.assume("Distributed generation is taken off the load of its bus", label(bus));
            }
            excerpt.add(Section.LOAD, bus, RawExcerpt.id(load), load.code(2, "STATUS", 0, 1, 1), 1, 1, mw);
        }
    }

    void addGenerators() {
        // Version 35 puts NREG before the status.
        int status = file.version() >= 35 ? 15 : 14;
        for (RawRecord unit : file.records(Section.GENERATOR)) {
            int bus = named(unit, 0, "I");
            double maxMw = unit.number(status + 2, "PT", 9999);
            double minMw = unit.number(status + 3, "PB", -9999);
            if (minMw > maxMw) {
                throw unit.error(
                        "PB, " + Words.number(minMw) + ", is above PT, " + Words.number(maxMw) + ".",
                        "Correct one of them.");
            }
            excerpt.add(
                    Section.GENERATOR,
                    bus,
                    RawExcerpt.id(unit),
                    unit.number(2, "PG", 0),
                    0,
                    0,
                    0,
                    1,
                    0,
                    100,
                    0,
                    1,
                    0,
                    0,
                    1,
                    unit.code(status, "STAT", 0, 1, 1),
                    100,
                    maxMw,
                    minMw);
            String name = label(bus) + " G" + (unit.text(1).isEmpty() ? "1" : unit.text(1));
            excerpt.afterwards(network ->
                    network.getGenerator(id(bus) + "-G" + RawExcerpt.id(unit)).setName(name));
        }
    }

    /** In the file's order. Up to version 30, a bus's own line holds its shunt. */
    Map<String, SourceGrid.NumberedBus> numbered() {
        boolean holdsShunt = file.version() <= 30;
        Map<Integer, Double> shuntMw = new HashMap<>();
        for (RawRecord shunt : file.records(Section.FIXED_SHUNT)) {
            shuntMw.merge(
                    named(shunt, 0, "I"), shunt.code(2, "STATUS", 0, 1, 1) * shunt.number(3, "GL", 0), Double::sum);
        }
        Map<String, SourceGrid.NumberedBus> numbered = new LinkedHashMap<>();
        records.forEach((number, bus) -> numbered.put(
                id(number),
                new SourceGrid.NumberedBus(
                        number,
                        Math.abs(bus.code(3, "IDE", -4, 4, 1)),
                        bus.code(holdsShunt ? 6 : 4, "AREA", 0, HIGHEST_NUMBER, 1),
                        holdsShunt ? bus.number(4, "GL", 0) : shuntMw.getOrDefault(number, 0.0))));
        return numbered;
    }
}
