package io.windlass.report.units;

import io.windlass.input.Words;
import io.windlass.report.page.Tint;
import io.windlass.report.results.RunNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Units that share an area of the stack: those of one fuel, or a single unit where no fuel is known. */
public record UnitGroup(String label, Tint colour, List<UnitRecord> units) {
    /** For the small ones that are drawn as one. */
    public static final Tint POOLED = new Tint(0xd3d8df);

    private static final int MOST_FUELS = 12;

    /** From the bottom of the stack up. The smallest are pooled as the last. */
    static List<UnitGroup> of(List<UnitRecord> units) {
        boolean isByFuel = hasFuels(units);
        Map<String, List<UnitRecord>> byLabel =
                new TreeMap<>(isByFuel ? String.CASE_INSENSITIVE_ORDER : Comparator.<String>naturalOrder());
        units.forEach(
                unit -> byLabel.computeIfAbsent(isByFuel ? fuelLabel(unit.fuel) : unit.name, label -> new ArrayList<>())
                        .add(unit));
        List<String> largestFirst = byLabel.keySet().stream()
                .sorted(Comparator.<String>comparingDouble(label -> -givenMwh(byLabel.getOrDefault(label, List.of()))))
                .toList();
        int most = isByFuel ? MOST_FUELS : FuelFamily.NEUTRALS.size();
        // Ordered by size and not by energy, so that areas keep their places while a run goes on.
        List<String> named = largestFirst.stream()
                .limit(largestFirst.size() > most ? most - 1 : most)
                .sorted(Comparator.<String, FuelFamily>comparing(
                                label -> isByFuel ? FuelFamily.of(label) : FuelFamily.OTHER)
                        .thenComparingDouble(label -> -sizeMw(byLabel.getOrDefault(label, List.of()))))
                .toList();
        List<UnitGroup> groups = new ArrayList<>();
        Map<FuelFamily, Integer> shadesUsed = new EnumMap<>(FuelFamily.class);
        boolean knowsAFamily = isByFuel && named.stream().anyMatch(label -> FuelFamily.of(label) != FuelFamily.OTHER);
        for (String label : named) {
            FuelFamily family = FuelFamily.of(label);
            Tint colour = knowsAFamily
                    ? family.shade(shadesUsed.merge(family, 1, Integer::sum) - 1)
                    : FuelFamily.NEUTRALS.get(groups.size() % FuelFamily.NEUTRALS.size());
            groups.add(new UnitGroup(label, colour, Objects.requireNonNull(byLabel.remove(label))));
        }
        if (!byLabel.isEmpty()) {
            String label = Words.count(byLabel.size(), isByFuel ? "other fuel" : "other unit");
            groups.add(new UnitGroup(
                    label,
                    POOLED,
                    byLabel.values().stream().flatMap(List::stream).toList()));
        }
        return groups;
    }

    static boolean hasFuels(List<UnitRecord> units) {
        return units.stream().anyMatch(unit -> !unit.fuel.isEmpty());
    }

    /** MATPOWER's cases abbreviate some. */
    static String fuelLabel(String fuel) {
        return switch (fuel.toLowerCase(Locale.ROOT)) {
            case "", "unknown" -> "Unknown fuel";
            case "ng" -> "Natural gas";
            case "dl" -> "Dispatchable load";
            default -> RunNames.capitalised(fuel);
        };
    }

    static double givenMwh(List<UnitRecord> units) {
        return units.stream().mapToDouble(unit -> unit.givenMwh).sum();
    }

    static double sizeMw(List<UnitRecord> units) {
        return units.stream().mapToDouble(UnitRecord::sizeMw).sum();
    }
}
