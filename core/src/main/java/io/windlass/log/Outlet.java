package io.windlass.log;

/** Takes a service's steps in order, and commits them singly or several at a time. One thread uses it. */
public interface Outlet<S, O> {
    void accept(Step<S, O> step) throws InterruptedException;

    /** No input is waiting, so nothing is gained by holding steps back. */
    default void idle() throws InterruptedException {}

    /** Returns once every accepted step is committed. */
    default void flush() throws InterruptedException {}
}
