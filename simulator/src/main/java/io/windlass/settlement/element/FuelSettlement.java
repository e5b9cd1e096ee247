package io.windlass.settlement.element;

import io.windlass.event.DispatchEvent;
import io.windlass.event.RunDescription;
import io.windlass.output.Numbers;
import io.windlass.settlement.Energy;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.EventLists;
import io.windlass.settlement.ledger.Journal;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.Leftover;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.Totals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The energy and the CO₂ of each fuel. */
public final class FuelSettlement extends SettledKind {
    /** Tallies, by generator. */
    static final String ENERGY_MWH = "unitEnergyMwh";

    static final String CO2_TONNES = "co2Tonnes";

    private static final String LAST_MW = "lastUnitMw";
    private static final int MOST_NAMED = 6;

    private final ResultFile file = file("fuels.csv", "fuel,energy_mwh,co2_tonnes");

    FuelSettlement() {
        figure(CO2_TONNES, "co2.tonnes.total", "CO2 emitted so far", totals -> totals.tallySum(CO2_TONNES));
    }

    /** From the most energy to the least. Names that differ only in their letters' case are one fuel. */
    public static List<RunSummary.Fuel> fuels(RunDescription run, Totals totals) {
        if (!hasFuels(run)) {
            return List.of();
        }
        Map<String, RunSummary.Fuel> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int g = 0; g < run.generators().size(); g++) {
            add(byName, fuelOf(run, g), totals.tally(ENERGY_MWH, g), totals.tally(CO2_TONNES, g));
        }
        if (!run.farms().isEmpty()) {
            add(byName, "wind", totals.energy().get("windUsedMwh"), 0);
        }
        if (totals.energy().byName().containsKey(Energy.SOLAR_USED)) {
            add(byName, "solar", totals.energy().get(Energy.SOLAR_USED), 0);
        }
        return byName.values().stream()
                .sorted(Comparator.comparingDouble(RunSummary.Fuel::energyMwh).reversed())
                .toList();
    }

    @Override
    public boolean isIn(RunDescription run) {
        return hasFuels(run);
    }

    @Override
    public void check(RunDescription run, DispatchEvent event) {
        if (event instanceof DispatchEvent.Started) {
            EventLists.require(
                    run.generators().stream().allMatch(unit -> Double.isFinite(unit.co2TonnesPerMwh())),
                    "a unit's CO2 is not finite");
        }
    }

    @Override
    public void settle(Ledger ledger) {
        DispatchEvent.Balanced outcome = ledger.outcome;
        int count = ledger.run.generators().size();
        for (int g = 0; g < count; g++) {
            double mwh = ledger.hours * (outcome.setpointMw()[g] + outcome.upMw()[g] - outcome.downMw()[g]);
            ledger.tally(ENERGY_MWH, count)[g] += mwh;
            ledger.tally(LAST_MW, count)[g] = mwh / ledger.hours;
            ledger.tally(CO2_TONNES, count)[g] +=
                    Math.max(0, mwh) * ledger.run.generators().get(g).co2TonnesPerMwh();
        }
    }

    @Override
    public void close(Journal journal) {
        for (RunSummary.Fuel fuel : fuels(journal.run, journal.before)) {
            journal.rowOfTotals(file)
                    .text(fuel.name())
                    .numbers(fuel.energyMwh(), fuel.co2Tonnes())
                    .endRow();
        }
    }

    /** Of the units alone. Farms have metrics of their own. */
    @Override
    public List<LabelledGauge> gauges(RunDescription run) {
        Map<String, List<Integer>> unitsByFuel = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int g = 0; g < run.generators().size(); g++) {
            unitsByFuel
                    .computeIfAbsent(fuelOf(run, g), fuel -> new ArrayList<>())
                    .add(g);
        }
        List<LabelledGauge> gauges = new ArrayList<>();
        unitsByFuel.forEach((fuel, units) -> {
            gauges.add(new LabelledGauge(
                    "fuel.megawatts",
                    "The units' output, in the last interval",
                    "fuel",
                    fuel,
                    totals -> units.stream()
                            .mapToDouble(g -> latest(totals, LAST_MW, g))
                            .sum()));
            gauges.add(new LabelledGauge(
                    "run.fuel.mwh",
                    "The units' output so far",
                    "fuel",
                    fuel,
                    totals -> units.stream()
                            .mapToDouble(g -> totals.tally(ENERGY_MWH, g))
                            .sum()));
        });
        return gauges;
    }

    @Override
    public List<Headline> headlines(RunSummary summary) {
        List<RunSummary.Fuel> sources = summary.fuels().stream()
                .filter(fuel -> Leftover.matters(fuel.energyMwh()) && fuel.energyMwh() > 0)
                .toList();
        double totalMwh =
                sources.stream().mapToDouble(RunSummary.Fuel::energyMwh).sum();
        List<String> shares = sources.stream()
                .limit(MOST_NAMED)
                .map(fuel -> fuel.name() + " " + Numbers.percent(fuel.energyMwh() / totalMwh))
                .toList();
        List<Headline> lines = new ArrayList<>();
        lines.add(new Headline(
                "By fuel",
                Numbers.amount(totalMwh),
                "MWh",
                String.join(", ", shares) + (sources.size() > MOST_NAMED ? " and others" : "")));
        double tonnes = summary.figures().getOrDefault(CO2_TONNES, 0.0);
        if (tonnes != 0) {
            lines.add(new Headline(
                    "CO2",
                    Numbers.amount(tonnes),
                    "tonnes",
                    Numbers.grouped(1000 * tonnes / totalMwh, 0) + " kg per MWh"));
        }
        return lines;
    }

    private static void add(Map<String, RunSummary.Fuel> byName, String name, double mwh, double tonnes) {
        RunSummary.Fuel sum = byName.getOrDefault(name, new RunSummary.Fuel(name, 0, 0));
        byName.put(name, new RunSummary.Fuel(sum.name(), sum.energyMwh() + mwh, sum.co2Tonnes() + tonnes));
    }

    private static String fuelOf(RunDescription run, int unit) {
        String fuel = run.generators().get(unit).fuel();
        return fuel.isEmpty() ? "unknown" : fuel;
    }

    private static boolean hasFuels(RunDescription run) {
        return run.commitEvery() > 0
                || run.generators().stream().anyMatch(unit -> !unit.fuel().isEmpty() || unit.co2TonnesPerMwh() != 0);
    }
}
