package io.windlass.report.units;

import io.windlass.event.RunDescription;
import io.windlass.report.results.ResultRow;
import io.windlass.report.results.RunNames;
import java.util.BitSet;

/** What one unit did over a run. */
final class UnitRecord {
    /** Less output is a solver's rounding. */
    private static final double IDLE_MW = 1e-3;

    final RunDescription.Unit unit;
    final String name;
    final String fuel;
    /** The files keep a unit on through a trip if no commitment may switch it. */
    final BitSet tripped = new BitSet();

    double givenMwh;
    double drawnMwh;
    int intervalsOn;

    UnitRecord(RunDescription.Unit unit, RunNames names) {
        this.unit = unit;
        name = names.unit(unit.generator());
        fuel = names.fuel(unit.generator());
    }

    static double outputMw(ResultRow row) {
        return row.number("setpoint_mw") + row.number("up_mw") - row.number("down_mw");
    }

    /** By its status in a run with commitment, and else by whether it gives or draws anything. */
    boolean isOn(ResultRow row, int interval, RunDescription run) {
        return run.commitEvery() > 0
                ? row.number("on") == 1 && !tripped.get(interval)
                : Math.abs(outputMw(row)) >= IDLE_MW;
    }

    void add(ResultRow row, int interval, RunDescription run) {
        double mw = outputMw(row);
        givenMwh += Math.max(0, mw) * run.hours();
        drawnMwh += Math.max(0, -mw) * run.hours();
        intervalsOn += isOn(row, interval, run) ? 1 : 0;
    }

    boolean hasWorked() {
        return givenMwh + drawnMwh >= IDLE_MW;
    }

    double sizeMw() {
        return Math.max(Math.abs(unit.maxMw()), Math.abs(unit.minMw()));
    }
}
