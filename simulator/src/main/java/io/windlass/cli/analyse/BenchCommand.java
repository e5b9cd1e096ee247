package io.windlass.cli.analyse;

import io.windlass.bench.Benchmark;
import io.windlass.bench.Trial;
import io.windlass.cli.terminal.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = {
            "Times solvers side by side on each study's first horizon and commitment, or over its run.",
            "Each runs in a process of its own, from nothing. Ratios are against the first solver named."
        },
        footer = {"%nExample:", "  windlass bench config/demo.yaml --solvers structured,whole"})
public final class BenchCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", arity = "1..*", description = "Studies, or MATPOWER cases.")
    private List<Path> studies;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a key of every study. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--solvers",
            paramLabel = "NAME",
            split = ",",
            description = {
                "Of structured, highs, scip and whole, which is the whole model, with bus angles, on HiGHS.",
                "With commitment, also commitment and branching, which is HiGHS's own search to a gap of 1%%. Default: all."
            })
    private List<Trial.Contender> contenders = new ArrayList<>();

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Takes the median of N solves (default: 9). One that takes over 5 s is not repeated.")
    private int repeats = 9;

    @Option(
            names = "--rolling",
            paramLabel = "N",
            description = "Times every plan and balancing of a run's first N intervals, once each, and adds them up.")
    private @Nullable Integer rollingIntervals;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for 'structured' (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For one solve (default: 120).")
    private double limitSeconds = 120;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Benchmark.Timings timings = new Benchmark(overrides, rollingIntervals, repeats, threads, limitSeconds)
                .run(studies, contenders, err()::println);
        timings.table().lines().forEach(out()::println);
        return timings.hasFailures() ? ExitCode.SOFTWARE : ExitCode.OK;
    }
}
