package io.windlass.settlement.element;

import io.windlass.event.DispatchEvent;
import io.windlass.event.DispatchEvent.Balanced;
import io.windlass.event.DispatchEvent.HeldAward;
import io.windlass.event.DispatchEvent.HeldReserve;
import io.windlass.event.DispatchEvent.Offers;
import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.output.Numbers;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.EnergyKeys;
import io.windlass.settlement.ledger.EventLists;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.Party;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.Totals;
import io.windlass.settlement.ledger.Wording;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Balancing's awards are paid at their product's price, which the loads bear. A shortfall is the operator's cost. */
final class ReserveSettlement extends SettledKind {
    private static final String PAID = "reservePayments";
    private static final String SHORT_MWH = "reserveShortMwh";
    private static final String SHORT_HOURS = "reserveShortHours";
    private static final String LAST_PRICE = "lastReservePrice";

    private final ResultFile products = file("reserves.csv", "time,product,required_mw,held_mw,price");
    private final ResultFile awards = file("awards.csv", "time,product,kind,name,award_mw");
    private final CostKind shortfall = cost("reserve", "Reserve shortfall", Colour.BLACK);
    private final String payment = chargedSidePayment("reserve");
    private final Quantity held =
            quantity(EnergyKeys.RESERVE_HELD, "reserve_held_mw", "reserve", "Required reserve", "state", "held");
    private final Quantity missing =
            quantity(EnergyKeys.RESERVE_SHORT, "reserve_short_mw", "reserve", "Required reserve", "state", "short");

    ReserveSettlement() {

        figure(PAID, "run.reserve.payments", "Paid for reserve so far", totals -> totals.tallySum(PAID));
    }

    @Override
    public boolean isIn(RunDescription run) {
        return !run.reserves().isEmpty();
    }

    @Override
    public Stream<Party> parties(RunDescription run) {
        return run.reserves().stream().map(ReserveSettlement::party);
    }

    @Override
    public void check(RunDescription run, DispatchEvent event) {
        new EventLists(event, "reserve product", run.reserves().size())
                .inOutcome(outcome -> List.of(outcome.reserves().stream()
                        .mapToDouble(product ->
                                product.requiredMw() + product.shortMw() + product.price() * awardedMw(product))
                        .toArray()))
                .inOffers(Offers::shortfallPrice);
        if (event instanceof Balanced outcome) {
            EventLists.require(
                    outcome.reserves().stream()
                            .allMatch(product -> Math.abs(awardedMw(product) + product.shortMw() - product.requiredMw())
                                    <= Ledger.UNEXPLAINED_MW),
                    "a product's awards and shortfall do not add up to its requirement");
        }
    }

    @Override
    public void settle(Ledger ledger) {
        int count = ledger.run.reserves().size();
        double heldMw = 0;
        double shortMw = 0;
        double paid = 0;
        for (int r = 0; r < count; r++) {
            Party party = party(ledger.run.reserves().get(r));
            HeldReserve product = ledger.outcome.reserves().get(r);
            for (HeldAward award : product.awards()) {
                double amount = ledger.hours * product.price() * award.mw();
                ledger.pay(holder(ledger, award), payment, amount);
                ledger.row(awards)
                        .text(party.name())
                        .text(award.kind())
                        .text(award.name())
                        .number(award.mw())
                        .endRow();
                paid += amount;
            }
            ledger.incur(
                    party,
                    shortfall,
                    ledger.hours * ledger.offers.shortfallPrice().get(r) * product.shortMw());
            ledger.row(products)
                    .text(party.name())
                    .numbers(product.requiredMw(), product.requiredMw() - product.shortMw(), product.price())
                    .endRow();
            if (product.shortMw() >= DispatchEvent.Shortfall.THRESHOLD_MW) {
                ledger.tally(SHORT_MWH, count)[r] += ledger.hours * product.shortMw();
                ledger.tally(SHORT_HOURS, count)[r] += ledger.hours;
            }
            ledger.tally(LAST_PRICE, count)[r] = product.price();
            heldMw += product.requiredMw() - product.shortMw();
            shortMw += product.shortMw();
        }
        ledger.chargeLoads(paid, LoadSettlement.servedMwh(ledger));
        ledger.tally(PAID, 1)[0] += paid;
        ledger.measure(held, heldMw);
        ledger.measure(missing, shortMw);
    }

    @Override
    public List<LabelledGauge> gauges(RunDescription run) {
        return IntStream.range(0, run.reserves().size())
                .mapToObj(r -> new LabelledGauge(
                        "reserve.price.per.mwh",
                        "The price of holding 1 MW for an hour, in the last interval",
                        "product",
                        run.reserves().get(r).name(),
                        totals -> latest(totals, LAST_PRICE, r)))
                .toList();
    }

    @Override
    public List<Headline> headlines(RunSummary summary) {
        double heldMw = summary.energy().others().getOrDefault(held.key(), 0.0) / summary.hours();
        double shortMw = summary.energy().others().getOrDefault(missing.key(), 0.0) / summary.hours();
        return List.of(new Headline(
                "Reserve",
                Numbers.amount(heldMw),
                "MW held on average",
                Numbers.amount(shortMw) + " MW short; " + figure(summary, PAID) + " paid for it"));
    }

    @Override
    public List<String> notes(RunDescription run, Totals totals) {
        return IntStream.range(0, run.reserves().size())
                .filter(r -> totals.tally(SHORT_HOURS, r) > 0)
                .mapToObj(r -> "The reserve '" + run.reserves().get(r).name() + "' was short for "
                        + Numbers.significant(totals.tally(SHORT_HOURS, r), 4) + " h, by "
                        + Wording.amount(totals.tally(SHORT_MWH, r) / totals.tally(SHORT_HOURS, r)) + " MW on average.")
                .toList();
    }

    /** Awards call a solar farm a farm, and accounts do not. */
    private static Party holder(Ledger ledger, HeldAward award) {
        return ledger.run.solarFarms().stream()
                .filter(farm -> award.kind().equals("farm") && farm.name().equals(award.name()))
                .map(SolarSettlement::party)
                .findFirst()
                .orElseGet(() -> ledger.party(award.kind(), award.name()));
    }

    private static double awardedMw(HeldReserve product) {
        return Ledger.sum(product.awards().stream().mapToDouble(HeldAward::mw).toArray());
    }

    private static Party party(RunDescription.Reserve product) {
        return new Party("reserve", product.name(), Party.NOWHERE, Party.Side.OPERATOR);
    }
}
