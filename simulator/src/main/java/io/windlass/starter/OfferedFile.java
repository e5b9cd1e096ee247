package io.windlass.starter;

import io.windlass.input.Findings;
import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Table;
import io.windlass.input.Words;
import io.windlass.input.series.ColumnPick;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import io.windlass.input.series.Stated;
import io.windlass.input.series.TimedTable;
import io.windlass.study.Series;
import io.windlass.study.Timeline;
import io.windlass.study.series.SeriesColumn;
import io.windlass.study.series.SeriesReader;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A user's file and the series that it offers. Of several rows for each time, one column's labels tell those apart. */
final class OfferedFile {
    private static final int JUDGED_ROWS = 50_000;
    private static final Duration HOUR = Duration.ofHours(1);

    private final List<String> notes;
    private SeriesLayout layout;
    private final List<Offer> offers = new ArrayList<>();
    private final Set<Offer> used = new HashSet<>();
    private final List<Offer> passedOver = new ArrayList<>();

    /** @param isSought which labels to prefer */
    OfferedFile(SeriesSource source, Predicate<Offer> isSought, List<String> notes) {
        this.notes = notes;
        layout = SeriesLayout.of(source);
        if (!source.columns().isEmpty()) {
            source.columns().keySet().forEach(name -> offers.add(new Offer("", name)));
            return;
        }
        List<Integer> keys = keyColumns(-1);
        int spread = keys.stream()
                .filter(column -> labelsIn(column).anyMatch(isSought))
                .findFirst()
                .orElse(keys.isEmpty() ? -1 : keys.get(keys.size() - 1));
        while (spread >= 0 && !(keys = keyColumns(spread)).isEmpty()) {
            keepOneLabel(keys.get(0), isSought);
        }
        List<String> columns = source.column().isEmpty() ? layout.valueColumns() : List.of(source.column());
        List<Offer> labels =
                spread < 0 ? List.of(new Offer("", "")) : labelsIn(spread).toList();
        boolean isLone = spread >= 0 && columns.size() == 1;
        labels.forEach(label -> columns.forEach(column -> offers.add(new Offer(label.label(), isLone ? "" : column))));
        if (offers.isEmpty()) {
            throw error("It has no column beside the time.", "Add one with MW.");
        }
    }

    private Stream<Offer> labelsIn(int column) {
        return layout.labels().getOrDefault(column, Set.of()).stream().map(label -> new Offer(label, ""));
    }

    /** The columns of labels that differ between rows with the same time, and the same label in {@code spread}. */
    private List<Integer> keyColumns(int spread) {
        Set<Integer> keys = new TreeSet<>();
        List<Integer> columns =
                isArchive() ? List.of() : List.copyOf(layout.labels().keySet());
        Map<List<Object>, List<String>> firstLabels = new HashMap<>();
        try (TimedTable rows = layout.open()) {
            while (!columns.isEmpty() && rows.next()) {
                Table table = rows.table();
                List<String> labels = columns.stream().map(table::text).toList();
                List<Object> place = List.of(layout.time().text(table), spread < 0 ? "" : table.text(spread));
                List<String> first = firstLabels.getOrDefault(place, labels);
                if (firstLabels.size() < JUDGED_ROWS && rows.time().readings().size() == 1) {
                    firstLabels.put(place, first);
                }
                IntStream.range(0, labels.size())
                        .filter(i -> !first.get(i).equals(labels.get(i))
                                && !first.get(i).isEmpty())
                        .forEach(i -> keys.add(columns.get(i)));
            }
        }
        return List.copyOf(keys);
    }

    private void keepOneLabel(int column, Predicate<Offer> isSought) {
        List<Offer> labels = labelsIn(column).toList();
        boolean wantsForecast = source().key().endsWith("forecasts");
        Offer kept = Offer.prefer(Offer.prefer(labels, isSought), label -> label.isForecast() == wantsForecast)
                .get(0);
        Map<String, String> where = new LinkedHashMap<>(source().where());
        where.put(layout.header().get(column), kept.label());
        labels.stream().filter(label -> !label.equals(kept)).forEach(passedOver::add);
        notes.add(name() + " has rows for " + Offer.names(labels) + ". Those for " + Words.quote(kept.label())
                + " are read; " + source().key() + ".where chooses.");
        layout = SeriesLayout.of(source().withRows(where));
    }

