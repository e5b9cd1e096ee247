package io.windlass.starter;

import io.windlass.grid.Grid;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import io.windlass.output.Numbers;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The farms that a file of wind suggests, with capacities from their values and buses from the grid. */
final class ProposedWind {
    /** Of the case's load: the capacity of all farms, where their file does not give one that fits the case. */
    private static final double USUAL_SHARE = 0.3;

    private static final double LEAST_SHARE = 0.01;
    private static final double MOST_SHARE = 1.5;
    /** A value this far above nearly all others is a logger's code, not wind. */
    private static final double OUTLIER = 3;

    private static final double SUM_TOLERANCE = 0.02;
    private static final int MOST_FOR_PAIRS = 40;

    private final OfferedFile file;
    private final List<String> notes;
    private final Map<String, Offer> farms = new LinkedHashMap<>();
    private final List<String> entries = new ArrayList<>();
    private final List<Range> plausible = new ArrayList<>();
    private Series values;
    private final boolean areShares;
    private double[] peaks;
    private double scale = 1;

    ProposedWind(OfferedFile file, Timeline timeline, List<String> notes) {
        this.file = file;
        this.notes = notes;
        if (file.isArchive()) {
            throw file.error(
                    "It has times of issue, so it holds forecasts.",
                    "Give it as --forecasts, and what was observed as --wind.");
        }
        List<Offer> chosen = file.isSettled() ? file.offers() : choose(timeline);
        file.use(chosen);
        chosen.forEach(offer -> farms.put(farmName(offer), offer));
        values = file.read(chosen, timeline);
        peaks = Arrays.stream(values.values()).mapToDouble(ProposedWind::peak).toArray();
        areShares = chosen.stream().allMatch(offer -> file.unit(offer).isAssumed())
                && Arrays.stream(peaks).allMatch(peak -> peak <= 1.001);
        if (areShares) {
            notes.add("No value in " + file.name() + " exceeds 1, so they are read as shares of capacity.");
        }
    }

    /** The farms' names, by their highest values. */
    List<String> largestFirst() {
        List<String> names = List.copyOf(farms.keySet());
        return names.stream()
                .sorted(Comparator.comparingDouble(name -> -peaks[names.indexOf(name)]))
                .toList();
    }

    void drop(List<String> names, Timeline timeline) {
        file.forget(names.stream().map(farms::remove).toList());
        values = file.read(List.copyOf(farms.values()), timeline);
        peaks = Arrays.stream(values.values()).mapToDouble(ProposedWind::peak).toArray();
    }

    /** Makes room in a farm's capacity for its forecasts. */
    void allowFor(int farm, double[] forecasts) {
        peaks[farm] = Math.max(peaks[farm], peak(forecasts));
    }

    /** Gives the farms their buses, capacities and scale. */
    void fit(Grid grid, double loadMw) {
        double totalMw = addEntries(List.copyOf(farms.values()), grid, loadMw);
        boolean fits = totalMw >= LEAST_SHARE * loadMw && totalMw <= MOST_SHARE * loadMw;
        scale = fits || loadMw <= 0 || totalMw == 0
                ? 1
                : StarterText.rounded(USUAL_SHARE * loadMw / totalMw, RoundingMode.HALF_UP);
        if (scale != 1) {
            notes.add("The farms have " + Numbers.amount(totalMw) + " MW, and the load is " + Numbers.amount(loadMw)
                    + " MW. wind.scale brings them to about " + Numbers.percent(USUAL_SHARE) + " of it.");
        }
    }

    /** The offers that may be wind, forecast or observed. A publisher's file of everything names its wind. */
    static List<Offer> windAmong(List<Offer> offers) {
        List<Offer> powers = Offer.prefer(Offer.prefer(offers, Offer::mayBePower), offer -> !offer.isRating());
        boolean isMixed = powers.stream().anyMatch(offer -> offer.isLoad() || offer.isOtherPlant());
        return Offer.prefer(
                isMixed ? Offer.prefer(powers, Offer::isWind) : powers,
                offer -> !offer.isLoad() && !offer.isOtherPlant());
    }

    private List<Offer> choose(Timeline timeline) {
        List<Offer> observed = Offer.prefer(windAmong(file.offers()), offer -> !offer.isForecast());
        Series series = file.read(observed, timeline);
        List<Integer> filled = IntStream.range(0, observed.size())
                .filter(column -> Arrays.stream(series.values()[column]).anyMatch(value -> value > 0))
                .boxed()
                .toList();
        if (filled.isEmpty()) {
            throw file.error(
                    "There is no wind above 0 in " + Offer.names(observed) + ".",
                    "Name the column that has it: --set wind.actuals.column=NAME.");
        }
        List<double[]> all =
                filled.stream().map(column -> series.values()[column]).toList();
        List<Offer> parts = filled.stream()
                .filter(column -> !isSumOfOthers(series.values()[column], all))
                .map(observed::get)
                .toList();
        return Offer.prefer(
                parts.isEmpty() ? filled.stream().map(observed::get).toList() : parts, offer -> !offer.isTotal());
    }

