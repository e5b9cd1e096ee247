package io.windlass.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StressLayoutTest {
    private static final int COLUMNS = 30;
    private static final int BUSES = 600;

    @Test
    void aMeshOfSixHundredBusesUnfoldsWithShortLinesAndNoBusOnAnother() {
        List<List<Integer>> neighbours = IntStream.range(0, BUSES)
                .mapToObj(bus -> IntStream.range(0, BUSES)
                        .filter(other -> hops(bus, other) == 1)
                        .boxed()
                        .toList())
                .toList();

        double[][] places = StressLayout.of(neighbours);

        DoubleSummaryStatistics perHop = new DoubleSummaryStatistics();
        for (int bus = 0; bus < BUSES; bus++) {
            for (int other = 0; other < bus; other++) {
                perHop.accept(Math.hypot(places[bus][0] - places[other][0], places[bus][1] - places[other][1])
                        / hops(bus, other));
            }
        }
        // A perfect lattice lies between 0.71 and 1 of its spacing, and a fold brings far buses near 0.
        assertThat(perHop.getMin()).isGreaterThan(0.4);
        assertThat(perHop.getMax()).isLessThan(2);
        assertThat(StressLayout.of(neighbours)).isDeepEqualTo(places);
    }

    private static int hops(int bus, int other) {
        return Math.abs(bus % COLUMNS - other % COLUMNS) + Math.abs(bus / COLUMNS - other / COLUMNS);
    }
}
