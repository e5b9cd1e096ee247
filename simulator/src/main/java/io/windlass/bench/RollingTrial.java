package io.windlass.bench;

import io.windlass.dispatch.Dispatcher;
import io.windlass.dispatch.DispatcherState;
import io.windlass.event.WindEvent;
import io.windlass.feed.Feed;
import io.windlass.model.Horizon;
import io.windlass.plugin.PluginSet;
import io.windlass.service.Transition;
import io.windlass.solver.Solver;
import io.windlass.solver.hints.SolveHints;
import io.windlass.study.Study;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Times a contender on every plan and balancing of a run's first intervals. The structured solver's answers roll the
 * run forward whoever is timed, so that all contenders meet the same horizons.
 */
final class RollingTrial {
    private final BiFunction<Horizon, SolveHints, Trial.Answer> contender;
    private double seconds;
    private Trial.@Nullable Answer total;

    RollingTrial(BiFunction<Horizon, SolveHints, Trial.Answer> contender) {
        this.contender = contender;
    }

    /** The study must have as many intervals as are to be timed. Returns the answers, summed. */
    Trial.Answer run(Study study, Solver leader) {
        Solver timing = (horizon, hints) -> {
            time(horizon, hints);
            return leader.solve(horizon, hints);
        };
        Dispatcher dispatcher = new Dispatcher(study, timing, PluginSet.NONE.policyFor(study), System::nanoTime);
        DispatcherState dispatched = dispatcher.initialState();
        try (Feed feed = Feed.open(study)) {
            for (Feed.State fed = feed.initialState(); !feed.isFinished(fed); ) {
                Transition<Feed.State, WindEvent> published = feed.next(fed);
                fed = published.state();
                for (WindEvent event : published.events()) {
                    dispatched = dispatcher.isFinished(dispatched)
                            ? dispatched
                            : dispatcher.step(dispatched, event).state();
                }
            }
        }
        return Objects.requireNonNull(total);
    }

    /** Of the contender's solves alone. */
    double seconds() {
        return seconds;
    }

    private void time(Horizon horizon, SolveHints hints) {
        long began = System.nanoTime();
        try {
            Trial.Answer answer = contender.apply(horizon, hints);
            total = total == null ? answer : total.plus(answer);
        } finally {
            seconds += (System.nanoTime() - began) / 1e9;
        }
    }
}
