package io.windlass.cli.run;

import io.windlass.cli.option.ClusterOptions;
import io.windlass.cli.option.MetricsOptions;
import io.windlass.cli.terminal.Progress;
import io.windlass.cli.terminal.Subcommand;
import io.windlass.log.kafka.Cluster;
import io.windlass.metrics.MetricsServer;
import io.windlass.run.Monitor;
import io.windlass.run.RunListener;
import io.windlass.run.Services;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code feed}, {@code dispatch} and {@code settle} share: the run that they belong to, and how they end. */
abstract class ServiceCommand extends Subcommand {
    @FunctionalInterface
    interface Role {
        void run(Services services) throws InterruptedException;

        /** Who hears how the service goes. */
        default RunListener listener(Progress progress, @Nullable MetricsServer metrics) {
            return progress;
        }

        /** What is left to do once the run has ended. */
        default void conclude() throws InterruptedException {}
    }

    @Option(names = "--kafka", required = true, paramLabel = "HOST:PORT", description = "A broker of the cluster.")
    private String address;

    @Mixin
    private ClusterOptions clusterOptions;

    @Option(
            names = "--run",
            required = true,
            paramLabel = "NAME",
            description = "The run's name, the same for its three services.")
    private String name;

    @Option(names = "--resume", description = "Lengthen the run, if the study now has more intervals.")
    private boolean resume;

    @Mixin
    private MetricsOptions metricsOptions;

    /** Returns the exit status. */
    int serve(String task, Role role) throws IOException {
        Cluster cluster = clusterOptions.cluster(address);
        return untilStopped("Stopped. To go on, give the same command again.", () -> {
            try (MetricsServer metrics = metricsOptions.start(err())) {
                try (Progress progress = progress(task)) {
                    role.run(new Services(cluster, name, new Monitor(role.listener(progress, metrics), metrics))
                            .mayLengthen(resume));
                }
                role.conclude();
                metricsOptions.linger(metrics, err());
                return ExitCode.OK;
            }
        });
    }
}
