package io.windlass.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DcNetworkTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static Grid grid(int buses, Line... lines) {
        return new Grid(
                IntStream.rangeClosed(1, buses)
                        .mapToObj(n -> new Bus(n, 1, 0, 0))
                        .toList(),
                List.of(),
                List.of(lines));
    }

    private static Line line(int from, int to, double mwPerRadian) {
        return new Line(1, from, to, mwPerRadian, 0, NO_LIMIT);
    }

    @Test
    void flowSplitsAgainstThePathsReactances() {
        DcNetwork triangle = new DcNetwork(grid(3, line(0, 1, 100), line(0, 2, 100), line(2, 1, 100)), List.of());

        assertThat(triangle.flowsMw(new double[] {90, -90, 0}))
                .containsExactly(new double[] {60, 30, 30}, within(1e-9));
        assertThat(triangle.shiftFactors(0)[0] - triangle.shiftFactors(0)[1]).isCloseTo(2.0 / 3, within(1e-12));
    }

    @Test
    void aPhaseShifterDrivesFlowRoundALoop() {
        Line shifter = new Line(1, 0, 1, 100, 0.3, NO_LIMIT);
        DcNetwork loop = new DcNetwork(grid(3, shifter, line(1, 2, 100), line(2, 0, 100)), List.of());

        // 0.3 rad over three lines of 100 MW/rad in series.
        assertThat(loop.flowsMw(new double[3])).containsExactly(new double[] {-10, -10, -10}, within(1e-9));
        assertThat(loop.idleFlowMw(1)).isCloseTo(-10, within(1e-9));
    }

    @Test
    void aSeriesCapacitorMayCancelItsLine() {
        // Bus 0's two susceptances add up to 0, so the path through it has no reactance and takes all the flow.
        DcNetwork network = new DcNetwork(grid(3, line(1, 0, 100), line(0, 2, -100), line(1, 2, 50)), List.of());

        assertThat(network.flowsMw(new double[] {0, 10, -10})).containsExactly(new double[] {10, 10, 0}, within(1e-9));
    }

    @Test
    void aLineThatIsOutSplitsTheGridAndCarriesNothing() {
        DcNetwork network = new DcNetwork(grid(4, line(0, 1, 100), line(1, 2, 100), line(2, 3, 100)), List.of(1));

        assertThat(IntStream.range(0, 4).map(network::islandOf)).containsExactly(0, 0, 1, 1);
        assertThat(network.flowsMw(new double[] {5, -5, -7, 7})).containsExactly(new double[] {5, 0, -7}, within(1e-9));
    }
}
