package io.windlass.report.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Load shed, surplus or spill through consecutive intervals, at however many buses. */
public final class ShortfallEpisode {
    private final String kind;
    private final int first;
    private int last;
    private double lastMw;
    private double peakMw;
    private int peakInterval;
    private double mwh;
    private final Map<String, Double> mwhByPlace = new LinkedHashMap<>();
    private final Map<String, Double> mwhByCause = new LinkedHashMap<>();

    private ShortfallEpisode(String kind, int first) {
        this.kind = kind;
        this.first = first;
        last = first;
    }

    /** Hands over each one once it has ended, so that a year's need not all be held. */
    public static void forEach(RunFiles files, Consumer<ShortfallEpisode> action) throws IOException {
        RunNames names = new RunNames(files.run());
        Map<String, ShortfallEpisode> open = new TreeMap<>();
        files.forEachRow("shortfalls.csv", (row, interval) -> {
            String kind = row.text("kind");
            ShortfallEpisode before = open.get(kind);
            if (before != null && before.last < interval - 1) {
                action.accept(before);
                open.remove(kind);
            }
            String place = row.text("farm").isEmpty() ? names.bus((int) row.number("bus")) : row.text("farm");
            open.computeIfAbsent(kind, unused -> new ShortfallEpisode(kind, interval))
                    .add(
                            interval,
                            place,
                            row.text("detail"),
                            row.number("mw"),
                            files.run().hours());
        });
        open.values().forEach(action);
    }

    private void add(int interval, String place, String cause, double mw, double hours) {
        lastMw = (interval == last ? lastMw : 0) + mw;
        last = interval;
        if (lastMw > peakMw) {
            peakMw = lastMw;
            peakInterval = interval;
        }
        mwh += mw * hours;
        mwhByPlace.merge(place, mw * hours, Double::sum);
        mwhByCause.merge(cause, mw * hours, Double::sum);
    }

    /** As in {@code shortfalls.csv}. */
    public String kind() {
        return kind;
    }

    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    public double mwh() {
        return mwh;
    }

    /** Over all buses together. */
    public double peakMw() {
        return peakMw;
    }

    public int peakInterval() {
        return peakInterval;
    }

    /** Its buses, or for spill its farms, from the most energy to the least. */
    public List<String> places() {
        return largestFirst(mwhByPlace).map(Map.Entry::getKey).toList();
    }

    /** The limits behind it, in words, each with its share of the energy, from the largest. */
    public List<Map.Entry<String, Double>> causes() {
        return largestFirst(mwhByCause)
                .map(cause -> Map.entry(cause.getKey(), cause.getValue() / mwh))
                .toList();
    }

    private static Stream<Map.Entry<String, Double>> largestFirst(Map<String, Double> amounts) {
        return amounts.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed());
    }
}
