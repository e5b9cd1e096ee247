package io.windlass.solver.structured;

import io.windlass.solver.kernel.Lanes;
import java.util.Arrays;

/** A flexible load in one slab. Its {@code more} and {@code less} answer to the grid's rows and to a window's. */
final class LoadLanes implements Variables {
    final int siteIndex;
    final Column more;
    final Column less;
    /** Its value is the site's plus the window's. Its sums are what the window's row counts. */
    final Site account;

    private final int load;
    private final Site site;
    private final Span span;
    private final WindowRows windows;

    LoadLanes(int load, int siteIndex, Site site, Span span, WindowRows windows) {
        this.load = load;
        this.siteIndex = siteIndex;
        this.site = site;
        this.span = span;
        this.windows = windows;
        account = new Site(span.laneCount());
        more = new Column(account, -1, Column.Limit.FINITE);
        less = new Column(account, 1, Column.Limit.FINITE);
    }

    @Override
    public void evaluate(double[] blockWeight, Tally tally) {
        windows.spread(windows.dual, load, span, account.value);
        Lanes.addScaled(account.value, 1, site.value);
        Arrays.fill(account.sumMw, 0);
        Arrays.fill(account.theta, 0);
        more.evaluate(blockWeight, tally);
        less.evaluate(blockWeight, tally);
        Lanes.addScaled(site.sumMw, 1, account.sumMw);
        Lanes.addScaled(site.theta, 1, account.theta);
    }

    @Override
    public void reduce(Aim aim) {
        Arrays.fill(account.stepMw, 0);
        more.reduce(aim);
        less.reduce(aim);
        Lanes.addScaled(site.stepMw, 1, account.stepMw);
    }

    /** Once the site's value step is the one for set-points and windows that stay as they are. */
    void driveWindows() {
        Lanes.addProduct(account.stepMw, 1, account.theta, site.valueStep);
    }

    /** Once the windows' steps are known. */
    void deliverStep(int slot) {
        windows.spread(windows.step[slot], load, span, account.valueStep);
        Lanes.addProduct(site.stepMw, 1, account.theta, account.valueStep);
    }

    @Override
    public void expand(Aim aim, Tally tally) {
        Lanes.addScaled(account.valueStep, 1, site.valueStep);
        more.expand(aim, tally);
        less.expand(aim, tally);
    }

    @Override
    public void move(Step taken) {
        more.move(taken);
        less.move(taken);
    }
}
