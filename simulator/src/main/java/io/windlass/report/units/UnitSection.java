package io.windlass.report.units;

import static io.windlass.output.Numbers.amount;
import static io.windlass.output.Numbers.percent;

import io.windlass.event.RunDescription;
import io.windlass.input.Words;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.page.StripChart;
import io.windlass.report.page.TextTable;
import io.windlass.report.page.Tint;
import io.windlass.report.results.DisturbanceWords;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.ResultCursor;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The units by fuel and by name. It reads their file twice, to rank them and to draw them, and never holds it. */
public final class UnitSection {
    private static final int MOST_LISTED = 300;

    private final RunFiles files;
    private final RunDescription run;
    private final List<UnitRecord> units;
    private final List<UnitGroup> groups;
    private final Map<UnitRecord, Integer> groupOf = new HashMap<>();
    private final List<UnitRecord> charted;
    private final double[][] givenMw;
    private final double[] drawnMw;
    private final @Nullable StripChart strips;

    public UnitSection(RunFiles files) throws IOException {
        this.files = files;
        run = files.run();
        RunNames names = new RunNames(run);
        units = run.generators().stream()
                .map(unit -> new UnitRecord(unit, names))
                .toList();
        ElementIndex index = ElementIndex.of("generator", run.generators(), RunDescription.Unit::generator);
        noteTrips(index);
        files.forEachRow(
                "generators.csv",
                (row, interval) -> units.get(index.indexOf(row)).add(row, interval, run));
        groups = UnitGroup.of(units);
        IntStream.range(0, groups.size())
                .forEach(group -> groups.get(group).units().forEach(unit -> groupOf.put(unit, group)));
        charted = charted();
        givenMw = new double[groups.size()][files.summary().intervals()];
        drawnMw = new double[files.summary().intervals()];
        strips = charted.isEmpty() ? null : emptyStrips();
        int[] stripOf = units.stream().mapToInt(charted::indexOf).toArray();
        files.forEachRow("generators.csv", (row, interval) -> {
            int unit = index.indexOf(row);
            double mw = UnitRecord.outputMw(row);
            givenMw[groupOf.getOrDefault(units.get(unit), 0)][interval] += Math.max(0, mw);
            drawnMw[interval] += Math.min(0, mw);
            if (strips != null && stripOf[unit] >= 0 && units.get(unit).isOn(row, interval, run)) {
                strips.put(stripOf[unit], interval, mw);
            }
        });
    }

    /** An area for each fuel, and one below the axis for the units that draw power. */
    public void stackOn(Chart chart) {
        for (int group = 0; group < groups.size(); group++) {
            chart.stack(groups.get(group).label(), groups.get(group).colour(), givenMw[group]);
        }
        if (units.stream().anyMatch(unit -> unit.hasWorked() && unit.drawnMwh > unit.givenMwh * 1e-6)) {
            chart.stack("Units drawing power", Colour.GREY, drawnMw);
        }
    }

    /** By the unit's index in the run's description. */
    public UnitGroup groupOf(int unit) {
        return group(units.get(unit));
    }

    public void addTo(Page page) throws IOException {
        if (units.isEmpty()) {
            return;
        }
        page.section("Units");
        if (strips != null) {
            page.add(strips);
        }
        if (UnitGroup.hasFuels(units)) {
            page.add(fuelTable());
        }
        page.add(unitTable());
    }

    private void noteTrips(ElementIndex index) {
        for (DisturbanceWords words : files.disturbances()) {
            RunDescription.Disturbed trip = words.disturbance();
            if ((words.isDrawn() || trip.kind().equals("generatorTrip")) && trip.last() >= 0) {
                int end = Math.min(trip.last(), files.summary().intervals()) + 1;
                trip.elements().stream()
                        .flatMap(row -> index.find(row).stream())
                        .forEach(unit -> units.get(unit).tripped.set(Math.max(0, trip.first()), end));
            }
        }
    }

    private UnitGroup group(UnitRecord unit) {
        return groups.get(groupOf.getOrDefault(unit, 0));
    }

    /** With commitment, those that were switched come first, and else those that gave most. Then in the stack's order. */
    private List<UnitRecord> charted() {
        return units.stream()
                .filter(UnitRecord::hasWorked)
                .sorted(Comparator.<UnitRecord, Boolean>comparing(unit -> run.commitEvery() == 0
                                || unit.intervalsOn == files.summary().intervals())
                        .thenComparingDouble(unit -> -unit.givenMwh - unit.drawnMwh))
                .limit(StripChart.MOST_STRIPS)
                .sorted(Comparator.<UnitRecord>comparingInt(unit -> groupOf.getOrDefault(unit, 0))
                        .thenComparingDouble(unit -> -unit.sizeMw())
                        .thenComparingInt(unit -> unit.unit.generator()))
                .toList();
    }

