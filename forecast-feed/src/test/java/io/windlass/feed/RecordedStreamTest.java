package io.windlass.feed;

import static io.windlass.feed.WindStudies.events;
import static io.windlass.feed.WindStudies.forecastAt;
import static io.windlass.feed.WindStudies.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.windlass.event.WindEvent;
import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedStreamTest {
    private static final String HEADER = "issued,time,scenario,probability,north\n";
    private static final String TWO_ISSUES = """
            @0,@0,low,0.25,10
            @0,@1,low,0.25,11
            @0,@2,low,0.25,12
            @0,@0,high,0.75,20
            @0,@1,high,0.75,21
            @0,@2,high,0.75,22
            @1.5,@2,only,1,52
            @1.5,@3,only,1,53
            """;

    private WindStudies studies;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        studies = new WindStudies(folder);
    }

    @Test
    void aPlanGetsWhatIsLeftOfTheNewestKnownIssue() {
        Study study = studies.read(studies.file("scenarios", HEADER + TWO_ISSUES), "intervals=3", "wind.scale=2");
        assertThat(forecastAt(study, 0).probabilities()).containsExactly(0.25, 0.75);
        assertThat(path(forecastAt(study, 1), 1)).containsExactly(42, 44);
        assertThat(path(forecastAt(study, 2), 0)).containsExactly(104, 106);
    }

    @Test
    void theOrderOfRowsChangesNothing() {
        String actuals = studies.series("actuals", 0, 1, 2, 3);
        List<WindEvent> sorted =
                events(studies.read(studies.file("scenarios", HEADER + TWO_ISSUES), actuals, "intervals=3"));
        List<String> rows = new ArrayList<>(TWO_ISSUES.lines().toList());
        for (int seed = 0; seed < 5; seed++) {
            Collections.shuffle(rows, new Random(seed));
            Study study =
                    studies.read(studies.file("scenarios", HEADER + String.join("\n", rows)), actuals, "intervals=3");
            assertThat(events(study)).usingRecursiveComparison().isEqualTo(sorted);
        }
    }

    @Test
    void anIssueForLaterTimesWaitsUntilItCoversThePlan() {
        String rows = "@-5,@0,a,1,10\n@-5,@1,a,1,11\n@-5,@2,a,1,12\n@-1,@1,a,1,21\n";
        Study study = studies.read(studies.file("scenarios", HEADER + rows), "intervals=3");
        assertThat(path(forecastAt(study, 0), 0)).containsExactly(10, 11, 12);
        assertThat(path(forecastAt(study, 1), 0)).containsExactly(21);
        assertThat(path(forecastAt(study, 2), 0)).containsExactly(12);
    }

    @Test
    void withoutProbabilitiesScenariosAreEquallyLikely() {
        Study study = studies.read(studies.file("scenarios", "issued,time,scenario,north\n@0,@0,1,5\n@0,@0,2,6\n"));
        assertThat(forecastAt(study, 0).probabilities()).containsExactly(0.5, 0.5);
    }

    @Test
    void finerRowsAreAveragedAndCoarserRowsHold() {
        String file = studies.file("scenarios", HEADER + "@0,@0,a,1,10\n@0,@1,a,1,20\n@0,@2,a,1,40\n@0,@3,a,1,80\n");
        assertThat(path(forecastAt(studies.read(file, "interval=2h"), 0), 0)).containsExactly(15, 60);
        assertThat(path(forecastAt(studies.read(file, "interval=30m"), 0), 0)).containsExactly(10, 10, 20);
    }

    @Test
    void aRecordedStreamCanBeReduced() {
        Study study = studies.read(studies.file("scenarios", HEADER + TWO_ISSUES), "wind.reduceTo=1");
        assertThat(forecastAt(study, 0).probabilities()).containsExactly(1);
        assertThat(path(forecastAt(study, 0), 0)).containsExactly(20, 21, 22);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @0,@0,a,1,5 @0,@1,a,1,NA                      | 3 | holds 'NA', not a number
            @0,@0,a,1,                                    | 2 | is empty
            @0,@0,a,1,-5                                  | 2 | cannot be negative
            @0,@0,a,1,50000                               | 2 | above the farm's capacity of 100 MW
            @0,@0,a,-1,5                                  | 2 | The probability is '-1'
            @0,@0,a,0,5                                   | 2 | add up to 0
            @0,@0,a,0.5,5 @0,@0,b,,5                      | 3 | has no probability
            @0,@0,a,1,5 @0,@1,a,0.9,5                     | 3 | 0.9 here, and 1 at an earlier time
            @0,@0,a,1,5 @0,@0,a,1,6                       | 3 | the first is on line 2
            @0,@0,a,1,5 @0,@1,a,1,5 @0,@3,a,1,5           | 4 | no row for 2024-05-01T02:00:00Z
            @0,@0,a,0.5,5 @0,@1,a,0.5,5 @0,@0,b,0.5,5     | 4 | no row for 2024-05-01T01:00:00Z
            @0,@0,a,0.5,5 @0,@1,a,0.5,5 @0,@1,b,0.5,5     | 4 | no row for 2024-05-01T00:00:00Z
            @0,@0,a,1,5 @0,2024-13-45,a,1,5               | 3 | not a valid time
            @1,@1,a,1,5                                   | 0 | No forecast issued at or before 2024-05-01T00:00:00Z
            """)
    void namesTheLineOfAFault(String rows, int line, String cause) {
        Study study = studies.read(studies.file("scenarios", HEADER + rows.replace(' ', '\n')));
        assertThat(problemsOf(study)).singleElement().satisfies(problem -> {
            assertThat(problem.source()).endsWith("scenarios.csv");
            assertThat(problem.line()).isEqualTo(line);
            assertThat(problem.cause()).contains(cause);
        });
    }

    @Test
    void listsProblemsTogetherAndCountsTheRest() {
        Study columns = studies.read(studies.file("scenarios", "issued,time,nort\n@0,@0,5\n"));
        assertThat(problemsOf(columns)).hasSize(2);
        Study cells = studies.read(studies.file("scenarios", HEADER + "@0,@0,a,1,#VALUE!\n".repeat(50)));
        assertThat(problemsOf(cells)).hasSize(21).last().asString().contains("30 more problems");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @0,@0,a,1,0.7 | look like shares of capacity
            @0,@0,a,1,130 | capacity of 100 MW
            @0,@0,a,3,50  | add up to 3, and were scaled to 1
            """)
    void warnsOfDoubtfulValues(String row, String warning) {
        try (Forecasts forecasts = Forecasts.open(studies.read(studies.file("scenarios", HEADER + row)))) {
            assertThat(forecasts.warnings()).singleElement().asString().contains(warning);
            assertThat(forecasts.at(0).probabilities()).containsExactly(1);
        }
    }

    private static List<InputProblem> problemsOf(Study study) {
        return catchThrowableOfType(InputException.class, () -> forecastAt(study, 0))
                .problems();
    }
}
