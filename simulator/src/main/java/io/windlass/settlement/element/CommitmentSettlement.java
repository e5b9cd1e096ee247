package io.windlass.settlement.element;

import io.windlass.event.DispatchEvent;
import io.windlass.event.DispatchEvent.Balanced;
import io.windlass.event.DispatchEvent.Committed;
import io.windlass.event.DispatchEvent.StatusChange;
import io.windlass.event.DispatchEvent.Statuses;
import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.Account;
import io.windlass.settlement.ledger.EventLists;
import io.windlass.settlement.ledger.Journal;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.SettledKind;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts and stops, the commitments that chose them, and the make-whole payments that cover what prices do not. */
final class CommitmentSettlement extends SettledKind {
    /** Tallies, by generator. */
    private static final String STARTS = "starts";

    private static final String HOURS_ON = "unitHoursOn";
    private static final String MAKE_WHOLE = "makeWhole";

    /** Tallies of the cycle in hand, by generator and by bus. */
    private static final String PROFIT = "cycleProfit";

    private static final String SERVED_MWH = "cycleServedMwh";

    /** Tallies of one value. */
    private static final String ONLINE = "unitsOnline";

    private static final String FULL = "fullCommitments";
    private static final String QUICK = "quickCommitments";
    private static final String LAST_GAP = "lastCommitmentGap";
    private static final String WORST_GAP = "worstCommitmentGap";

    /** A smaller loss is the rounding of a marginal unit's price. */
    private static final double LEAST_LOSS = 0.005;

    private final ResultFile commitments = file("commitments.csv", "time,stage,objective,bound");
    private final ResultFile units =
            file("units.csv", "generator,name,fuel,energy_mwh,co2_tonnes,starts,hours_on,make_whole");
    private final CostKind switching = cost("start", "Starts and stops", Colour.YELLOW);
    private final String payment = chargedSidePayment("make_whole");

    CommitmentSettlement() {
        sum(STARTS, "unit.starts.total", "Starts of units");
        sum(HOURS_ON, "unit.hours.total", "Hours that units have been on");
        sum(MAKE_WHOLE, "run.make.whole", "Make-whole payments so far");
        sum(FULL, "commitments.full.total", "Full commitments");
        sum(QUICK, "commitments.quick.total", "Quick commitments");
        figure("", "units.online", "Units that are on in the last interval", totals -> latest(totals, ONLINE, 0));
        figure(
                "",
                "commitment.gap.ratio",
                "The proven gap of the last full commitment",
                totals -> latest(totals, LAST_GAP, 0));
        figure(
                WORST_GAP,
                "commitment.gap.max.ratio",
                "The widest proven gap of any commitment so far",
                totals -> latest(totals, WORST_GAP, 0));
    }

    @Override
    public boolean isIn(RunDescription run) {
        return run.commitEvery() > 0;
    }

    @Override
    public void check(RunDescription run, DispatchEvent event) {
        if (event instanceof Committed commitment) {
            EventLists.require(
                    Double.isFinite(commitment.objective() - commitment.bound() + commitment.seconds()),
                    "a commitment's cost, bound or time is not finite");
        }
        if (event instanceof Balanced outcome && outcome.statuses() != null) {
            Set<Integer> rows = run.generators().stream()
                    .map(RunDescription.Unit::generator)
                    .collect(Collectors.toSet());
            EventLists.require(
                    changes(outcome.statuses()).map(StatusChange::generator).allMatch(rows::contains),
                    "a start or a stop is of a generator that the run lacks");
        }
    }

