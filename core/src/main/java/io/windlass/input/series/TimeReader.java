package io.windlass.input.series;

import io.windlass.input.InputProblem;
import io.windlass.input.Setting;
import io.windlass.input.Table;
import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TimeText;
import io.windlass.input.Words;
import io.windlass.input.series.RowTime.Sign;
import io.windlass.input.series.SeriesSource.Marks;
import io.windlass.input.series.TimeColumns.Form;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the time in each row into instants, once its columns, zone and marks are settled. */
public final class TimeReader {
    private static final int REMEMBERED_TIMES = 512;
    private static final Pattern FLAG_NAME = Pattern.compile("dst(flag)?|repeat(ed)?");
    private static final Pattern ZONE_NAME = Pattern.compile("(time|zeit)zone|tz|offset");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|1");

    private final SeriesSource source;
    private final TimeColumns columns;
    private final Stated<ZoneId> zone;
    private final Stated<Marks> marks;
    private final int flagColumn;
    private final int zoneColumn;
    private final Consumer<String> warn;
    /** Scenario files repeat a few times over and over. */
    private final Map<String, RowTime> recent = new HashMap<>();

    private final Map<String, ZoneId> zonesByLabel = new HashMap<>();
    private @Nullable DateOrder dateOrder;

    TimeReader(
            SeriesSource source,
            TableSample sample,
            TimeColumns columns,
            Stated<ZoneId> zone,
            Stated<Marks> marks,
            Consumer<String> warn) {
        this.source = source;
        this.columns = columns;
        this.zone = zone;
        this.marks = marks;
        this.warn = warn;
        flagColumn = IntStream.range(0, sample.header().size())
                .filter(column -> HeadingWords.of(sample.header().get(column)).has(FLAG_NAME))
                .filter(column -> sample.holds(column, cell -> cell.matches("(?i)[yn01]|yes|no|true|false")))
                .findFirst()
                .orElse(-1);
        // A zone in the time's own heading leaves a column of zones to some other time.
        zoneColumn = zone.ground().equals(Stated.IN_HEADER) ? -1 : zoneColumn(sample);
    }

    /** A column that names each row's zone; −1 if there is none. */
    static int zoneColumn(TableSample sample) {
        return IntStream.range(0, sample.header().size())
                .filter(column -> HeadingWords.of(sample.header().get(column).replaceFirst("(?i)time[ _]?zone", "tz"))
                        .has(ZONE_NAME))
                .filter(column -> sample.holdsLabels(column)
                        && sample.holds(column, cell -> ZoneName.in(cell).isPresent()))
                .findFirst()
                .orElse(-1);
    }

    public ZoneId zone() {
        return zone.value();
    }

    /** Whether neither the file nor the series' mapping gives the zone. */
    public boolean isZoneAssumed() {
        return zone.isAssumed();
    }

    /** Whether a column tells the two passes through a repeated hour apart. */
    public boolean hasSummerTimeFlag() {
        return flagColumn >= 0;
    }

    public Marks marks() {
        return marks.value();
    }

    /** Whether nothing says what the times mark, and they have no offset to suggest that they were shifted from another zone. */
    public boolean mayMarkEnds() {
        return marks.isAssumed() && !zone.ground().equals(TimeChoice.IN_OFFSETS);
    }

    /** Whether rows are numbered within their day, and {@link RowTime#readings} has only the start of that. */
    public boolean countsPeriods() {
        return columns.form() == Form.PERIOD;
    }

    /** The columns that it reads. */
    Stream<Integer> columns() {
        return Stream.concat(
                columns.all().stream(), Stream.of(flagColumn, zoneColumn).filter(column -> column >= 0));
    }

    /** For {@code check}. */
    String describe(List<String> header) {
        List<String> names = columns.all().stream()
                .map(column ->
                        header.get(column).isEmpty() ? "column " + (column + 1) : Words.quote(header.get(column)))
                .toList();
        String zoneName = zone.ground().equals(TimeChoice.IN_OFFSETS)
                ? "as each time states"
                : Words.zone(zone.value()) + " (" + (zone.isAssumed() ? "the study's timeZone" : zone.ground()) + ")";
        return "time in " + String.join(", ", names) + "; zone " + zoneName + "; marks "
                + Setting.spelling(marks.value()) + " (" + marks.ground() + ")";
    }

    /** The current row's time as it is written. */
    public String text(Table table) {
        return columns.text(table::text);
    }

    /** False for a row such as one of units or totals. One with a faulty time is a row of data all the same. */
    boolean isData(Table table) {
        String first = table.text(columns.date().get(0));
        return !first.isEmpty() && (Character.isDigit(first.charAt(0)) || columns.read(table::text) != null);
    }

    /** Of the current row. */
    public RowTime read(Table table) {
        if (!columns.clock().isEmpty() || flagColumn >= 0 || zoneColumn >= 0) {
            return readAnew(table);
        }
        if (recent.size() == REMEMBERED_TIMES) {
            recent.clear();
        }
        return recent.computeIfAbsent(text(table), unused -> readAnew(table));
    }

