package io.windlass.commitment.rolling;

import io.windlass.commitment.CommitmentRequest;
import io.windlass.commitment.Committer;
import io.windlass.commitment.Schedule;
import io.windlass.commitment.UnitRuns;
import io.windlass.event.DispatchEvent.Committed.Stage;
import io.windlass.event.DispatchEvent.StatusChange;
import io.windlass.event.DispatchEvent.Statuses;
import io.windlass.grid.Networks;
import io.windlass.model.Carried;
import io.windlass.model.Decisions;
import io.windlass.model.Horizon;
import io.windlass.study.Disturbance;
import io.windlass.study.Study;
import io.windlass.study.UnitTerms;
import io.windlass.study.commitment.CommitmentSettings;
import io.windlass.study.commitment.CommitmentTerms;
import io.windlass.wind.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The steps that commitment adds to each interval. It keeps nothing: all that lasts is in a {@link CommitmentState}. */
public final class RollingCommitment {
    private final Study study;
    private final CommitmentSettings settings;
    private final Networks networks;
    private final Committer committer;
    private final boolean hasQuickUnit;

    /** A commitment's schedule, and the state in which it is in force. */
    public record Decided(Schedule schedule, CommitmentState state) {}

    public RollingCommitment(Study study, Networks networks, Committer committer) {
        this.study = study;
        settings = Objects.requireNonNull(study.commitment());
        this.networks = networks;
        this.committer = committer;
        hasQuickUnit = study.conditions().period(0, -1).terms(CommitmentTerms.class).stream()
                .anyMatch(CommitmentTerms::isQuick);
    }

    public CommitmentState initialState() {
        return new CommitmentState(
                new UnitRuns(settings.initialRuns()), new boolean[0][], new double[0][], new double[0][]);
    }

    /** The commitment with which an interval begins; null if it has none. */
    public @Nullable Stage stageOf(int interval) {
        if (interval % settings.every() == 0 || hasSurprise(interval - 1)) {
            return Stage.FULL;
        }
        return settings.quickHorizon() > 0 && hasQuickUnit ? Stage.QUICK : null;
    }

    /** A forecast that is wrong or missing is nothing that an operator sees happen. */
    private boolean hasSurprise(int interval) {
        return study.conditions().disturbancesIn(interval).stream()
                .filter(each -> each.first() == interval && !each.announced())
                .map(Disturbance::effect)
                .anyMatch(effect ->
                        !(effect instanceof Disturbance.ForecastBias || effect instanceof Disturbance.FeedSilence));
    }

    /** The most periods that a commitment looks at. */
    public int horizonOf(Stage stage) {
        return stage == Stage.FULL ? settings.horizon() : settings.quickHorizon();
    }

    /**
     * Commits units at the start of an interval.
     *
     * @param scenarios the policy's
     */
    public Decided commit(int interval, Stage stage, Scenarios scenarios, Carried carried, CommitmentState state) {
        if (stage == Stage.FULL) {
            Schedule full = committer.commit(
                    CommitmentRequest.full(study, networks, interval, scenarios, carried, state.runs()));
            return new Decided(full, state.with(full.on()));
        }
        ScheduleInForce inForce = inForce(interval, interval - 1, state);
        CommitmentRequest.Standing standing =
                new CommitmentRequest.Standing(inForce.on(), state.drawnMw(), state.heldMw());
        Horizon outlook = CommitmentRequest.quick(study, networks, interval, scenarios, carried, state.runs(), standing)
                .outlook();
        Schedule quick = committer.commit(
                new CommitmentRequest(ScheduleBounds.beforeStops(outlook, inForce), state.runs(), standing));
        return new Decided(quick, state.with(joined(quick, outlook, state.chosen())));
    }

