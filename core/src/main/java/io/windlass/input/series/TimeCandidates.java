package io.windlass.input.series;

import io.windlass.input.Table;
import io.windlass.input.TableOptions;
import io.windlass.input.series.TimeColumns.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds every way in which a table's columns could give its rows a time, by what they hold. */
final class TimeCandidates {
    private static final Pattern YEAR = Pattern.compile("year|yr|yyyy|jahr|\u00e5r|a\u00f1o|ann\u00e9e|anno");
    private static final Pattern MONTH = Pattern.compile("month|mon?|mm|monat|m\u00e5ned|mes|mois|mese");
    private static final Pattern DAY = Pattern.compile("day|dy|dd|tag|dag|d[i\u00ed]a|jour|giorno");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("doy|dayof(the)?year|julianday");
    private static final Pattern HOUR = Pattern.compile("hour(ending)?|hr|hh?|he|stunde|hora|heure|ora|uur|time");
    private static final Pattern MINUTE = Pattern.compile("minutes?|min?|mn");
    private static final Pattern SECOND = Pattern.compile("seconds?|sec|ss");
    private static final Pattern PERIOD = Pattern.compile("(settlement)?period[eo]?|interval|sp|ptu|isp");
    private static final Pattern TIME =
            Pattern.compile("\\w*(time|date|stamp)\\w*|datum|zeit|serial|epoch|unix|snapshots?|t|ts");
    private static final Pattern DASHED = Pattern.compile(".*[ T](\\d\\d):(\\d\\d)-(\\d\\d):(\\d\\d)");
    private static final Set<Integer> PERIODS_PER_DAY = Set.of(48, 96, 144, 288);

    private final TableSample sample;
    private final Set<Integer> named;
    private final List<Integer> columns;

    /** @param named the columns that the study says hold the time */
    TimeCandidates(TableSample sample, Set<Integer> named, Set<Integer> excluded) {
        this.sample = sample;
        this.named = named;
        columns = IntStream.range(0, sample.header().size())
                .filter(column -> !excluded.contains(column))
                .boxed()
                .toList();
    }

    /** Whether a cell could be part of a row's date, which tells the rows of data from the lines above them. */
    static boolean mayBeDate(String cell) {
        return cell.matches("(19|20)\\d\\d") || NumericTime.parse(cell) != null || TimeCell.parse(cell) != null;
    }

    List<TimeColumns> all() {
        List<TimeColumns> dated = new ArrayList<>();
        for (int column : columns) {
            boolean isTimeName = named.contains(column) || words(column).has(TIME);
            if (sample.holds(
                    column, cell -> TimeCell.parse(cell) != null || isTimeName && NumericTime.parse(cell) != null)) {
                dated.add(
                        TimeColumns.single(column).as(holdsDashedRanges(column) ? Form.DASHED_RANGE : Form.WITH_DATE));
            }
        }
        dateParts().ifPresent(dated::add);
        if (dated.isEmpty()) {
            columns.stream()
                    .filter(this::holdsEvenNumericTimes)
                    .map(TimeColumns::single)
                    .forEach(dated::add);
        }
        List<TimeColumns> found = new ArrayList<>();
        for (TimeColumns date : dated) {
            boolean isDateOnly = sample.rows().stream()
                    .map(date::read)
                    .allMatch(time -> time == null || time.start().secondOfDay() == 0 && time.end() == null);
            List<TimeColumns> clocks = isDateOnly
                    ? withClocks(date).stream()
                            .filter(each -> !isDetailOfDay(date, each))
                            .toList()
                    : List.of();
            found.addAll(clocks.isEmpty() ? List.of(date) : clocks);
        }
        return found;
    }

    /** In a table with a row a day, a time of day that varies, such as that of the peak, does not move the row. */
    private boolean isDetailOfDay(TimeColumns date, TimeColumns withClock) {
        List<TimeCell> days = sample.times(date);
        int clock = withClock.clock().get(0);
        return days.size() > 2
                && Set.copyOf(days).size() == days.size()
                && !named.contains(clock)
                && words(clock).words().stream()
                        .anyMatch(word -> !HOUR.matcher(word).matches())
                && sample.filled(clock).distinct().count() > 1;
    }

    private Optional<TimeColumns> dateParts() {
        List<Integer> parts = Stream.of(YEAR, MONTH, DAY)
                .flatMap(name -> partNamed(name).stream())
                .distinct()
                .toList();
        if (parts.size() == 3) {
            return Optional.of(new TimeColumns(parts, Form.WITH_DATE, List.of(), 0));
        }
        return partNamed(YEAR)
                .flatMap(year -> columns.stream()
                        .filter(column -> DAY_OF_YEAR
                                .matcher(String.join("", words(column).words()))
                                .matches())
                        .findFirst()
                        .map(day -> new TimeColumns(List.of(year, day), Form.WITH_DATE, List.of(), 0)));
    }

    /** The column with the shortest such name, so that {@code Day} wins over {@code Day of week}. */
    private Optional<Integer> partNamed(Pattern name) {
        return columns.stream()
                .filter(column ->
                        words(column).has(name) && words(column).words().size() <= 2)
                .filter(column -> sample.holds(column, cell -> TimeColumns.whole(cell) >= 0 || name == MONTH))
                .min(Comparator.comparingInt(column -> words(column).words().size()));
    }

    /** A load of 45,000 MW looks like a serial too, but it does not move in equal steps. */
    private boolean holdsEvenNumericTimes(int column) {
        if (!sample.holds(column, cell -> NumericTime.parse(cell) != null)) {
            return false;
        }
        Spacing spacing = Spacing.of(sample.times(TimeColumns.single(column)), TableOptions.DateOrder.AUTO);
        return spacing.evenShare() >= 0.75
                && (column == 0 || spacing.distinct() > 3 && spacing.stepSeconds() < TimeColumns.DAY_SECONDS);
    }

