package io.windlass.bench;

import io.windlass.feed.Feed;
import io.windlass.input.InputException;
import io.windlass.output.Numbers;
import io.windlass.plugin.PluginSet;
import io.windlass.report.page.TextTable;
import io.windlass.solve.BareCase;
import io.windlass.solve.FirstHorizon;
import io.windlass.study.reader.StudyReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times solvers side by side on studies.
 *
 * @param rollingIntervals how many intervals of each study's run to time; null for its first horizon alone
 */
public record Benchmark(
        List<String> overrides, @Nullable Integer rollingIntervals, int repeats, int threads, double limitSeconds) {
    /** A solver that only ran out of time is no failure. */
    public record Timings(TextTable table, boolean hasFailures) {}

    public Benchmark {
        if (rollingIntervals != null && rollingIntervals < 1 || repeats < 1 || threads < 1 || !(limitSeconds > 0)) {
            throw new InputException(
                    "bench",
                    0,
                    "--rolling, --repeat, --threads or --time-limit is not positive.",
                    "Give values above 0.");
        }
    }

    /**
     * Every study is read before any is timed. Ratios are against the first contender that solves the same problem.
     *
     * @param contenders none for all that a study has a problem for
     */
    public Timings run(List<Path> studies, List<Trial.Contender> contenders, Consumer<String> log)
            throws IOException, InterruptedException {
        List<List<Trial>> trials =
                studies.stream().map(study -> trialsOf(study, contenders, log)).toList();
        TextTable table =
                new TextTable("", "Study", "Solver", "Seconds", "Ratio", "Iterations", "Peak MB", "Objective", "Gap");
        boolean hasFailures = false;
        for (List<Trial> ofOneProblem :
                trials.stream().flatMap(Benchmark::byProblem).toList()) {
            Trial.Timing first = null;
            for (Trial trial : ofOneProblem) {
                String name = trial.contender().label();
                log.accept("Timing " + name + " on " + trial.study());
                Trial.Timing timing = TrialProcess.run(trial);
                first = first == null ? timing : first;
                if (timing.answer() == null && timing.seconds() < limitSeconds) {
                    log.accept("error: " + name + " failed on " + trial.study() + ": " + timing.failure());
                    table.row(trial.study(), name, "failed", "", "", "", "", "");
                    hasFailures = true;
                } else {
                    table.row(cells(trial, timing, first));
                }
            }
        }
        return new Timings(table, hasFailures);
    }

    private static Stream<List<Trial>> byProblem(List<Trial> trials) {
        return Stream.of(false, true)
                .map(commits -> trials.stream()
                        .filter(trial -> trial.contender().commits() == commits)
                        .toList());
    }

    private List<Trial> trialsOf(Path file, List<Trial.Contender> asked, Consumer<String> log) {
        List<String> settings = new ArrayList<>(overrides);
        if (rollingIntervals != null) {
            settings.add("intervals=" + rollingIntervals);
        }
        FirstHorizon first = FirstHorizon.of(StudyReader.read(file, settings), PluginSet.NONE);
        if (rollingIntervals != null) {
            // A study that cannot be run is refused before anything is timed.
            Feed.open(first.study()).close();
        }
        boolean hasCommitment = first.study().commitment() != null;
        if (rollingIntervals != null && asked.stream().anyMatch(Trial.Contender::commits)) {
            throw new InputException(
                    "bench",
                    0,
                    "'commitment' and 'branching' time only a first commitment.",
                    "Leave them or --rolling out.");
        }
        if (!hasCommitment && asked.stream().anyMatch(Trial.Contender::commits)) {
            throw new InputException(
                    file.toString(),
                    0,
                    "It has no commitment to time.",
                    "Give it a commitment section, or take 'commitment' and 'branching' out of --solvers.");
        }
        Stream.concat(first.study().provenance().warnings().stream(), first.warnings().stream())
                .forEach(warning -> log.accept("warning: " + warning));
        settings.addAll(BareCase.settingsFor(first, threads));
        Duration limit = Duration.ofNanos((long) (limitSeconds * 1e9));
        return (asked.isEmpty() ? Stream.of(Trial.Contender.values()) : asked.stream())
                .filter(contender -> (hasCommitment && rollingIntervals == null) || !contender.commits())
                .map(contender -> new Trial(
                        file.toString(), settings, contender, rollingIntervals != null, repeats, threads, limit))
                .toList();
    }

    private List<String> cells(Trial trial, Trial.Timing timing, Trial.Timing first) {
        Trial.Answer answer = timing.answer();
        String over = answer == null ? "over " : "";
        double seconds = answer == null ? limitSeconds : timing.seconds();
        String limit = BigDecimal.valueOf(limitSeconds).stripTrailingZeros().toPlainString();
        return List.of(
                trial.study(),
                trial.contender().label(),
                answer == null ? over + limit : Numbers.significant(seconds, 3),
                first.answer() == null ? "" : over + Numbers.significant(seconds / first.seconds(), 3),
                answer == null || answer.iterations() == null ? "" : Numbers.grouped(answer.iterations(), 0),
                Numbers.grouped(timing.peakBytes() / 1e6, 0),
                answer == null ? "" : Numbers.grouped(answer.objective(), 2),
                answer == null || answer.gap() == null ? "" : gap(trial, answer.gap()));
    }

    private static String gap(Trial trial, double share) {
        return trial.contender().commits()
                ? Numbers.grouped(100 * share, 2) + "%"
                : String.format(Locale.ROOT, "%.0e", share);
    }
}
