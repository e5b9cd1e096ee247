package io.windlass.report.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** What an axis measures, and in which unit. */
public final class Axis {
    private final ObjectNode json;

    private Axis(ObjectNode json) {
        this.json = json;
    }

    /** The unit is empty only for a count or a ratio. */
    public static Axis of(String label, String unit) {
        return new Axis(Html.object().put("label", label).put("unit", unit));
    }

    /** Values are seconds since 1970, and each holds for one step. All time axes of a page zoom together. */
    public static Axis time(ZoneId zone, Duration step) {
        ZoneId normal = zone.normalized();
        String name = normal.equals(ZoneOffset.UTC) ? "UTC" : normal.getId();
        return new Axis(of("Time", name).json.put("zone", name).put("step", step.getSeconds()));
    }

    /** Values of 0 or less are left out. */
    public Axis logarithmic() {
        return new Axis(json.deepCopy().put("log", true));
    }

    /** Starts at 0, unless values are negative. */
    public Axis fromZero() {
        return new Axis(json.deepCopy().put("zero", true));
    }

    /** Values far beyond the usual ones run off the chart and are marked at its edge, until the reader asks for them. */
    public Axis cuttingSpikes() {
        return new Axis(json.deepCopy().put("cutsSpikes", true));
    }

    /** No value up to this size is a spike, however small the others are. */
    public Axis keeping(double size) {
        return new Axis(json.deepCopy().put("kept", size));
    }

    boolean isTime() {
        return json.has("zone");
    }

    ObjectNode json() {
        return json;
    }
}
