package io.windlass.commitment.problem;

import io.windlass.commitment.CommitmentRequest;
import io.windlass.commitment.UnitRuns;
import io.windlass.model.Horizon;
import io.windlass.study.UnitTerms;
import io.windlass.study.commitment.CommitmentTerms;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit over a commitment's horizon, with outages and the time before the horizon worked into its limits. */
public final class CommittedUnit {
    private static final double ROUNDING_MW = 1e-6;
    private static final int KINDS_OF_PERIOD = 4;

    private final Horizon horizon;
    private final int generator;
    private final CommitmentTerms[] terms;
    private final int run;
    private final double previousMw;
    private final Statuses allowed;
    private final double[] rampUpMw;
    private final double[] rampDownMw;
    private final ReserveOffer up;
    private final ReserveOffer down;
    private final StraightFuel[] fuel;
    private final @Nullable OperatingPoints[] points;

    CommittedUnit(CommitmentRequest request, Horizon horizon, int generator, List<Integer> awards) {
        this.horizon = horizon;
        this.generator = generator;
        int periods = horizon.periodCount();
        List<List<CommitmentTerms>> all = horizon.terms(CommitmentTerms.class);
        terms = new CommitmentTerms[periods];
        Arrays.setAll(terms, t -> all.get(t).get(generator));
        run = terms[0].isSwitchable() ? request.runs().intervals()[generator] : UnitRuns.LONG;
        double[] setpointsMw = horizon.carried().setpointsMw();
        previousMw = setpointsMw == null || run < 0 ? Double.NaN : setpointsMw[generator];
        rampUpMw = new double[periods];
        rampDownMw = new double[periods];
        findRamps();
        CommitmentRequest.Standing standing = request.standing();
        allowed = standing == null || terms[0].isQuick() || !terms[0].isSwitchable()
                ? allowedByRules(request.runs().isAboveStopMw(generator))
                : held(standing);
        up = new ReserveOffer(horizon, generator, awards, true);
        down = new ReserveOffer(horizon, generator, awards, false);
        fuel = new StraightFuel[periods];
        Arrays.setAll(fuel, t -> t > 0 && unit(t).equals(unit(t - 1)) ? fuel[t - 1] : StraightFuel.of(unit(t)));
        points = new OperatingPoints[KINDS_OF_PERIOD * periods];
    }

    /** As in a plan, a unit's range wins where its ramp cannot reach it. */
    private void findRamps() {
        boolean isFree = Double.isNaN(previousMw);
        rampUpMw[0] = isFree ? Double.POSITIVE_INFINITY : Math.max(unit(0).rampUpMw(), floorMw(0) - previousMw);
        rampDownMw[0] =
                isFree ? Double.POSITIVE_INFINITY : Math.max(unit(0).rampDownMw(), previousMw - mostSetpointMw(0));
        for (int t = 1; t < terms.length; t++) {
            rampUpMw[t] = Math.max(unit(t).rampUpMw(), floorMw(t) - floorMw(t - 1));
            rampDownMw[t] = Math.max(unit(t).rampDownMw(), mostSetpointMw(t - 1) - mostSetpointMw(t));
        }
    }

    /** What (24) and (25) leave open, given the time before the horizon. */
    private Statuses allowedByRules(boolean wasAboveStopMw) {
        boolean[] must = new boolean[terms.length];
        boolean[] may = new boolean[terms.length];
        boolean isBound = run > 0;
        double leastMw = Double.isNaN(previousMw) ? 0 : previousMw;
        for (int t = 0; t < terms.length; t++) {
            boolean isTooHigh =
                    leastMw > terms[Math.max(0, t - 1)].stopMw() + ROUNDING_MW || (t == 0 && wasAboveStopMw);
            isBound &= !isOut(t) && (t < minUp() - run || isTooHigh);
            leastMw = Math.max(floorMw(t), leastMw - rampDownMw[t]);
            must[t] = isBound || !terms[t].isSwitchable();
            may[t] = !isOut(t) && (run >= 0 || t >= minDown() + run);
        }
        return new Statuses(must, may);
    }

    /** A schedule in force is kept even if the unit has to come down faster than its ramp for it. */
    private Statuses held(CommitmentRequest.Standing standing) {
        boolean[] on = new boolean[terms.length];
        double highestMw = Double.POSITIVE_INFINITY;
        for (int t = on.length - 1; t >= 0; t--) {
            on[t] = standing.isOn(t, generator) && !isOut(t);
            if (t + 1 < on.length) {
                highestMw = on[t + 1] ? highestMw + rampDownMw[t + 1] : ceilingMw(t, false, true);
            }
        }
        if (!Double.isNaN(previousMw)) {
            rampDownMw[0] = Math.max(rampDownMw[0], previousMw - highestMw);
        }
        return Statuses.fixed(on);
    }

    private UnitTerms unit(int t) {
        return horizon.unit(t, generator);
    }

    /** Its index among the grid's generators. */
    public int generator() {
        return generator;
    }

    public int bus() {
        return horizon.grid().generators().get(generator).bus();
    }

    /** As the case gives it. */
    public double sizeMw() {
        return horizon.grid().generators().get(generator).sizeMw();
    }

