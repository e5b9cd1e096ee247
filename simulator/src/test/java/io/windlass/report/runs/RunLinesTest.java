package io.windlass.report.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.report.page.Axis;
import io.windlass.report.page.Chart;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunLinesTest {
    @Test
    void noColourIsUsedTwiceAndTheFirstAndTheDearestLinesGetThem() {
        List<String> names =
                IntStream.range(0, 12).mapToObj(line -> "run " + line + ".").toList();
        double[] costs = IntStream.range(0, 12).asDoubleStream().toArray();
        Chart chart = new Chart("", Axis.of("x", ""), new double[] {0}, Axis.of("y", ""));

        String html = new RunLines(names, costs)
                .drawOn(
                        chart,
                        Arrays.stream(costs)
                                .mapToObj(cost -> new double[] {cost})
                                .toList(),
                        cost -> cost)
                .html();

        assertThat(html).contains("run 0.", "run 5.", "run 11.", "the other 4").doesNotContain("run 4.");
        assertThat(Pattern.compile("#\\p{XDigit}{6}").matcher(html).results().map(MatchResult::group))
                .hasSize(9)
                .doesNotHaveDuplicates();
    }
}
