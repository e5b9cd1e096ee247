package io.windlass.service;

/** An event that changes nothing. The runner counts it, logs it with its offset, keeps a copy and goes on. */
public final class RejectedEventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        DUPLICATE,
        LATE,
        MALFORMED
    }

    private final Reason reason;

    public RejectedEventException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
