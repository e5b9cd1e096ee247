package io.windlass.input.series;

import io.windlass.input.Table;
import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesSource.Marks;
import io.windlass.input.series.TimeColumns.Form;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a table's time among the candidates, and settles its zone and which end of a row it marks. */
final class TimeChoice {
    static final String IN_OFFSETS = "from the offsets";

    static final Pattern PUBLICATION = Pattern.compile(
            "(last)?updated?(time)?|publi\\w+|created?|creation|issued?|modified|changed|revis\\w+|retrieved|posted|exported|inserted");
    private static final Pattern ENDING =
            Pattern.compile("(hour|interval|period)?end(ing|e|time|date)?|he|to|until|bis|stop");
    private static final Pattern STARTING = Pattern.compile("\\w*(start|begin)\\w*|from|von|hb");
    private static final Pattern LOCAL = Pattern.compile("local\\w*");
    /** Names that can only mean the rows' own time. {@code timestamp} is not one: publishers stamp their updates. */
    private static final Pattern PLAIN =
            Pattern.compile("(time|date ?time|valid ?time|target ?time|date|year month day period)( ?utc)?");

    /** An abbreviation such as IST, which is used in India, Ireland and Israel. */
    private static final Pattern ZONE_LIKE = Pattern.compile("[(\\[]([A-Z]{1,3}T)[)\\]]");

    private static final double NEARLY = 0.9;

    private final SeriesSource source;
    private final Table table;
    private final TableSample sample;
    private final TableNotes notes;
    private final Consumer<String> warn;

    /** @param zone what the file says of it, in its cells, its heading or a title */
    private record Candidate(
            TimeColumns columns,
            String name,
            HeadingWords words,
            List<TimeCell> times,
            Spacing spacing,
            Optional<Stated<ZoneName>> zone) {
        boolean isPlain() {
            return PLAIN.matcher(String.join(" ", words.words())).matches();
        }

        boolean isEnding() {
            return words.has(ENDING) && !words.has(STARTING);
        }

        /** Whether its times can be read without regard to summer time. */
        boolean isAbsolute() {
            return zone.filter(stated -> stated.value().zone() instanceof ZoneOffset)
                    .isPresent();
        }
    }

    TimeChoice(SeriesSource source, Table table, TableSample sample, TableNotes notes, Consumer<String> warn) {
        this.source = source;
        this.table = table;
        this.sample = sample;
        this.notes = notes;
        this.warn = warn;
    }

    TimeReader among(List<TimeColumns> found) {
        List<Candidate> all = found.stream().map(this::candidate).toList();
        List<Candidate> even = evenlySpaced(all);
        Candidate chosen = choose(even);
        return new TimeReader(source, sample, chosen.columns(), zone(chosen, even), marks(chosen, even), warn);
    }

    /** For a column of instants beside the rows' own time, such as {@code issued}. */
    TimeReader instantsIn(int column) {
        Candidate only = candidate(TimeColumns.single(column));
        return new TimeReader(
                source,
                sample,
                only.columns(),
                zone(only, List.of(only)),
                new Stated<>(Marks.START, Stated.BY_DEFAULT),
                warn);
    }

    private Candidate candidate(TimeColumns columns) {
        String name = columns.all().stream().map(sample.header()::get).collect(Collectors.joining(" "));
        List<TimeCell> times = sample.times(columns);
        boolean isMonthFirst = times.stream().anyMatch(time -> time.start().second() > 12);
        Spacing spacing = Spacing.of(times, isMonthFirst ? DateOrder.MONTH_FIRST : DateOrder.AUTO);
        return new Candidate(columns, name, HeadingWords.of(name), times, spacing, statedZone(columns, times));
    }

    private Optional<Stated<ZoneName>> statedZone(TimeColumns columns, List<TimeCell> times) {
        if (!times.isEmpty() && times.stream().allMatch(time -> time.start().offset() != null)) {
            return Optional.of(new Stated<>(new ZoneName("", ZoneOffset.UTC, null), IN_OFFSETS));
        }
        int zoneColumn = TimeReader.zoneColumn(sample);
        Stream<String> labels = Stream.concat(
                times.stream().map(TimeCell::zone), zoneColumn < 0 ? Stream.empty() : sample.filled(zoneColumn));
        return columns.all().stream()
                .flatMap(column -> ZoneName.in(sample.header().get(column)).stream())
                .findFirst()
                .map(zone -> new Stated<>(zone, Stated.IN_HEADER))
                .or(() -> labels.distinct()
                        .flatMap(label -> ZoneName.in(label).stream())
                        .findFirst()
                        .map(zone -> new Stated<>(zone, "from the rows")))
                .or(() -> columns.all().stream()
                        .flatMap(column -> notes.zone(column).stream())
                        .findFirst()
                        .map(zone -> new Stated<>(zone, Stated.IN_TITLE)));
    }

