package io.windlass.stress;

import io.windlass.run.Existing;
import io.windlass.run.KafkaChoice;
import io.windlass.run.Run;
import io.windlass.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;

/** Does each run on the calling thread, in its own folder within the sweep's. */
public record LocalRunner(SweepFolder folder, KafkaChoice kafka) implements JobRunner {
    @Override
    public CompletableFuture<RunOutcome> start(Job job, DoubleConsumer progress) {
        try {
            RunOutcome outcome = run(job.study(), folder.ofRun(job.run()), kafka, progress);
            if (outcome.succeeded()) {
                folder.report(job.run());
            }
            return CompletableFuture.completedFuture(outcome);
        } catch (IOException e) {
            return CompletableFuture.completedFuture(RunOutcome.failed(e));
        } catch (InterruptedException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** With one solver thread: whole runs side by side use the cores better than threads within a solve. */
    public static RunOutcome run(Study study, Path runFolder, KafkaChoice kafka, DoubleConsumer progress)
            throws InterruptedException {
        try {
            Run.of(study, runFolder)
                    .kafka(kafka)
                    .existing(Existing.RESUME)
                    .threads(1)
                    .listener((done, total) -> progress.accept((double) done / total))
                    .execute();
            return RunOutcome.read(runFolder);
        } catch (IOException | RuntimeException | Error e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return RunOutcome.failed(e);
        }
    }
}
