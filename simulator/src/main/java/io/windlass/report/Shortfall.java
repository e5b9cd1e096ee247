package io.windlass.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All the shed load, surplus or spill that one limit caused at one bus during a run.
 *
 * @param kind and {@code limit}, {@code line} and {@code detail} are as in {@code shortfalls.csv}, at the peak
 */
public record Shortfall(
        String kind, String bus, String limit, String line, double mwh, double peakMw, String peakTime, String detail) {

    /** The largest first. */
    public static List<Shortfall> of(RunFiles files) throws IOException {
        Map<List<String>, Shortfall> byCause = new LinkedHashMap<>();
        files.forEachRow("shortfalls.csv", (row, interval) -> {
            double mw = row.number("mw");
            Shortfall one = new Shortfall(
                    row.text("kind"),
                    row.text("bus"),
                    row.text("limit"),
                    row.text("line"),
                    mw * files.run().hours(),
                    mw,
                    row.text("time"),
                    row.text("detail"));
            byCause.merge(List.of(one.kind, one.bus, one.limit, one.line), one, Shortfall::plus);
        });
        return byCause.values().stream()
                .sorted(Comparator.comparingDouble(Shortfall::mwh).reversed())
                .toList();
    }

    /** Such as {@code line 7} or {@code minimum output}. */
    public String limitText() {
        return limit.equals("line") ? "line " + line : limit.replace('_', ' ');
    }

    /** A time of the result files without its seconds and offset, such as {@code 2020-04-15 13:00}. */
    public static String clockText(String time) {
        return time.replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }

    private Shortfall plus(Shortfall other) {
        Shortfall worse = other.peakMw > peakMw ? other : this;
        return new Shortfall(kind, bus, limit, line, mwh + other.mwh, worse.peakMw, worse.peakTime, worse.detail);
    }
}
