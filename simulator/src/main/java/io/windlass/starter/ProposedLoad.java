package io.windlass.starter;

import io.windlass.grid.Bus;
import io.windlass.grid.Generator;
import io.windlass.grid.Grid;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.input.series.ColumnPick;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import io.windlass.input.series.Stated;
import io.windlass.output.Numbers;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import io.windlass.study.elements.load.LoadColumns;
import io.windlass.study.elements.load.LoadProfile.Columns;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a file of load holds, and the scale that fits it to the case. */
final class ProposedLoad {
    /** Of the case's load: a peak below this is some other system's. */
    private static final double LEAST_PEAK = 0.2;

    private final OfferedFile file;
    private final List<String> notes;
    private final double caseMw;
    private final Series values;
    private Columns meaning = Columns.TOTAL;
    private SeriesSource source;
    private double scale = 1;
    private final double peakMw;
    private final double lowestMw;

    ProposedLoad(OfferedFile file, Timeline timeline, Grid grid, double caseMw, List<String> notes) {
        this.file = file;
        this.notes = notes;
        this.caseMw = caseMw;
        source = file.source();
        SortedMap<Integer, String> numbered =
                source.column().isEmpty() ? LoadColumns.numbered(file.layout()) : new TreeMap<>();
        List<Offer> used = numbered.isEmpty() ? List.of(chooseOne()) : chooseNumbered(numbered, grid);
        file.use(
                numbered.isEmpty()
                        ? used
                        : file.offers().stream()
                                .filter(offer ->
                                        LoadColumns.numberOf(offer.reference()).isPresent() || file.isSettled())
                                .toList());
        values = file.read(used, timeline);
        DoubleSummaryStatistics totals = IntStream.range(values.firstInterval(), values.endInterval())
                .mapToDouble(interval -> IntStream.range(0, used.size())
                        .mapToDouble(column -> values.at(column, interval))
                        .sum())
                .filter(Double::isFinite)
                .summaryStatistics();
        double peak = Math.max(0, totals.getMax());
        double writtenMw = numbered.isEmpty() ? settleMeaning(used.get(0), peak) : peak;
        double supplyMw =
                grid.generators().stream().mapToDouble(Generator::maxMw).sum();
        boolean fits =
                writtenMw <= Math.max(supplyMw, caseMw) && (writtenMw >= LEAST_PEAK * caseMw || meaning == Columns.BUS);
        if (!fits && writtenMw > 0 && caseMw > 0) {
            scale = StarterText.rounded(caseMw / writtenMw, RoundingMode.DOWN);
            notes.add("The load in " + file.name() + " peaks at " + Numbers.amount(writtenMw) + " MW, and the case has "
                    + Numbers.amount(caseMw) + " MW. load.scale brings the peak to about the case's.");
        }
        peakMw = scale * writtenMw;
        lowestMw = peak > 0 ? peakMw * totals.getMin() / peak : 0;
    }

    private Offer chooseOne() {
        List<Offer> left = Offer.prefer(file.offers(), Offer::mayBePower);
        left = Offer.prefer(left, offer -> !offer.isWind() && !offer.isOtherPlant());
        left = Offer.prefer(Offer.prefer(left, Offer::isLoad), offer -> !offer.isForecast());
        Offer one = Offer.prefer(left, offer -> offer.isTotal() || offer.name().equalsIgnoreCase("factor"))
                .get(0);
        ColumnPick pick = file.layout().pick(one.reference());
        List<String> header = file.layout().header();
        if (file.offers().size() > 1) {
            Map<String, String> where = new LinkedHashMap<>(source.where());
            if (pick.labelColumn() >= 0) {
                where.put(header.get(pick.labelColumn()), pick.label());
            }
            source = source.withRows(where).withColumns(header.get(pick.column()), Map.of());
            notes.add("The load is taken to be " + Words.quote(one.reference()) + ".");
        }
        source = file.withStatedUnit(source, List.of(one));
        return one;
    }

    private List<Offer> chooseNumbered(SortedMap<Integer, String> numbered, Grid grid) {
        Set<Integer> areas = grid.buses().stream().map(Bus::area).collect(Collectors.toSet());
        boolean coversAreas = areas.containsAll(numbered.keySet())
                && grid.buses().stream().allMatch(bus -> bus.demandMw() == 0 || numbered.containsKey(bus.area()));
        boolean namesBuses = numbered.values().stream().anyMatch(name -> name.matches("(?i)bus.*"));
        boolean namesAreas = numbered.values().stream().anyMatch(name -> name.matches("(?i)area.*"));
        meaning = namesAreas || coversAreas && !namesBuses ? Columns.AREA : Columns.BUS;
        notes.add("The numbers in " + file.name() + " are taken to be those of "
                + (meaning == Columns.AREA ? "areas." : "buses."));
        List<Offer> used =
                numbered.values().stream().map(name -> new Offer("", name)).toList();
        source = file.withStatedUnit(source, used);
        return used;
    }

    /** Returns the peak in MW. */
    private double settleMeaning(Offer one, double peak) {
        Stated<SeriesUnit> unit = file.unit(one);
        boolean isPercent =
                unit.isAssumed() && LoadColumns.namesFactor(one.name()) && peak > LoadColumns.HIGHEST_LIKELY_FACTOR;
        if (isPercent) {
            source = source.withUnit(SeriesUnit.PERCENT);
            notes.add("The factors in " + file.name() + " reach " + Words.number(peak)
                    + ", so they are read as percent.");
        }
        boolean isFactor =
                unit.value().isShare() || isPercent || unit.isAssumed() && peak <= LoadColumns.HIGHEST_LIKELY_FACTOR;
        meaning = isFactor ? Columns.FACTOR : Columns.TOTAL;
        return isFactor ? caseMw * (isPercent ? peak / 100 : peak) : peak;
    }

    /** As the study has it, once scaled. */
    double peakMw() {
        return peakMw;
    }

    double lowestMw() {
        return lowestMw;
    }

    Coverage coverage() {
        return Coverage.of(file.name(), values);
    }

    String section(StarterText text) {
        return "\nload:\n" + text.series("profile", source)
                + "  columns: " + Setting.spelling(meaning) + "  # factor, or MW: total, area or bus\n"
                + "  scale: " + Words.number(scale) + "  # multiplies all demand\n";
    }
}
