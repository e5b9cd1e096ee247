package io.windlass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.study.Farm;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code init} with a user's series. The case has 100 MW of load. */
class InitCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private StudyFolder files;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheCase() {
        files = new StudyFolder(folder, CaseText.oneBus(100));
    }

    @Test
    void columnsBecomeFarmsAndAPlanIsWrittenBesideTheStudy() {
        files.hourly("w.csv", "north (kW),it's: south (kW)", "21400,3000", "10000,8050");
        Study study = init("--wind", "w.csv");
        assertThat(study.wind().farms()).containsExactly(new Farm("north", 0, 22), new Farm("it's: south", 0, 8.1));
        assertThat(study.wind().actualsMw().at(0, 0)).isEqualTo(21.4);
        assertThat(study.timeline().start()).isEqualTo(StudyFolder.START);
        assertThat(study.timeline().intervals()).isEqualTo(2);
        assertThat(windlass("check", folder.resolve("new/stress.yaml")))
                .as(err::toString)
                .isZero();
    }

    @Test
    void oneFileOfEverythingGivesWindItsForecastAndTheLoad() {
        files.hourly(
                "all.csv",
                "X_load_actual,X_load_forecast,X_solar,X_wind_capacity,X_wind_actual,X_wind_forecast",
                "90,1,5,70,10,45",
                "80,1,5,70,20,40");
        Study study = init("--wind", "all.csv", "--forecasts", "all.csv", "--load", "all.csv");
        assertThat(study.wind().farms()).containsExactly(new Farm("X_wind_actual", 0, 45));
        assertThat(study.wind().stream().columns()).containsEntry("X_wind_actual", "X_wind_forecast");
        assertThat(study.conditions().period(1, -1).demandMw()).containsExactly(80);
        assertThat(out.toString()).contains("Not used of all.csv: 'X_load_forecast', 'X_solar', 'X_wind_capacity'.");
    }

    @Test
    void theLabelsOfAFileWithSeveralRowsForEachTimeBecomeFarms() {
        StringBuilder text = new StringBuilder("HourUTC,Area,Type,MW\n");
        int mw = 0;
        for (String hour : List.of("00", "01")) {
            for (String labels : List.of("A,Solar", "A,Onshore Wind", "A,Offshore Wind", "B,Onshore Wind")) {
                text.append("2020-01-01 " + hour + ":00," + labels + "," + ++mw + "\n");
            }
        }
        files.file("w.csv", text.toString());
        Study study = init("--wind", "w.csv");
        assertThat(study.wind().farms()).extracting(Farm::name).containsExactly("Onshore Wind", "Offshore Wind");
        assertThat(study.wind().actualsMw().values()).isDeepEqualTo(new double[][] {{2, 6}, {3, 7}});
        assertThat(out.toString()).contains("Those for 'A' are read");
    }

    @Test
    void aFarmWithNoForecastOfItsOwnAreaIsLeftOut() {
        StringBuilder wind = new StringBuilder("HourUTC,Area,OnshoreWindSmall,OnshoreWindLarge\n");
        StringBuilder forecasts = new StringBuilder("HourUTC,Area,Type,ForecastDayAhead\n");
        for (String hour : List.of("2020-01-01 00:00,", "2020-01-01 01:00,")) {
            wind.append(hour + "A,1,20\n" + hour + "B,2,40\n");
            Stream.of("A,Solar,1", "A,Onshore Wind Large,22", "B,Solar,1", "B,Onshore Wind Large,44")
                    .forEach(row -> forecasts.append(hour + row + "\n"));
        }
        files.file("w.csv", wind.toString()).file("f.csv", forecasts.toString());
        Study study = init("--wind", "w.csv", "--forecasts", "f.csv");
        assertThat(study.wind().farms()).containsExactly(new Farm("A OnshoreWindLarge", 0, 22));
        assertThat(out.toString()).contains("Left out, with no forecast in f.csv: 'A OnshoreWindSmall', 'B ");
    }

    @Test
    void aQuestionIsAnsweredOnTheCommandLine() {
        files.file(
                "w.csv",
                "HourUTC,StampUTC,w\n2020-01-01 00:00,2020-01-01 01:00,5\n2020-01-01 01:00,2020-01-01 02:00,6\n");
        assertThat(attempt("--wind", "w.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("--set \"wind.actuals.time=NAME\"");
        assertThat(init("--wind", "w.csv", "--set", "wind.actuals.time=HourUTC")
                        .timeline()
                        .start())
                .isEqualTo(StudyFolder.START);
    }

    @Test
    void aCountryIsScaledToTheCaseAndItsSumIsNoFarm() {
        files.hourly("w.csv", "DE,land,sea", rows(30, hour -> (3000 - hour) + "," + (2000 - hour) + ",1000"))
                .hourly("load.csv", "demand", rows(30, hour -> 50_000 - 1000 * hour));
        Study study = init("--wind", "w.csv", "--load", "load.csv");
        assertThat(study.wind().farms()).containsExactly(new Farm("land", 0, 20), new Farm("sea", 0, 10));
        assertThat(study.conditions().period(10, -1).demandMw()[0]).isEqualTo(80);
    }

    @Test
    void theRunLiesInTheLongestStretchWithNoGapAndLeavesHistoryBeforeIt() {
        files.hourly("w.csv", "w", rows(40 * 24, hour -> hour == 30 ? "-9999" : "0." + (1 + hour % 9)));
        Study study = init("--wind", "w.csv");
        // The stretch starts on the 2nd at 07:00. Fourteen days later, the next midnight is the 17th's.
        assertThat(study.timeline().start()).isEqualTo("2020-01-17T00:00:00Z");
        assertThat(study.timeline().intervals()).isEqualTo(168);
        assertThat(study.wind().actualsMw().at(0, 0)).isEqualTo(0.7 * 30);
    }

    @Test
    void windFromBeforeTheLoadIsHistoryEnough() {
        String load = IntStream.range(0, 8 * 24)
                .mapToObj(hour -> StudyFolder.START.plusSeconds(3600L * (20 * 24 + hour)) + ",0.9\n")
                .collect(Collectors.joining());
        files.hourly("w.csv", "w", rows(30 * 24, hour -> 10 + hour % 9)).file("load.csv", "time,factor\n" + load);
        Study study = init("--wind", "w.csv", "--load", "load.csv");
        assertThat(study.timeline().start()).isEqualTo("2020-01-21T00:00:00Z");
        assertThat(study.timeline().intervals()).isEqualTo(168);
    }

    @Test
    void anArchiveOfForecastsBoundsTheRun() {
        files.hourly("w.csv", "w", 10, 20, 30, 20)
                .file(
                        "f.csv",
                        "issued,time,w\n2020-01-01T00:30Z,2020-01-01T01:00Z,25\n2020-01-01T00:30Z,2020-01-01T02:00Z,44\n");
        Study study = init("--wind", "w.csv", "--forecasts", "f.csv");
        assertThat(study.timeline().start()).isEqualTo("2020-01-01T01:00:00Z");
        assertThat(study.timeline().intervals()).isEqualTo(2);
        assertThat(study.wind().farms().get(0).capacityMw()).isEqualTo(44);
    }

    @ParameterizedTest
    @CsvSource({"PublishTime,", "made,wind.forecasts.issued=made"})
    void anArchiveMayCallItsTimeOfIssueAnything(String name, @Nullable String setting) {
        files.hourly("w.csv", "w", 10, 20, 30, 20).file("f.csv", name + """
,StartTime,w
2020-01-01T00:30Z,2020-01-01T01:00Z,25
2020-01-01T00:30Z,2020-01-01T02:00Z,44
2020-01-01T01:30Z,2020-01-01T02:00Z,33
2020-01-01T01:30Z,2020-01-01T03:00Z,22
""");
        Study study =
                init("--wind", "w.csv", "--forecasts", "f.csv", "--set", setting == null ? "timeZone=UTC" : setting);
        assertThat(study.timeline().intervals()).isEqualTo(3);
        assertThat(windlass("check", folder.resolve("new/study.yaml"))).isZero();
        assertThat(out.toString()).contains("2 issues", "times of issue in '" + name + "'");
    }

    @Test
    void setSettlesWhatAFileLeavesOpenAndTheStudyKeepsIt() {
        files.file("w.csv", "when,a,b\n01/02/2020 01:00,5,10\n01/02/2020 02:00,6,20\n");
        assertThat(attempt("--wind", "w.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("dateOrder");

        Study study = init(
                "--wind",
                "w.csv",
                "--set",
                "dateOrder=monthFirst",
                "--set",
                "timeZone=America/Chicago",
                "--set",
                "wind.actuals.column=b",
                "--set",
                "wind.actuals.marks=end");
        assertThat(study.timeline().start()).isEqualTo("2020-01-02T06:00:00Z");
        assertThat(study.wind().actualsMw().values()).isDeepEqualTo(new double[][] {{10, 20}});
    }

    @Test
    void filesOfDifferentDaysAreRefusedWithTheirSpansAndNothingIsWritten() {
        files.hourly("w.csv", "w", 10, 20).file("load.csv", "time,factor\n2021-05-01T00:00Z,1\n");
        assertThat(attempt("--wind", "w.csv", "--load", "load.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("w.csv runs from 2020-01-01", "load.csv runs from 2021-05-01");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void anExistingPlanIsNotOverwritten() {
        files.hourly("w.csv", "w", 10, 20);
        new StudyFolder(folder.resolve("new"), CaseText.oneBus(1)).file("stress.yaml", "mine");
        assertThat(attempt("--wind", "w.csv")).isEqualTo(2);
        assertThat(folder.resolve("new/stress.yaml")).hasContent("mine");
        assertThat(folder.resolve("new/study.yaml")).doesNotExist();
    }

    private static Object[] rows(int count, IntFunction<Object> row) {
        return IntStream.range(0, count).mapToObj(row).toArray();
    }

    /** The command checks what it wrote, so status 0 means that the study passes. */
    private Study init(String... options) {
        assertThat(attempt(options)).as(err::toString).isZero();
        return StudyReader.read(folder.resolve("new/study.yaml"), List.of());
    }

    private int attempt(String... options) {
        return windlass(Stream.concat(
                        Stream.of("init", folder.resolve("case.m"), "--out", folder.resolve("new/study.yaml")),
                        Stream.of(options).map(option -> option.endsWith(".csv") ? folder.resolve(option) : option))
                .toArray());
    }

    private int windlass(Object... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }
}
