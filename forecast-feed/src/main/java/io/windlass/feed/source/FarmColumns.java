package io.windlass.feed.source;

import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Farm;
import java.util.List;
import java.util.function.IntSupplier;

/** Reads the farms' cells of a table with times of issue, and notices values in the wrong unit. */
final class FarmColumns {
    private static final double ROUNDING = 1e-3;
    private static final double HIGHEST_SHARE = 2;
    private static final double SMALL_FARM_MW = 2;

    private final TimedTable rows;
    private final Table table;

    private final String section;
    private final List<Farm> farms;
    private final double scale;
    private final WindFileProblems findings;
    private final int[] columns;
    private final List<Range> ranges;
    private final double[] highest;

    /** For the farms of {@code wind} or {@code solar}. A missing column is added to the findings. */
    FarmColumns(TimedTable rows, String section, List<Farm> farms, double scale, WindFileProblems findings) {
        this.section = section;
        this.rows = rows;
        this.table = rows.table();
        this.farms = farms;
        this.scale = scale;
        this.findings = findings;
        this.ranges = farms.stream().map(farm -> plausible(farm, scale)).toList();
        this.highest = new double[farms.size()];
        this.columns = farms.stream()
                .mapToInt(farm -> column(rows.layout(), farm.name(), findings))
                .toArray();
    }

    /** An element's column, or −1 and a finding. */
    static int column(SeriesLayout layout, String name, WindFileProblems findings) {
        return found(() -> layout.pick(name).column(), findings);
    }

    /** The column's index, or −1 and a finding. */
    static int found(IntSupplier column, WindFileProblems findings) {
        try {
            return column.getAsInt();
        } catch (InputException missing) {
            missing.problems().forEach(findings::problem);
            return -1;
        }
    }

    /** What a file may say of a farm, before {@code wind.scale}. */
    static Range plausible(Farm farm, double scale) {
        if (scale == 0) {
            return Range.NOT_NEGATIVE;
        }
        double capacityMw = farm.capacityMw() / scale;
        return new Range(
                -ROUNDING * capacityMw,
                HIGHEST_SHARE * capacityMw,
                "MW from 0 to the farm's capacity of " + Words.number(capacityMw));
    }

    /** Judges by the highest value that a file has for a farm, before {@code wind.scale}. */
    static void warnOfUnits(
            SeriesSource source, String section, Farm farm, double scale, double highest, WindFileProblems findings) {
        double capacityMw = farm.capacityMw() / scale;
        String about = "Farm " + Words.quote(farm.name()) + " reaches " + Words.number(highest)
                + " MW, and has a capacity of " + Words.number(capacityMw) + " MW.";
        if (highest > capacityMw * (1 + ROUNDING)) {
            findings.warn(about + " Check the capacity and the file's unit"
                    + (scale == 1 ? "." : ", and that the values do not include " + section + ".scale already."));
        } else if (highest > 0 && highest <= 1 + ROUNDING && capacityMw > SMALL_FARM_MW) {
            findings.warn(about + " " + source.sharesRemedy());
        }
    }

    /** The current row in MW, after {@code wind.scale}; NaN for a cell that no farm could give. */
    double[] windMw() {
        return windMw(1);
    }

    /** The same for a row whose values already include a scale. */
    double[] windMw(double includedScale) {
        double[] windMw = new double[columns.length];
        for (int farm = 0; farm < columns.length; farm++) {
            double written = rows.powerMw(columns[farm], capacityMw(farms.get(farm), scale));
            boolean isPlausible = ranges.get(farm).contains(written / includedScale);
            windMw[farm] = isPlausible ? Math.max(0, written * (scale / includedScale)) : Double.NaN;
            highest[farm] = isPlausible ? Math.max(highest[farm], written / includedScale) : highest[farm];
        }
        return windMw;
    }

    /** Before {@code wind.scale}, which leaves nothing to tell it by when it is 0. */
    static double capacityMw(Farm farm, double scale) {
        return scale == 0 ? 0 : farm.capacityMw() / scale;
    }

    /** What is wrong with a farm's cell in the current row, as a sentence. */
    String fault(int farm) {
        String text = table.text(columns[farm]);
        double written = table.number(columns[farm]);
        String column = "Column " + Words.quote(table.header().get(columns[farm]));
        if (Double.isNaN(written)) {
            return column + (text.isEmpty() ? " is empty." : " holds " + Words.quote(text) + ", not a number.");
        }
        if (written < 0) {
            return column + " holds " + Words.quote(text) + ", and " + section + " cannot be negative.";
        }
        return column + " holds " + Words.quote(text) + ", above the farm's capacity of "
                + Words.number(farms.get(farm).capacityMw() / scale) + " MW.";
    }

    /** The current row, with a problem for each cell that no farm could give. */
    double[] checkedMw(double includedScale) {
        double[] mw = windMw(includedScale);
        for (int farm = 0; farm < mw.length; farm++) {
            if (Double.isNaN(mw[farm])) {
                findings.problem(table.line(), fault(farm), "Give the available " + section + " in MW.");
            }
        }
        return mw;
    }

    /** Call after the last row. */
    void warnOfUnits() {
        for (int farm = 0; farm < columns.length; farm++) {
            warnOfUnits(rows.layout().source(), section, farms.get(farm), scale, highest[farm], findings);
        }
    }
}