    /** An offset stays as the clock moves on, and the end of a range moves with it. */
    private boolean holdsDashedRanges(int column) {
        List<Matcher> cells = sample.filled(column)
                .limit(4)
                .map(DASHED::matcher)
                .filter(Matcher::matches)
                .toList();
        return cells.stream().map(cell -> minutes(cell, 1)).distinct().count() > 1
                && cells.stream()
                                .map(cell -> Math.floorMod(minutes(cell, 3) - minutes(cell, 1), 1440))
                                .distinct()
                                .count()
                        == 1;
    }

    private static int minutes(Matcher cell, int group) {
        return Integer.parseInt(cell.group(group)) * 60 + Integer.parseInt(cell.group(group + 1));
    }

    private List<TimeColumns> withClocks(TimeColumns date) {
        List<Integer> others =
                columns.stream().filter(column -> !date.date().contains(column)).toList();
        List<TimeColumns> found = new ArrayList<>();
        for (int column : others) {
            if (sample.holds(
                    column, cell -> Double.isNaN(Table.plainNumber(cell)) && TimeCell.parseClock(cell) != null)) {
                TimeColumns text = new TimeColumns(date.date(), Form.TEXT, List.of(column), 0);
                TimeColumns closing = text.as(Form.TEXT_CLOSING_AT_ZERO);
                found.add(!isInOrder(text) && isInOrder(closing) ? closing : text);
            }
        }
        boolean isSettled = !found.isEmpty()
                && found.stream().anyMatch(each -> named.stream().allMatch(each.all()::contains));
        if (isSettled) {
            return found;
        }
        Stream<Predicate<Integer>> tests = Stream.of(
                named::contains,
                column -> words(column).has(HOUR) && words(column).words().size() <= 3,
                column -> words(column).has(PERIOD),
                column -> countsThroughDays(date, column));
        return tests.flatMap(test -> others.stream().filter(test))
                .flatMap(column -> numbered(date, column).stream())
                .limit(1)
                .toList();
    }

    private boolean isInOrder(TimeColumns candidate) {
        return Spacing.of(sample.times(candidate), TableOptions.DateOrder.AUTO).isInOrder();
    }

    /** The time of day in a column of numbers, if they can be that. */
    private Optional<TimeColumns> numbered(TimeColumns date, int column) {
        List<Integer> clock = new ArrayList<>(List.of(column));
        int highest = wholes(column).getMax();
        boolean isHour = words(column).has(HOUR);
        Form form;
        int parts = 0;
        if (sample.filled(column).anyMatch(cell -> TimeColumns.shareOfDay(cell) % TimeColumns.DAY_SECONDS > 0)
                && highest <= 1) {
            form = Form.SHARE_OF_DAY;
        } else if (!sample.holds(column, cell -> TimeColumns.whole(cell) >= 0)) {
            return Optional.empty();
        } else if (!isHour && (highest > 25 || words(column).has(PERIOD))) {
            form = Form.PERIOD;
        } else if (!sample.holds(column, cell -> TimeColumns.whole(cell) <= 25)) {
            form = highest >= 100 && highest != 288 ? Form.HOUR_AND_MINUTE_DIGITS : Form.PERIOD;
        } else {
            partNamed(MINUTE).ifPresent(minute -> {
                clock.add(minute);
                partNamed(SECOND).ifPresent(clock::add);
            });
            Optional<Integer> part = partNamed(PERIOD).filter(other -> clock.size() == 1 && other != column);
            int highestPart = part.map(other -> wholes(other).getMax()).orElse(0);
            parts = Set.of(2, 4, 6, 12).contains(highestPart) ? highestPart : 0;
            if (PERIODS_PER_DAY.contains(highestPart)
                    && !words(part.orElseThrow()).has(HOUR)) {
                return numbered(date, part.orElseThrow());
            }
            if (parts > 0) {
                clock.add(part.orElseThrow());
            }
            form = parts > 0 ? Form.HOUR_AND_PART : Form.HOUR;
        }
        return Optional.of(new TimeColumns(date.date(), form, List.copyOf(clock), parts));
    }

    /** Whatever its name: whether its numbers run through the hours or periods of one day, and start again with the next. */
    private boolean countsThroughDays(TimeColumns date, int column) {
        IntSummaryStatistics numbers = wholes(column);
        int perDay = numbers.getMax() - numbers.getMin() + 1;
        boolean fillsDay = numbers.getMin() <= 1
                && (perDay == 24
                        || perDay == 25
                        || numbers.getMin() == 1
                                && PERIODS_PER_DAY.contains(perDay % 25 == 0 ? perDay / 25 * 24 : perDay));
        long counted = IntStream.range(1, sample.rows().size())
                .filter(row -> Math.abs(TimeColumns.whole(sample.rows().get(row).apply(column))
                                        - TimeColumns.whole(
                                                sample.rows().get(row - 1).apply(column)))
                                == 1
                        && date.text(sample.rows().get(row))
                                .equals(date.text(sample.rows().get(row - 1))))
                .count();
        return fillsDay && counted >= 0.8 * sample.rows().size();
    }

    private IntSummaryStatistics wholes(int column) {
        return sample.filled(column)
                .mapToInt(TimeColumns::whole)
                .filter(number -> number >= 0)
                .summaryStatistics();
    }

    private HeadingWords words(int column) {
        return HeadingWords.of(sample.header().get(column));
    }
}
