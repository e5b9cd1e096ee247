package io.windlass.compare;

import io.windlass.report.results.RunFiles;
import java.io.IOException;

/** What runs are compared on. */
enum Measure {
    COST("total_cost", "Cost", "", "intervals.csv", "total_cost"),
    REGULATION("regulation_mwh", "Regulation", "MWh", "system.csv", "up_mw", "down_mw"),
    SPILL("spilled_mwh", "Spill", "MWh", "system.csv", "spill_mw"),
    SOLAR_SPILL("solar_spilled_mwh", "Solar spill", "MWh", "system.csv", "solar_spill_mw"),
    SHED("shed_mwh", "Shed", "MWh", "system.csv", "shed_mw"),
    SURPLUS("surplus_mwh", "Surplus", "MWh", "system.csv", "surplus_mw");

    final String column;
    final String label;
    final String unit;
    private final String file;
    private final String[] terms;

    Measure(String column, String label, String unit, String file, String... terms) {
        this.column = column;
        this.label = label;
        this.unit = unit;
        this.file = file;
        this.terms = terms;
    }

    boolean isIn(RunFiles run) {
        return this != SOLAR_SPILL || !run.run().solarFarms().isEmpty();
    }

    String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    double[] byInterval(RunFiles run) throws IOException {
        double factor = this == COST ? 1 : run.run().hours();
        double[] amounts = new double[run.summary().intervals()];
        if (!isIn(run)) {
            return amounts;
        }
        for (double[] term : run.columns(file, terms).values()) {
            for (int interval = 0; interval < amounts.length; interval++) {
                amounts[interval] += factor * term[interval];
            }
        }
        return amounts;
    }
}
