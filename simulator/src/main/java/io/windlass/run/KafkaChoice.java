package io.windlass.run;

import io.windlass.log.kafka.Cluster;
import org.jspecify.annotations.Nullable;

/** What carries a run's events. The results are the same bytes with each. */
public sealed interface KafkaChoice {
    /** No Kafka: the events pass in memory. */
    KafkaChoice NONE = Private.NONE;

    /** A broker in this process, which is gone when the run ends or stops. */
    KafkaChoice EMBEDDED = Private.EMBEDDED;

    /** A log that only this run uses. The result folder holds all that is needed to resume. */
    enum Private implements KafkaChoice {
        NONE,
        EMBEDDED
    }

    /**
     * A cluster that keeps the run's events and checkpoints.
     *
     * @param run the run's name there; null for a new one, or for the one in the folder when resuming
     */
    record Shared(Cluster cluster, @Nullable String run) implements KafkaChoice {}
}
