package io.windlass.input.series;

import java.time.Instant;
import java.util.List;

/**
 * A row's time, as far as the row itself tells it.
 *
 * @param readings usually one; none if it has no time; two, in order, in the hour that the clocks repeat
 * @param lengthSeconds of a range; 0 if the row gives none
 * @param isAtSkip whether the row may stand for the hour that the clocks skip, which publishers leave empty
 * @param number its period, or its hour's number on a day when the clocks change; otherwise 0
 * @param daySecond the start of the day that {@code number} counts in
 */
public record RowTime(
        List<Instant> readings, long lengthSeconds, Sign sign, boolean isAtSkip, int number, long daySecond) {
    static final RowTime NONE = new RowTime(List.of(), 0, Sign.NONE, false, 0, 0);

    /** What tells the two passes through a repeated hour apart. */
    public enum Sign {
        NONE,
        /** The name of summer time, such as CEST. */
        SUMMER,
        /** The name of standard time, which some publishers write all year. */
        STANDARD,
        /** A DST flag, which some set in the second pass alone, and others all summer. */
        FLAG
    }
}
