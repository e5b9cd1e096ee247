package io.windlass.bench;

import io.windlass.commitment.Schedule;
import io.windlass.commitment.search.Committers;
import io.windlass.model.Horizon;
import io.windlass.output.FailureText;
import io.windlass.plugin.PluginSet;
import io.windlass.solve.FirstHorizon;
import io.windlass.solver.Solution;
import io.windlass.solver.SolveException;
import io.windlass.solver.choice.Solvers;
import io.windlass.solver.general.WholeModel;
import io.windlass.solver.hints.SolveHints;
import io.windlass.stored.Json;
import io.windlass.study.SolverSettings;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one study. Each trial has a process of its own, so that its memory is its own.
 *
 * @param isRolling whether it solves every horizon of the study's run once, and not the first one several times
 */
public record Trial(
        String study,
        List<String> overrides,
        Contender contender,
        boolean isRolling,
        int repeats,
        int threads,
        Duration timeLimit) {
    /** Solves are repeated for the JIT's sake and the clock's, and neither matters to one that takes this long. */
    private static final double LONG_SOLVE_SECONDS = 5;

    /** The gap at which a search by {@link Contender#BRANCHING} ends, unless the study asks for its own. */
    private static final double BRANCHING_GAP = 0.01;

    public enum Contender {
        STRUCTURED,
        HIGHS,
        SCIP,
        /** The deterministic equivalent, written out whole, on HiGHS. */
        WHOLE,
        /** The first commitment, as the study would make it. */
        COMMITMENT,
        /** The same programme, left to HiGHS's own search. */
        BRANCHING;

        boolean commits() {
            return this == COMMITMENT || this == BRANCHING;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a solve found. The whole model has neither a certificate nor a count of iterations. */
    public record Answer(
            double objective,
            @Nullable Double gap,
            @Nullable Integer iterations) {
        /** Objectives and iterations add up, and the gap is the wider one. */
        Answer plus(Answer other) {
            return new Answer(
                    objective + other.objective,
                    gap == null || other.gap == null ? null : Math.max(gap, other.gap),
                    iterations == null || other.iterations == null ? null : iterations + other.iterations);
        }
    }

    /** @param seconds the median over the solves, their sum in a run, or how long the one that failed took */
    public record Timing(
            double seconds,
            long peakBytes,
            @Nullable Answer answer,
            @Nullable String failure) {}

    /** Reads a trial from standard input and writes its timing to standard output, both as JSON. */
    public static void main(String[] arguments) throws IOException {
        Timing timing;
        try {
            timing = Json.MAPPER.readValue(System.in, Trial.class).run();
        } catch (RuntimeException | Error failure) {
            timing = new Timing(0, 0, null, FailureText.reason(failure));
        }
        System.out.println(Json.MAPPER.writeValueAsString(timing));
    }

    private Timing run() {
        Study read = StudyReader.read(Path.of(study), overrides);
        return isRolling ? timeRun(read) : timeFirstHorizon(FirstHorizon.of(read, PluginSet.NONE));
    }

    private Timing timeRun(Study read) {
        RollingTrial trial = new RollingTrial(this::solve);
        try {
            Answer total = trial.run(
                    read,
                    Solvers.create(
                            new SolverSettings(
                                    SolverSettings.Engine.AUTO, read.solver().timeLimit()),
                            threads));
            return new Timing(trial.seconds(), PeakMemory.bytes(), total, null);
        } catch (SolveException failure) {
            return new Timing(trial.seconds(), PeakMemory.bytes(), null, failure.getMessage());
        }
    }

    private Timing timeFirstHorizon(FirstHorizon first) {
        List<Double> seconds = new ArrayList<>();
        while (true) {
            long began = System.nanoTime();
            try {
                Answer answer = contender.commits() ? commit(first) : solve(first.horizon(), SolveHints.NONE);
                seconds.add((System.nanoTime() - began) / 1e9);
                seconds.sort(null);
                if (seconds.size() >= repeats || seconds.get(0) > LONG_SOLVE_SECONDS) {
                    return new Timing(seconds.get(seconds.size() / 2), PeakMemory.bytes(), answer, null);
                }
            } catch (SolveException failure) {
                return new Timing((System.nanoTime() - began) / 1e9, PeakMemory.bytes(), null, failure.getMessage());
            }
        }
    }

    private Answer commit(FirstHorizon first) {
        Double asked = Objects.requireNonNull(first.study().commitment()).gap();
        Schedule schedule = contender == Contender.COMMITMENT
                ? Committers.create(first.study()).commit(first.commitment())
                : Committers.byBranchingAlone(first.commitment(), asked == null ? BRANCHING_GAP : asked, timeLimit);
        if (schedule == null) {
            throw new SolveException("it found no schedule");
        }
        return new Answer(schedule.objective(), schedule.gap(), null);
    }

    private Answer solve(Horizon horizon, SolveHints hints) {
        if (contender == Contender.WHOLE) {
            return new Answer(WholeModel.solveWithHighs(horizon, timeLimit), null, null);
        }
        SolverSettings settings = new SolverSettings(SolverSettings.Engine.valueOf(contender.name()), timeLimit);
        Solution solution = Solvers.create(settings, threads).solve(horizon, hints);
        return new Answer(
                solution.certificate().objective(),
                solution.certificate().gap(),
                solution.effort().iterations());
    }
}
