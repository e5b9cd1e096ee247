package io.windlass.cli.run;

import io.windlass.cli.option.MetricsOptions;
import io.windlass.cli.option.StudyOptions;
import io.windlass.cli.terminal.Progress;
import io.windlass.metrics.MetricsServer;
import io.windlass.report.live.LiveView;
import io.windlass.run.RunListener;
import io.windlass.run.Services;
import io.windlass.run.folder.FolderLock;
import io.windlass.study.Study;
import io.windlass.study.reader.StudyReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "settle",
        description = "Writes the results of a run on a cluster. Into an empty folder, it rebuilds them from the log.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  windlass settle config/demo.yaml --kafka localhost:9092 --run demo --out out",
            "  windlass settle --kafka localhost:9092 --run demo --out rebuilt"
        })
public final class SettleCommand extends ServiceCommand {
    @Parameters(arity = "0..1", paramLabel = "STUDY", description = "If given, the run must be of this study.")
    private @Nullable Path path;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a key of the study. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results. If it holds some of this run's, they are continued.")
    private Path out;

    @Option(names = "--overwrite", description = "Replace the results in that folder.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        if (path == null && !overrides.isEmpty()) {
            throw StudyOptions.nothingToSet();
        }
        Study study = path == null ? null : StudyReader.read(path, overrides);
        LiveView view = new LiveView(out);
        return serve("Settling", new Role() {
            @Override
            public void run(Services services) throws InterruptedException {
                services.settle(study, out, overwrite);
            }

            @Override
            public RunListener listener(Progress progress, @Nullable MetricsServer metrics) {
                MetricsOptions.serve(view, metrics, err());
                return view.beside(progress);
            }

            @Override
            public void conclude() throws InterruptedException {
                // A second copy that stood by ends at the same moment, and writes the same report.
                FolderLock lock = FolderLock.await(out, () -> {}, () -> false);
                try (lock) {
                    view.finish(RunCommand.finish(out, out()));
                }
            }
        });
    }
}
