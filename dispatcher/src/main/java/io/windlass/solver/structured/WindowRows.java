package io.windlass.solver.structured;

import io.windlass.model.ConservationWindow;
import io.windlass.model.Horizon;
import io.windlass.solver.kernel.Lanes;
import io.windlass.study.ResponseTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows (6): one per scenario for each window that leaves a choice. The shared block of a balancing problem is in
 * every scenario's row. A window that leaves no choice has no rows, and forces its load's response.
 */
final class WindowRows {
    final double[] dual;
    final double[] residualMw;
    /** By slot: the Newton equation's right-hand side, and after the solve the duals' step. */
    final double[][] step;

    private final Horizon horizon;
    private final List<ConservationWindow> windows = new ArrayList<>();
    /** {@code [load][t]}: a position in {@link #windows}, or −1. */
    private final int[][] windowAt;
    /** {@code [load][t]}: {@code less − more}, or NaN where there is a choice. */
    private final double[][] forcedMw;

    WindowRows(Horizon horizon) {
        this.horizon = horizon;
        windowAt = new int[horizon.flexibleLoadCount()][horizon.periodCount()];
        forcedMw = new double[horizon.flexibleLoadCount()][horizon.periodCount()];
        for (int load = 0; load < windowAt.length; load++) {
            Arrays.fill(windowAt[load], -1);
            Arrays.fill(forcedMw[load], Double.NaN);
        }
        for (ConservationWindow window : horizon.windows()) {
            if (leavesNoChoice(window)) {
                force(window);
            } else {
                Arrays.fill(windowAt[window.load()], window.firstPeriod(), window.endPeriod(), windows.size());
                windows.add(window);
            }
        }
        dual = new double[windows.size() * horizon.scenarioCount()];
        residualMw = new double[dual.length];
        step = new double[2][dual.length];
    }

    private boolean leavesNoChoice(ConservationWindow window) {
        return window.shiftedMw() >= roomMw(window, window.firstPeriod(), 1) - Column.TIGHT_MW
                || -window.shiftedMw() >= roomMw(window, window.firstPeriod(), -1) - Column.TIGHT_MW
                || endsWithSharedBlock(window);
    }

    /** Then all scenarios' rows would be the same one. */
    boolean endsWithSharedBlock(ConservationWindow window) {
        return horizon.isBalancing()
                && window.firstPeriod() == 0
                && roomMw(window, 1, 1) + roomMw(window, 1, -1) <= Column.TIGHT_MW;
    }

    /** How much a load can give up, for a positive sign, or else take on, in the rest of a window. */
    double roomMw(ConservationWindow window, int fromPeriod, double sign) {
        double roomMw = 0;
        for (int t = fromPeriod; t < window.endPeriod(); t++) {
            roomMw += limitMw(horizon.response(t, window.load()), sign);
        }
        return roomMw;
    }

    private static double limitMw(ResponseTerms terms, double sign) {
        return sign > 0 ? terms.lessLimitMw() : terms.moreLimitMw();
    }

    private void force(ConservationWindow window) {
        double debtMw = window.shiftedMw();
        double share = debtMw == 0 ? 0 : debtMw / roomMw(window, window.firstPeriod(), debtMw);
        for (int t = window.firstPeriod(); t < window.endPeriod(); t++) {
            forcedMw[window.load()][t] = share * limitMw(horizon.response(t, window.load()), debtMw);
        }
    }

    /** The windows that have rows. Window i has the rows from {@code i · scenarios} on. */
    List<ConservationWindow> windows() {
        return windows;
    }

    /** A position in {@link #windows()}, or −1. */
    int windowAt(int load, int t) {
        return windowAt[load][t];
    }

    boolean isForced(int load, int t) {
        return !Double.isNaN(forcedMw[load][t]);
    }

    /** {@code less − more} where it is forced, and otherwise 0. */
    double forcedMw(int load, int t) {
        return isForced(load, t) ? forcedMw[load][t] : 0;
    }

    void beginResiduals() {
        int scenarios = horizon.scenarioCount();
        for (int i = 0; i < windows.size(); i++) {
            Arrays.fill(
                    residualMw,
                    i * scenarios,
                    (i + 1) * scenarios,
                    windows.get(i).shiftedMw());
        }
    }

    Tally.Progress progress() {
        double residualGap = 0;
        double worstMw = 0;
        for (int row = 0; row < dual.length; row++) {
            residualGap += Math.abs(dual[row] * residualMw[row]);
            worstMw = Math.max(worstMw, Math.abs(residualMw[row]));
        }
        return new Tally.Progress(0, 0, residualGap, worstMw);
    }

    /** Writes into a load's lanes the value of the row, or rows, that each is in. */
    void spread(double[] byRow, int load, Span span, double[] lanes) {
        int scenarios = horizon.scenarioCount();
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            int row = windowAt[load][t] * scenarios;
            if (row < 0) {
                Arrays.fill(lanes, span.firstLane(t), span.firstLane(t + 1), 0);
            } else if (span.lanesIn(t) == scenarios) {
                System.arraycopy(byRow, row, lanes, span.firstLane(t), scenarios);
            } else {
                lanes[span.firstLane(t)] = Lanes.sum(byRow, row, row + scenarios);
            }
        }
    }

    /** Subtracts each of a load's lanes from the row, or rows, that it is in. */
    void subtract(double[] byRow, int load, Span span, double[] lanes) {
        int scenarios = horizon.scenarioCount();
        for (int t = span.firstPeriod(); t < span.endPeriod(); t++) {
            int row = windowAt[load][t] * scenarios;
            int first = span.firstLane(t);
            int stride = span.lanesIn(t) == scenarios ? 1 : 0;
            for (int s = 0; row >= 0 && s < scenarios; s++) {
                byRow[row + s] -= lanes[first + stride * s];
            }
        }
    }

    void move(Step taken) {
        Lanes.addScaled(dual, taken.dualLength(), step[taken.slot()]);
    }
}