    private StripChart emptyStrips() {
        boolean isByFuel = UnitGroup.hasFuels(units);
        List<StripChart.Strip> rows = charted.stream()
                .map(unit -> new StripChart.Strip(
                        unit.name,
                        isByFuel ? group(unit).label() : "",
                        isByFuel || group(unit).units().size() == 1
                                ? group(unit).colour()
                                : new Tint(0x7b8594),
                        unit.sizeMw()))
                .toList();
        List<String> idle = units.stream()
                .filter(unit -> !unit.hasWorked())
                .map(unit -> unit.name)
                .toList();
        int unshown = units.size() - idle.size() - charted.size();
        String note = (run.commitEvery() > 0
                        ? "A strip is blank while its unit is off"
                        : "This study has no commitment. A strip is blank while its unit gives nothing")
                + ". Its colour deepens toward full output."
                + (unshown == 0
                        ? ""
                        : " Not shown: " + Words.count(unshown, "unit")
                                + (run.commitEvery() > 0 ? " with less output or no switching." : " with less output."))
                + (idle.isEmpty() ? "" : " 0 throughout: " + Words.list(idle) + ".");
        return new StripChart(
                        "Which unit is on when", files.timeAxis(), files.epochSeconds(), rows, Axis.of("Output", "MW"))
                .note(note);
    }

    private TextTable fuelTable() {
        boolean emits = units.stream().anyMatch(unit -> unit.unit.co2TonnesPerMwh() > 0);
        List<String> header = List.of(
                "Fuel", "Units", "Capacity (MW)", "Energy (MWh)", "Share of demand", "Capacity factor", "CO₂ (tonnes)");
        int columns = header.size() - (emits ? 0 : 1);
        TextTable table = new TextTable("By fuel", header.subList(0, columns));
        double mostMwh = groups.stream()
                .mapToDouble(group -> UnitGroup.givenMwh(group.units()))
                .max()
                .orElse(0);
        for (UnitGroup group : groups) {
            double mwh = UnitGroup.givenMwh(group.units());
            double sizeMw = UnitGroup.sizeMw(group.units());
            double tonnes = group.units().stream()
                    .mapToDouble(unit -> unit.givenMwh * unit.unit.co2TonnesPerMwh())
                    .sum();
            table.row(List.of(
                                    group.label(),
                                    Numbers.grouped(group.units().size(), 0),
                                    amount(sizeMw),
                                    amount(mwh),
                                    percent(mwh / files.summary().energy().demandMwh()),
                                    percent(mwh / sizeMw / files.summary().hours()),
                                    amount(tonnes))
                            .subList(0, columns))
                    .swatch(group.colour())
                    .bar(3, mwh / mostMwh);
        }
        return table;
    }

    private TextTable unitTable() throws IOException {
        RunNames names = new RunNames(run);
        Map<String, Function<UnitRecord, String>> columns = new LinkedHashMap<>();
        columns.put("Unit", unit -> unit.name);
        columns.put("Size (MW)", unit -> amount(unit.sizeMw()));
        columns.put("Energy (MWh)", unit -> amount(unit.givenMwh - unit.drawnMwh));
        columns.put(
                "Capacity factor",
                unit -> percent((unit.givenMwh + unit.drawnMwh)
                        / unit.sizeMw()
                        / files.summary().hours()));
        columns.put(
                run.commitEvery() > 0 ? "Hours on" : "Hours with output",
                unit -> Numbers.hours(unit.intervalsOn * run.hours()));
        if (run.commitEvery() > 0 && files.summary().finished()) {
            Map<Integer, Double> starts = new HashMap<>();
            ResultCursor.readAll(files.folder().resolve("units.csv"))
                    .forEach(row -> starts.put((int) row.number("generator"), row.number("starts")));
            columns.put("Starts", unit -> Numbers.grouped(starts.getOrDefault(unit.unit.generator(), 0.0), 0));
        }
        if (UnitGroup.hasFuels(units)) {
            columns.put("Fuel", unit -> UnitGroup.fuelLabel(unit.fuel));
        }
        columns.put("At", unit -> names.bus(unit.unit.bus()));
        TextTable table = new TextTable("By unit", List.copyOf(columns.keySet()));
        units.stream()
                .sorted(Comparator.comparingDouble(unit -> -unit.givenMwh - unit.drawnMwh))
                .limit(MOST_LISTED)
                .forEach(unit -> table.row(columns.values().stream()
                                .map(column -> column.apply(unit))
                                .toList())
                        .swatch(group(unit).colour()));
        return units.size() > MOST_LISTED
                ? table.note("The " + MOST_LISTED + " that gave most, of " + Numbers.grouped(units.size(), 0) + ".")
                : table;
    }
}
