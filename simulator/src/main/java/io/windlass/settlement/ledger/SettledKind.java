package io.windlass.settlement.ledger;

import io.windlass.event.DispatchEvent;
import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.settlement.RunSummary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How one kind of element is settled. A kind declares its costs, quantities and files as fields, and posts to them for
 * each interval. The books, the shared files, the summary, the metrics and the report's stacks follow from that.
 */
public abstract class SettledKind {
    /** {@code name} is its key in the summary and its tag in the metrics. */
    public record CostKind(String name, String label, Colour colour) {
        public String column() {
            return name + "_cost";
        }
    }

    /** A power over the whole grid: its energy's key in the summary, its column in system.csv, and its metric, if any. */
    public record Quantity(String key, String column, String metric, String help, List<String> tags) {}

    /** A total that is no sum of power: its key among the summary's figures and its metric. Either may be empty. */
    public record Figure(String key, String metric, String help, ToDoubleFunction<Totals> value) {}

    /** A gauge of which a run has one for each value of a label, such as each fuel. */
    public record LabelledGauge(
            String metric, String help, String label, String name, ToDoubleFunction<Totals> value) {}

    /** A line of the closing summary, and a key figure of the report. */
    public record Headline(String label, String value, String unit, String detail) {}

    /** A quantity as an area in the report's chart of that title. */
    public record Layer(String chart, String label, Colour colour, Quantity quantity, Place place) {}

    /** Where a layer lies in its stack, from the axis upward. The last hangs below the axis. */
    public enum Place {
        SUPPLIED,
        UNSERVED,
        UNUSED,
        BELOW
    }

    public static final String SUPPLY_CHART = "Supply against demand";
    public static final String STORAGE_CHART = "Charging and discharging";

    final List<CostKind> costs = new ArrayList<>();
    final List<String> sidePayments = new ArrayList<>();
    final List<Quantity> quantities = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final List<Layer> layers = new ArrayList<>();
    final List<ResultFile> files = new ArrayList<>();
    boolean chargesLoads;

    /** A kind that is not in a run adds no column, file or account to it. */
    public boolean isIn(RunDescription run) {
        return true;
    }

    public Stream<Party> parties(RunDescription run) {
        return Stream.empty();
    }

    /** Rejects an event that does not fit the run's elements of this kind. */
    public abstract void check(RunDescription run, DispatchEvent event);

    /** Posts the interval's trades, costs, quantities and rows. */
    public abstract void settle(Ledger ledger);

    /** Posts what is due at the run's end, and the rows of totals. */
    public void close(Journal journal) {}

    public List<LabelledGauge> gauges(RunDescription run) {
        return List.of();
    }

    public List<Headline> headlines(RunSummary summary) {
        return List.of();
    }

    /** For a file whose columns depend on the run. */
    public String header(ResultFile file, RunDescription run) {
        return file.header();
    }

    /** What a user should know about the run so far, each a sentence or two. */
    public List<String> notes(RunDescription run, Totals totals) {
        return List.of();
    }

    public final List<ResultFile> files() {
        return Collections.unmodifiableList(files);
    }

    protected final CostKind cost(String name, String label, Colour colour) {
        return declared(costs, new CostKind(name, label, colour));
    }

    /** The accounts show it as {@code name_payment}, and the books as uplift. */
    protected final String sidePayment(String name) {
        return declared(sidePayments, name);
    }

    /** One that the kind goes on to {@linkplain Journal#chargeLoads charge to the loads}. */
    protected final String chargedSidePayment(String name) {
        chargesLoads = true;
        return sidePayment(name);
    }

    /** A metric whose name ends in {@code .total} is a counter, and any other a gauge. */
    protected final Figure figure(String key, String metric, String help, ToDoubleFunction<Totals> value) {
        return declared(figures, new Figure(key, metric, help, value));
    }

    protected final Quantity quantity(String key, String column, String metric, String help, String... tags) {
        return declared(quantities, new Quantity(key, column, metric, help, List.of(tags)));
    }

    protected final void stack(String chart, String label, Colour colour, Quantity quantity, Place place) {
        layers.add(new Layer(chart, label, colour, quantity, place));
    }

    protected final ResultFile file(String name, String header) {
        return declared(files, new ResultFile(name, header));
    }

    /** A value of the last interval that a tally holds. It is not known before the first. */
    protected static double latest(Totals totals, String tally, int position) {
        return totals.tallies().containsKey(tally) ? totals.tally(tally, position) : Double.NaN;
    }

    /** One of a summary's energies, for a headline. */
    protected static String energy(RunSummary summary, String key) {
        return Numbers.amount(summary.energy().byName().getOrDefault(key, 0.0));
    }

    /** One of a summary's figures, as a whole number. */
    protected static String figure(RunSummary summary, String key) {
        return Numbers.grouped(summary.figures().getOrDefault(key, Double.NaN), 0);
    }

    private static <T> T declared(List<T> all, T next) {
        all.add(next);
        return next;
    }
}
