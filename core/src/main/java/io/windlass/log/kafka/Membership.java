package io.windlass.log.kafka;

import io.windlass.event.EventCodec;
import io.windlass.event.Json;
import io.windlass.log.Control;
import io.windlass.log.Observer;
import io.windlass.log.StudyIdentity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a service in a run on a cluster. It outlasts the broker's restarts, and ends if it is replaced.
 *
 * <p>Each instance signs the run's register before it starts. The first entry fixes the run's study. The last entry of
 * a service names the instance that may go on: Kafka's errors alone do not tell an instance that was fenced by another
 * from one whose transaction timed out while the broker was down.
 */
public final class Membership {
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    /** Works from the service's newest checkpoint until the run ends. */
    @FunctionalInterface
    public interface Attempt {
        /** @param runId tells this run from others that had its name, here or on another cluster */
        void run(String runId) throws InterruptedException;
    }

    private record Entry(int formatVersion, String service, String instance, StudyIdentity study) {}

    private final KafkaLog log;
    private final Entry own;
    private final Observer<?, ?> observer;
    private final Control control;
    private @Nullable String runId;

    public Membership(KafkaLog log, String service, StudyIdentity study, Observer<?, ?> observer, Control control) {
        this.log = log;
        this.observer = observer;
        this.control = control;
        own = new Entry(Json.FORMAT_VERSION, service, UUID.randomUUID().toString(), study);
    }

    /** Waits for the broker, and makes attempts until one ends for another reason than a lost broker. */
    public void keepRunning(Attempt attempt) throws InterruptedException {
        while (!control.isStopped()) {
            log.cluster()
                    .awaitBroker(
                            () -> observer.waitingFor(
                                    "the broker at " + log.cluster().address()),
                            control::isStopped);
            try {
                attempt.run(signIn());
                return;
            } catch (KafkaException failure) {
                if (control.isStopped()) {
                    return;
                }
                RuntimeException explained = log.cluster().explain(failure);
                if (!KafkaFailures.mayPass(failure)) {
                    throw explained;
                }
                observer.warning(explained.getMessage() + " Going back to the last checkpoint.");
                Thread.sleep(RETRY_PAUSE.toMillis());
            }
        }
    }

    /** Whether any service has started under this run's name. The broker must be up. */
    public static boolean isTaken(KafkaLog log) throws InterruptedException {
        try {
            log.createTopics();
            return !readRegister(log).isEmpty();
        } catch (KafkaException failure) {
            throw log.cluster().explain(failure);
        }
    }

    private String signIn() throws InterruptedException {
        log.createTopics();
        List<Entry> entries = readRegister(log);
        if (runId == null && !entries.contains(own)) {
            requireSameStudy(entries);
            append();
            entries = readRegister(log);
        }
        if (!entries.contains(own)) {
            throw new IllegalStateException("The cluster at " + log.cluster().address() + " no longer holds run '"
                    + log.topics().run() + "'. Start the broker on the folder that it had, or start a new run.");
        }
        requireSameStudy(entries);
        requireNotReplaced(entries);
        runId = entries.get(0).instance();
        return runId;
    }

    private void requireSameStudy(List<Entry> entries) {
        if (!entries.isEmpty()) {
            own.study()
                    .requireSameAs(
                            entries.get(0).study(),
                            "--run " + log.topics().run(),
                            "Give every service the same study and --set options, or choose another name.");
        }
    }

    /** Settlement publishes nothing, so any number of them may read a run, each into its own folder. */
    private void requireNotReplaced(List<Entry> entries) {
        boolean replaced = entries.subList(entries.lastIndexOf(own) + 1, entries.size()).stream()
                .anyMatch(later ->
                        later.service().equals(own.service()) && later.study().equals(own.study()));
        if (replaced && !own.service().equals(RunTopics.SETTLE)) {
            throw new IllegalStateException("Another '" + own.service() + "' has taken over run '"
                    + log.topics().run() + "', so this one stops. Nothing is lost or done twice.");
        }
    }

    private void append() throws InterruptedException {
        KafkaProducer<byte[], byte[]> producer =
                new KafkaProducer<>(log.cluster().producerConfig());
        try {
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            Parts.split(log.topics().register(), Json.write(own)).forEach(part -> sent.add(producer.send(part)));
            for (Future<RecordMetadata> part : sent) {
                part.get();
            }
        } catch (ExecutionException e) {
            throw KafkaFailures.unwrap(e);
        } finally {
            producer.close(Duration.ZERO);
        }
    }

    private static List<Entry> readRegister(KafkaLog log) {
        String topic = log.topics().register();
        try (PartitionReader reader =
                new PartitionReader(log.cluster(), topic, EventCodec.MAX_EVENT_BYTES, ClientMeters.NONE)) {
            return reader.readUpTo(reader.endOffset()).stream()
                    .filter(value -> value.fault() == null)
                    .map(value -> Json.<Entry>readStored(
                            value.bytes(),
                            Json.MAPPER.constructType(Entry.class),
                            topic,
                            "Choose another name with --run."))
                    .toList();
        }
    }
}
