package io.windlass.importer.rts;

import io.windlass.importer.draft.CaseDraft;
import io.windlass.importer.draft.SourceRow;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The buses with their load, the branches and the DC lines. */
final class SourceNetwork {
    private final StudyDraft study;
    private final Map<String, SourceRow> buses;
    private final Map<String, Integer> busNumbers;
    private final Map<String, Integer> areaNumbers;

    SourceNetwork(SourceFolder folder, StudyDraft study) {
        this.study = study;
        buses = folder.requireRows("bus.csv", "Bus ID", "MW Load");
        busNumbers = numbered(buses.keySet(), "Buses");
        areaNumbers = numbered(
                buses.values().stream().map(SourceNetwork::area).distinct().toList(), "Areas");
        buses.forEach((id, row) -> {
            int type = switch (row.text("Bus Type").toLowerCase(Locale.ROOT)) {
                case "pv" -> 2;
                case "ref" -> 3;
                case "isolated" -> 4;
                default -> 1;
            };
            study.grid()
                    .add(new CaseDraft.BusRow(
                            name(id, row),
                            bus(row, "Bus ID"),
                            type,
                            demandMw(row),
                            row.number("MW Shunt G", Range.ANY, 0),
                            areaNumber(area(row), row),
                            row.number("BaseKV", Range.NOT_NEGATIVE, 1)));
            study.grid().map().place(bus(row, "Bus ID"), row.numberIfAny("lng"), row.numberIfAny("lat"));
        });
        if (buses.size() > 1 && folder.file("branch.csv").isEmpty()) {
            folder.requireRows("branch.csv", "UID");
        }
        for (SourceRow row : folder.rows("branch.csv", "From Bus", "To Bus", "X", "Cont Rating")) {
            double[] ratingsMw = Stream.of("Cont Rating", "LTE Rating", "STE Rating")
                    .mapToDouble(column -> row.number(column, Range.NOT_NEGATIVE, 0))
                    .toArray();
            study.grid()
                    .add(new CaseDraft.BranchRow(
                            row.text("UID"),
                            bus(row, "From Bus"),
                            bus(row, "To Bus"),
                            row.number("R", Range.ANY, 0),
                            row.number("X", Range.ANY),
                            ratingsMw,
                            row.number("Tr Ratio", Range.NOT_NEGATIVE, 0),
                            0));
        }
    }

    /** Labels that are all whole numbers stay as they are. */
    private Map<String, Integer> numbered(Collection<String> labels, String noun) {
        boolean areNumbers = labels.stream().allMatch(label -> label.matches("0|[1-9]\\d{0,8}"));
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (String label : labels) {
            numbers.put(label, areNumbers ? Integer.parseInt(label) : numbers.size() + 1);
            if (!areNumbers) {
                study.assume(noun + " are numbered from 1, in this order", label);
            }
        }
        return numbers;
    }

    /** A bus that is renumbered keeps its label in its name. */
    private String name(String id, SourceRow row) {
        boolean keepsNumber = id.equals(Integer.toString(bus(row, "Bus ID")));
        return ((keepsNumber ? "" : id) + " " + row.text("Bus Name")).strip();
    }

    private static String area(SourceRow bus) {
        return bus.text("Area").isEmpty() ? "1" : bus.id("Area");
    }

    private static double demandMw(SourceRow bus) {
        return bus.number("MW Load", Range.ANY, 0);
    }

    /** The number of the bus that a row names. */
    int bus(SourceRow row, String column) {
        Integer number = busNumbers.get(row.id(column));
        if (number == null) {
            throw row.error(
                    column + " is " + Words.quote(row.id(column)) + ", which is not in bus.csv.",
                    "Add that bus, or correct the number.");
        }
        return number;
    }

    int areaNumber(String label, SourceRow row) {
        Integer number = areaNumbers.get(label);
        if (number == null) {
            throw row.error(
                    "No bus is in area " + Words.quote(label) + ".",
                    "Give one of the areas: " + Words.list(areaNumbers.keySet()) + ".");
        }
        return number;
    }

    int areaCount() {
        return areaNumbers.size();
    }

    /** Each area's series is spread over its buses by their MW Load. An area without one keeps that load. */
    void addLoad(SeriesPointers pointers, SeriesPair load) {
        List<String> fixed = new ArrayList<>();
        areaNumbers.forEach((area, number) -> {
            SeriesPointers.Quantity quantity = new SeriesPointers.Quantity(SeriesPointers.AREA, area, "MW Load");
            if (pointers.pointsTo(quantity)) {
                load.add(number.toString(), quantity);
            } else {
                fixed.add(area);
            }
        });
        load.anyProfile().ifPresent(times -> {
            for (String area : fixed) {
                double mw = buses.values().stream()
                        .filter(bus -> area(bus).equals(area))
                        .mapToDouble(SourceNetwork::demandMw)
                        .sum();
                load.addKnown(String.valueOf(areaNumbers.get(area)), times.constant(mw));
                if (mw != 0) {
                    study.assume("Areas without a series keep their MW Load throughout", area);
                }
            }
            load.write(study.keys().section("load").set("columns", "area"), "profile");
        });
    }

    void addLinks(SourceFolder folder) {
        for (SourceRow row : folder.rows("dc_branch.csv", "UID", "From Bus", "To Bus", "MW Load")) {
            if (bus(row, "From Bus") == bus(row, "To Bus")) {
                throw row.error(
                        "DC line " + Words.quote(row.id("UID")) + " goes from a bus to itself.",
                        "Give two different buses.");
            }
            study.keys()
                    .entry("links")
                    .set("name", row.id("UID"))
                    .set("from", bus(row, "From Bus"))
                    .set("to", bus(row, "To Bus"))
                    .set("maxMw", Math.abs(row.number("MW Load", Range.ANY)));
            study.assume("A DC line carries up to its MW Load either way, without loss", row.id("UID"));
        }
    }
}