    /**
     * A quick commitment's statuses, and then those chosen before. A quick unit that it leaves on runs on until it
     * could have come down from full output, or else plans would hold it below what the commitment counted on.
     */
    private static boolean[][] joined(Schedule quick, Horizon outlook, boolean[][] earlier) {
        int last = quick.periodCount() - 1;
        boolean[][] joined = new boolean[Math.max(last + 1, earlier.length)][];
        Arrays.setAll(joined, t -> (t <= last ? quick.on()[t] : earlier[t]).clone());
        List<CommitmentTerms> terms = outlook.terms(CommitmentTerms.class).get(last);
        for (int g = 0; g < terms.size(); g++) {
            UnitTerms unit = outlook.unit(last, g);
            double excessMw = terms.get(g).isQuick() && quick.isOn(last, g)
                    ? unit.maxMw() - terms.get(g).stopMw()
                    : 0;
            for (int t = last + 1; t < joined.length && excessMw > 0; t++) {
                joined[t][g] = true;
                excessMw -= unit.rampDownMw();
            }
        }
        return joined;
    }

    /** An interval's plan or balancing problem, within the schedule in force. */
    public Horizon bound(int interval, Horizon horizon, CommitmentState state) {
        ScheduleInForce inForce = inForce(interval, horizon.isBalancing() ? interval : interval - 1, state);
        int nextFull =
                horizon.isBalancing() && hasSurprise(interval) ? 1 : settings.every() - interval % settings.every();
        return ScheduleBounds.of(horizon, inForce, nextFull, settings.quickHorizon() > 0);
    }

    /** What ran, started and stopped in an interval, given its balancing problem from {@link #bound}. */
    public Statuses statuses(Horizon balancing, CommitmentState state) {
        boolean[] on = running(balancing);
        List<StatusChange> starts = new ArrayList<>();
        List<StatusChange> stops = new ArrayList<>();
        List<Integer> unavailable = new ArrayList<>();
        for (int g = 0; g < on.length; g++) {
            CommitmentTerms unit = balancing.terms(CommitmentTerms.class).get(0).get(g);
            int row = study.grid().generators().get(g).row();
            if (on[g] && state.runs().isOff(g)) {
                starts.add(new StatusChange(row, unit.startCost(-state.runs().intervals()[g])));
            } else if (!on[g] && state.runs().isOn(g)) {
                stops.add(new StatusChange(row, unit.isOut() ? 0 : unit.stopCost()));
            }
            UnitTerms range = balancing.unit(0, g);
            if (!unit.isSwitchable() && range.minMw() == 0 && range.maxMw() == 0) {
                unavailable.add(row);
            }
        }
        return new Statuses(on, starts, stops, unavailable);
    }

    /** The state of the next interval, once this one is balanced. */
    public CommitmentState carry(Horizon balancing, Decisions decisions, CommitmentState state) {
        BalancedOutcome outcome = new BalancedOutcome(balancing, decisions);
        int end = Math.min(balancing.periodCount(), 1 + settings.quickHorizon());
        boolean[][] chosen = state.chosen();
        return new CommitmentState(
                new UnitRuns(state.runs().after(running(balancing)).intervals(), outcome.aboveStopMw()),
                chosen.length > 1 ? Arrays.copyOfRange(chosen, 1, chosen.length) : chosen,
                IntStream.range(1, end).mapToObj(outcome::drawnMw).toArray(double[][]::new),
                IntStream.range(1, end).mapToObj(outcome::heldMw).toArray(double[][]::new));
    }

    /** No unit is on standby in a first period. */
    private static boolean[] running(Horizon horizon) {
        boolean[] on = new boolean[horizon.generatorCount()];
        for (int g = 0; g < on.length; g++) {
            on[g] = horizon.unit(0, g).duty() != UnitTerms.Duty.OFF;
        }
        return on;
    }

    private ScheduleInForce inForce(int interval, int seenThrough, CommitmentState state) {
        return new ScheduleInForce(study, interval, seenThrough, state.chosen(), state.runs());
    }
}
