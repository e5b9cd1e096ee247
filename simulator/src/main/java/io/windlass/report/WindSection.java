package io.windlass.report;

import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.report.page.Chart;
import io.windlass.report.page.Page;
import io.windlass.report.results.RunFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The scenario fans with the observed wind, and what each farm gave. */
record WindSection(RunFiles files) {
    /** Leads that forecasts.csv holds, of which the first that the run has gets the second fan. */
    private static final List<Integer> LONGER_LEADS = List.of(6, 3, 1);

    private static final double ROUNDING_MW = 1e-3;

    void addTo(Page page, RunFiles.Columns system) throws IOException {
        if (files.run().farms().isEmpty()) {
            return;
        }
        page.section("Wind");
        List<Chart> fans = fans(system.get("wind_available_mw"));
        fans.forEach(page::add);
        if (fans.isEmpty()) {
            page.add(files.chart("Available wind", PowerSections.POWER)
                    .stack("Used", Colour.SKY, system.get("wind_used_mw"))
                    .hatched("Spilled", Colour.SKY, system.get("spill_mw"))
                    .note("The wind was known in advance, so there are no scenarios to show."));
        }
        page.add(FarmTable.of(
                files,
                "wind.csv",
                files.run().farms().stream()
                        .map(farm -> new FarmTable.Row(farm.name(), farm.bus(), farm.capacityMw()))
                        .toList()));
    }

    /** Without those that would only repeat the observed wind. */
    private List<Chart> fans(double[] observedMw) throws IOException {
        List<Chart> fans = new ArrayList<>();
        fan("for the interval being planned", quantiles(0), 0, observedMw).ifPresent(fans::add);
        for (int lead : LONGER_LEADS) {
            RunFiles.Columns quantiles = quantiles(lead);
            if (lead < observedMw.length
                    && Arrays.stream(quantiles.get("p50_mw")).anyMatch(Double::isFinite)) {
                String hours = Numbers.hours(lead * files.run().hours());
                fan("from " + hours + " h earlier", quantiles, lead, observedMw).ifPresent(fans::add);
                break;
            }
        }
        return fans;
    }

    private static boolean coincide(double[] someMw, double[] otherMw) {
        return IntStream.range(0, someMw.length).noneMatch(k -> Math.abs(someMw[k] - otherMw[k]) > ROUNDING_MW);
    }

    private RunFiles.Columns quantiles(int lead) throws IOException {
        return files.columns(
                "forecasts.csv", row -> row.number("lead") == lead, "min_mw", "p10_mw", "p50_mw", "p90_mw", "max_mw");
    }

    private Optional<Chart> fan(String when, RunFiles.Columns byPlan, int lead, double[] observedMw) {
        double[][] byTarget = new double[byPlan.names().size()][];
        for (int column = 0; column < byTarget.length; column++) {
            byTarget[column] = files.gaps();
            System.arraycopy(byPlan.values()[column], 0, byTarget[column], lead, observedMw.length - lead);
        }
        RunFiles.Columns fan = new RunFiles.Columns(byPlan.names(), byTarget);
        if (coincide(fan.get("min_mw"), fan.get("max_mw"))) {
            return coincide(fan.get("p50_mw"), observedMw)
                    ? Optional.empty()
                    : Optional.of(files.chart("Forecast " + when, PowerSections.POWER)
                            .line("Forecast", Colour.BLUE, fan.get("p50_mw"))
                            .line("Observed", Colour.BLACK, observedMw));
        }
        return Optional.of(files.chart("Scenarios " + when, PowerSections.POWER)
                .band("All scenarios", Colour.SKY, fan.get("min_mw"), fan.get("max_mw"))
                .band("Middle 80%", Colour.BLUE, fan.get("p10_mw"), fan.get("p90_mw"))
                .line("Median", Colour.BLUE, fan.get("p50_mw"))
                .line("Observed", Colour.BLACK, observedMw));
    }
}