    /** Stamps of publication go by their names, or because they are few, uneven or off the hour. */
    private static List<Candidate> evenlySpaced(List<Candidate> all) {
        List<Candidate> left = prefer(all, each -> !each.words().has(PUBLICATION));
        // Periods have no spacing yet, and are even by their nature.
        left = prefer(
                left,
                each -> each.columns().form() != Form.PERIOD
                        || all.stream().noneMatch(other -> other != each && other.isPlain()));
        left = prefer(left, each -> each.columns().form() == Form.PERIOD && each.isPlain());
        int most =
                left.stream().mapToInt(each -> each.spacing().distinct()).max().orElse(0);
        left = prefer(left, each -> 2 * each.spacing().distinct() > most);
        double evenest = left.stream()
                .mapToDouble(each -> each.spacing().evenShare())
                .max()
                .orElse(0);
        left = prefer(left, each -> each.spacing().evenShare() >= NEARLY * evenest);
        return prefer(left, each -> each.spacing().isRound() || each.isPlain());
    }

    private static List<Candidate> prefer(List<Candidate> candidates, Predicate<Candidate> test) {
        List<Candidate> passed = candidates.stream().filter(test).toList();
        return passed.isEmpty() ? candidates : passed;
    }

    private Candidate choose(List<Candidate> even) {
        Optional<Candidate> plain = even.stream()
                .filter(Candidate::isPlain)
                .min(Comparator.comparing(each -> !each.words().words().contains("time")));
        if (plain.isPresent()) {
            even.stream()
                    .filter(other -> !other.isEnding() && !other.words().has(LOCAL) && !agree(plain.get(), other))
                    .filter(other -> other.zone().isPresent() || !isSameInSomeZone(plain.get(), other))
                    .findFirst()
                    .ifPresent(other -> warn.accept(source.file() + ": The time was read from "
                            + Words.quote(plain.get().name())
                            + ", but " + Words.quote(other.name())
                            + " gives other times. Check timeZone, or name the column: "
                            + source.with("time: NAME") + "."));
            return plain.get();
        }
        List<Candidate> left = prefer(even, Candidate::isAbsolute);
        left = prefer(left, each -> each.zone().isPresent());
        left = prefer(left, each -> !each.isEnding());
        left = prefer(left, each -> !each.words().has(LOCAL));
        left = prefer(left, each -> each.words().has(STARTING));
        Candidate first = left.get(0);
        if (left.stream().allMatch(other -> agree(first, other))) {
            return first;
        }
        throw table.headerError(
                "Several columns could be the time: "
                        + Words.list(left.stream()
                                .map(each -> Words.quote(each.name()))
                                .toList()) + ".",
                "Name the one that is: " + source.with("time: NAME") + ".");
    }

    /** Whether a column that names no zone may be just a local form of one whose instants are sure. */
    private boolean isSameInSomeZone(Candidate sure, Candidate other) {
        return sure.isAbsolute()
                && IntStream.rangeClosed(-12, 14)
                        .anyMatch(hours -> agree(sure, zoneOrStudys(sure), other, ZoneOffset.ofHours(hours)));
    }

    private boolean agree(Candidate one, Candidate other) {
        return one == other || agree(one, zoneOrStudys(one), other, zoneOrStudys(other));
    }

    /** Whether they give the first rows the same instants, whichever of day and month comes first. */
    private static boolean agree(Candidate one, ZoneId zone, Candidate other, ZoneId otherZone) {
        return IntStream.range(
                        0,
                        Math.min(10, Math.min(one.times().size(), other.times().size())))
                .allMatch(row -> !Collections.disjoint(readings(one, row, zone), readings(other, row, otherZone))
                        || readings(other, row, otherZone).isEmpty());
    }

    private static List<Instant> readings(Candidate candidate, int row, ZoneId zone) {
        return Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                .flatMap(order -> candidate.times().get(row).start().instants(order, zone).stream())
                .toList();
    }

    private ZoneId zoneOrStudys(Candidate candidate) {
        return candidate
                .zone()
                .map(stated -> stated.value().zone())
                .orElse(source.zone() == null ? source.options().zone() : source.zone());
    }

