package io.windlass.solver.lp.engine;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface in use. Each method is the function of that name after {@code Highs_}. */
interface HighsApi extends Library {
    BundledLibrary<HighsApi> LIBRARY = new BundledLibrary<>(
            HighsApi.class,
            method -> "Highs_" + method,
            List.of("libhighs.so.1"),
            List.of("libhighs.1.dylib"),
            List.of("highs.dll"));

    int STATUS_ERROR = -1;
    int MODEL_OPTIMAL = 7;
    int MODEL_INFEASIBLE = 8;
    int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
    int MODEL_OBJECTIVE_BOUND = 11;
    int MODEL_TIME_LIMIT = 13;
    int SOLUTION_FEASIBLE = 2;
    int CALLBACK_MIP_INTERRUPT = 6;
    int DEVEX = 1;

    /** The first field of {@code reply} is an int, which interrupts the search unless it is 0. */
    interface Listener extends Callback {
        void invoke(int type, @Nullable Pointer message, Pointer progress, Pointer reply, @Nullable Pointer own);
    }

    String version();

    Pointer create();

    void destroy(Pointer highs);

    int setBoolOptionValue(Pointer highs, String option, int value);

    int setStringOptionValue(Pointer highs, String option, String value);

    int setIntOptionValue(Pointer highs, String option, int value);

    int setDoubleOptionValue(Pointer highs, String option, double value);

    int addCols(
            Pointer highs,
            int count,
            double[] cost,
            double[] lower,
            double[] upper,
            int entryCount,
            int[] start,
            int[] index,
            double[] value);

    int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entryCount,
            int[] start,
            int[] index,
            double[] value);

    int changeColsCostBySet(Pointer highs, int count, int[] columns, double[] cost);

    int changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

    int changeColsIntegralityBySet(Pointer highs, int count, int[] columns, int[] isWhole);

    int setSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] activities,
            double @Nullable [] reducedCosts,
            double @Nullable [] duals);

    int setCallback(Pointer highs, Listener listener, @Nullable Pointer own);

    int startCallback(Pointer highs, int type);

    int run(Pointer highs);

    int clearSolver(Pointer highs);

    double getRunTime(Pointer highs);

    int getModelStatus(Pointer highs);

    int getIntInfoValue(Pointer highs, String name, int[] value);

    int getDoubleInfoValue(Pointer highs, String name, double[] value);

    int getSolution(
            Pointer highs,
            double @Nullable [] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] activities,
            double @Nullable [] duals);
}
