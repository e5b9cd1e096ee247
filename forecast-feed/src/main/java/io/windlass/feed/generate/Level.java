package io.windlass.feed.generate;

import org.hipparchus.util.FastMath;

/**
 * The scale on which wind is modelled: {@code 2/π · asin √(power / capacity)}, from 0 to 1. It stretches both ends,
 * where the power curve is flat and errors in MW are small, so that errors are of a more even size.
 */
final class Level {
    private Level() {}

    // FastMath is plain Java, so it gives the same bits everywhere, and is faster than StrictMath on Java 17.
    static double of(double powerMw, double capacityMw) {
        double share = capacityMw > 0 ? powerMw / capacityMw : 0 * powerMw;
        return FastMath.asin(Math.sqrt(clamp(share))) * 2 / Math.PI;
    }

    static double toMw(double level, double capacityMw) {
        double sine = FastMath.sin(clamp(level) * Math.PI / 2);
        return sine * sine * capacityMw;
    }

    static double clamp(double level) {
        return Math.max(0, Math.min(1, level));
    }
}
