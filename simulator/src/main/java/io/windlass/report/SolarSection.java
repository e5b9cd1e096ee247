package io.windlass.report;

import io.windlass.output.Colour;
import io.windlass.report.page.Page;
import io.windlass.report.results.RunFiles;
import java.io.IOException;
import java.util.List;

/** The solar power that was available and used, and what each farm gave. */
record SolarSection(RunFiles files) {
    void addTo(Page page) throws IOException {
        List<FarmTable.Row> farms = files.run().solarFarms().stream()
                .map(farm -> new FarmTable.Row(farm.name(), farm.bus(), farm.capacityMw()))
                .toList();
        if (farms.isEmpty()) {
            return;
        }
        RunFiles.Columns system = files.columns("system.csv", "solar_used_mw", "solar_spill_mw");
        page.section("Solar")
                .add(files.chart("Available solar", PowerSections.POWER)
                        .stack("Used", Colour.YELLOW, system.get("solar_used_mw"))
                        .hatched("Spilled", Colour.BROWN, system.get("solar_spill_mw")))
                .add(FarmTable.of(files, "solar.csv", farms));
    }
}
