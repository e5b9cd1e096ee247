package io.windlass.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    @Test
    void threeBlocksGiveStudentsInterval() {
        // Block sums 3, 7 and 11 have a standard deviation of 4, so their total has 4·√3; t(0.975, 2) is 4.302653.
        Difference difference = Difference.of(new double[] {1, 2, 3, 4, 5, 6}, 2);

        assertThat(difference.total()).isEqualTo(21);
        assertThat(difference.high() - 21).isCloseTo(4.302653 * 4 * Math.sqrt(3), within(1e-4));
        assertThat(21 - difference.low()).isCloseTo(difference.high() - 21, within(1e-9));
        assertThat(difference.verdict()).isEqualTo("unclear");
    }

    @Test
    void aLongerLastBlockAddsNoSpreadToASteadyDifference() {
        Difference difference = Difference.of(new double[] {-2, -2, -2, -2, -2}, 2);

        assertThat(difference).isEqualTo(new Difference(-10, -10, -10, 2));
        assertThat(difference.verdict()).isEqualTo("lower");
    }

    @Test
    void oneBlockGivesNoInterval() {
        Difference difference = Difference.of(new double[] {1, 2, 3}, 2);

        assertThat(difference.low()).isNaN();
        assertThat(difference.verdict()).isEqualTo("unclear");
    }

    @Test
    void intervalsCoverTheTruthWhenHoursAreCorrelated() {
        Random random = new Random(3);
        int covered = 0;
        for (int month = 0; month < 1000; month++) {
            double[] hours = new double[30 * 24];
            for (int hour = 1; hour < hours.length; hour++) {
                hours[hour] = 0.9 * hours[hour - 1] + random.nextGaussian();
            }
            Difference difference = Difference.of(hours, 24 * Difference.defaultBlockDays(30));
            covered += difference.low() < 0 && 0 < difference.high() ? 1 : 0;
        }
        assertThat(covered).isBetween(920, 970);
    }
}
