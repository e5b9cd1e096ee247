package io.windlass.study.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.input.TableOptions;
import io.windlass.study.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Synthetic files in publishers' layouts, over the days on which the clocks change. */
class PublishersLayoutsTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");
    private static final ZoneId UTC = ZoneOffset.UTC;
    private static final Pattern FIELD = Pattern.compile("<(\\w+) ?([^>]*)>");

    @TempDir
    Path folder;

    /**
     * @param clocks the zone that the publisher lives in
     * @param row with fields such as {@code <local HH:mm>}, which {@link #field} fills
     */
    private record Layout(String name, ZoneId clocks, ZoneId ofStudy, int minutes, String head, String row) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Layout> layouts() {
        return Stream.of(european(), dividedDays(), hoursEnding(), american()).flatMap(each -> each);
    }

    private static Stream<Layout> european() {
        return Stream.of(
                new Layout(
                        "ranges",
                        BERLIN,
                        UTC,
                        15,
                        "Area,MTU,wind [MW]",
                        "XX,<local dd.MM.yyyy HH:mm> - <wallEnd dd.MM.yyyy HH:mm> (CET/CEST),<mw>"),
                new Layout(
                        "a row for each type",
                        BERLIN,
                        UTC,
                        60,
                        "MTU (CET/CEST),Type,Generation (MW)",
                        "<local dd/MM/yyyy HH:mm:ss>,Solar,3\n<local dd/MM/yyyy HH:mm:ss>,wind,<mw>"),
                new Layout(
                        "UTC in the header",
                        BERLIN,
                        BERLIN,
                        60,
                        "MTU (UTC),wind",
                        "<utc dd.MM.yyyy HH:mm> - <utcEnd dd.MM.yyyy HH:mm>,<mw>"),
                new Layout(
                        "a stamp of publication",
                        BERLIN,
                        BERLIN,
                        60,
                        "HourUTC;HourDK;wind;TimestampUTC",
                        "<utc yyyy-MM-dd HH:mm>;<local yyyy-MM-dd HH:mm>;<mw>;<utc yyyy-MM-dd HH>:03"),
                new Layout(
                        "a zone after a digit", BERLIN, UTC, 30, "Minutes30DK;wind", "<local yyyy-MM-dd HH:mm>;<mw>"),
                new Layout(
                        "energy from and to",
                        BERLIN,
                        BERLIN,
                        15,
                        "Datum von;Datum bis;wind [MWh]",
                        "<local dd.MM.yyyy HH:mm>;<localEnd dd.MM.yyyy HH:mm>;<mwh>"),
                new Layout(
                        "a column of units",
                        BERLIN,
                        UTC,
                        15,
                        "period,wind,value-units",
                        "<utc yyyy-MM-dd HH:mm>,<mwh>,megawatthours"),
                new Layout(
                        "zone and unit in a title",
                        BERLIN,
                        BERLIN,
                        60,
                        "# Units: time in UTC, local_time in Europe/Berlin, wind in kW\ntime,local_time,wind",
                        "<utc yyyy-MM-dd HH:mm>,<local yyyy-MM-dd HH:mm>,<kw>"),
                new Layout(
                        "levels of a header",
                        BERLIN,
                        BERLIN,
                        60,
                        "variable,load,wind\nunit,MW,MW\nutc_timestamp,,",
                        "<utc yyyy-MM-dd HH:mm>,5,<mw>"));
    }

    private static Stream<Layout> dividedDays() {
        return Stream.of(
                new Layout(
                        "settlement periods",
                        BERLIN,
                        BERLIN,
                        30,
                        "SETTLEMENT_DATE,SETTLEMENT_PERIOD,wind",
                        "<local dd-MMM-yyyy>,<period>,<mw>"),
                new Layout(
                        "a date once a day",
                        BERLIN,
                        BERLIN,
                        15,
                        "Datum;Position;wind",
                        "<once dd.MM.yyyy>;<period>;<mw>"),
                new Layout(
                        "a date above its hours",
                        BERLIN,
                        UTC,
                        60,
                        "MTU (CET/CEST),wind",
                        "<once dd.MM.yyyy>\n<local HH:mm> - <wallEnd HH:mm>,<mw>"),
                new Layout("serials", BERLIN, BERLIN, 15, "when,wind", "<serial>,<mw>"),
                new Layout("days of the year", BERLIN, UTC, 60, "YEAR,DOY,HR,wind", "<utc yyyy,D,H>,<mw>"));
    }

    private static Stream<Layout> hoursEnding() {
        return Stream.of(
                new Layout(
                        "hours ending",
                        CHICAGO,
                        CHICAGO,
                        60,
                        "Hour Ending,wind",
                        "<local MM/dd/yyyy> <ending>:00<repeated DST>,<mw>"),
                new Layout(
                        "a flag for the repeated hour",
                        CHICAGO,
                        CHICAGO,
                        60,
                        "DELIVERY_DATE,HOUR_ENDING,wind,DSTFlag",
                        "<local M/d/yyyy>,<ending>,<mw>,<flag>"),
                new Layout(
                        "days that run to 24:00",
                        CHICAGO,
                        CHICAGO,
                        60,
                        "Date,Time,wind",
                        "<local MM/dd/yyyy>,<ending>:00,<mw>"),
                new Layout(
                        "hour 25 in its place",
                        CHICAGO,
                        CHICAGO,
                        60,
                        "Date,HE,wind",
                        "<local yyyy-MM-dd>,<endingOr25>,<mw>"),
                new Layout(
                        "a stamp beside the hour ending",
                        CHICAGO,
                        CHICAGO,
                        60,
                        "stamp,Date,Hour Ending,wind",
                        "<wallEnd MM/dd/yyyy HH:mm>,<local MM/dd/yyyy>,<ending>,<mw>"),
                new Layout(
                        "UTC beside counted hours",
                        CHICAGO,
                        UTC,
                        60,
                        "UTC time,Local date,Hour,Local time,wind",
                        "<utcEnd yyyy-MM-dd HH:mm>,<local yyyy-MM-dd>,<period>,<localEnd yyyy-MM-dd HH:mm>,<mw>"),
                new Layout(
                        "starts beside an hour ending",
                        CHICAGO,
                        CHICAGO,
                        60,
                        "time,Date,Hour Ending,wind",
                        "<local yyyy-MM-dd HH:mm>,<local yyyy-MM-dd>,<ending>,<mw>"));
    }

    private static Stream<Layout> american() {
        return Stream.of(
                new Layout(
                        "a zone in each row",
                        CHICAGO,
                        UTC,
                        60,
                        "Time Stamp,Time Zone,wind",
                        "<local MM/dd/yyyy HH:mm:ss,zzz>,<mw>"),
                new Layout(
                        "standard time in a title",
                        ZoneOffset.ofHours(-5),
                        UTC,
                        60,
                        "Hour ending, EST\nMarket Day,Hour Ending,wind",
                        "<local MM/dd/yyyy>,<ending>,<mw>"),
                new Layout(
                        "date parts",
                        ZoneOffset.ofHours(-6),
                        UTC,
                        30,
                        "SiteID,1,Site Timezone,-7,Data Timezone,-6\nYear,Month,Day,Hour,Minute,wind",
                        "<local yyyy,M,d,H,m>,<mw>"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyHourIsReadAtItsInstant(Layout layout) throws IOException {
        for (String day :
                layout.clocks() == BERLIN ? List.of("2024-03-30", "2024-10-26") : List.of("2024-03-09", "2024-11-02")) {
            ZonedDateTime first = LocalDate.parse(day).atStartOfDay(layout.clocks());
            double[] expected = Stream.iterate(
                            first, time -> time.isBefore(first.plusDays(3)), time -> time.plusHours(1))
                    .mapToDouble(PublishersLayoutsTest::powerMw)
                    .toArray();
            SeriesFile file = read(layout, first, "wind");
            assertThat(file.first()).as(day).isEqualTo(first.toInstant());
            assertThat(file.series().values()[0]).as(day).containsExactly(expected, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wind MWh net             | <mwh>
            Wind (MWh/15min)         | <mwh>
            Wind (MWh/h)             | <mw>
            kW_wind                  | <kw>
            Leistung in kW           | <kw>
            OnshoreWindGe50kW_MWh    | <mwh>
            Turbines of 500 kW rated | <mw>
            KW Nord                  | <mw>
            """)
    void aHeadingGivesTheUnit(String heading, String field) throws IOException {
        ZonedDateTime first = ZonedDateTime.parse("2024-07-14T00:00Z");
        Layout layout = new Layout("", UTC, UTC, 15, "time," + heading, "<utc yyyy-MM-dd HH:mm>," + field);
        assertThat(read(layout, first, heading).series().at(0, 0)).isEqualTo(powerMw(first));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-30 | time,wind          | It skips an hour on 2024-03-31
            2024-10-26 | time,wind          | It repeats an hour on 2024-10-27
            2024-07-14 | Time (IST),wind    | 'IST' does not name one time zone
            2024-07-14 | time,wind,DSTFlag  | It has a column for summer time
            """)
    void localTimesThatAreReadAsUtcAreWarnedOf(LocalDate day, String head, String sign) throws IOException {
        Layout layout = new Layout(
                "", BERLIN, UTC, 60, head, "<local yyyy-MM-dd HH:mm>,<mw>" + (head.endsWith("Flag") ? ",N" : ""));
        assertThat(read(layout, day.atStartOfDay(BERLIN), "wind").warnings())
                .anySatisfy(warning -> assertThat(warning).contains(sign, "timeZone: ZONE"));
    }

    @Test
    void strayColumnsAndRowsDoNotChangeTheReading() throws IOException {
        Path file = Files.writeString(folder.resolve("daily.csv"), """
date,unit,wind,peak at
,,-,-
2024-01-13,W,1,07:10
2024-01-14,W,2,19:30
2024-01-15,W,3,11:00
""");
        Timeline days = new Timeline(Instant.parse("2024-01-13T00:00:00Z"), Duration.ofDays(1), 3, UTC);
        assertThat(SeriesReader.read(file, List.of("wind"), days, TableOptions.DEFAULT)
                        .series()
                        .values()[0])
                .containsExactly(1, 2, 3);
    }

    @Test
    void twoEvenColumnsThatDisagreeAreAQuestion() {
        Layout layout = new Layout(
                "", UTC, UTC, 60, "HourUTC,TimestampUTC,wind", "<utc yyyy-MM-dd HH:mm>,<utcEnd yyyy-MM-dd HH:mm>,<mw>");
        assertThatThrownBy(() -> read(layout, ZonedDateTime.parse("2024-07-14T00:00Z"), "wind"))
                .hasMessageContaining("Several columns could be the time")
                .hasMessageContaining("time: NAME");
    }

    private SeriesFile read(Layout layout, ZonedDateTime first, String column) throws IOException {
        StringBuilder text = new StringBuilder(layout.head());
        Duration step = Duration.ofMinutes(layout.minutes());
        Stream.iterate(first, time -> time.isBefore(first.plusDays(3)), time -> time.plus(step))
                .forEach(time -> text.append('\n')
                        .append(FIELD.matcher(layout.row())
                                .replaceAll(found -> field(found.group(1), found.group(2), time, step))));
        Path file = Files.writeString(folder.resolve("wind.csv"), text);
        TableOptions usual = TableOptions.DEFAULT;
        return SeriesReader.read(
                file,
                List.of(column),
                new Timeline(first.toInstant(), Duration.ofHours(1), 24, layout.ofStudy()),
                new TableOptions(layout.ofStudy(), usual.dateOrder(), usual.decimalMark(), usual.fillGaps()));
    }

    private static String field(String name, String pattern, ZonedDateTime time, Duration step) {
        Function<TemporalAccessor, String> format =
                value -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(value);
        long period = Duration.between(time.truncatedTo(ChronoUnit.DAYS), time).dividedBy(step) + 1;
        boolean isRepeated = !time.equals(time.withEarlierOffsetAtOverlap());
        return String.valueOf(
                switch (name) {
                    case "local" -> format.apply(time);
                    case "localEnd" -> format.apply(time.plus(step));
                    case "wallEnd" -> format.apply(time.toLocalDateTime().plus(step));
                    case "utc" -> format.apply(time.withZoneSameInstant(UTC));
                    case "utcEnd" -> format.apply(time.plus(step).withZoneSameInstant(UTC));
                    case "once" -> period == 1 ? format.apply(time) : "";
                    case "period" -> period;
                    case "ending" -> time.getHour() + 1;
                    case "endingOr25" -> isRepeated ? 25 : time.getHour() + 1;
                    case "repeated" -> isRepeated ? " " + pattern : "";
                    case "flag" -> isRepeated ? "Y" : "N";
                    case "serial" ->
                        String.format(
                                Locale.ROOT,
                                "%.5f",
                                Duration.between(LocalDate.of(1899, 12, 30).atStartOfDay(), time.toLocalDateTime())
                                                .toMinutes()
                                        / 1440.0);
                    case "kw" -> powerMw(time) * 1000;
                    case "mwh" -> powerMw(time) * step.toMinutes() / 60;
                    default -> powerMw(time);
                });
    }

    /** Differs from each hour to the next, so that a shift shows. */
    private static double powerMw(ZonedDateTime time) {
        return 10 + time.toEpochSecond() / 3600 * 7 % 79;
    }
}
