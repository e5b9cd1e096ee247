package io.windlass.log;

import io.windlass.event.EventCodec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The events that one thread has published and another has not yet handled. It keeps the publisher from running far
 * ahead, on either log, and carries a mark along with the last event of each step.
 */
public final class Backlog<E, M> {
    private static final int MAX_EVENTS = 512;
    private static final long MAX_BYTES = 32L << 20;

    private record Entry<M>(long bytes, @Nullable M mark) {}

    private final EventCodec<E> codec;
    private final Deque<Entry<M>> entries = new ArrayDeque<>();
    private long bytes;

    public Backlog(EventCodec<E> codec) {
        this.codec = codec;
    }

    /** To be called before the events can be read. */
    public synchronized void add(List<E> events, @Nullable M mark) {
        for (int i = 0; i < events.size(); i++) {
            Entry<M> entry = new Entry<>(codec.memoryBytes(events.get(i)), i == events.size() - 1 ? mark : null);
            entries.add(entry);
            bytes += entry.bytes();
        }
    }

    /** Takes off the oldest event, and returns its mark if it has one. */
    public synchronized @Nullable M remove() {
        Entry<M> entry = entries.poll();
        if (entry == null) {
            throw new IllegalStateException("An event arrived that this run did not publish");
        }
        bytes -= entry.bytes();
        if (hasRoom()) {
            notifyAll();
        }
        return entry.mark();
    }

    public synchronized boolean isFull() {
        return entries.size() >= MAX_EVENTS || bytes >= MAX_BYTES;
    }

    /** Waits until half is free, so that the publisher works in long bursts that need few commits. */
    public synchronized void awaitRoom() throws InterruptedException {
        while (!hasRoom()) {
            wait();
        }
    }

    private boolean hasRoom() {
        return entries.size() <= MAX_EVENTS / 2 && bytes <= MAX_BYTES / 2;
    }
}
