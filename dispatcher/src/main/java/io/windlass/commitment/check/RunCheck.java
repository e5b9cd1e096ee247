package io.windlass.commitment.check;

import io.windlass.commitment.CommitmentRequest;
import io.windlass.commitment.UnitRuns;
import io.windlass.commitment.problem.CommitmentProblem;
import io.windlass.model.Decisions;
import io.windlass.model.Family;
import io.windlass.model.Horizon;
import io.windlass.study.ReserveTerms;
import io.windlass.study.UnitTerms;
import io.windlass.study.commitment.CommitmentTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** One unit in a schedule: (20), (21) and (23) to (26). */
final class RunCheck {
    private final CommitmentRequest request;
    private final Horizon horizon;
    private final int g;
    private final boolean[][] on;
    private final Decisions decisions;
    private final Verdict verdict;
    private final List<Integer> awards;
    /** A quick commitment takes a slow unit's statuses as given, and so is not to blame for them. */
    private final boolean isHeld;

    /** What it leaves for (27) in one period. */
    record Room(double headMw, double footMw, double restingMw) {}

    RunCheck(
            CommitmentProblem problem,
            int g,
            boolean[][] on,
            Decisions decisions,
            List<Integer> awards,
            Verdict verdict) {
        request = problem.request();
        horizon = problem.horizon();
        this.g = g;
        this.on = on;
        this.decisions = decisions;
        this.awards = awards;
        this.verdict = verdict;
        isHeld = request.standing() != null && terms(0).isSwitchable() && !terms(0).isQuick();
    }

    /** Returns its room in each period. */
    List<Room> check() {
        List<Room> rooms = new ArrayList<>();
        int run = terms(0).isSwitchable() ? request.runs().intervals()[g] : UnitRuns.LONG;
        for (int t = 0; t < on.length; t++) {
            checkStatus(t, run);
            rooms.add(checkOutput(t, run));
            run = UnitRuns.after(run, on[t][g]);
        }
        return rooms;
    }

    private void checkStatus(int t, int run) {
        CommitmentTerms terms = terms(t);
        CommitmentRequest.Standing standing = request.standing();
        verdict.require(
                on[t][g] ? !terms.isOut() : terms.isSwitchable(),
                t,
                () -> of(on[t][g] ? "the outage" : "the duty to run"));
        if (isHeld && standing != null) {
            verdict.require(on[t][g] == (standing.isOn(t, g) && !terms.isOut()), t, () -> of("the status in force"));
        }
        if (on[t][g] && run < 0) {
            verdict.require(isHeld || -run >= terms.minDown(), t, () -> of("the minimum down time (24)"));
            verdict.add(terms.startCost(-run));
        } else if (!on[t][g] && run > 0 && !terms.isOut()) {
            verdict.require(isHeld || run >= terms.minUp(), t, () -> of("the minimum up time (24)"));
            boolean wasTooHigh = t == 0
                    && (request.runs().isAboveStopMw(g) || previousMw(0) > terms.stopMw() + Verdict.TOLERANCE_MW);
            verdict.require(isHeld || !wasTooHigh, t, () -> of("the stopMw (25)"));
            verdict.add(terms.stopCost());
        }
    }

    private Room checkOutput(int t, int run) {
        UnitTerms unit = horizon.unit(t, g);
        double mw = decisions.of(Family.SETPOINT, g)[t];
        double floorMw = on[t][g] ? unit.minMw() : 0;
        double ceilingMw = on[t][g] ? unit.maxMw() : 0;
        if (on[t][g] && run < 0) {
            ceilingMw = Math.min(ceilingMw, terms(t).startMw());
        }
        if (t + 1 < on.length && !on[t + 1][g] && !terms(t + 1).isOut()) {
            ceilingMw = Math.min(ceilingMw, terms(t).stopMw());
        }
        double upMw = awardsMw(t, product -> product.isUp());
        double downMw = awardsMw(t, product -> !product.isUp());
        verdict.atMost(mw + upMw, ceilingMw, t, () -> of("the ceiling (20, 25)"));
        verdict.atMost(mw, on[t][g] ? unit.mostSetpointMw() : 0, t, () -> of("the descent to a stop (25)"));
        verdict.atMost(floorMw, mw - downMw, t, () -> of("the floor (20)"));
        verdict.atMost(upMw, unit.upLimitMw(), t, () -> of("the regulation (20)"));
        verdict.atMost(downMw, unit.downLimitMw(), t, () -> of("the regulation (20)"));
        checkAwards(t, unit);
        if (on[t][g] && run >= 0 && !Double.isNaN(previousMw(t))) {
            checkRamps(t, unit, mw);
        }
        verdict.add(on[t][g] ? horizon.hours() * unit.cost().costPerHour(mw) : 0);
        boolean isResting = t > 0 && !on[t][g] && terms(t).isQuick();
        return new Room(ceilingMw - mw - upMw, mw - floorMw - downMw, isResting ? unit.maxMw() : 0);
    }

    private void checkAwards(int t, UnitTerms unit) {
        for (int award : awards) {
            ReserveTerms product = product(t, award);
            double mw = decisions.of(Family.AWARD, award)[t];
            double rampMw = product.isUp() ? unit.rampUpMw() : unit.rampDownMw();
            double reachMw =
                    Double.isInfinite(product.withinHours()) ? mw : rampMw * product.withinHours() / horizon.hours();
            boolean isHolder =
                    product.holders().contains(horizon.awards().get(award).holder());
            verdict.atMost(mw, isHolder ? reachMw : 0, t, () -> of("the reach (21)"));
            verdict.atMost(0, mw, t, () -> of("the sign of an award"));
        }
    }

    /** A ramp is as wide as a step of the unit's range could force it to be. */
    private void checkRamps(int t, UnitTerms unit, double mw) {
        double beforeMw = previousMw(t);
        double forcedRiseMw =
                unit.minMw() - (t == 0 ? beforeMw : horizon.unit(t - 1, g).minMw());
        double forcedFallMw = (t == 0 ? beforeMw : horizon.unit(t - 1, g).mostSetpointMw()) - unit.mostSetpointMw();
        double heldMw = awardsMw(t, product -> product.isUp() && Double.isInfinite(product.withinHours()));
        verdict.atMost(mw + heldMw - beforeMw, Math.max(unit.rampUpMw(), forcedRiseMw), t, () -> of("the ramp (25)"));
        if (t > 0 || !isHeld) {
            verdict.atMost(beforeMw - mw, Math.max(unit.rampDownMw(), forcedFallMw), t, () -> of("the ramp (25)"));
        }
    }

    private double previousMw(int t) {
        double[] carriedMw = horizon.carried().setpointsMw();
        return t > 0 ? decisions.of(Family.SETPOINT, g)[t - 1] : carriedMw == null ? Double.NaN : carriedMw[g];
    }

    private double awardsMw(int t, Predicate<ReserveTerms> counts) {
        double mw = 0;
        for (int award : awards) {
            mw += counts.test(product(t, award)) ? decisions.of(Family.AWARD, award)[t] : 0;
        }
        return mw;
    }

    private ReserveTerms product(int t, int award) {
        return horizon.terms(ReserveTerms.class)
                .get(t)
                .get(horizon.awards().get(award).product());
    }

    private CommitmentTerms terms(int t) {
        return horizon.terms(CommitmentTerms.class).get(t).get(g);
    }

    private String of(String rule) {
        return rule + " of generator " + horizon.grid().generators().get(g).row();
    }
}