    /** Of all the others, or of two, as wind is of onshore and offshore. */
    private static boolean isSumOfOthers(double[] total, List<double[]> all) {
        List<double[]> others = all.stream().filter(column -> column != total).toList();
        return others.size() > 1 && isSum(total, others)
                || others.size() <= MOST_FOR_PAIRS
                        && IntStream.range(0, others.size())
                                .anyMatch(one -> IntStream.range(0, one)
                                        .anyMatch(other -> isSum(total, List.of(others.get(one), others.get(other)))));
    }

    private static boolean isSum(double[] total, List<double[]> parts) {
        int agreeing = 0;
        for (int row = 0; row < total.length; row++) {
            int now = row;
            double miss = Math.abs(parts.stream().mapToDouble(part -> part[now]).sum() - total[row]);
            if (miss > SUM_TOLERANCE * Math.abs(total[row]) + 1e-9 && row - agreeing > agreeing / 10) {
                return false;
            }
            agreeing += miss <= SUM_TOLERANCE * Math.abs(total[row]) + 1e-9 ? 1 : 0;
        }
        return agreeing >= 24;
    }

    private String farmName(Offer offer) {
        String name = offer.name();
        while (farms.containsKey(name) || name.matches("(?i)time|issued|scenario|probability")) {
            name += "_";
        }
        return name;
    }

    private static double peak(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        double high = sorted.length == 0 ? 0 : sorted[(int) (0.98 * sorted.length)];
        return Arrays.stream(sorted)
                .filter(value -> value <= OUTLIER * high)
                .max()
                .orElse(0);
    }

    /** Returns the capacity of all. */
    private double addEntries(List<Offer> chosen, Grid grid, double loadMw) {
        List<Integer> hubs = hubs(grid);
        List<String> names = List.copyOf(farms.keySet());
        double totalMw = 0;
        int placed = 0;
        boolean hasShares = false;
        for (int farm = 0; farm < names.size(); farm++) {
            boolean isShare = areShares || file.unit(chosen.get(farm)).value().isShare();
            double capacityMw = StarterText.rounded(
                    isShare ? Math.max(1, USUAL_SHARE * loadMw / names.size()) : peaks[farm], RoundingMode.UP);
            Optional<Integer> named = busNamed(names.get(farm)).filter(hubs::contains);
            int bus = named.isPresent() ? named.get() : hubs.get(placed++ % hubs.size());
            entries.add("{name: " + Setting.quoted(names.get(farm)) + ", bus: " + bus + ", capacity: "
                    + Words.number(capacityMw) + "}");
            double whole = isShare ? 1 : capacityMw;
            plausible.add(new Range(-0.1 * whole, 2 * whole, ""));
            totalMw += capacityMw;
            hasShares |= isShare;
        }
        notes.add(
                hasShares
                        ? "The capacities are guesses that add up to " + Numbers.percent(USUAL_SHARE)
                                + " of the load. Put in the real ones."
                        : "Each capacity is the farm's highest value, rounded up. Put in the real ones.");
        if (placed > 0) {
            notes.add("The buses are guesses: those with the strongest lines. Put in the real ones.");
        }
        return totalMw;
    }

    /** As in {@code bus 7} or {@code 309_WIND_1}. */
    private static Optional<Integer> busNamed(String name) {
        Matcher number = Pattern.compile("(?i)(?:.*bus[ _]?(\\d{1,9})|(\\d{1,9})(?:[ _]wind.*)?)")
                .matcher(name);
        return number.matches()
                ? Optional.of(Integer.valueOf(number.group(number.group(1) == null ? 2 : 1)))
                : Optional.empty();
    }

    /** The buses' numbers, by what their lines can carry and then by their load. */
    private static List<Integer> hubs(Grid grid) {
        double[] ratingMw = new double[grid.buses().size()];
        grid.lines().forEach(line -> {
            ratingMw[line.fromBus()] += line.ratingMw();
            ratingMw[line.toBus()] += line.ratingMw();
        });
        return IntStream.range(0, ratingMw.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(bus -> -ratingMw[bus])
                        .thenComparingDouble(bus -> -grid.buses().get(bus).demandMw()))
                .map(bus -> grid.buses().get(bus).number())
                .toList();
    }

    /** By each farm's name. */
    Map<String, Offer> farms() {
        return farms;
    }

    OfferedFile file() {
        return file;
    }

    boolean areShares() {
        return areShares;
    }

    double scale() {
        return scale;
    }

    Coverage coverage() {
        return Coverage.of(file.name(), values, plausible);
    }

    /** The lines of the {@code wind} section, without its forecasts. */
    String section(StarterText text) {
        SeriesSource source = file.sourceFor(farms);
        return "\nwind:\n  farms:\n"
                + entries.stream().map(entry -> "    - " + entry + "\n").collect(Collectors.joining())
                + "  scale: " + Words.number(scale) + "  # multiplies the capacities and all wind\n"
                + text.series("actuals", areShares ? source.withUnit(SeriesUnit.SHARE) : source);
    }

    /** For a study that is given no forecasts. */
    void noteUnusedForecasts() {
        boolean hasSome = !file.isSettled()
                && windAmong(file.offers()).stream()
                        .anyMatch(offer -> offer.isForecast() && !farms.containsValue(offer));
        notes.add(
                hasSome
                        ? file.name() + " also holds forecasts. To use them, give it as --forecasts too."
                        : "With no --forecasts, scenarios are generated from the wind observed so far.");
    }
}
