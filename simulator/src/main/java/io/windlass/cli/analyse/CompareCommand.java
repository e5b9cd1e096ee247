package io.windlass.cli.analyse;

import io.windlass.cli.option.ClusterOptions;
import io.windlass.cli.option.StudyOptions;
import io.windlass.cli.terminal.Progress;
import io.windlass.cli.terminal.Subcommand;
import io.windlass.compare.Comparison;
import io.windlass.compare.ComparisonReport;
import io.windlass.compare.Lineup;
import io.windlass.compare.VariantRuns;
import io.windlass.run.Existing;
import io.windlass.run.KafkaChoice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description =
                "Runs a study under the stochastic, deterministic and perfect policies, or as variants of your own.",
        footer = {
            "",
            "Examples:",
            "  windlass compare config/demo.yaml --out out-compare",
            "  windlass compare config/demo.yaml --vary horizon=6,24"
        })
public final class CompareCommand extends Subcommand {
    @Mixin
    private StudyOptions study;

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "Compares these values of a key, in place of the policies. If repeated, every combination.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--variant",
            paramLabel = "NAME[:KEY=VALUE]",
            description = "Compares named variants, in place of the policies. Repeat a name to change several keys.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Keeps the runs there, and writes a report.")
    private @Nullable Path out;

    @Option(
            names = "--block-days",
            paramLabel = "N",
            description = "Days in each block of the confidence intervals. Default: the cube root of the run's days.")
    private @Nullable Integer blockDays;

    @Option(names = "--resume", description = "Continues the comparison in DIR.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replaces the comparison in DIR.")
    private boolean overwrite;

    @Option(
            names = "--kafka",
            paramLabel = "none|embedded|HOST:PORT",
            description =
                    "What carries each run's events: memory (the default), a broker in this process, or your cluster.")
    private String kafka = "none";

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws IOException {
        Existing existing = Existing.of(resume, overwrite);
        KafkaChoice log = clusterOptions.choice(kafka, null);
        VariantRuns runs =
                new VariantRuns(study.path(), study.overrides(), Lineup.of(named, varied), out, existing, blockDays);
        return untilStopped(out == null ? "Stopped." : "Stopped. Continue with --resume.", () -> {
            Comparison comparison;
            try (Progress bar = progress("Comparing")) {
                comparison = runs.execute(log, bar);
            }
            comparison.totals().lines().forEach(out()::println);
            out().println();
            comparison.costsByKind().lines().forEach(out()::println);
            out().println();
            comparison.differences().forEach(table -> {
                out().println(table.title());
                table.lines().forEach(line -> out().println("  " + line));
                out().println();
            });
            out().println(comparison.worstCase());
            out().println(comparison.method());
            comparison.warnings().forEach(out()::println);
            if (out != null) {
                out().println("Report: " + new ComparisonReport().write(out));
            }
            return ExitCode.OK;
        });
    }
}
