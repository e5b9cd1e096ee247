package io.windlass.log;

import io.windlass.service.RejectedEventException.Reason;

/**
 * An input event that changed nothing, and why.
 *
 * @param number its place among the service's rejections, from 1
 * @param original the event as it arrived
 */
public record Rejection(long number, String topic, long offset, Reason reason, String message, byte[] original) {
    private static final int LONGEST_MESSAGE = 500;

    /** A message can quote the event, so it is cut short and kept from steering a terminal. */
    public Rejection {
        message = message.substring(0, Math.min(message.length(), LONGEST_MESSAGE))
                .replaceAll("\\p{Cc}", " ");
    }

    public String describe() {
        return "rejected the event at offset " + offset + " of " + topic + " (" + reason.label() + "): " + message;
    }
}
