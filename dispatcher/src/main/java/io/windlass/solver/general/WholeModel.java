package io.windlass.solver.general;

import io.windlass.model.Horizon;
import io.windlass.solver.general.lp.Deadline;
import io.windlass.solver.general.lp.HighsEngine;
import io.windlass.solver.general.lp.LinearProgram;
import io.windlass.solver.general.lp.LpEngine;
import io.windlass.solver.general.lp.LpSolution;
import io.windlass.solver.general.lp.ModelFormat;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;

/** The deterministic equivalent of (1) to (12), with bus angles and nothing left out: for export, and as a yardstick. */
public final class WholeModel {
    /** The error in cost is of the order of its square. */
    private static final double PRICE_TOLERANCE = 1e-4;

    private static final long BYTES_PER_NAMED_ROW_OR_COLUMN = 250;

    private final LinearProgram lp = new LinearProgram();
    private final FirstStage firstStage;

    private WholeModel(Horizon horizon, Names names, FirstStage.Squares squares, AngleRows.Angles angles) {
        firstStage = new FirstStage(horizon, lp, names, squares); // (8), (11)
        NetworkRows network = new AngleRows(horizon, lp, names, firstStage, angles); // (1), (2), (9)
        SecondStage secondStage = new SecondStage(horizon, lp, names, firstStage, network); // (4), (5), (6), (10)
        for (int block = 0; block < horizon.blockCount(); block++) {
            for (int g = 0; g < horizon.generatorCount(); g++) {
                secondStage.addRegulation(g, block); // (3), (7)
            }
            for (int bus = 0; bus < horizon.busCount(); bus++) {
                if (horizon.period(horizon.periodOf(block)).demandMw()[bus] > 0) {
                    secondStage.addShed(bus, block);
                }
                if (horizon.allowsSurplus(bus)) {
                    secondStage.addSurplus(bus, block);
                }
            }
        }
    }

    /** Writes the model with readable names. Its optimum is the horizon's expected cost; quadratic terms stay exact. */
    public static void export(Horizon horizon, ModelFormat format, Writer out) throws IOException {
        WholeModel model =
                new WholeModel(horizon, new Names(horizon, true), FirstStage.Squares.SET_ASIDE, AngleRows.Angles.BOXED);
        format.write(model.lp, model.firstStage.squaresSetAside(), horizon.hours(), out);
    }

    /** Roughly the heap that {@link #export} needs. */
    public static long exportBytes(Horizon horizon) {
        long perBlock = 3L * (horizon.busCount() + horizon.generatorCount())
                + 2L * horizon.grid().lines().size();
        return BYTES_PER_NAMED_ROW_OR_COLUMN * perBlock * horizon.blockCount();
    }

    /**
     * The expected cost that HiGHS's simplex method finds on one thread. It has no certificate.
     *
     * @throws io.windlass.solver.SolveException if there is none within the time limit
     */
    public static double solveWithHighs(Horizon horizon, Duration timeLimit) {
        Deadline deadline = new Deadline(timeLimit);
        WholeModel model =
                new WholeModel(horizon, new Names(horizon, false), FirstStage.Squares.AS_CHORDS, AngleRows.Angles.FREE);
        try (LpEngine engine = new HighsEngine(model.lp)) {
            LpSolution solution = engine.solve(deadline);
            while (model.firstStage.refine(solution, PRICE_TOLERANCE)) {
                solution = engine.solve(deadline);
            }
            return horizon.hours() * (solution.objective() - model.firstStage.excessCost(solution));
        }
    }
}
