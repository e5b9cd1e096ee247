package io.windlass.run;

import io.windlass.broker.EmbeddedBroker;
import io.windlass.feed.Pacer;
import io.windlass.log.kafka.Cluster;
import io.windlass.study.Study;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives a class of tests one real broker with Kafka's default limits, and each test a run of its own on it. */
@Timeout(600)
abstract class WithBroker {
    @FunctionalInterface
    interface Task {
        void run() throws Exception;
    }

    static Cluster cluster;
    private static EmbeddedBroker broker;
    private static ExecutorService threads;

    @TempDir
    Path folder;

    String name;
    final SmallRun.Messages messages = new SmallRun.Messages();

    @BeforeAll
    static void startBroker(@TempDir Path data) {
        broker = EmbeddedBroker.start(data, 0);
        cluster = new Cluster(broker.address());
        threads = Executors.newCachedThreadPool();
    }

    @AfterAll
    static void stopBroker() {
        threads.shutdownNow();
        broker.close();
    }

    @BeforeEach
    void nameRun(TestInfo test) {
        name = test.getDisplayName().replaceAll("\\W", "");
    }

    Services services() {
        return new Services(cluster, name, new Monitor(messages, null));
    }

    void feed(Study study) throws InterruptedException {
        services().feed(study, Pacer.UNPACED);
    }

    void dispatch(Study study) throws InterruptedException {
        services().dispatch(study, SmallRun.solver(study, solve -> {}));
    }

    Path settle(String subfolder) throws InterruptedException {
        services().settle(null, folder.resolve(subfolder), false);
        return folder.resolve(subfolder);
    }

    static Future<Boolean> inBackground(Task task) {
        return threads.submit(() -> {
            task.run();
            return true;
        });
    }
}
