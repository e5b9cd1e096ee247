package io.windlass.log;

import io.windlass.service.RejectedEventException;
import java.util.function.Supplier;

/**
 * One event as it comes off a topic.
 *
 * @param offset of its first record
 * @param nextOffset where reading goes on after it
 * @param event throws {@link RejectedEventException} if the records hold no readable event
 * @param original its bytes, which are needed only if it is rejected
 */
public record Delivery<E>(String topic, long offset, long nextOffset, Supplier<E> event, Supplier<byte[]> original) {}
