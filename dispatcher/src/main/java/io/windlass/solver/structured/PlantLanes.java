package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;

/** A plant in one slab: its regulation, and all that passes between its set-points and the blocks. */
final class PlantLanes implements Variables {
    final int siteIndex;
    final Regulation up;
    final Regulation down;
    /** {@code a = 1 − a_up − a_down}: the share of a set-point's step that reaches the grid. */
    final double[] delivered;

    private final int plant;
    private final Site site;
    private final Span span;
    private final Setpoints setpoints;
    private final double[] setpointStep;
    private final double[] scratch;

    /** A slab's plants share one {@code scratch}. */
    PlantLanes(int plant, int siteIndex, Site site, Span span, Setpoints setpoints, double[] scratch) {
        this.plant = plant;
        this.siteIndex = siteIndex;
        this.site = site;
        this.span = span;
        this.setpoints = setpoints;
        this.scratch = scratch;
        delivered = new double[span.laneCount()];
        setpointStep = new double[span.laneCount()];
        up = new Regulation(site, 1, setpointStep, scratch);
        down = new Regulation(site, -1, setpointStep, scratch);
    }

    @Override
    public void evaluate(double[] blockWeight, Tally tally) {
        spread(setpoints.mw, scratch);
        Lanes.addScaled(site.sumMw, 1, scratch);
        Arrays.fill(scratch, 0);
        up.evaluate(blockWeight, tally);
        down.evaluate(blockWeight, tally);
        gather(scratch, setpoints.diagonal);
        Lanes.setSum(scratch, site.value, -1, up.headroom.dual);
        Lanes.addScaled(scratch, 1, down.headroom.dual);
        gather(scratch, setpoints.value);
        setDelivered(delivered, up.displaced, down.displaced);
    }

    private static void setDelivered(double[] delivered, double[] displacedUp, double[] displacedDown) {
        for (int i = 0; i < delivered.length; i++) {
            delivered[i] = 1 - displacedUp[i] - displacedDown[i];
        }
    }

    @Override
    public void reduce(Aim aim) {
        up.reduce(aim);
        down.reduce(aim);
        Lanes.copy(scratch, site.value);
        up.addSetpointDrive(scratch);
        down.addSetpointDrive(scratch);
        gather(scratch, setpoints.columnDrive);
    }

    /** Once the site's value step is the one for set-points and windows that stay as they are. */
    void driveSetpoints() {
        Lanes.setProduct(scratch, delivered, site.valueStep);
        gather(scratch, setpoints.drive);
    }

    /** Once the set-points' steps are known. */
    void deliverStep() {
        spread(setpoints.drive, setpointStep);
        Lanes.addProduct(site.stepMw, 1, delivered, setpointStep);
    }

    @Override
    public void expand(Aim aim, Tally tally) {
        up.expand(aim, tally);
        down.expand(aim, tally);
    }

    @Override
    public void move(Step taken) {
        up.move(taken);
        down.move(taken);
    }

    private void spread(double[] bySetpoint, double[] lanes) {
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            Arrays.fill(lanes, span.firstLane(t), span.firstLane(t + 1), bySetpoint[setpoints.lane(t, plant)]);
        }
    }

    private void gather(double[] lanes, double[] bySetpoint) {
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            bySetpoint[setpoints.lane(t, plant)] = Lanes.sum(lanes, span.firstLane(t), span.firstLane(t + 1));
        }
    }
}
