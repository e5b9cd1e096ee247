package io.windlass.input.series;

import io.windlass.input.InputException;
import io.windlass.input.Setting;
import io.windlass.input.Table;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table with times is to be read, judged from its header, its first rows and what the study says.
 *
 * <pre>{@code
 * SeriesLayout layout = SeriesLayout.of(source);
 * ColumnPick north = layout.pick("north");
 * try (TimedTable rows = layout.open()) {
 *     while (rows.next()) {
 *         use(rows.starts(), rows.table().number(north.column()));
 *     }
 * }
 * }</pre>
 */
public final class SeriesLayout {
    private static final int MOST_LABELS = 2_000;
    private static final int MOST_VALUES = 100_000;
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?i)(area|zone|bus|site|farm|plant|unit|station)([ _]?id)?|id");

    private final SeriesSource source;
    /** Closed: it only knows the header. */
    private final Table table;

    private final Map<Integer, String> wantedLabels = new LinkedHashMap<>();
    private final TableSample sample;
    private final TableNotes notes;
    private final TimeChoice choice;
    private final TimeReader time;
    private final OptionalInt issuedColumn;
    private final Set<Integer> timeColumns = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Map<Integer, Set<String>> labels;
    private long stepSeconds = -1;

    private SeriesLayout(SeriesSource source, Table table) {
        this.source = source;
        this.table = table;
        source.where().forEach((name, label) -> wantedLabels.put(table.column(name), label));
        sample = new TableSample(table, this::isWanted);
        if (sample.rows().isEmpty() && !wantedLabels.isEmpty()) {
            throw noSuchRows();
        }
        Set<Integer> named = source.time().stream().map(table::column).collect(Collectors.toSet());
        OptionalInt stated =
                source.issued().isEmpty() ? table.findColumn("issued") : OptionalInt.of(table.column(source.issued()));
        Set<Integer> issued = stated.stream().boxed().collect(Collectors.toSet());
        List<TimeColumns> found = new TimeCandidates(sample, named, issued).all();
        List<TimeColumns> allowed =
                found.stream().filter(each -> each.all().containsAll(named)).toList();
        List<TimeColumns> candidates = allowed.isEmpty() ? List.of(byName(named)) : allowed;
        List<IntFunction<String>> above = sample.rows().stream()
                .takeWhile(row -> candidates.stream().allMatch(each -> each.read(row) == null))
                .limit(3)
                .toList();
        notes = new TableNotes(table, above);
        choice = new TimeChoice(source, table, sample, notes, warnings::add);
        time = choice.among(candidates);
        Stream.of(time.columns(), issued.stream(), found.stream().flatMap(each -> each.all().stream()))
                .flatMap(columns -> columns)
                .forEach(timeColumns::add);
        issuedColumn = stated.isPresent() ? stated : stampOfIssues(found);
    }

    /** In a file of forecasts, a stamp of publication that is all that tells the rows of one time apart. */
    private OptionalInt stampOfIssues(List<TimeColumns> found) {
        if (!source.key().matches(".*(forecasts|scenarios)") || time.countsPeriods()) {
            return OptionalInt.empty();
        }
        List<Integer> keys = Stream.concat(
                        time.columns(),
                        otherColumns()
                                .filter(column -> holdsLabels(column)
                                        || header().get(column).equalsIgnoreCase("scenario")))
                .toList();
        return found.stream()
                .filter(each -> each.all().size() == 1)
                .mapToInt(each -> each.date().get(0))
                .filter(column -> HeadingWords.of(header().get(column)).has(TimeChoice.PUBLICATION))
                .filter(column -> sample.distinctRows(
                                Stream.concat(keys.stream(), Stream.of(column)).toList())
                        > 1.1 * sample.distinctRows(keys))
                .findFirst();
    }

    public static SeriesLayout of(SeriesSource source) {
        String timeColumn = source.time().isEmpty() ? "" : source.time().get(0);
        try (Table table = Table.openTimed(source.file(), source.options(), timeColumn, TimeCandidates::mayBeDate)) {
            return new SeriesLayout(source, table);
        }
    }

    /** Where no column holds times, the one that should: its rows then say what is wrong with them. */
    private TimeColumns byName(Set<Integer> named) {
        return TimeColumns.single(named.stream()
                .findFirst()
                .orElseGet(() -> table.columnNamedTime()
                        .orElseThrow(() -> table.headerError(
                                "There is no time column: none of " + Words.list(quoted(table.header()))
                                        + " holds dates.",
                                "Add one with times like 2020-12-31T13:00:00Z."))));
    }

    private InputException noSuchRows() {
        List<String> wanted = new ArrayList<>();
        List<String> present = new ArrayList<>();
        scanLabels(wantedLabels.keySet(), row -> true).forEach((column, found) -> {
            wanted.add(Words.quote(wantedLabels.getOrDefault(column, "")) + " in " + Words.quote(header().get(column)));
            present.add(Words.quote(header().get(column)) + " has " + Words.list(quoted(found)));
        });
        return table.headerError(
                "No row has " + String.join(" and ", wanted) + ".",
                "Correct " + source.key() + ".where: " + String.join("; ", present) + ".");
    }

    public SeriesSource source() {
        return source;
    }

    public List<String> header() {
        return table.header();
    }

    public TimeReader time() {
        return time;
    }

    /** The column that gives each row a time of issue, in an archive of forecasts or scenarios. */
    public OptionalInt issuedColumn() {
        return issuedColumn;
    }

    /** Reads a column of instants other than the rows' own time. */
    public TimeReader instantsIn(int column) {
        return choice.instantsIn(column);
    }

    /** The usual time between the first rows; 0 if they all have the same. */
    public long stepSeconds() {
        if (stepSeconds < 0) {
            stepSeconds = time.stepSeconds(sample);
        }
        return stepSeconds;
    }

    public TimedTable open() {
        return new TimedTable(this, table.reopen());
    }

    /** What was inferred so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    boolean isWanted(Table row) {
        for (Map.Entry<Integer, String> label : wantedLabels.entrySet()) {
            if (!row.text(label.getKey()).equalsIgnoreCase(label.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** The names of the columns that hold neither times nor labels, or of all but the times if that leaves none. */
    public List<String> valueColumns() {
        List<Integer> others = otherColumns().toList();
        List<Integer> values =
                others.stream().filter(column -> !holdsLabels(column)).toList();
        return (values.isEmpty() ? others : values).stream().map(header()::get).toList();
    }

    /** The names of all columns but the time's. */
    public List<String> namedColumns() {
        return otherColumns().map(header()::get).toList();
    }

    private Stream<Integer> otherColumns() {
        return IntStream.range(0, header().size())
                .filter(column -> !timeColumns.contains(column) && !wantedLabels.containsKey(column))
                .filter(column ->
                        !header().get(column).isEmpty() && !header().get(column).equalsIgnoreCase("date"))
                .boxed();
    }

    private boolean holdsLabels(int column) {
        return sample.holdsLabels(column)
                || IDENTIFIER.matcher(header().get(column)).matches()
                        && otherColumns().count() > 1
                        && sample.holds(column, cell -> cell.matches("\\d+"))
                        && sample.rows().size() > 1
                        && sample.filled(column).distinct().count()
                                < sample.rows().size();
    }

    /** By column, the labels in the whole file, such as the areas of one that has a row for each area and time. */
    public Map<Integer, Set<String>> labels() {
        if (labels == null) {
            labels = scanLabels(
                    otherColumns().filter(this::holdsLabels).toList(), row -> isWanted(row) && time.isData(row));
        }
        return labels;
    }

    private Map<Integer, Set<String>> scanLabels(Collection<Integer> columns, Predicate<Table> isRead) {
        Map<Integer, Set<String>> found = new LinkedHashMap<>();
        columns.forEach(column -> found.put(column, new LinkedHashSet<>()));
        if (!found.isEmpty()) {
            try (Table rows = table.reopen()) {
                while (rows.nextOfAnyWidth()) {
                    found.forEach((column, texts) -> {
                        if (texts.size() < MOST_LABELS && !rows.text(column).isEmpty() && isRead.test(rows)) {
                            texts.add(rows.text(column));
                        }
                    });
                }
            }
        }
        return found;
    }

    /** A column by its name, with or without its unit. */
    public OptionalInt findColumn(String name) {
        // Files that we write guard a name such as "=1+1" with an apostrophe.
        int guarded = header().indexOf("'" + name);
        return guarded >= 0 ? OptionalInt.of(guarded) : table.findColumn(name, SeriesUnit::withoutUnit);
    }

    /** The values of this element alone: a column or a label of its name, or of the name that the study maps it to. */
    public Optional<ColumnPick> findOwn(String element) {
        String name = source.columns().getOrDefault(element, element);
        OptionalInt column = source.column().isEmpty() || source.columns().containsKey(element)
                ? findColumn(name)
                : OptionalInt.empty();
        if (column.isPresent()) {
            return Optional.of(ColumnPick.whole(column.getAsInt()));
        }
        if (issuedColumn().isPresent()) {
            return Optional.empty();
        }
        int colon = name.indexOf(": ");
        return labelled(name, source.column())
                .or(() -> colon < 0 ? Optional.empty() : labelled(name.substring(0, colon), name.substring(colon + 2)));
    }

    private Optional<ColumnPick> labelled(String label, String column) {
        for (Map.Entry<Integer, Set<String>> each : labels().entrySet()) {
            Optional<String> found = each.getValue().contains(label)
                    ? Optional.of(label)
                    : each.getValue().stream().filter(label::equalsIgnoreCase).findFirst();
            if (found.isPresent()) {
                if (column.isEmpty() && valueColumns().size() != 1) {
                    throw table.headerError(
                            "The rows of " + Words.quote(label) + " have several values: "
                                    + Words.list(quoted(valueColumns())) + ".",
                            "Choose one: " + source.with("column: NAME") + ".");
                }
                return Optional.of(new ColumnPick(
                        column(column.isEmpty() ? valueColumns().get(0) : column, ""), each.getKey(), found.get()));
            }
        }
        return Optional.empty();
    }

    /** An element's own values, or else the column that the study names for all. */
    public ColumnPick pick(String element) {
        boolean isMapped = source.columns().containsKey(element);
        return findOwn(element)
                .orElseGet(() -> ColumnPick.whole(
                        isMapped || source.column().isEmpty()
                                ? column(source.columns().getOrDefault(element, element), isMapped ? "" : element)
                                : column(source.column(), "")));
    }

    /** @param element whose own name it is; empty if the study names the column */
    private int column(String name, String element) {
        return findColumn(name).orElseThrow(() -> {
            String nearest = Words.nearest(name, valueColumns())
                    .orElse(valueColumns().size() == 1 ? valueColumns().get(0) : "");
            String remedy = element.isEmpty()
                    ? nearest.isEmpty()
                            ? "Correct its name in the study."
                            : "Did you mean " + Words.quote(nearest) + "?"
                    : "Add the column, or say which one is meant: "
                            + source.with("columns: {" + Setting.quoted(element) + ": "
                                    + (nearest.isEmpty() ? "NAME" : Setting.quoted(nearest)) + "}")
                            + ".";
            return table.headerError(
                    "There is no column " + Words.quote(name) + "; the header has " + Words.list(quoted(header()))
                            + ".",
                    remedy);
        });
    }

    /** The study's word, or else the file's where it fits the quantity. */
    public Stated<SeriesUnit> unit(int column, Quantity quantity) {
        if (source.unit() != null) {
            return new Stated<>(source.unit(), Stated.IN_STUDY);
        }
        return SeriesUnit.inHeading(header().get(column))
                .map(unit -> new Stated<>(unit, Stated.IN_HEADER))
                .or(() -> unitInRows().map(unit -> new Stated<>(unit, "from the rows")))
                .or(() -> notes.unit(column).map(unit -> new Stated<>(unit, Stated.IN_TITLE)))
                .filter(stated -> quantity.takes(stated.value()))
                .orElse(new Stated<>(quantity.usualUnit(), Stated.BY_DEFAULT));
    }

    /** For {@code check}: the sheet, rows, time column, zone, marks and units that are taken. */
    public String describe(List<ColumnPick> picks, Quantity quantity) {
        List<String> parts = new ArrayList<>();
        Optional.ofNullable(table.sheet()).ifPresent(sheet -> parts.add("sheet " + Words.quote(sheet)));
        wantedLabels.forEach((column, label) ->
                parts.add("rows with " + Words.quote(label) + " in " + Words.quote(header().get(column))));
        issuedColumn.ifPresent(column -> parts.add("times of issue in " + Words.quote(header().get(column))));
        parts.add(time.describe(header()));
        picks.stream()
                .map(pick -> unit(pick.column(), quantity))
                .map(unit -> unit.value() == SeriesUnit.AS_WRITTEN
                        ? asWritten(unit, quantity)
                        : "unit " + unit.value().symbol() + " (" + unit.ground() + ")")
                .distinct()
                .forEach(parts::add);
        return String.join("; ", parts);
    }

    /** From a column named {@code unit} that says the same in every row. */
    private Optional<SeriesUnit> unitInRows() {
        return IntStream.range(0, header().size())
                .filter(column -> header().get(column).matches("(?i)(value[ _-]?)?units?|einheit|uom"))
                .mapToObj(column -> sample.filled(column).distinct().toList())
                .filter(cells -> cells.size() == 1)
                .findFirst()
                .flatMap(cells -> SeriesUnit.named(cells.get(0)))
                // A lone W is as likely to be the name of a generating unit.
                .filter(unit -> unit != SeriesUnit.W);
    }

    /** The sizes of the first numbers other than 0, as written and in ascending order, to judge a unit by. */
    public double[] sizes(ColumnPick pick) {
        DoubleStream.Builder sizes = DoubleStream.builder();
        try (TimedTable rows = open()) {
            for (int count = 0; count < MOST_VALUES && rows.next(); ) {
                double size = pick.covers(rows.table()) ? Math.abs(rows.table().number(pick.column())) : 0;
                if (size > 0) {
                    sizes.add(size);
                    count++;
                }
            }
        }
        return sizes.build().sorted().toArray();
    }

    private static List<String> quoted(Collection<String> names) {
        return names.stream().map(Words::quote).toList();
    }

    private static String asWritten(Stated<SeriesUnit> unit, Quantity quantity) {
        if (!unit.isAssumed()) {
            return "unit: as written, for the study's scale to convert";
        }
        return quantity == Quantity.FACTOR ? "unit: a factor" : "unit: as written";
    }
}
