package io.windlass.solver;

/** A solver found no certified answer. The message says why, in words for users. */
public final class SolveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolveException(String message) {
        super(message);
    }

    public SolveException(String message, Throwable cause) {
        super(message, cause);
    }
}
