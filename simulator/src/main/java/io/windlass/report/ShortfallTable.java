package io.windlass.report;

import io.windlass.output.Numbers;
import io.windlass.report.page.Page;
import io.windlass.report.page.TextTable;
import io.windlass.report.results.DisturbanceWords;
import io.windlass.report.results.RunFiles;
import io.windlass.report.results.RunNames;
import io.windlass.report.results.ShortfallEpisode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table "Where, when and why": a row for each episode of shed load, surplus or spill. */
final class ShortfallTable {
    private static final int MOST_UNSERVED = 60;
    private static final int MOST_SPILLS = 20;
    private static final int MOST_PLACES = 3;
    /** A second cause is named from this share of the energy on. */
    private static final double NOTABLE_SHARE = 0.1;

    private static final Comparator<ShortfallEpisode> BY_ENERGY = Comparator.comparingDouble(ShortfallEpisode::mwh);

    private static final Pattern LINE = Pattern.compile("^line (\\d{1,9}) \\(bus (\\d{1,9}) to (\\d{1,9})\\)");

    private final RunFiles files;
    private final RunNames names;
    private final PriorityQueue<ShortfallEpisode> unserved = new PriorityQueue<>(BY_ENERGY);
    private final PriorityQueue<ShortfallEpisode> spills = new PriorityQueue<>(BY_ENERGY);
    private int episodes;

    ShortfallTable(RunFiles files) throws IOException {
        this.files = files;
        names = new RunNames(files.run());
        ShortfallEpisode.forEach(files, this::keepIfLarge);
    }

    private void keepIfLarge(ShortfallEpisode episode) {
        boolean isSpill = episode.kind().equals("spill");
        PriorityQueue<ShortfallEpisode> kept = isSpill ? spills : unserved;
        kept.add(episode);
        if (kept.size() > (isSpill ? MOST_SPILLS : MOST_UNSERVED)) {
            kept.remove();
        }
        episodes++;
    }

    void addTo(Page page, boolean hasMap) {
        if (episodes == 0) {
            return;
        }
        TextTable table = new TextTable(
                "Where, when and why", "What", "From", "Hours", "MWh", "Peak (MW)", "Time of peak", "Where", "Why");
        List<DisturbanceWords> disturbances = files.disturbances();
        for (ShortfallEpisode one : Stream.of(unserved, spills)
                .flatMap(kept -> kept.stream().sorted(BY_ENERGY.reversed()))
                .toList()) {
            table.row(
                    one.kind().equals("shed") ? "Load shed" : RunNames.capitalised(one.kind()),
                    files.timeText(one.first()),
                    Numbers.hours((one.last() - one.first() + 1) * files.run().hours()),
                    amount(one.mwh()),
                    amount(one.peakMw()),
                    files.timeText(one.peakInterval()),
                    few(one.places()),
                    why(one) + during(one, disturbances));
            if (hasMap) {
                table.moment(5, files.timeOf(one.peakInterval()).getEpochSecond());
            }
        }
        String shown = episodes > table.size()
                ? " These are the largest " + table.size() + " of " + Numbers.grouped(episodes, 0) + "."
                : "";
        page.add(table.flowing()
                .note("A row is one event, from its first interval to its last, and its peak is that of the whole grid."
                        + shown + " shortfalls.csv has every bus and interval."));
    }

    /** The files keep amounts that would round to 0. */
    private static String amount(double value) {
        return value < 0.005 ? Numbers.significant(value, 3) : Numbers.amount(value);
    }

    private static String few(List<String> all) {
        return String.join(", ", all.subList(0, Math.min(MOST_PLACES, all.size())))
                + (all.size() > MOST_PLACES ? " and " + (all.size() - MOST_PLACES) + " more" : "");
    }

    private String why(ShortfallEpisode episode) {
        List<Map.Entry<String, Double>> causes = episode.causes();
        return IntStream.range(0, Math.min(2, causes.size()))
                .filter(rank -> rank == 0 || causes.get(rank).getValue() >= NOTABLE_SHARE)
                .mapToObj(causes::get)
                .map(cause -> cause.getValue() > 0.995
                        ? RunNames.capitalised(named(cause.getKey())) + "."
                        : "For " + Numbers.grouped(100 * cause.getValue(), 0) + "% of it, " + named(cause.getKey())
                                + ".")
                .collect(Collectors.joining(" "));
    }

    /** The files know a line by numbers, and the map by names. */
    private String named(String cause) {
        return LINE.matcher(cause)
                .replaceAll(line -> Matcher.quoteReplacement("%s between %s and %s"
                        .formatted(
                                names.line(Integer.parseInt(line.group(1))),
                                names.bus(Integer.parseInt(line.group(2))),
                                names.bus(Integer.parseInt(line.group(3))))));
    }

    private static String during(ShortfallEpisode episode, List<DisturbanceWords> disturbances) {
        List<String> met = disturbances.stream()
                .filter(words -> words.disturbance().first() <= episode.last()
                        && words.disturbance().last() >= episode.first())
                .map(DisturbanceWords::what)
                .distinct()
                .toList();
        return met.isEmpty() ? "" : " Meanwhile: " + few(met) + ".";
    }
}
