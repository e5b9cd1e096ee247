package io.windlass.settlement.ledger;

import io.windlass.event.RunDescription;
import io.windlass.settlement.Energy;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.SettledKind.CostKind;
import io.windlass.settlement.ledger.SettledKind.Layer;
import io.windlass.settlement.ledger.SettledKind.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the kinds of element in one run declare, joined in their order. */
public record RunLayout(RunDescription run, List<SettledKind> kinds) {
    public RunLayout {
        kinds = kinds.stream().filter(kind -> kind.isIn(run)).toList();
    }

    public List<Party> parties() {
        return kinds.stream().flatMap(kind -> kind.parties(run)).toList();
    }

    public List<CostKind> costs() {
        return joined(kind -> kind.costs);
    }

    public List<String> sidePayments() {
        List<String> names = new ArrayList<>(joined(kind -> kind.sidePayments));
        if (chargesLoads()) {
            names.add(Journal.UPLIFT_CHARGE);
        }
        return names;
    }

    public boolean chargesLoads() {
        return kinds.stream().anyMatch(kind -> kind.chargesLoads);
    }

    public List<SettledKind.Figure> figures() {
        return joined(kind -> kind.figures);
    }

    public List<SettledKind.LabelledGauge> gauges() {
        return joined(kind -> kind.gauges(run));
    }

    public List<SettledKind.Headline> headlines(RunSummary summary) {
        return joined(kind -> kind.headlines(summary));
    }

    /** What the kinds post if the run ends with these totals. No state keeps it, so a run that ended can go on. */
    public Journal closing(Totals totals) {
        Journal journal = new Journal(
                this,
                totals,
                run.start().plus(run.interval().multipliedBy(totals.counts().intervals())));
        kinds.forEach(kind -> kind.close(journal));
        return journal;
    }

    /** In the order of the summary, which system.csv shares. */
    public List<Quantity> quantities() {
        List<Quantity> all = joined(kind -> kind.quantities);
        List<String> order =
                List.copyOf(Energy.of(zeros(all, Quantity::key)).byName().keySet());
        return all.stream()
                .sorted(Comparator.comparingInt(one -> order.indexOf(one.key())))
                .toList();
    }

    public List<Layer> layers() {
        return joined(kind -> kind.layers);
    }

    public List<String> notes(Totals totals) {
        return joined(kind -> kind.notes(run, totals));
    }

    static <T> Map<String, Double> zeros(List<T> declared, Function<T, String> name) {
        Map<String, Double> zeros = new LinkedHashMap<>();
        declared.forEach(one -> zeros.put(name.apply(one), 0.0));
        return zeros;
    }

    private <T> List<T> joined(Function<SettledKind, List<T>> part) {
        return kinds.stream().map(part).flatMap(List::stream).toList();
    }
}
