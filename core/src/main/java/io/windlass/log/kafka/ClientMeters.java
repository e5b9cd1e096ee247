package io.windlass.log.kafka;

import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;

/** Publishes the Kafka clients' own metrics. Each method returns what undoes it, for when the client is closed. */
public interface ClientMeters {
    ClientMeters NONE = new ClientMeters() {};

    default Runnable watch(Producer<?, ?> producer) {
        return () -> {};
    }

    default Runnable watch(Consumer<?, ?> consumer) {
        return () -> {};
    }
}
