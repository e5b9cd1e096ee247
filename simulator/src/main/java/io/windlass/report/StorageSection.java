package io.windlass.report;

import static io.windlass.output.Numbers.amount;

import io.windlass.event.RunDescription;
import io.windlass.input.Words;
import io.windlass.output.Colour;
import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.page.Tint;
import io.windlass.report.results.ElementIndex;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import io.windlass.settlement.ledger.SettledKind;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The energy in the stores, their power, and what each did. */
record StorageSection(RunFiles files) {
    private static final int MOST_CHARTED = 5;
    private static final double[] SHADES = {0, -0.4, 0.35, -0.65, 0.6, 0.8};

    /** Stores that never reach this share of their capacity would lie flat under its line. */
    private static final double LEAST_FILL = 0.25;

    private static final class Use {
        final RunDescription.Store store;
        double chargedMwh;
        double dischargedMwh;
        double mostMwh;
        double finalMwh;

        Use(RunDescription.Store store) {
            this.store = store;
        }
    }

    void addTo(Page page, PowerSections power) throws IOException {
        List<Use> uses = files.run().storage().stream().map(Use::new).toList();
        if (uses.isEmpty()) {
            return;
        }
        ElementIndex index = indexOf(uses);
        files.forEachRow("storage.csv", (row, interval) -> {
            Use use = uses.get(index.indexOf(row));
            use.finalMwh = row.number("energy_mwh");
            use.mostMwh = Math.max(use.mostMwh, use.finalMwh);
            use.chargedMwh += row.number("charge_mw") * files.run().hours();
            use.dischargedMwh += row.number("discharge_mw") * files.run().hours();
        });
        List<Use> fullestFirst = uses.stream()
                .sorted(Comparator.comparingDouble(use -> -use.mostMwh))
                .toList();
        page.section("Storage")
                .add(energyChart(fullestFirst).half())
                .add(power.stacked(SettledKind.STORAGE_CHART).half())
                .add(table(fullestFirst));
    }

    private static ElementIndex indexOf(List<Use> uses) {
        return ElementIndex.of("storage", uses, use -> use.store.name());
    }

    private Chart energyChart(List<Use> uses) throws IOException {
        ElementIndex index = indexOf(uses);
        int areas = Math.min(uses.size(), MOST_CHARTED + 1);
        double[][] storedMwh = new double[areas][files.summary().intervals()];
        files.forEachRow(
                "storage.csv",
                (row, interval) ->
                        storedMwh[Math.min(index.indexOf(row), MOST_CHARTED)][interval] += row.number("energy_mwh"));
        Chart chart = files.chart("Stored energy", Axis.of("Energy", "MWh").fromZero());
        for (int area = 0; area < areas; area++) {
            boolean isPool = area == MOST_CHARTED && uses.size() > areas;
            chart.stack(
                    isPool
                            ? Words.count(uses.size() - MOST_CHARTED, "other store")
                            : uses.get(area).store.name(),
                    Tint.of(Colour.GREEN).lighter(SHADES[area]),
                    storedMwh[area]);
        }
        double capacityMwh =
                uses.stream().mapToDouble(use -> use.store.energyMwh()).sum();
        if (uses.stream().mapToDouble(use -> use.mostMwh).sum() < LEAST_FILL * capacityMwh) {
            return chart.note("At the end of each interval. The capacity is " + amount(capacityMwh) + " MWh.");
        }
        double[] line = files.gaps();
        Arrays.fill(line, capacityMwh);
        return chart.dashed("Capacity", Colour.BLACK, line).note("At the end of each interval.");
    }

    private TextTable table(List<Use> uses) {
        RunNames names = new RunNames(files.run());
        TextTable table = new TextTable(
                "Stores",
                "Store",
                "Capacity (MWh)",
                "Charged (MWh)",
                "Discharged (MWh)",
                "Full cycles",
                "At the start (MWh)",
                "At the end (MWh)",
                "At");
        uses.forEach(use -> table.row(
                use.store.name(),
                amount(use.store.energyMwh()),
                amount(use.chargedMwh),
                amount(use.dischargedMwh),
                amount(use.dischargedMwh / use.store.dischargeEfficiency() / use.store.energyMwh()),
                amount(use.store.initialMwh()),
                amount(use.finalMwh),
                names.bus(use.store.bus())));
        return table;
    }
}
