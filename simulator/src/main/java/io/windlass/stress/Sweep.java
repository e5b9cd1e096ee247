package io.windlass.stress;

import io.windlass.input.InputException;
import io.windlass.log.StudyIdentity;
import io.windlass.log.ThreadFailure;
import io.windlass.output.Numbers;
import io.windlass.stress.plan.StressPlan;
import io.windlass.stress.plan.WindLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;

/** Runs a plan's combinations and limit searches. Runs that the folder already has are not done again. */
public final class Sweep {
    /** The tables are rewritten this often, so that a sweep can be watched and reported before it ends. */
    private static final long TABLE_SECONDS = 5;

    private static final long STOP_SECONDS = 10;
    private static final int SCALE_DIGITS = 10;

    /**
     * What a plan's runs are like.
     *
     * @param disturbanceWords for each swept value of {@code disturbances} that was read
     */
    public record Sample(int intervals, List<String> warnings, Map<String, String> disturbanceWords) {}

    private final StressPlan plan;
    private final StudyVariants variants;
    private final SweepFolder folder;
    private final JobRunner runner;
    private final DoubleConsumer progress;
    private final ExecutorService threads;
    private final Map<String, Double> sharesDone = new ConcurrentHashMap<>();
    private final List<CompletableFuture<EndedRun>> runs = new ArrayList<>();
    private final Map<String, CompletableFuture<EndedRun>> searchRuns = new ConcurrentHashMap<>();
    private final List<CompletableFuture<Bracket>> brackets = new ArrayList<>();
    private final CompletableFuture<Void> failed = new CompletableFuture<>();
    private double runsDone;

    /**
     * @param jobs how many studies are read, or run on this machine, at a time
     * @param progress told how many of {@link StressPlan#mostRuns()} are done, parts of runs included
     */
    public Sweep(StressPlan plan, SweepFolder folder, JobRunner runner, int jobs, DoubleConsumer progress) {
        this.plan = plan;
        this.folder = folder;
        this.runner = runner;
        this.progress = progress;
        variants = new StudyVariants(plan);
        threads = Executors.newFixedThreadPool(jobs);
    }

    /**
     * Checks that a plan has runs that can start.
     *
     * @throws InputException if it has none
     */
    public static Sample requireRunnable(StressPlan plan) {
        return new StudyVariants(plan).requireRunnable();
    }

    /** The same, with the warnings of the plan's other runs too. */
    public static Sample check(StressPlan plan) {
        return new StudyVariants(plan).withOtherRuns(requireRunnable(plan));
    }

    public static String windlassVersion() {
        return Objects.requireNonNullElse(Sweep.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Interrupting the thread stops the sweep where it can be resumed. */
    public void execute() throws InterruptedException {
        try {
            for (Map<String, String> values : plan.combinations(plan.keys())) {
                runs.add(start(runName(runs.size()), values));
            }
            WindLimit limit = plan.limit();
            if (limit != null) {
                plan.combinations(plan.levelKeys()).forEach(level -> brackets.add(search(limit, level)));
            }
            CompletableFuture<Void> all = CompletableFuture.allOf(allOf(runs), allOf(brackets));
            while (!hasEnded(CompletableFuture.anyOf(all, failed))) {
                writeTables();
            }
        } finally {
            threads.shutdownNow();
            threads.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
            writeTables();
        }
    }

    static String runName(int index) {
        return String.format(Locale.ROOT, "%04d", index + 1);
    }

    private CompletableFuture<Bracket> search(WindLimit limit, Map<String, String> level) {
        String name = "limit-" + runName(brackets.size());
        AtomicInteger started = new AtomicInteger();
        LimitSearch search = new LimitSearch(limit, level, scale -> {
            Map<String, String> values = new LinkedHashMap<>(level);
            // The search sets the wind, whichever way the plan does. Its scales have the decimals of its tables.
            values.put(StressPlan.WIND_PENETRATION, "");
            values.put(StressPlan.WIND_SCALE, Numbers.significant(scale, SCALE_DIGITS));
            String run = name + String.format(Locale.ROOT, "-%02d", started.incrementAndGet());
            CompletableFuture<EndedRun> row = start(run, values);
            searchRuns.put(run, row);
            return row;
        });
        return search.start().whenComplete((bracket, failure) -> advance(name, limit.mostRuns() - started.get()));
    }

    private CompletableFuture<EndedRun> start(String run, Map<String, String> values) {
        return CompletableFuture.supplyAsync(() -> begin(run, values), threads)
                .thenCompose(row -> row)
                .whenComplete((row, failure) -> {
                    if (failure == null) {
                        advance(run, 1);
                    } else {
                        failed.completeExceptionally(failure);
                    }
                });
    }

    private CompletableFuture<EndedRun> begin(String run, Map<String, String> values) {
        Job job;
        Optional<RunOutcome> earlier;
        try {
            job = variants.job(run, values);
            earlier = folder.outcomeOf(job);
        } catch (InputException | OutOfMemoryError e) {
            return CompletableFuture.completedFuture(new EndedRun(run, values, Double.NaN, RunOutcome.failed(e)));
        }
        // Only these outlive the call: thousands of queued studies would not fit in memory.
        double scale = job.study().wind().scale();
        StudyIdentity identity = StudyIdentity.of(job.study().provenance());
        return earlier.map(CompletableFuture::completedFuture)
                .orElseGet(() -> runner.start(job, share -> advance(run, share))
                        .thenApply(outcome -> folder.keep(run, identity, outcome)))
                .thenApply(outcome -> new EndedRun(run, values, scale, outcome));
    }

    /** A run that another worker starts again does not move the bar back. */
    private synchronized void advance(String run, double share) {
        double before = sharesDone.getOrDefault(run, 0.0);
        if (share > before) {
            sharesDone.put(run, share);
            runsDone += share - before;
            progress.accept(runsDone);
        }
    }

    private boolean hasEnded(Future<?> ended) throws InterruptedException {
        try {
            ended.get(TABLE_SECONDS, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (ExecutionException e) {
            throw ThreadFailure.unchecked(e);
        }
    }

    private void writeTables() {
        List<EndedRun> ended = finished(runs);
        folder.write(SweepTables.RUNS, SweepTables.runs(plan.keys(), ended));
        if (plan.keys().contains(StressPlan.OUTAGE_SEED)) {
            folder.write(SweepTables.EXPECTED, SweepTables.expected(StressPlan.withoutSeed(plan.keys()), ended));
        }
        WindLimit limit = plan.limit();
        if (limit != null) {
            List<String> keys = new ArrayList<>(plan.levelKeys());
            keys.add(StressPlan.WIND_SCALE);
            List<EndedRun> rows = new ArrayList<>(finished(List.copyOf(searchRuns.values())));
            rows.sort(Comparator.comparing(EndedRun::run));
            folder.write(SweepTables.LIMIT_RUNS, SweepTables.runs(keys, rows));
            folder.write(SweepTables.LIMITS, SweepTables.limits(plan.levelKeys(), limit, finished(brackets)));
        }
    }

    private static <T> List<T> finished(List<CompletableFuture<T>> futures) {
        return futures.stream()
                .filter(future -> future.isDone() && !future.isCompletedExceptionally())
                .map(CompletableFuture::join)
                .toList();
    }

    private static <T> CompletableFuture<Void> allOf(List<CompletableFuture<T>> futures) {
        return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
    }
}