    private RowTime readAnew(Table table) {
        TimeCell cell = cell(table::text);
        LocalDateTime local = cell == null ? null : local(cell.start(), table);
        if (cell == null || local == null) {
            return RowTime.NONE;
        }
        ZoneId itsZone = cell.start().offset() != null ? cell.start().offset() : zoneOf(cell);
        LocalDate day = local.minusSeconds(cell.start().secondOfDay()).toLocalDate();
        if (countsPeriods()) {
            Instant start = day.atStartOfDay(itsZone).toInstant();
            int period = TimeColumns.whole(table.text(columns.clock().get(0)));
            return new RowTime(List.of(start), 0, Sign.NONE, false, period, start.getEpochSecond());
        }
        List<Instant> readings = marks() == Marks.END ? asEnd(local, itsZone) : TimeText.instants(local, itsZone);
        boolean isAtSkip =
                isSkipped(local, itsZone) || marks() == Marks.END && isSkipped(local.minusSeconds(1), itsZone);
        long daySecond = day.atStartOfDay(itsZone).toEpochSecond();
        boolean isCounted = columns.form() == Form.HOUR
                && marks() == Marks.END
                && columns.clock().size() == 1
                && day.plusDays(1).atStartOfDay(itsZone).toEpochSecond() - daySecond != TimeColumns.DAY_SECONDS;
        int number = isCounted ? cell.start().secondOfDay() / 3600 : 0;
        TimeText endText = cell.end();
        LocalDateTime end = endText == null ? null : local(endText, table);
        long length = endText == null || end == null
                ? 0
                : lengthSeconds(local, end, readings, Objects.requireNonNullElse(endText.offset(), itsZone));
        return new RowTime(readings, length, sign(cell), isAtSkip, number, daySecond);
    }

    private @Nullable TimeCell cell(IntFunction<String> row) {
        TimeCell cell = columns.read(row);
        return cell == null
                ? null
                : cell.with(
                        zoneColumn < 0 ? "" : row.apply(zoneColumn),
                        flagColumn >= 0 && YES.matcher(row.apply(flagColumn)).matches());
    }

    private ZoneId zoneOf(TimeCell cell) {
        return cell.zone().isEmpty()
                ? zone()
                : zonesByLabel.computeIfAbsent(
                        cell.zone(),
                        label -> ZoneName.in(label)
                                .filter(name -> !(name.mayMean(zone())
                                        && (source.zone() != null || !(name.zone() instanceof ZoneOffset))))
                                .map(ZoneName::zone)
                                .orElse(zone()));
    }

    private static Sign sign(TimeCell cell) {
        if (cell.isFlagged() || cell.zone().isEmpty()) {
            return cell.isFlagged() ? Sign.FLAG : Sign.NONE;
        }
        if (ZoneName.summerOffset(cell.zone()) != null) {
            return Sign.SUMMER;
        }
        return cell.zone().contains("/") ? Sign.NONE : Sign.STANDARD;
    }

    /** The span that ends as the clocks change is named by the old time by some publishers, and by the new by others. */
    private static List<Instant> asEnd(LocalDateTime local, ZoneId zone) {
        Stream<Instant> byOldTime =
                TimeText.instants(local.minusSeconds(1), zone).stream().map(before -> before.plusSeconds(1));
        return Stream.concat(byOldTime, TimeText.instants(local, zone).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean isSkipped(LocalDateTime local, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return change != null && change.isGap();
    }

    /** Across a change of the clocks, the shortest reading is the one meant. */
    private static long lengthSeconds(LocalDateTime start, LocalDateTime end, List<Instant> starts, ZoneId zone) {
        long shown = Duration.between(start, end).getSeconds();
        long length = asEnd(end, zone).stream()
                .flatMap(to ->
                        starts.stream().map(from -> Duration.between(from, to).getSeconds()))
                .filter(seconds -> seconds > 0)
                .min(Comparator.naturalOrder())
                .orElse((long) Math.floorMod(shown, TimeColumns.DAY_SECONDS));
        // Some ranges name their last minute or second rather than their end.
        return length % 60 == 59 ? length + 1 : length % 300 == 240 && length > 240 ? length + 60 : length;
    }

    private @Nullable LocalDateTime local(TimeText time, Table table) {
        if (!time.dependsOnDateOrder()) {
            return time.local(DateOrder.AUTO);
        }
        if (dateOrder == null) {
            dateOrder = DateOrders.of(table, columns, source, warn);
        }
        if (dateOrder == DateOrder.AUTO) {
            throw table.error(
                    "The date in " + Words.quote(text(table))
                            + " is ambiguous: the column does not settle whether the day or the month comes first.",
                    "Set dateOrder to dayFirst or monthFirst in the study.");
        }
        return time.local(dateOrder);
    }

    /** Why the current row has not exactly one instant. */
    public InputProblem problem(Table table) {
        String quoted = Words.quote(text(table));
        RowTime time = read(table);
        if (time.readings().size() > 1) {
            return table.problem(
                    "The local time " + quoted + " is ambiguous: it occurs twice in " + zone() + ".",
                    "Write times with their offset, or in UTC.");
        }
        if (time.isAtSkip()) {
            return table.problem(
                    "The local time " + quoted + " does not exist in " + zone() + ": the clocks skip it.",
                    "Correct it, or set timeZone to the zone that the file uses.");
        }
        return countsPeriods()
                ? table.problem(
                        "The date and period " + quoted + " do not make a time.",
                        "Give whole numbers; each counts from 1.")
                : table.problem(
                        quoted + " is not a valid time.", "Write it like 2020-12-31T13:00:00Z or 31.12.2020 13:00.");
    }

    long stepSeconds(TableSample sample) {
        return Spacing.of(sample.times(columns), DateOrder.AUTO).stepSeconds();
    }
}