    public int periodCount() {
        return terms.length;
    }

    /** As in {@link UnitRuns}. A unit that is not switchable has always been on. */
    public int run() {
        return run;
    }

    /** Its set-point before the horizon; NaN if it is free or the unit was off. */
    public double previousMw() {
        return previousMw;
    }

    public Statuses allowed() {
        return allowed;
    }

    public int minUp() {
        return terms[0].minUp();
    }

    public int minDown() {
        return terms[0].minDown();
    }

    public CommitmentTerms terms(int t) {
        return terms[t];
    }

    public boolean isOut(int t) {
        return terms[t].isOut();
    }

    /** An outage costs no stop, and nor does a first status that is free. */
    public double stopCost(int t) {
        return isOut(t) || (t == 0 && run == 0) ? 0 : terms[t].stopCost();
    }

    /** The cost of a start that no stop within the horizon precedes, or else of the coldest that is possible. */
    public double dearestStartCost(int t) {
        return run == 0 ? terms[t].coldestStartCost() : terms[t].startCost(t + Math.max(0, -run));
    }

    public double floorMw(int t) {
        return unit(t).minMw();
    }

    public double capacityMw(int t) {
        return unit(t).maxMw();
    }

    /** Below its capacity while a schedule in force brings it down for a stop. */
    public double mostSetpointMw(int t) {
        return unit(t).mostSetpointMw();
    }

    /** For output and up awards, in a period that may be the first or the last of a run. An outage overrides stopMw. */
    public double ceilingMw(int t, boolean isFirst, boolean isLast) {
        double mw = isFirst ? Math.min(capacityMw(t), terms[t].startMw()) : capacityMw(t);
        return isLast && t + 1 < terms.length && !isOut(t + 1) ? Math.min(mw, terms[t].stopMw()) : mw;
    }

    /** What it adds to {@code started} in (27) while it is off. */
    public double restingMw(int t) {
        return t > 0 && terms[t].isQuick() ? capacityMw(t) : 0;
    }

    /** From the period before, if it is on in both; infinite where that cannot bind. */
    public double rampUpMw(int t) {
        return rampUpMw[t] < capacityMw(t) - (t > 0 ? floorMw(t - 1) : previousMw)
                ? rampUpMw[t]
                : Double.POSITIVE_INFINITY;
    }

    public double rampDownMw(int t) {
        return rampDownMw[t] < (t > 0 ? capacityMw(t - 1) : previousMw) - floorMw(t)
                ? rampDownMw[t]
                : Double.POSITIVE_INFINITY;
    }

    public ReserveOffer offer(boolean isUp) {
        return isUp ? up : down;
    }

    /** The most of one product that it can hold with these points. */
    public double mostAwardMw(int t, int product, OperatingPoints with) {
        return Math.max(
                Math.min(up.limitMw(t, product), with.upRoomMw()[0]),
                Math.min(down.limitMw(t, product), with.downRoomMw()[with.count() - 1]));
    }

    public OperatingPoints points(int t, boolean isFirst, boolean isLast) {
        int index = KINDS_OF_PERIOD * t + (isFirst ? 1 : 0) + (isLast ? 2 : 0);
        OperatingPoints known = points[index];
        if (known == null) {
            known = findPoints(t, index, ceilingMw(t, isFirst, isLast));
            points[index] = known;
        }
        return known;
    }

    private OperatingPoints findPoints(int t, int index, double ceilingMw) {
        if (index % KINDS_OF_PERIOD > 0 && ceilingMw == capacityMw(t)) {
            return points(t, false, false);
        }
        OperatingPoints earlier = t == 0 ? null : points[index - KINDS_OF_PERIOD];
        if (earlier != null && earlier.ceilingMw() == ceilingMw && isAsBefore(t)) {
            return earlier;
        }
        StraightFuel curve = fuel[t];
        return OperatingPoints.of(
                floorMw(t),
                ceilingMw,
                up.roomMw(t),
                down.roomMw(t),
                curve.bendsMw(),
                mw -> horizon.hours() * curve.perHour(mw));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isAsBefore(int t) {
        return fuel[t] == fuel[t - 1] && up.roomMw(t) == up.roomMw(t - 1) && down.roomMw(t) == down.roomMw(t - 1);
    }

    /** Makes the points' cost exact at an output, if it is too low there by more than an amount, and says if it was. */
    public boolean refineFuel(int t, double outputMw, double leastError) {
        if (horizon.hours() * fuel[t].shortfallPerHour(outputMw) <= leastError) {
            return false;
        }
        setFuel(t, fuel[t].refinedAt(outputMw));
        return true;
    }

    /** Takes the quadratic term out of a period's points, and returns its factor over the period. */
    public double setSquareAside(int t) {
        setFuel(t, new StraightFuel(unit(t), new double[0]));
        return horizon.hours() * unit(t).cost().quadratic();
    }

    private void setFuel(int t, StraightFuel curve) {
        fuel[t] = curve;
        Arrays.fill(points, KINDS_OF_PERIOD * t, KINDS_OF_PERIOD * (t + 1), null);
    }
}
