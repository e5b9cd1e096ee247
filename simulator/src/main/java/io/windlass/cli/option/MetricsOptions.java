package io.windlass.cli.option;

import io.windlass.input.InputException;
import io.windlass.input.Words;
import io.windlass.metrics.MetricsServer;
import io.windlass.report.live.LiveView;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether and where a process serves its metrics. */
public final class MetricsOptions {
    @Option(
            names = "--metrics-port",
            paramLabel = "P",
            description =
                    "Serve /metrics and /health on this port, and for run and settle the live report at /; 0 takes a free one.")
    private @Nullable Integer port;

    @Option(
            names = "--metrics-host",
            paramLabel = "HOST",
            description = "The address to serve them on. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--metrics-linger",
            paramLabel = "SECONDS",
            description = "How long to serve them after the run's end. Default: three scrapes, and at least 6.")
    private @Nullable Integer lingerSeconds;

    /** Null if none is asked for. */
    @Nullable
    public MetricsServer start(PrintWriter err) {
        if (lingerSeconds != null && lingerSeconds < 0) {
            throw new InputException("--metrics-linger", 0, lingerSeconds + " is negative.", "Give 0 or more seconds.");
        }
        if (port == null) {
            return null;
        }
        MetricsServer server = MetricsServer.start(host, port);
        err.println("Metrics are at http://" + host + ":" + server.port() + "/metrics");
        return server;
    }

    /** Serves a run's report too, if there is a server. */
    public static void serve(LiveView view, @Nullable MetricsServer server, PrintWriter err) {
        if (server != null) {
            view.serveOn(server);
            err.println("Watch the run at " + server.address());
        }
    }

    /** Keeps the final values up for the next scrapes. Being stopped meanwhile is no failure, since the work is done. */
    public void linger(@Nullable MetricsServer server, PrintWriter err) {
        if (server == null) {
            return;
        }
        long seconds = lingerSeconds == null ? server.lingerTime().toSeconds() : lingerSeconds;
        if (seconds > 0) {
            err.println("The metrics stay up for " + Words.count(Math.toIntExact(seconds), "second")
                    + ", for the last scrapes.");
            try {
                TimeUnit.SECONDS.sleep(seconds);
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
