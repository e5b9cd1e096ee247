package io.windlass.log;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A service's committed input, in order. One thread uses it. */
public interface Inlet<E> extends AutoCloseable {
    /** The next event, or null if none came in time. */
    @Nullable
    Delivery<E> poll(Duration timeout) throws InterruptedException;

    /** How many records are known to wait. Cheap, and can be out of date. */
    long lag();

    /** Whether all that has been committed so far has been delivered. May ask the broker. */
    boolean isCaughtUp();

    @Override
    void close();
}
