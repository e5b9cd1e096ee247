package io.windlass.commitment.rolling;

import io.windlass.commitment.UnitRuns;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.Study;
import io.windlass.study.commitment.CommitmentTerms;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The statuses that units will have from an interval on, unless a later commitment changes them, and the ceilings that
 * their starts and stops put on them. Periods count from that interval.
 */
final class ScheduleInForce {
    private final UnitRuns before;
    private final List<Period> periods;
    private final List<List<CommitmentTerms>> terms;
    private final boolean[][] on;
    private final boolean[][] mayStart;
    private final double[][] stoppingMw;

    /**
     * @param chosen by period and generator; past its end, its last statuses hold
     * @param seenThrough the last interval whose surprises are known
     */
    ScheduleInForce(Study study, int interval, int seenThrough, boolean[][] chosen, UnitRuns before) {
        this.before = before;
        int seenByOthers = Math.max(
                study.horizon(), Objects.requireNonNull(study.commitment()).quickHorizon());
        int count = Math.min(
                Math.max(chosen.length, seenByOthers), study.conditions().coveredIntervals() - interval);
        periods = IntStream.range(0, count)
                .mapToObj(t -> study.conditions().period(interval + t, seenThrough))
                .toList();
        terms = periods.stream()
                .map(period -> period.terms(CommitmentTerms.class))
                .toList();
        on = new boolean[count][before.intervals().length];
        mayStart = new boolean[count][on[0].length];
        stoppingMw = new double[count][on[0].length];
        for (int g = 0; g < on[0].length; g++) {
            follow(g, chosen);
            comeDown(g);
        }
    }

    /**
     * A commitment has kept outages and minimum times as far as it looked and knew. They may still overrule it after a
     * surprise, past its end, and where a quick commitment's statuses join those of a full one.
     */
    private void follow(int g, boolean[][] chosen) {
        int run = before.intervals()[g];
        for (int t = 0; t < on.length; t++) {
            CommitmentTerms unit = terms(t, g);
            boolean isTooSoon = run != 0 && Math.abs(run) < (run > 0 ? unit.minUp() : unit.minDown());
            boolean isWanted = isTooSoon ? run > 0 : chosen[Math.min(t, chosen.length - 1)][g];
            on[t][g] = !unit.isSwitchable() || (isWanted && !unit.isOut());
            // A later commitment could call off a stop that is still to come, but not an outage.
            boolean owesRest =
                    isTooSoon && run < 0 && (t + run <= 0 || terms(t + run, g).isOut());
            mayStart[t][g] = !unit.isOut() && !owesRest;
            run = UnitRuns.after(run, on[t][g]);
        }
    }

    private void comeDown(int g) {
        double mostMw = Double.POSITIVE_INFINITY;
        for (int t = on.length - 1; t >= 0; t--) {
            if (t + 1 == on.length || !on[t][g] || terms(t + 1, g).isOut()) {
                mostMw = Double.POSITIVE_INFINITY;
            } else {
                mostMw = on[t + 1][g]
                        ? mostMw + periods.get(t + 1).units().get(g).rampDownMw()
                        : terms(t, g).stopMw();
            }
            stoppingMw[t][g] = mostMw;
        }
    }

    /** By period and generator. */
    boolean[][] on() {
        return on;
    }

    CommitmentTerms terms(int t, int generator) {
        return terms.get(t).get(generator);
    }

    /** Whether neither an outage nor its minimum down time keeps it off. */
    boolean mayStart(int t, int generator) {
        return mayStart[t][generator];
    }

    /** A unit whose first status is free is in it already. */
    boolean starts(int t, int generator) {
        return on[t][generator] && (t == 0 ? before.isOff(generator) : !on[t - 1][generator]);
    }

    /** The most from which it can still come down to {@code stopMw} by the end of its run. */
    double stoppingMw(int t, int generator) {
        return stoppingMw[t][generator];
    }

    /**
     * The most output, with up awards, that its stop allows. By (25) a commitment may count on a unit's reserve until its
     * last interval, so until then such a unit comes down only in its set-point.
     */
    double ceilingBeforeStopMw(int t, int generator) {
        boolean runsOn = t + 1 < on.length && on[t + 1][generator];
        return runsOn && Double.isFinite(stoppingMw(t, generator)) && offersUpReserve(t, generator)
                ? Double.POSITIVE_INFINITY
                : stoppingMw(t, generator);
    }

    private boolean offersUpReserve(int t, int generator) {
        ReserveTerms.Holder holder = new ReserveTerms.Holder(ReserveTerms.Holder.Kind.GENERATOR, generator);
        return periods.get(t).terms(ReserveTerms.class).stream()
                .anyMatch(product -> product.isUp() && product.holders().contains(holder));
    }

    /** The most that its start and its stop allow. */
    double ceilingMw(int t, int generator) {
        return Math.min(
                ceilingBeforeStopMw(t, generator),
                starts(t, generator) ? terms(t, generator).startMw() : Double.POSITIVE_INFINITY);
    }
}
