package io.windlass.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Comparisons with values worked out by hand. */
final class Near {
    private Near() {}

    /** To the certificate's relative gap. */
    static void assertCost(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
    }

    /** Powers to a kilowatt, and prices to a tenth of a cent. */
    static void assertNear(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-3));
    }
}