    @Override
    public void settle(Ledger ledger) {
        Statuses statuses = Objects.requireNonNull(ledger.outcome.statuses());
        changes(statuses)
                .forEach(change -> ledger.incur(
                        ledger.party("generator", String.valueOf(change.generator())), switching, change.cost()));
        Set<Integer> started =
                statuses.starts().stream().map(StatusChange::generator).collect(Collectors.toSet());
        Set<Integer> unavailable = Set.copyOf(statuses.unavailable());
        int count = statuses.on().length;
        int online = 0;
        for (int g = 0; g < count; g++) {
            RunDescription.Unit unit = ledger.run.generators().get(g);
            Account account = ledger.account(UnitSettlement.party(unit));
            ledger.tally(STARTS, count)[g] += started.contains(unit.generator()) ? 1 : 0;
            boolean isOnline = statuses.on()[g] && !unavailable.contains(unit.generator());
            ledger.tally(HOURS_ON, count)[g] += isOnline ? ledger.hours : 0;
            ledger.tally(PROFIT, count)[g] += account.payments() - account.cost();
            online += isOnline ? 1 : 0;
        }
        ledger.tally(ONLINE, 1)[0] = online;
        double[] servedMwh = LoadSettlement.servedMwh(ledger);
        double[] inCycleMwh = ledger.tally(SERVED_MWH, servedMwh.length);
        Arrays.setAll(inCycleMwh, b -> inCycleMwh[b] + servedMwh[b]);
        if ((ledger.outcome.interval() + 1) % ledger.run.commitEvery() == 0) {
            makeWhole(ledger);
        }
        if (ledger.commitment != null) {
            record(ledger, ledger.commitment);
        }
    }

    /** The run's end also ends the cycle that it cuts. */
    @Override
    public void close(Journal journal) {
        makeWhole(journal);
        int count = journal.run.generators().size();
        for (int g = 0; g < count; g++) {
            RunDescription.Unit unit = journal.run.generators().get(g);
            journal.rowOfTotals(units)
                    .integer(unit.generator())
                    .text(unit.name())
                    .text(unit.fuel())
                    .numbers(
                            journal.before.tally(FuelSettlement.ENERGY_MWH, g),
                            journal.before.tally(FuelSettlement.CO2_TONNES, g))
                    .integer((int) journal.before.tally(STARTS, g))
                    .numbers(journal.before.tally(HOURS_ON, g), journal.tally(MAKE_WHOLE, count)[g])
                    .endRow();
        }
    }

    @Override
    public List<Headline> headlines(RunSummary summary) {

        double gap = summary.figures().getOrDefault(WORST_GAP, Double.NaN);
        return List.of(
                new Headline(
                        "Starts",
                        figure(summary, STARTS),
                        "",
                        figure(summary, MAKE_WHOLE) + " paid to make units whole"),
                new Headline(
                        "Proven gap",
                        Numbers.grouped(100 * gap, 2) + "%",
                        "at most",
                        figure(summary, FULL) + " full and " + figure(summary, QUICK) + " quick commitments"));
    }

    private void makeWhole(Journal journal) {
        int count = journal.run.generators().size();
        double[] profit = journal.tally(PROFIT, count);
        double[] servedMwh = journal.tally(SERVED_MWH, journal.run.buses().size());
        double paid = 0;
        for (int g = 0; g < count; g++) {
            if (profit[g] <= -LEAST_LOSS) {
                journal.pay(UnitSettlement.party(journal.run.generators().get(g)), payment, -profit[g]);
                journal.tally(MAKE_WHOLE, count)[g] -= profit[g];
                paid -= profit[g];
            }
        }
        journal.chargeLoads(paid, servedMwh);
        Arrays.fill(profit, 0);
        Arrays.fill(servedMwh, 0);
    }

    private void record(Ledger ledger, Committed commitment) {
        boolean isFull = commitment.stage() == Committed.Stage.FULL;
        ledger.row(commitments)
                .text(isFull ? "full" : "quick")
                .numbers(commitment.objective(), commitment.bound())
                .endRow();
        ledger.tally(isFull ? FULL : QUICK, 1)[0]++;
        if (isFull) {
            ledger.tally(LAST_GAP, 1)[0] = commitment.gap();
        }
        double[] worst = ledger.tally(WORST_GAP, 1);
        worst[0] = Math.max(worst[0], commitment.gap());
    }

    private void sum(String tally, String metric, String help) {
        figure(tally, metric, help, totals -> totals.tallySum(tally));
    }

    private static Stream<StatusChange> changes(Statuses statuses) {
        return Stream.concat(statuses.starts().stream(), statuses.stops().stream());
    }
}