    SeriesLayout layout() {
        return layout;
    }

    SeriesSource source() {
        return layout.source();
    }

    String name() {
        return String.valueOf(source().file().getFileName());
    }

    List<Offer> offers() {
        return offers;
    }

    /** Whether the user has named its columns. */
    boolean isSettled() {
        return !source().columns().isEmpty() || !source().column().isEmpty() && offers.size() == 1;
    }

    boolean isArchive() {
        return layout.issuedColumn().isPresent();
    }

    Stated<SeriesUnit> unit(Offer offer) {
        return layout.unit(layout.pick(offer.reference()).column(), Quantity.POWER);
    }

    /** Whole hours from its first row, or the parts of an hour that its rows are, so that no peak is averaged away. */
    Timeline timeline() {
        long step = layout.stepSeconds();
        boolean isFiner = step >= 60 && step < HOUR.getSeconds() && HOUR.getSeconds() % step == 0;
        try (TimedTable rows = layout.open()) {
            while (rows.next()) {
                for (Instant first : rows.time().readings()) {
                    ZonedDateTime local = first.atZone(source().options().zone());
                    return new Timeline(
                            local.truncatedTo(isFiner || step < 60 ? ChronoUnit.HOURS : ChronoUnit.MINUTES)
                                    .toInstant(),
                            isFiner ? Duration.ofSeconds(step) : HOUR,
                            Timeline.OPEN_ENDED,
                            local.getZone());
                }
            }
        }
        // Reading it says what is wrong with its times.
        return new Timeline(Instant.EPOCH, HOUR, 1, source().options().zone());
    }

    /** In MW, or as shares where the file says so. */
    Series read(List<Offer> wanted, Timeline timeline) {
        List<SeriesColumn> columns =
                SeriesColumn.all(wanted.stream().map(Offer::reference).toList(), Range.ANY, 1);
        return SeriesReader.read(layout, columns, Quantity.POWER, timeline, null)
                .series();
    }

    /** What a study must say for each element, by its name, to get its series. */
    SeriesSource sourceFor(Map<String, Offer> byElement) {
        Map<String, String> columns = new LinkedHashMap<>();
        byElement.forEach((element, offer) -> {
            ColumnPick pick = layout.pick(offer.reference());
            boolean isFound = new Findings()
                    .attempt(() -> layout.pick(element))
                    .filter(pick::equals)
                    .isPresent();
            if (!isFound || source().columns().containsKey(offer.reference())) {
                columns.put(element, source().columns().getOrDefault(offer.reference(), offer.reference()));
            }
        });
        return withStatedUnit(source().withColumns(source().column(), columns), byElement.values());
    }

    /** Once the study names the unit, no scale can be mistaken for a conversion. */
    SeriesSource withStatedUnit(SeriesSource source, Collection<Offer> wanted) {
        Set<SeriesUnit> units =
                wanted.stream().map(offer -> unit(offer).value()).collect(Collectors.toSet());
        return units.size() == 1 && !units.contains(SeriesUnit.MW)
                ? source.withUnit(units.iterator().next())
                : source;
    }

    void use(Collection<Offer> chosen) {
        used.addAll(chosen);
    }

    void forget(Collection<Offer> dropped) {
        used.removeAll(dropped);
    }

    /** Whether its rows with this label, such as another area's, are not read. */
    boolean passesOver(String label) {
        return passedOver.stream().anyMatch(other -> other.label().equalsIgnoreCase(label));
    }

    /** Says which of its offers no key of the study uses. */
    void noteLeftOut(Collection<OfferedFile> all) {
        List<Offer> others = new ArrayList<>(offers);
        all.stream()
                .filter(file -> file.source().file().equals(source().file()))
                .forEach(file -> others.removeAll(file.used));
        if (!others.isEmpty() && !isArchive()) {
            notes.add("Not used of " + name() + ": " + Offer.names(others) + ".");
        }
    }

    InputException error(String cause, String remedy) {
        return new InputException(source().file().toString(), 0, cause, remedy);
    }
}
