package io.windlass.feed;

import io.windlass.input.InputException;
import io.windlass.study.Timeline;
import java.util.concurrent.TimeUnit;

/** Holds the feed back to a multiple of real time. It decides when events are published, never what they hold. */
public final class Pacer {
    /** As fast as possible. */
    public static final double UNPACED = Double.POSITIVE_INFINITY;

    /** Elapsed time, which tests replace. */
    public interface Clock {
        Clock SYSTEM = new Clock() {
            @Override
            public long nanoTime() {
                return System.nanoTime();
            }

            @Override
            public void sleep(long nanos) throws InterruptedException {
                TimeUnit.NANOSECONDS.sleep(nanos);
            }
        };

        long nanoTime();

        void sleep(long nanos) throws InterruptedException;
    }

    private final double nanosPerInterval;
    private final Clock clock;
    private int firstInterval = -1;
    private long firstNanos;

    /** Replays at {@code speed} times real time: at 3600, an hour takes a second. */
    public Pacer(Timeline timeline, double speed) {
        this(timeline, speed, Clock.SYSTEM);
    }

    public Pacer(Timeline timeline, double speed, Clock clock) {
        if (!(speed > 0)) {
            throw new InputException(
                    "--speed", 0, "The speed must be above 0.", "Give 1 for real time, or 3600 for an hour a second.");
        }
        this.nanosPerInterval = timeline.interval().getSeconds() * 1e9 / speed;
        this.clock = clock;
    }

    /**
     * Waits until an interval is due. The first one asked for is due at once, so a resumed run does not wait out its
     * past. The others are timed from it, so that time spent in between does not add up to a drift.
     */
    public void awaitTurn(int interval) throws InterruptedException {
        if (firstInterval < 0) {
            firstInterval = interval;
            firstNanos = clock.nanoTime();
        }
        long waitNanos = (long) ((interval - firstInterval) * nanosPerInterval) - (clock.nanoTime() - firstNanos);
        if (waitNanos > 0) {
            clock.sleep(waitNanos);
        }
    }
}
