package io.windlass.report.results;

import io.windlass.event.RunDescription;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What readers call a run's units, buses and lines: by name where there is one, and else by number. */
public final class RunNames {
    private final Map<Integer, String> units = new HashMap<>();
    private final Map<Integer, String> fuels = new HashMap<>();
    private final Map<Integer, String> buses = new HashMap<>();
    private final Map<Integer, String> lines = new HashMap<>();

    public RunNames(RunDescription run) {
        run.generators().forEach(unit -> label(unit.generator(), unit.name(), unit.fuel()));
        run.caseLabels().forEach(unit -> label(unit.generator(), unit.name(), unit.fuel()));
        Map<String, Long> uses =
                units.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        units.replaceAll((row, name) ->
                name.isEmpty() || uses.getOrDefault(name, 0L) == 1 ? name : name + " (generator " + row + ")");
        run.busLabels().forEach(bus -> buses.put(bus.bus(), bus.name()));
        run.lines().forEach(line -> lines.put(line.line(), line.name()));
    }

    private void label(int row, String name, String fuel) {
        units.put(row, name);
        fuels.put(row, fuel);
    }

    /** {@code Valley 2}, or {@code generator 2}. No two units have the same. */
    public String unit(int row) {
        String name = units.getOrDefault(row, "");
        return name.isEmpty() ? "generator " + row : name.matches("\\d+") ? numbered("generator ", row, name) : name;
    }

    /** Empty if it is not known. */
    public String fuel(int row) {
        return fuels.getOrDefault(row, "");
    }

    /** {@code bus 3 (City)}, or {@code bus 3}. */
    public String bus(int number) {
        return numbered("bus ", number, buses.getOrDefault(number, ""));
    }

    /** {@code City}, or {@code 3}. */
    public String shortBus(int number) {
        String name = buses.getOrDefault(number, "");
        return name.isEmpty() ? String.valueOf(number) : name;
    }

    /** {@code line 27 (A27)}, or {@code line 27}. */
    public String line(int row) {
        return numbered("line ", row, lines.getOrDefault(row, ""));
    }

    /** For the start of a sentence or a label. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private static String numbered(String noun, int number, String name) {
        return noun + number + (name.isEmpty() || name.equals(String.valueOf(number)) ? "" : " (" + name + ")");
    }
}
