package io.windlass.solve;

import static io.windlass.solve.SolveFixture.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that other programs gave for public cases. */
class PublishedOptimaTest {

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void bareCasesHaveMatpowersCostsAndPrices(String solver) throws IOException {
        Path data = SharedData.require("data");
        List<String[]> prices = rows(data.resolve("dcopf-prices.csv"));
        for (String[] expected : rows(data.resolve("dcopf.csv"))) {
            String name = expected[0];
            PlanSummary plan = solve(data.resolve(name), "--solver", solver);

            assertThat(plan.objective()).as(name).isCloseTo(Double.parseDouble(expected[1]), withinPercentage(1e-4));
            prices.stream()
                    .filter(row -> row[0].equals(name))
                    .forEach(row -> assertThat(plan.prices().get(Integer.valueOf(row[1]))[0])
                            .as("%s, bus %s", name, row[1])
                            .isCloseTo(Double.parseDouble(row[2]), within(1e-3)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"structured", "highs", "scip"})
    void aCongestedStochasticStudyHasItsKnownOptimum(String solver) throws IOException {
        Path studies = SharedData.require("studies");
        String[] expected = rows(studies.resolve("expected.csv")).stream()
                .filter(row -> row[0].equals("storm39"))
                .findFirst()
                .orElseThrow();

        PlanSummary plan = solve(studies.resolve("storm39/study.yaml"), "--solver", solver);

        assertThat(plan.objective()).isCloseTo(Double.parseDouble(expected[1]), withinPercentage(1e-4));
    }

    private static List<String[]> rows(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSizeGreaterThan(1);
        return lines.stream().skip(1).map(line -> line.split(",")).toList();
    }
}
