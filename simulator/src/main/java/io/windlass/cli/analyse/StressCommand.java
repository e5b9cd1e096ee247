package io.windlass.cli.analyse;

import io.windlass.cli.option.ClusterOptions;
import io.windlass.cli.option.JobsOption;
import io.windlass.cli.terminal.Progress;
import io.windlass.cli.terminal.Subcommand;
import io.windlass.input.Words;
import io.windlass.report.page.TextTable;
import io.windlass.run.Existing;
import io.windlass.run.KafkaChoice;
import io.windlass.stress.JobRunner;
import io.windlass.stress.LocalRunner;
import io.windlass.stress.Sweep;
import io.windlass.stress.SweepFolder;
import io.windlass.stress.plan.PlanReader;
import io.windlass.stress.plan.StressPlan;
import io.windlass.stress.report.LimitResults;
import io.windlass.stress.report.RunTable;
import io.windlass.stress.report.SeedResults;
import io.windlass.stress.report.SweepReport;
import io.windlass.stress.report.SweepResults;
import io.windlass.worker.QueueRunner;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stress",
        description =
                "Runs every combination of a plan's settings, and searches for the most wind that the grid takes.",
        footer = {"", "Example:", "  windlass stress config/stress-demo.yaml --out out-stress"})
public final class StressCommand extends Subcommand {
    /** More rows than this would scroll the rest of the summary away. */
    private static final int MOST_PRINTED = 40;

    @Parameters(paramLabel = "PLAN", description = "A stress plan, in YAML or JSON.")
    private Path planFile;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a key of the study in every run.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--kafka",
            paramLabel = "none|embedded|HOST:PORT",
            description =
                    "Does the runs here, in memory (the default) or each with a broker of its own, or sends them to"
                            + " 'windlass worker' processes through your cluster.")
    private String kafka = "none";

    @Option(names = "--resume", description = "Continues the sweep in DIR. This is the default.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Deletes the sweep in DIR and starts again.")
    private boolean overwrite;

    @Option(names = "--totals-only", description = "Deletes each run's result files once its totals are known.")
    private boolean totalsOnly;

    @Mixin
    private JobsOption jobs;

    @Mixin
    private ClusterOptions clusterOptions;

    @Override
    public Integer call() throws IOException {
        boolean restarts = Existing.of(resume, overwrite) == Existing.OVERWRITE;
        int jobCount = jobs.count();
        KafkaChoice log = clusterOptions.choice(kafka, null);
        StressPlan plan = PlanReader.read(planFile, overrides);
        Sweep.Sample sample = Sweep.check(plan);
        return untilStopped("Stopped. The same command, without --overwrite, continues the sweep.", () -> {
            try (SweepFolder folder = SweepFolder.open(out, plan, restarts, !totalsOnly)) {
                sample.warnings().forEach(this::warn);
                folder.keep(sample);
                try (Progress bar = progress("Sweeping", Math.round(plan.mostRuns() * sample.intervals()));
                        JobRunner runner = log instanceof KafkaChoice.Shared shared
                                ? QueueRunner.open(shared.cluster(), out, bar::notice)
                                : new LocalRunner(folder, log)) {
                    bar.update(0);
                    new Sweep(plan, folder, runner, jobCount, runs -> bar.update(Math.round(runs * sample.intervals())))
                            .execute();
                }
                return summarise(new SweepReport().write(out));
            }
        });
    }

    private int summarise(Path report) throws IOException {
        SweepResults results = new SweepResults(out);
        SeedResults seeds = results.seeds();
        if (seeds.rows().isEmpty()) {
            new RunTable(results).lines(MOST_PRINTED).forEach(out()::println);
            out().println();
        } else {
            out().println("Expected in a run, over the seeds of its forced outages:");
            print(out(), seeds.table());
            seeds.warning().lines().forEach(out()::println);
        }
        results.worstCase().ifPresent(out()::println);
        results.warnings().forEach(out()::println);
        LimitResults limits = results.limits();
        if (!limits.brackets().isEmpty()) {
            out().println(limits.question() + ":");
            print(out(), limits.table());
        }
        out().println("Results: " + out.resolve("runs.csv") + (seeds.rows().isEmpty() ? "" : " and expected.csv"));
        out().println("Report:  " + report);
        TextTable failures = results.failureTable();
        if (failures.isEmpty()) {
            return ExitCode.OK;
        }
        err().println("error: " + Words.count(failures.size(), "run") + " failed. The same command tries again.");
        print(err(), failures);
        return ExitCode.SOFTWARE;
    }

    private static void print(PrintWriter writer, TextTable table) {
        table.lines().stream().limit(1 + MOST_PRINTED).forEach(writer::println);
        if (table.size() > MOST_PRINTED) {
            writer.println("and " + Words.count(table.size() - MOST_PRINTED, "more row") + " in the report");
        }
        writer.println();
    }
}
