package io.windlass.metrics;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Meters that read a service's newest state, so their totals survive a restart. They appear with the first state: a
 * counter that showed 0 until then would look to Prometheus like a reset followed by a leap.
 */
final class StateMeters<S> {
    private final MeterRegistry registry;
    private final Consumer<StateMeters<S>> definitions;
    private volatile @Nullable S state;

    StateMeters(MeterRegistry registry, Consumer<StateMeters<S>> definitions) {
        this.registry = registry;
        this.definitions = definitions;
    }

    void update(S newest) {
        boolean isFirst = state == null;
        state = newest;
        if (isFirst) {
            definitions.accept(this);
        }
    }

    void counter(String name, String help, ToDoubleFunction<S> value, String... tags) {
        FunctionCounter.builder("windlass." + name, this, meters -> meters.read(value))
                .description(help)
                .tags(tags)
                .register(registry);
    }

    void gauge(String name, String help, ToDoubleFunction<S> value, String... tags) {
        Gauge.builder("windlass." + name, () -> read(value))
                .description(help)
                .tags(tags)
                .register(registry);
    }

    void simulatedTime(String service, Function<S, @Nullable Instant> reached) {
        gauge(
                "simulated.time.seconds",
                "The simulated time that the service has reached, since 1970",
                newest -> {
                    Instant time = reached.apply(newest);
                    return time == null ? Double.NaN : time.getEpochSecond();
                },
                "service",
                service);
    }

    private double read(ToDoubleFunction<S> value) {
        S newest = state;
        return newest == null ? Double.NaN : value.applyAsDouble(newest);
    }
}
