package io.windlass.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** What each service of this process is doing. One that waits is healthy: starting it again would not help. */
public final class Health {
    private static final String WAITING = "waiting";
    private static final String RUNNING = "running";
    private static final String FINISHED = "finished";
    private static final String FAILED = "failed";

    public record Status(String state, String detail) {}

    public record Report(boolean healthy, SortedMap<String, Status> services) {}

    private final MeterRegistry registry;
    private final SortedMap<String, Status> services = new ConcurrentSkipListMap<>();

    Health(MeterRegistry registry) {
        this.registry = registry;
    }

    public void waiting(String service, String what) {
        set(service, new Status(WAITING, what));
    }

    public void running(String service) {
        set(service, new Status(RUNNING, ""));
    }

    public void finished(String service) {
        set(service, new Status(FINISHED, ""));
    }

    public void failed(String service, String why) {
        set(service, new Status(FAILED, why));
    }

    public Report report() {
        SortedMap<String, Status> now = new TreeMap<>(services);
        return new Report(now.values().stream().noneMatch(status -> status.state.equals(FAILED)), now);
    }

    private boolean isIn(String service, String state) {
        Status status = services.get(service);
        return status != null && status.state.equals(state);
    }

    private void set(String service, Status status) {
        if (services.put(service, status) == null) {
            for (String state : List.of(WAITING, RUNNING, FINISHED, FAILED)) {
                Gauge.builder("windlass.service.state", () -> isIn(service, state) ? 1 : 0)
                        .description("1 for the state that the service is in")
                        .tags("service", service, "state", state)
                        .register(registry);
            }
        }
    }
}
