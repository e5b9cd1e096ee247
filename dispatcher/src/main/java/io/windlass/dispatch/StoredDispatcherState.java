package io.windlass.dispatch;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.windlass.model.Carried;
import io.windlass.model.FlowLimit;
import io.windlass.solver.hints.SolveHints;
import io.windlass.solver.prices.PeriodPrices;
import io.windlass.stored.Added;
import io.windlass.stored.StateForm;
import io.windlass.stored.Stored;
import io.windlass.wind.Scenarios;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A {@link DispatcherState} as checkpoints hold it. What a new kind of element carries over joins {@link Carryover}. */
@Stored
public record StoredDispatcherState(
        Stage stage,
        int interval,
        Carryover carried,
        double @Nullable [] committedMw,
        @Nullable Prices plannedPrices,
        Hints watch,
        Inbox wind,
        Solves solves,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StoredCommitment commitment) {
    public static final StateForm<DispatcherState, StoredDispatcherState> FORM =
            new StateForm<>(StoredDispatcherState.class, StoredDispatcherState::of, StoredDispatcherState::restore);

    private static StoredDispatcherState of(DispatcherState state) {
        return new StoredDispatcherState(
                Stage.valueOf(state.stage().name()),
                state.interval(),
                Carryover.of(state.carried()),
                state.committedMw(),
                state.plannedPrices() == null ? null : Prices.of(state.plannedPrices()),
                Hints.of(state.hints()),
                Inbox.of(state.wind()),
                Solves.of(state.solves()),
                state.commitment() == null ? null : StoredCommitment.of(state.commitment()));
    }

    private DispatcherState restore() {
        return new DispatcherState(
                DispatcherState.Stage.valueOf(stage.name()),
                interval,
                carried.restore(),
                committedMw,
                plannedPrices == null ? null : plannedPrices.restore(),
                watch.restore(),
                wind.restore(),
                solves.restore(),
                commitment == null ? null : commitment.restore());
    }

    enum Stage {
        NEW,
        RUNNING,
        ENDED
    }

    record Carryover(
            double @Nullable [] setpointsMw,
            double[] shiftedMw,
            @Added double[] storedMwh) {
        static Carryover of(Carried carried) {
            return new Carryover(carried.setpointsMw(), carried.shiftedMw(), carried.storedMwh());
        }

        Carried restore() {
            return new Carried(setpointsMw, shiftedMw, storedMwh);
        }
    }

    record OutageHint(int line, int outage, int solvesLeft) {}

    record Prices(double[] atBuses, @Added double[] ofReserves) {
        static Prices of(PeriodPrices prices) {
            return new Prices(prices.atBuses(), prices.ofReserves());
        }

        PeriodPrices restore() {
            return new PeriodPrices(atBuses, ofReserves);
        }
    }

    record Hints(
            SortedMap<Integer, Integer> lineSolvesLeft,
            SortedMap<Integer, Integer> restingSolves,
            @Added List<OutageHint> outageLimits,
            @Added SortedMap<Integer, Integer> reserveSolves) {
        static Hints of(SolveHints hints) {
            SortedMap<Integer, Integer> lines = new TreeMap<>();
            List<OutageHint> outages = new ArrayList<>();
            hints.limitSolvesLeft().forEach((limit, left) -> {
                if (limit.isAfterOutage()) {
                    outages.add(new OutageHint(limit.line(), limit.outage(), left));
                } else {
                    lines.put(limit.line(), left);
                }
            });
            return new Hints(lines, hints.restingSolves(), outages, hints.requirementSolves());
        }

        SolveHints restore() {
            SortedMap<FlowLimit, Integer> limits = new TreeMap<>();
            lineSolvesLeft.forEach((line, left) -> limits.put(new FlowLimit(line), left));
            outageLimits.forEach(hint -> limits.put(new FlowLimit(hint.line(), hint.outage()), hint.solvesLeft()));
            return new SolveHints(limits, restingSolves, reserveSolves);
        }
    }

    record Inbox(
            List<Issue> issues,
            List<Observed> waiting,
            @Nullable Observed last,
            int waitsFrom,
            List<Integer> unobserved) {
        static Inbox of(WindInbox inbox) {
            return new Inbox(
                    inbox.issues().stream().map(Issue::of).toList(),
                    inbox.waiting().stream().map(Observed::of).toList(),
                    inbox.last() == null ? null : Observed.of(inbox.last()),
                    inbox.waitsFrom(),
                    inbox.unobserved());
        }

        WindInbox restore() {
            return new WindInbox(
                    issues.stream().map(Issue::restore).toList(),
                    waiting.stream().map(Observed::restore).toList(),
                    last == null ? null : last.restore(),
                    waitsFrom,
                    unobserved);
        }
    }

    record Issue(Instant issued, int usableFrom, int firstInterval, Paths scenarios) {
        static Issue of(WindInbox.Issue issue) {
            Paths paths = new Paths(
                    issue.scenarios().probabilities(), issue.scenarios().windMw());
            return new Issue(issue.issued(), issue.usableFrom(), issue.firstInterval(), paths);
        }

        WindInbox.Issue restore() {
            return new WindInbox.Issue(
                    issued, usableFrom, firstInterval, new Scenarios(scenarios.probabilities(), scenarios.windMw()));
        }
    }

    record Paths(double[] probabilities, double[][][] windMw) {
        Paths {
            // Refused while it is read, so that a user hears of a damaged checkpoint.
            new Scenarios(probabilities, windMw);
        }
    }

    record Observed(int interval, double[] windMw) {
        static Observed of(WindInbox.Observed observed) {
            return new Observed(observed.interval(), observed.windMw());
        }

        WindInbox.Observed restore() {
            return new WindInbox.Observed(interval, windMw);
        }
    }

    record Solves(long done, long iterations, long fallbacks) {
        static Solves of(DispatcherState.SolveCounts counts) {
            return new Solves(counts.done(), counts.iterations(), counts.fallbacks());
        }

        DispatcherState.SolveCounts restore() {
            return new DispatcherState.SolveCounts(done, iterations, fallbacks);
        }
    }
}
