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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    /** Every study is read before any is timed. Ratios are against the first contender. */
    public Timings run(List<Path> studies, List<Trial.Contender> contenders, Consumer<String> log)
            throws IOException, InterruptedException {
        Map<Path, List<String>> settings = new LinkedHashMap<>();
        studies.forEach(study -> settings.put(study, settingsOf(study, log)));
        Duration limit = Duration.ofNanos((long) (limitSeconds * 1e9));
        TextTable table =
                new TextTable("", "Study", "Solver", "Seconds", "Ratio", "Iterations", "Peak MB", "Objective", "Gap");
        boolean hasFailures = false;
        for (Path study : studies) {
            Trial.Timing first = null;
            for (Trial.Contender contender : contenders) {
                String name = contender.name().toLowerCase(Locale.ROOT);
                log.accept("Timing " + name + " on " + study);
                Trial.Timing timing = TrialProcess.run(new Trial(
                        study.toString(),
                        settings.getOrDefault(study, overrides),
                        contender,
                        rollingIntervals != null,
                        repeats,
                        threads,
                        limit));
                first = first == null ? timing : first;
                if (timing.answer() == null && timing.seconds() < limitSeconds) {
                    log.accept("error: " + name + " failed on " + study + ": " + timing.failure());
                    table.row(study.toString(), name, "failed", "", "", "", "", "");
                    hasFailures = true;
                } else {
                    table.row(cells(study, name, timing, first));
                }
            }
        }
        return new Timings(table, hasFailures);
    }

    private List<String> settingsOf(Path file, Consumer<String> log) {
        List<String> settings = new ArrayList<>(overrides);
        if (rollingIntervals != null) {
            settings.add("intervals=" + rollingIntervals);
        }
        FirstHorizon first = FirstHorizon.of(StudyReader.read(file, settings), PluginSet.NONE);
        if (rollingIntervals != null) {
            // A study that cannot be run is refused before anything is timed.
            Feed.open(first.study()).close();
        }
        Stream.concat(first.study().provenance().warnings().stream(), first.warnings().stream())
                .forEach(warning -> log.accept("warning: " + warning));
        settings.addAll(BareCase.settingsFor(first, threads));
        return settings;
    }

    private List<String> cells(Path study, String solver, Trial.Timing timing, Trial.Timing first) {
        Trial.Answer answer = timing.answer();
        String over = answer == null ? "over " : "";
        double seconds = answer == null ? limitSeconds : timing.seconds();
        String limit = BigDecimal.valueOf(limitSeconds).stripTrailingZeros().toPlainString();
        return List.of(
                study.toString(),
                solver,
                answer == null ? over + limit : Numbers.significant(seconds, 3),
                first.answer() == null ? "" : over + Numbers.significant(seconds / first.seconds(), 3),
                answer == null || answer.iterations() == null ? "" : Numbers.grouped(answer.iterations(), 0),
                Numbers.grouped(timing.peakBytes() / 1e6, 0),
                answer == null ? "" : Numbers.grouped(answer.objective(), 2),
                answer == null || answer.gap() == null ? "" : String.format(Locale.ROOT, "%.0e", answer.gap()));
    }
}
