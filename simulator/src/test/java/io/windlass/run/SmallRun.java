package io.windlass.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.event.WindEvent;
import io.windlass.feed.Feed;
import io.windlass.service.Transition;
import io.windlass.settlement.service.ResultFolder;
import io.windlass.solver.Solver;
import io.windlass.solver.choice.Solvers;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.CaseText;
import io.windlass.testing.SharedData;
import io.windlass.testing.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The demo cut down to a run of a moment, and what tests of runs need around it. */
public final class SmallRun {
    static final Path DEMO = SharedData.projectRoot().resolve("config/demo.yaml");

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** Keeps what a run says. */
    static final class Messages implements RunListener {
        final List<String> lines = new CopyOnWriteArrayList<>();
        volatile int done;

        @Override
        public void progress(int count, int total) {
            done = count;
        }

        @Override
        public void notice(String message) {
            lines.add(message);
        }

        @Override
        public void warning(String message) {
            lines.add(message);
        }

        void await(String text) throws Exception {
            SmallRun.await(text, () -> lines.stream().anyMatch(line -> line.contains(text)));
        }
    }

    private SmallRun() {}

    static Study study(int intervals, String... overrides) {
        return StudyReader.read(DEMO, settings(intervals, overrides));
    }

    /** Three intervals with a full, a quick and a full commitment, in which a store works and a turbine starts and stops. */
    static Study committed(Path folder) {
        return new StudyFolder(
                        folder,
                        new CaseText().bus(1, 160).generator(1, 40, 100, 10).generator(1, 10, 100, 60))
                .hourly("wind.csv", "w", 90, 0, 100, 80)
                .read("""
                intervals: 3
                horizon: 3
                policy: perfect
                commitment: {every: 2, horizon: 4, quickHorizon: 2}
                generators: {startCost: 100, units: [{rows: [1], minUp: 2h}, {rows: [2], quickStart: true}]}
                storage: [{name: s, bus: 1, powerMw: 20, energyMwh: 40}]
                wind: {farms: [{name: w, bus: 1, capacity: 100}], actuals: wind.csv}""");
    }

    /** The same study, as a command's arguments. */
    static List<String> arguments(int intervals, String... overrides) {
        List<String> arguments = new ArrayList<>(List.of(DEMO.toString()));
        settings(intervals, overrides).forEach(setting -> arguments.addAll(List.of("--set", setting)));
        return arguments;
    }

    /** The study's own solver, which first gives the number of each solve, from 0, to a check that may throw. */
    static Solver solver(Study study, IntConsumer beforeSolve) {
        Solver real = Solvers.create(study.solver(), 1);
        AtomicInteger solves = new AtomicInteger();
        return (horizon, watch) -> {
            beforeSolve.accept(solves.getAndIncrement());
            return real.solve(horizon, watch);
        };
    }

    /** All that the feed publishes. */
    static List<WindEvent> windEvents(Study study) {
        List<WindEvent> events = new ArrayList<>();
        try (Feed feed = Feed.open(study)) {
            for (Feed.State state = feed.initialState(); !feed.isFinished(state); ) {
                Transition<Feed.State, WindEvent> next = feed.next(state);
                events.addAll(next.events());
                state = next.state();
            }
        }
        return events;
    }

    static Path undisturbed(Study study, Path folder) throws InterruptedException {
        Run.of(study, folder).threads(1).execute();
        return folder;
    }

    /** Every file that holds no timing. */
    static void assertSameResults(Path actual, Path expected) {
        List<String> names = ResultFolder.fileNames(expected).stream()
                .filter(name -> name.endsWith(".csv") && !name.equals("timings.csv"))
                .toList();
        assertThat(names)
                .filteredOn(name -> Files.exists(expected.resolve(name)))
                .contains("intervals.csv", "generators.csv", "wind.csv", "buses.csv", "lines.csv");
        for (String name : names) {
            if (Files.exists(expected.resolve(name))) {
                assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
            } else {
                assertThat(actual.resolve(name)).doesNotExist();
            }
        }
        assertThat(actual.resolve("summary.json")).exists();
    }

    /** How many intervals have their row, whether or not a checkpoint covers them yet. */
    static long rows(Path folder) throws IOException {
        try (Stream<String> lines = Files.lines(folder.resolve("intervals.csv"))) {
            return lines.count() - 1;
        } catch (NoSuchFileException notYet) {
            return 0;
        }
    }

    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadline)
                    .as("still waiting for %s", what)
                    .isNegative();
            Thread.sleep(20);
        }
    }

    private static List<String> settings(int intervals, String... overrides) {
        return Stream.concat(
                        Stream.of("intervals=" + intervals, "horizon=6", "wind.scenarioCount=3"), Stream.of(overrides))
                .toList();
    }
}
