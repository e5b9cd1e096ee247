package io.windlass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlass.testing.SharedData;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchCommandTest {
    private static final String DEMO =
            SharedData.projectRoot().resolve("config/demo.yaml").toString();

    private static final String OPERATIONS =
            SharedData.projectRoot().resolve("config/operations.yaml").toString();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int bench(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--repeat=2", "--rolling=2"})
    void theWholeModelAndTheStructuredSolverAreTimedOnTheSameProblems(String span) {
        int status = bench("bench", DEMO, "--solvers", "structured,whole", span, "--set", "horizon=4");

        assertThat(status).as(err.toString()).isZero();
        assertThat(out.toString()).contains("Ratio", "Iterations", "Peak MB", " structured ", " whole ");
        assertBothCostTheSame();
    }

    private void assertBothCostTheSame() {
        List<Double> objectives = Pattern.compile("\\d+(,\\d{3})+\\.\\d\\d")
                .matcher(out.toString())
                .results()
                .map(MatchResult::group)
                .map(text -> Double.valueOf(text.replace(",", "")))
                .toList();
        assertThat(objectives).hasSize(2);
        assertThat(objectives.get(0)).isCloseTo(objectives.get(1), withinPercentage(1e-4));
    }

    @Test
    void aSolverPastTheLimitIsListedAsOverIt() {
        assertThat(bench("bench", DEMO, "--solvers", "structured", "--time-limit", "0.000001"))
                .isZero();
        assertThat(out.toString()).contains("over 0.000001");
    }

    @Test
    void aMissingStudyIsRefusedBeforeAnythingIsTimed() {
        assertThat(bench("bench", DEMO, "absent.yaml")).isEqualTo(2);
        assertThat(err.toString()).contains("absent.yaml").doesNotContain("Timing");
    }

    @Test
    void aCommitmentIsTimedAgainstBranchingOnTheSameProblem() {
        int status = bench(
                "bench",
                OPERATIONS,
                "--solvers",
                "commitment,branching",
                "--repeat",
                "1",
                "--set",
                "commitment={horizon: 8, every: 8, gap: 0}");

        assertThat(status).as(err.toString()).isZero();
        assertThat(out.toString()).contains(" commitment ", " branching ", " 0.00%");
        assertBothCostTheSame();
    }

    @Test
    void aStudyWithoutCommitmentHasNoneToTime() {
        assertThat(bench("bench", DEMO, "--solvers", "commitment")).isEqualTo(2);
        assertThat(err.toString()).contains("no commitment to time").doesNotContain("Timing");
    }
}
