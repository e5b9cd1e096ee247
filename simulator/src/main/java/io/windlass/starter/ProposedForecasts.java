package io.windlass.starter;

import io.windlass.input.InputException;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.HeadingWords;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pairs each farm with its series in a file of forecasts or of scenarios. */
final class ProposedForecasts {
    private final OfferedFile file;
    private final Map<String, Offer> byFarm = new LinkedHashMap<>();
    private final boolean areShares;
    private final Coverage coverage;

    ProposedForecasts(OfferedFile file, ProposedWind wind, Timeline timeline, List<String> notes) {
        this.file = file;
        boolean isSameFile = file.source().file().equals(wind.file().source().file())
                && file.source().where().equals(wind.file().source().where())
                && file.source().options().equals(wind.file().source().options());
        List<Offer> others = file.offers().stream()
                .filter(offer ->
                        file.isSettled() || !(isSameFile && wind.farms().containsValue(offer)))
                .filter(offer -> !offer.column().matches("(?i)scenario|probability"))
                .toList();
        List<Offer> free = new ArrayList<>(Offer.prefer(ProposedWind.windAmong(others), Offer::isForecast));
        Map<String, Offer> matches = matches(wind, free);
        List<String> unmatched = wind.farms().keySet().stream()
                .filter(farm -> !matches.containsKey(farm))
                .toList();
        if (!unmatched.isEmpty()) {
            if (matches.isEmpty() || wind.file().isSettled()) {
                throw noForecast(unmatched.get(0));
            }
            wind.drop(unmatched, timeline);
            notes.add("Left out, with no forecast in " + file.name() + ": "
                    + Words.list(unmatched.stream().map(Words::quote).toList())
                    + ". To keep a farm, name its forecast with --set "
                    + Setting.quoted("wind.forecasts.columns={FARM: NAME, ...}") + ".");
        }
        wind.farms().forEach((farm, observed) -> {
            Offer offer = Objects.requireNonNull(matches.get(farm));
            byFarm.put(farm, offer);
            if (!offer.name().equalsIgnoreCase(observed.name())) {
                notes.add("The forecast of " + Words.quote(farm) + " is taken to be " + Words.quote(offer.reference())
                        + ".");
            }
        });
        areShares = wind.areShares()
                && byFarm.values().stream().allMatch(offer -> file.unit(offer).isAssumed());
        List<Offer> offers = List.copyOf(byFarm.values());
        file.use(offers);
        Series series = file.isArchive() ? null : file.read(offers, timeline);
        coverage = series == null ? Coverage.ofArchive(file, timeline) : Coverage.of(file.name(), series);
        double[][] values = series == null ? archivePeaks(offers) : series.values();
        IntStream.range(0, values.length).forEach(farm -> wind.allowFor(farm, values[farm]));
    }

    /** A farm's own name goes first. Then the largest farms choose, since a forecast of several is mostly theirs. */
    private Map<String, Offer> matches(ProposedWind wind, List<Offer> free) {
        Map<String, Offer> matches = new HashMap<>();
        wind.largestFirst().stream()
                .sorted(Comparator.comparing(
                        farm -> free.stream().noneMatch(offer -> offer.name().equalsIgnoreCase(farm))))
                .filter(farm -> !file.passesOver(
                        Objects.requireNonNull(wind.farms().get(farm)).label()))
                .toList()
                .forEach(farm -> match(farm, wind.farms(), free).ifPresent(offer -> {
                    // What differs only in its lead, such as the intraday forecast, is of this farm too.
                    free.removeIf(other -> other.equals(offer)
                            || !wind.farms().containsKey(other.name())
                                    && wordsOfFarms(other, wind).equals(wordsOfFarms(offer, wind)));
                    matches.put(farm, offer);
                }));
        return matches;
    }

    private static Set<String> wordsOfFarms(Offer offer, ProposedWind wind) {
        return wind.farms().keySet().stream()
                .flatMap(farm -> HeadingWords.of(farm).words().stream())
                .filter(offer.words().words()::contains)
                .collect(Collectors.toSet());
    }

    /** The offer that has most of the words which tell this farm from the others. */
    private static Optional<Offer> match(String farm, Map<String, Offer> farms, List<Offer> free) {
        Set<String> own = new HashSet<>(HeadingWords.of(farm).words());
        Set<String> common = new HashSet<>(own);
        farms.keySet().forEach(name -> common.retainAll(HeadingWords.of(name).words()));
        ToLongFunction<Offer> shared = offer ->
                offer.words().words().stream().distinct().filter(own::contains).count();
        Predicate<Offer> isOfFarm = offer -> farms.size() == 1
                || offer.name().equalsIgnoreCase(farm)
                || offer.words().words().stream().anyMatch(word -> own.contains(word) && !common.contains(word));
        return free.stream()
                .filter(isOfFarm)
                .min(Comparator.comparing((Offer offer) -> !offer.name().equalsIgnoreCase(farm))
                        .thenComparingLong(offer -> -shared.applyAsLong(offer))
                        .thenComparing(offer -> !offer.isDayAhead())
                        .thenComparingInt(offer -> offer.words().words().size()));
    }

    private InputException noForecast(String farm) {
        return file.error(
                "None of " + Offer.names(file.offers()) + " seems to be the forecast of the farm " + Words.quote(farm)
                        + ".",
                "Name each farm's column: --set " + Setting.quoted("wind.forecasts.columns={FARM: NAME, ...}")
                        + ". Or choose other farms, with --set wind.actuals.column=NAME.");
    }

    /** By farm, the highest value in each time of issue. */
    private double[][] archivePeaks(List<Offer> offers) {
        int[] columns = offers.stream()
                .mapToInt(offer -> file.layout().pick(offer.reference()).column())
                .toArray();
        int issued = file.layout().issuedColumn().orElseThrow();
        Map<String, double[]> byIssue = new HashMap<>();
        try (TimedTable rows = file.layout().open()) {
            while (rows.next()) {
                double[] highest =
                        byIssue.computeIfAbsent(rows.table().text(issued), unused -> new double[columns.length]);
                for (int farm = 0; farm < columns.length; farm++) {
                    double mw = rows.powerMw(columns[farm], 1);
                    highest[farm] = mw > highest[farm] ? mw : highest[farm];
                }
            }
        }
        return IntStream.range(0, columns.length)
                .mapToObj(farm -> byIssue.values().stream()
                        .mapToDouble(highest -> highest[farm])
                        .toArray())
                .toArray(double[][]::new);
    }

    Coverage coverage() {
        return coverage;
    }

    /** Its lines of the {@code wind} section. */
    String lines(StarterText text) {
        SeriesSource source = file.sourceFor(byFarm);
        boolean replays =
                file.isArchive() && file.layout().findColumn("scenario").isPresent();
        return text.series(replays ? "scenarios" : "forecasts", areShares ? source.withUnit(SeriesUnit.SHARE) : source);
    }
}
