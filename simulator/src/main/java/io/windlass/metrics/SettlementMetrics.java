package io.windlass.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.windlass.event.RunDescription;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.RunLayout;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.SystemFigures;
import io.windlass.settlement.ledger.Totals;
import io.windlass.settlement.service.SettlementState;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The run's totals and its last settled interval. No series is per bus, line or unit, so a larger grid adds none. */
public final class SettlementMetrics {
    private final StateMeters<SettlementState> meters;
    private boolean knowsTheRun;
    private volatile @Nullable Totals closedTotals;

    public SettlementMetrics(MeterRegistry registry) {
        meters = new StateMeters<>(registry, define -> {
            progress();
            books();
            lastInterval();
        });
    }

    public void update(SettlementState state) {
        RunDescription run = state.run();
        closedTotals = run != null && state.finished()
                ? state.totals().plus(new RunLayout(run, SettledKinds.ALL).closing(state.totals()))
                : null;
        meters.update(state);
        if (run != null && !knowsTheRun) {
            knowsTheRun = true;
            RunLayout layout = new RunLayout(run, SettledKinds.ALL);
            layout.costs().forEach(kind -> cost(kind.name()));
            layout.gauges()
                    .forEach(one -> meters.gauge(
                            one.metric(),
                            one.help(),
                            newest -> one.value().applyAsDouble(newest.totals()),
                            one.label(),
                            one.name()));
            if (!run.storage().isEmpty()) {
                double capacityMwh = run.storage().stream()
                        .mapToDouble(RunDescription.Store::energyMwh)
                        .sum();
                meters.gauge("storage.capacity.mwh", "The energy that all stores can hold", newest -> capacityMwh);
            }
            layout.figures().stream().filter(one -> !one.metric().isEmpty()).forEach(this::figure);
            layout.quantities().stream()
                    .filter(one -> !one.metric().isEmpty())
                    .forEach(one -> energy(one, run.hours()));
        }
    }

    private void progress() {
        count("intervals.settled", "Intervals settled", Totals.Counts::intervals);
        count("intervals.unobserved", "Intervals settled without an observation", Totals.Counts::unobserved);
        count("intervals.persistence", "Intervals planned without a forecast", Totals.Counts::persistence);
        meters.simulatedTime("settle", SettlementMetrics::reached);
        meters.gauge("run.intervals", "How many intervals the run has; NaN with no set end", state -> {
            RunDescription run = state.run();
            return run == null || run.intervals() == null ? Double.NaN : run.intervals();
        });
    }

    /** Sums of money can fall, so they are gauges. */
    private void books() {
        meters.gauge(
                "run.congestion.rent",
                "Congestion rent so far",
                state -> state.totals().books().congestionRent());
        meters.gauge(
                "run.uplift",
                "Side payments so far",
                state -> totals(state).books().uplift());
    }

    private void lastInterval() {
        last(
                "price.min.per.mwh",
                "The lowest real-time price",
                last -> last.prices().min());
        last(
                "price.mean.per.mwh",
                "The real-time price, weighted by demand",
                last -> last.prices().mean());
        last(
                "price.max.per.mwh",
                "The highest real-time price",
                last -> last.prices().max());
        last("line.loading.max.ratio", "The highest flow as a share of its rating", SystemFigures::maxLoading);
        last("lines.congested", "Lines at their rating", SystemFigures::congestedLines);
        last("forecast.error.megawatts", "Available wind less the forecast's mean", SystemFigures::forecastErrorMw);
        last("forecast.age.seconds", "Simulated time from the forecast's issue to the plan; NaN with none", last -> {
            Instant issued = last.forecastIssued();
            return issued == null
                    ? Double.NaN
                    : Duration.between(issued, last.time()).getSeconds();
        });
    }

    private void count(String name, String help, ToDoubleFunction<Totals.Counts> value) {
        meters.counter(name, help, state -> value.applyAsDouble(state.totals().counts()));
    }

    private void cost(String kind) {
        meters.gauge(
                "run.cost",
                "Realised cost so far",
                state -> state.totals().costs().get(kind),
                "kind",
                kind);
    }

    private void figure(SettledKind.Figure figure) {
        ToDoubleFunction<SettlementState> value = state -> figure.value().applyAsDouble(totals(state));
        if (figure.metric().endsWith(".total")) {
            meters.counter(figure.metric(), figure.help(), value);
        } else {
            meters.gauge(figure.metric(), figure.help(), value);
        }
    }

    /** With what a run's end has paid. */
    private Totals totals(SettlementState state) {
        return Objects.requireNonNullElse(closedTotals, state.totals());
    }

    private void energy(SettledKind.Quantity quantity, double hours) {
        String[] tags = quantity.tags().toArray(String[]::new);
        meters.counter(
                quantity.metric() + ".mwh",
                quantity.help() + ", so far",
                state -> state.totals().energy().get(quantity.key()),
                tags);
        last(
                quantity.metric() + ".megawatts",
                quantity.help() + ", in the last interval",
                last -> last.energy().get(quantity.key()) / hours,
                tags);
    }

    private void last(String name, String help, ToDoubleFunction<SystemFigures> value, String... tags) {
        meters.gauge(
                name, help, state -> state.latest() == null ? Double.NaN : value.applyAsDouble(state.latest()), tags);
    }

    private static @Nullable Instant reached(SettlementState state) {
        RunDescription run = state.run();
        return run == null ? null : run.start().plus(run.interval().multipliedBy(state.intervals()));
    }
}
