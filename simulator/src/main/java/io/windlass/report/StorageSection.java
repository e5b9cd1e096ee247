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

    void addTo(Page page, PowerSections power) throws IOException {
        List<RunDescription.Store> stores = files.run().storage().stream()
                .sorted(Comparator.comparingDouble(RunDescription.Store::energyMwh)
                        .reversed())
                .toList();
        if (stores.isEmpty()) {
            return;
        }
        ElementIndex index = ElementIndex.of("storage", stores, RunDescription.Store::name);
        int areas = Math.min(stores.size(), MOST_CHARTED + 1);
        double[][] storedMwh = new double[areas][files.summary().intervals()];
        double[] chargedMwh = new double[stores.size()];
        double[] dischargedMwh = new double[stores.size()];
        double[] finalMwh = new double[stores.size()];
        files.forEachRow("storage.csv", (row, interval) -> {
            int store = index.indexOf(row);
            finalMwh[store] = row.number("energy_mwh");
            storedMwh[Math.min(store, MOST_CHARTED)][interval] += finalMwh[store];
            chargedMwh[store] += row.number("charge_mw") * files.run().hours();
            dischargedMwh[store] += row.number("discharge_mw") * files.run().hours();
        });
        Chart chart = files.chart("Stored energy", Axis.of("Energy", "MWh").fromZero())
                .note("At the end of each interval.");
        for (int area = 0; area < areas; area++) {
            boolean isPool = area == MOST_CHARTED && stores.size() > areas;
            chart.stack(
                    isPool
                            ? Words.count(stores.size() - MOST_CHARTED, "other store")
                            : stores.get(area).name(),
                    Tint.of(Colour.GREEN).lighter(SHADES[area]),
                    storedMwh[area]);
        }
        double[] capacityMwh = files.gaps();
        Arrays.fill(
                capacityMwh,
                stores.stream().mapToDouble(RunDescription.Store::energyMwh).sum());
        RunNames names = new RunNames(files.run());
        TextTable table = new TextTable(
                "Stores",
                "Store",
                "At",
                "Capacity (MWh)",
                "Charged (MWh)",
                "Discharged (MWh)",
                "Full cycles",
                "First held (MWh)",
                "Last held (MWh)");
        for (int i = 0; i < stores.size(); i++) {
            RunDescription.Store store = stores.get(i);
            table.row(
                    store.name(),
                    names.bus(store.bus()),
                    amount(store.energyMwh()),
                    amount(chargedMwh[i]),
                    amount(dischargedMwh[i]),
                    amount(dischargedMwh[i] / store.dischargeEfficiency() / store.energyMwh()),
                    amount(store.initialMwh()),
                    amount(finalMwh[i]));
        }
        page.section("Storage")
                .add(chart.dashed("Capacity", Colour.BLACK, capacityMwh).half())
                .add(power.stacked(SettledKind.STORAGE_CHART).half())
                .add(table);
    }
}
