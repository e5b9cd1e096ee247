package io.windlass.solver.lp.engine;

import io.windlass.solver.SolveException;
import io.windlass.solver.lp.IntegerAnswer;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a library's branch and bound. Native code cannot be interrupted, and looks for a request to stop only now
 * and then, so it runs on a thread of its own, which frees its memory however it ends.
 */
abstract class IntegerSearch {
    private static final int STOP_REQUESTS = 20;
    private static final long MILLIS_BETWEEN_REQUESTS = 25;

    /** Searches, and frees all native memory. */
    abstract IntegerAnswer search();

    /** Called from another thread, at any time. */
    abstract void askToStop();

    /**
     * @param limit after which it is asked to stop with what it has; null for none
     * @throws SolveException if the search fails, or if this thread is interrupted, which it then stays
     */
    final IntegerAnswer run(@Nullable Duration limit) {
        FutureTask<IntegerAnswer> task = new FutureTask<>(this::search);
        Thread searcher = new Thread(task, "windlass-search");
        searcher.setDaemon(true);
        searcher.start();
        try {
            if (limit != null) {
                TimeUnit.NANOSECONDS.timedJoin(searcher, limit.toNanos());
                while (searcher.isAlive() && !Thread.currentThread().isInterrupted()) {
                    stop(searcher);
                }
            }
            return task.get();
        } catch (InterruptedException interrupted) {
            stop(searcher);
            Thread.currentThread().interrupt();
            throw new SolveException("the search was interrupted", interrupted);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException own ? own : new IllegalStateException(failure);
        }
    }

    /** SCIP forgets a request that comes before its search has begun. */
    private void stop(Thread searcher) {
        try {
            for (int request = 0; request < STOP_REQUESTS && searcher.isAlive(); request++) {
                askToStop();
                searcher.join(MILLIS_BETWEEN_REQUESTS);
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
