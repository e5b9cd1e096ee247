package io.windlass.solver.lp.engine;

import com.sun.jna.Pointer;
import io.windlass.solver.SolveException;
import io.windlass.solver.lp.LinearProgram;
import io.windlass.solver.lp.LpSolution;
import io.windlass.solver.lp.SparseVectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** HiGHS's simplex method, on one thread so that answers repeat. */
public final class HighsEngine extends WarmEngine {
    final HighsApi api = HighsApi.LIBRARY.get();
    final Pointer highs = api.create();

    /** The columns that were added or changed since the last solve below a cutoff, and that solve's duals. */
    private final BitSet unplaced = new BitSet();

    private double[] lastDuals = {};

    public HighsEngine(LinearProgram lp) {
        super(lp, Double.POSITIVE_INFINITY);
        check(api.setBoolOptionValue(highs, "output_flag", 0));
        check(api.setIntOptionValue(highs, "threads", 1));
        check(api.setDoubleOptionValue(highs, "small_matrix_value", 1e-12));
        check(api.setDoubleOptionValue(highs, "dual_feasibility_tolerance", DUAL_TOLERANCE));
    }

    @Override
    void changeColumns(int[] columns, double[] cost, double[] lower, double[] upper) {
        check(api.changeColsCostBySet(highs, columns.length, columns, cost));
        check(api.changeColsBoundsBySet(highs, columns.length, columns, lower, upper));
        IntStream.of(columns).forEach(unplaced::set);
    }

    @Override
    void addColumns(double[] cost, double[] lower, double[] upper, SparseVectors a) {
        check(api.addCols(highs, a.count(), cost, lower, upper, a.entryCount(), a.start(), a.index(), a.value()));
        unplaced.set(lp.columnCount() - a.count(), lp.columnCount());
    }

    @Override
    void addRows(double[] lower, double[] upper, SparseVectors a) {
        check(api.addRows(highs, a.count(), lower, upper, a.entryCount(), a.start(), a.index(), a.value()));
    }

    @Override
    LpSolution optimise(Deadline deadline) {
        int status = run(deadline, Double.POSITIVE_INFINITY);
        if (status != HighsApi.MODEL_OPTIMAL) {
            // The old basis may have become ill-conditioned.
            check(api.clearSolver(highs));
            status = run(deadline, Double.POSITIVE_INFINITY);
        }
        return optimum(status);
    }

    @Override
    @Nullable
    LpSolution optimiseBelow(double cutoff) {
        // A search changes its programme between most solves, and exact edge weights would be worked out anew each
        // time.
        check(api.setIntOptionValue(highs, "simplex_dual_edge_weight_strategy", HighsApi.DEVEX));
        check(api.setStringOptionValue(highs, "presolve", "off"));
        placeLoosened();
        int status = run(Deadline.NONE, cutoff);
        if (status != HighsApi.MODEL_OPTIMAL && !hasNothingBelow(status)) {
            check(api.clearSolver(highs));
            status = run(Deadline.NONE, cutoff);
        }
        lastDuals = new double[lp.rowCount()];
        check(api.getSolution(highs, null, null, null, lastDuals));
        return hasNothingBelow(status) ? null : optimum(status);
    }

    private static boolean hasNothingBelow(int status) {
        return status == HighsApi.MODEL_OBJECTIVE_BOUND
                || status == HighsApi.MODEL_INFEASIBLE
                || status == HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE;
    }

    private LpSolution optimum(int status) {
        if (status != HighsApi.MODEL_OPTIMAL) {
            throw new SolveException(
                    status == HighsApi.MODEL_INFEASIBLE
                            ? "the constraints contradict each other"
                            : "HiGHS stopped with model status " + status);
        }
        double[] values = new double[lp.columnCount()];
        double[] duals = new double[lp.rowCount()];
        int[] iterations = new int[1];
        check(api.getSolution(highs, values, null, null, duals));
        check(api.getIntInfoValue(highs, "simplex_iteration_count", iterations));
        return lp.solution(values, duals, iterations[0]);
    }

    private int run(Deadline deadline, double cutoff) {
        check(api.setDoubleOptionValue(highs, "objective_bound", cutoff));
        // The limit applies to the sum of all runs.
        check(api.setDoubleOptionValue(highs, "time_limit", api.getRunTime(highs) + deadline.secondsLeft()));
        api.run(highs);
        int status = api.getModelStatus(highs);
        if (status == HighsApi.MODEL_TIME_LIMIT) {
            throw deadline.missed();
        }
        return status;
    }

    static void check(int status) {
        if (status == HighsApi.STATUS_ERROR) {
            throw new SolveException("HiGHS refused the problem; look for numbers of extreme size in the study");
        }
    }

    @Override
    public String binding() {
        return "HiGHS " + api.version() + " from OR-Tools";
    }

    @Override
    public void close() {
        api.destroy(highs);
    }

    /**
     * Moves each new or changed column to the bound that its reduced cost asks for. One column at the wrong bound sends
     * HiGHS through its first phase, after which it has forgotten at which bound all the others were: a re-solve then takes
     * as many iterations as a first one. A bound that is taken away for a moment leaves the column at its other one.
     */
    private void placeLoosened() {
        int[] columns = unplaced.stream()
                .filter(column -> lastDuals.length > 0 && isBoxed(column))
                .toArray();
        if (columns.length > 0) {
            double[] reducedCosts = lp.reducedCosts(Arrays.copyOf(lastDuals, lp.rowCount()));
            double[] lower =
                    IntStream.of(columns).mapToDouble(lp.columnLower::get).toArray();
            double[] upper =
                    IntStream.of(columns).mapToDouble(lp.columnUpper::get).toArray();
            double[] openLower = lower.clone();
            double[] openUpper = upper.clone();
            for (int i = 0; i < columns.length; i++) {
                if (reducedCosts[columns[i]] < 0) {
                    openLower[i] = Double.NEGATIVE_INFINITY;
                } else {
                    openUpper[i] = Double.POSITIVE_INFINITY;
                }
            }
            check(api.changeColsBoundsBySet(highs, columns.length, columns, openLower, openUpper));
            check(api.changeColsBoundsBySet(highs, columns.length, columns, lower, upper));
        }
        unplaced.clear();
    }

    private boolean isBoxed(int column) {
        double width = lp.columnUpper.get(column) - lp.columnLower.get(column);
        return width > 0 && Double.isFinite(width);
    }
}
