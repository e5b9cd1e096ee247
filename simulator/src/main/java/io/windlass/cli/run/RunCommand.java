package io.windlass.cli.run;

import io.windlass.cli.option.ClusterOptions;
import io.windlass.cli.option.MetricsOptions;
import io.windlass.cli.option.SolverOptions;
import io.windlass.cli.option.SpeedOption;
import io.windlass.cli.option.StudyOptions;
import io.windlass.cli.terminal.Failures;
import io.windlass.cli.terminal.Progress;
import io.windlass.cli.terminal.Subcommand;
import io.windlass.metrics.MetricsServer;
import io.windlass.output.FailureText;
import io.windlass.report.ReportKind;
import io.windlass.report.RunReport;
import io.windlass.report.live.LiveView;
import io.windlass.report.page.Page;
import io.windlass.run.Existing;
import io.windlass.run.KafkaChoice;
import io.windlass.run.Run;
import io.windlass.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Simulates a study: feed, dispatcher and settlement in one process.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  windlass run config/demo.yaml --out out",
            "  windlass run config/demo.yaml --out out --kafka none --resume"
        })
public final class RunCommand extends Subcommand {
    @Mixin
    private StudyOptions studyOptions;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(
            names = "--resume",
            description = "Go on with the run in that folder, also for more intervals, or start it if there is none.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replace the results in that folder.")
    private boolean overwrite;

    @Option(
            names = "--kafka",
            paramLabel = "embedded|none|HOST:PORT",
            description = "What carries the events: a broker in this process (the default), memory, or your cluster.")
    private String kafka = "embedded";

    @Mixin
    private ClusterOptions clusterOptions;

    @Option(names = "--run", paramLabel = "NAME", description = "The run's name on your cluster. Default: a new one.")
    private @Nullable String name;

    @Mixin
    private SolverOptions solverOptions;

    @Mixin
    private SpeedOption speedOption;

    @Mixin
    private MetricsOptions metricsOptions;

    @Override
    public Integer call() throws IOException {
        KafkaChoice log = clusterOptions.choice(kafka, name);
        Existing existing = Existing.of(resume, overwrite);
        Study study = studyOptions.read(solverOptions.overrides());
        Run run = Run.of(study, out)
                .kafka(log)
                .existing(existing)
                .threads(solverOptions.threads())
                .speed(speedOption.speed());
        String resuming = "give the same command with --resume" + (overwrite ? " in place of --overwrite." : ".");
        return untilStopped("Stopped. To go on, " + resuming, () -> {
            try (MetricsServer metrics = metricsOptions.start(err())) {
                LiveView view = new LiveView(out);
                MetricsOptions.serve(view, metrics, err());
                try (Progress progress = progress("Running")) {
                    run.listener(view.beside(progress)).metrics(metrics).execute();
                } catch (RuntimeException failure) {
                    throw Failures.withAdvice(
                            failure, "What was settled is in " + out + ". To go on from there, " + resuming);
                }
                view.finish(finish(out, out()));
                metricsOptions.linger(metrics, err());
                return ExitCode.OK;
            }
        });
    }

    /** Prints the summary of a finished run, and writes its report. */
    static Page finish(Path folder, PrintWriter out) {
        out.print(ClosingSummary.text(folder));
        out.flush();
        try {
            Page report = new RunReport().page(folder);
            Path file = folder.resolve(ReportKind.FILE);
            report.write(file);
            out.println("The report is " + file);
            out.flush();
            return report;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The results are complete, but their report cannot be written (" + FailureText.reason(e)
                            + "). Check the disk's space, then use: windlass report " + folder,
                    e);
        }
    }
}
