package io.windlass.feed.source;

import io.windlass.input.InputException;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.study.Farm;
import io.windlass.study.WindInputs;
import java.util.List;

/** Reads the farms' cells of a table with times of issue, and notices values in the wrong unit. */
final class FarmColumns {
    private static final double ROUNDING = 1e-3;
    private static final double IMPOSSIBLE_SHARE = 10;
    private static final double SMALL_FARM_MW = 5;
    private static final String ABOVE = "such value";

    private final Table table;
    private final List<Farm> farms;
    private final double scale;
    private final Findings findings;
    private final int[] columns;
    private double highest;

    /** A missing column is added to the findings. */
    FarmColumns(Table table, WindInputs wind, Findings findings) {
        this.table = table;
        this.farms = wind.farms();
        this.scale = wind.scale();
        this.findings = findings;
        this.columns = farms.stream()
                .mapToInt(farm -> column(table, farm.name(), findings))
                .toArray();
    }

    /** A column's index, or −1 and a finding. */
    static int column(Table table, String name, Findings findings) {
        try {
            // Files that we write guard a name such as "=1+1" with an apostrophe.
            return table.header().contains("'" + name) ? table.header().indexOf("'" + name) : table.column(name);
        } catch (InputException missing) {
            missing.problems().forEach(findings::problem);
            return -1;
        }
    }

    /** The current row in MW, after {@code wind.scale}; NaN for a cell that no farm could give. */
    double[] windMw() {
        double[] windMw = new double[columns.length];
        for (int farm = 0; farm < columns.length; farm++) {
            double written = table.number(columns[farm]);
            double capacityMw = farms.get(farm).capacityMw();
            double valueMw = written * scale;
            boolean isPossible = valueMw >= -ROUNDING * capacityMw && valueMw <= IMPOSSIBLE_SHARE * capacityMw;
            windMw[farm] = isPossible ? Math.max(0, valueMw) : Double.NaN;
            highest = isPossible ? Math.max(highest, written) : highest;
            if (isPossible && valueMw > capacityMw * (1 + ROUNDING)) {
                String advice = " Check the farm's capacity, and that the file is in MW.";
                findings.count(ABOVE, table.line(), findings.isNew(ABOVE) ? fault(farm) + advice : "");
            }
        }
        return windMw;
    }

    /** What is wrong with a farm's cell in the current row, as a sentence. */
    String fault(int farm) {
        String text = table.text(columns[farm]);
        double written = table.number(columns[farm]);
        String column = "Column " + Words.quote(farms.get(farm).name());
        if (Double.isNaN(written)) {
            return column + (text.isEmpty() ? " is empty." : " holds " + Words.quote(text) + ", not a number.");
        }
        if (written < 0) {
            return column + " holds " + Words.quote(text) + ", and wind cannot be negative.";
        }
        return column + " holds " + Words.quote(text) + ", above the farm's capacity of "
                + Words.number(farms.get(farm).capacityMw() / scale) + " MW.";
    }

    /** Call after the last row. */
    void warnOfShares() {
        if (highest > 0 && highest <= 1 && farms.stream().anyMatch(f -> f.capacityMw() > SMALL_FARM_MW * scale)) {
            findings.warn("No value is above 1, so they look like shares of capacity. Give wind in MW.");
        }
    }
}
