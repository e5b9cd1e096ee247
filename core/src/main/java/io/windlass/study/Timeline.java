package io.windlass.study;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;

/** The run's intervals, numbered from 0 at {@code start}. Negative numbers are history. */
public record Timeline(Instant start, Duration interval, int intervals, ZoneId zone) {
    /** The count of a run that follows a live feed and has no set end. */
    public static final int OPEN_ENDED = Integer.MAX_VALUE;

    public Timeline {
        if (interval.getSeconds() < 1 || intervals < 1) {
            throw new IllegalArgumentException("A run needs at least one interval of at least one second");
        }
    }

    public double hours() {
        return interval.getSeconds() / 3600.0;
    }

    public Instant timeOf(int index) {
        return start.plus(interval.multipliedBy(index));
    }

    /** The interval that holds a time. */
    public long indexAt(Instant time) {
        return Math.floorDiv(Duration.between(start, time).getSeconds(), interval.getSeconds());
    }
}
