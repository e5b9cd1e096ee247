package io.windlass.run;

/** Hears how a run goes. It is called from the run's threads. */
@FunctionalInterface
public interface RunListener {
    RunListener NONE = (done, total) -> {};

    /**
     * At the start, and after each interval.
     *
     * @param total {@link io.windlass.study.Timeline#OPEN_ENDED} if the run has no set end
     */
    void progress(int done, int total);

    /** Such as what a service is waiting for. */
    default void notice(String message) {}

    /** Such as a rejected event. */
    default void warning(String message) {}
}