    private Stated<ZoneId> zone(Candidate chosen, List<Candidate> even) {
        ZoneId given = source.zone();
        ZoneId ofStudy = source.options().zone();
        if (chosen.zone().isEmpty()) {
            ZoneId local = given == null ? ofStudy : given;
            Matcher unknown = ZONE_LIKE.matcher(chosen.name());
            if (given == null && unknown.find()) {
                warn.accept(source.file() + ": " + Words.quote(unknown.group(1))
                        + " does not name one time zone, so the times are read in " + Words.zone(local)
                        + ". To settle it, write " + source.with("timeZone: ZONE") + ".");
            }
            boolean hasLocalTwin = even.stream()
                    .anyMatch(other -> other != chosen
                            && other.words().has(LOCAL)
                            && !agree(chosen, other)
                            && agree(chosen, ZoneOffset.UTC, other, zoneOrStudys(other)));
            return hasLocalTwin
                    ? new Stated<>(ZoneOffset.UTC, "from the local time beside it")
                    : new Stated<>(local, given == null ? Stated.BY_DEFAULT : Stated.IN_STUDY);
        }
        ZoneName name = chosen.zone().get().value();
        String ground = chosen.zone().get().ground();
        if (ground.equals(IN_OFFSETS)) {
            return new Stated<>(
                    given != null
                            ? given
                            : ZoneName.in(chosen.name()).map(ZoneName::zone).orElse(ofStudy),
                    ground);
        }
        // Beside a column in UTC, the mapping's zone describes the local one.
        if (given != null && !(even.size() > 1 && chosen.isAbsolute())) {
            if (!name.mayMean(given) && !agree(chosen, given, chosen, name.zone())) {
                warn.accept(source.file() + ": The file gives its zone as " + Words.zone(name.zone())
                        + ", but it is read in " + Words.zone(given) + ", as " + source.key() + ".timeZone says.");
            }
            return new Stated<>(given, Stated.IN_STUDY);
        }
        if (name.mayMean(ofStudy) && !(name.zone() instanceof ZoneOffset)) {
            return new Stated<>(ofStudy, ground);
        }
        if (name.mayMean(ofStudy) && !(ofStudy instanceof ZoneOffset) && !ground.equals("from the rows")) {
            ZoneId taken = ground.equals(Stated.IN_TITLE) ? ofStudy : name.zone();
            warn.accept(source.file() + ": " + Words.quote(name.label())
                    + " leaves open whether the times follow summer time. They are read in " + Words.zone(taken)
                    + ". To settle it, write " + source.with("timeZone: ZONE") + ".");
            return new Stated<>(taken, ground);
        }
        return new Stated<>(name.zone(), ground);
    }

    private Stated<Marks> marks(Candidate chosen, List<Candidate> even) {
        Stated<Marks> own = marks(chosen);
        if (!own.isAssumed()) {
            return own;
        }
        Optional<Candidate> twin = even.stream()
                .filter(other ->
                        other != chosen && marks(other).value() == Marks.END && showsSameTimes(chosen, other, even))
                .findFirst();
        if (twin.isPresent()) {
            return new Stated<>(Marks.END, "like " + Words.quote(twin.get().name()));
        }
        if (chosen.columns().form() == Form.HOUR
                && chosen.columns().clock().size() == 1
                && midnights(chosen).isEmpty()) {
            warn.accept(source.file()
                    + ": The hours include neither 0 nor 24, so they may count from either 0 or 1. They are read as starts."
                    + " If hour 1 ends at 01:00, write " + source.with("marks: end") + ".");
        }
        return own;
    }

    /** Whatever the study's zone, which could make the start of an hour in one column the end of it in another. */
    private boolean showsSameTimes(Candidate chosen, Candidate other, List<Candidate> even) {
        if (chosen.zone().isPresent() == other.zone().isPresent()) {
            return agree(chosen, other);
        }
        return other.zone().isEmpty()
                && even.stream()
                        .anyMatch(local -> local != other
                                && local.words().has(LOCAL)
                                && local.zone().isEmpty()
                                && marks(local).isAssumed()
                                && agree(local, other)
                                && isSameInSomeZone(chosen, local));
    }

    /** What the column itself, the title or the study says. */
    private Stated<Marks> marks(Candidate chosen) {
        Form form = chosen.columns().form();
        if (form == Form.PERIOD || chosen.times().stream().anyMatch(time -> time.end() != null)) {
            return new Stated<>(Marks.START, form == Form.PERIOD ? "periods count from 1" : "each row has a range");
        }
        if (form == Form.HOUR_AND_PART) {
            return new Stated<>(Marks.END, "hours and their parts count from 1");
        }
        if (source.marks() != null) {
            return new Stated<>(source.marks(), Stated.IN_STUDY);
        }
        boolean isNumberedEnd =
                form == Form.HOUR && sample.holds(chosen.columns().clock().get(0), cell -> cell.matches("(?i)HE.*"));
        if (chosen.isEnding() || isNumberedEnd || chosen.words().has(STARTING)) {
            return new Stated<>(chosen.words().has(STARTING) ? Marks.START : Marks.END, Stated.IN_HEADER);
        }
        if (notes.saysTimesEndRows()) {
            return new Stated<>(Marks.END, Stated.IN_TITLE);
        }
        if (midnights(chosen).equals(Set.of(TimeColumns.DAY_SECONDS))) {
            return new Stated<>(Marks.END, "its days run to 24:00");
        }

        return new Stated<>(Marks.START, Stated.BY_DEFAULT);
    }

    /** The ways in which midnight is written, in seconds of the day: 00:00, 24:00, both or neither. */
    private Set<Integer> midnights(Candidate chosen) {
        Set<Integer> found = new HashSet<>();
        Consumer<TimeCell> note = time -> {
            if (time.start().secondOfDay() % TimeColumns.DAY_SECONDS == 0) {
                found.add(time.start().secondOfDay());
            }
        };
        chosen.times().forEach(note);
        if (found.isEmpty() && !sample.isWhole()) {
            try (Table rest = table.reopen()) {
                while (found.isEmpty() && rest.nextOfAnyWidth()) {
                    Optional.ofNullable(chosen.columns().read(rest::text)).ifPresent(note);
                }
            }
        }
        return found;
    }
}
