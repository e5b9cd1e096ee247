package io.windlass.settlement.element;

import io.windlass.event.DispatchEvent;
import io.windlass.event.DispatchEvent.Balanced;
import io.windlass.event.DispatchEvent.Offers;
import io.windlass.event.DispatchEvent.Planned;
import io.windlass.event.DispatchEvent.Started;
import io.windlass.event.DispatchEvent.StoreUse;
import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.ledger.EnergyKeys;
import io.windlass.settlement.ledger.EventLists;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.Leftover;
import io.windlass.settlement.ledger.Party;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.SettledKind;
import io.windlass.settlement.ledger.Totals;
import io.windlass.settlement.ledger.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Stores buy what they charge and sell what they discharge. Their targets steer plans, and are never settled. */
final class StorageSettlement extends SettledKind {
    private static final String STORED = "storedMwh";

    private final ResultFile file = file("storage.csv", "time,storage,charge_mw,discharge_mw,energy_mwh");
    private final CostKind wear = cost("storage", "Storage", Colour.SKY);
    private final Quantity charged =
            quantity(EnergyKeys.CHARGED, "charge_mw", "storage", "Power of the stores", "direction", "charge");
    private final Quantity discharged =
            quantity(EnergyKeys.DISCHARGED, "discharge_mw", "storage", "Power of the stores", "direction", "discharge");
    private final Quantity overflow =
            quantity(EnergyKeys.OVERFLOW, "overflow_mw", "storage.overflow", "Inflow that stores let pass");
    private final Quantity cycled = quantity(
            "cyclingLossMwh",
            "cycling_loss_mw",
            "storage.cycling.loss",
            "Lost by charging and discharging in one interval");

    StorageSettlement() {
        stack(SUPPLY_CHART, "Stores discharging", Colour.GREEN, discharged, Place.SUPPLIED);
        stack(SUPPLY_CHART, "Stores charging", Colour.BLUE, charged, Place.BELOW);
        stack(STORAGE_CHART, "Discharging", Colour.GREEN, discharged, Place.SUPPLIED);
        stack(STORAGE_CHART, "Charging", Colour.BLUE, charged, Place.BELOW);
        figure(
                "",
                "stored.mwh",
                "The energy in all stores after the last interval",
                totals -> totals.energy().byName().getOrDefault(STORED, Double.NaN));
    }

    @Override
    public boolean isIn(RunDescription run) {
        return !run.storage().isEmpty();
    }

    @Override
    public Stream<Party> parties(RunDescription run) {
        return run.storage().stream().map(StorageSettlement::party);
    }

    @Override
    public void check(RunDescription run, DispatchEvent event) {
        if (event instanceof Started) {
            EventLists.require(
                    run.storage().stream()
                            .allMatch(store -> isShare(store.chargeEfficiency())
                                    && isShare(store.dischargeEfficiency())
                                    && Double.isFinite(store.initialMwh())),
                    "a store's efficiency or energy is out of range");
        }
        new EventLists(event, "store", run.storage().size())
                .inBoth(
                        Planned::storage,
                        Balanced::storage,
                        use -> use.chargeMw() + use.dischargeMw() + use.overflowMw() + use.energyMwh())
                .inOffers(Offers::dischargePrice);
    }

    @Override
    public void settle(Ledger ledger) {
        List<StoreUse> uses = ledger.outcome.storage();
        double cycledMw = 0;
        double initialMwh = 0;
        for (int s = 0; s < uses.size(); s++) {
            RunDescription.Store store = ledger.run.storage().get(s);
            StoreUse planned = ledger.plan.storage().get(s);
            StoreUse use = uses.get(s);
            ledger.trade(party(store), planned.dischargeMw() - planned.chargeMw(), use.dischargeMw() - use.chargeMw());
            ledger.incur(
                    party(store),
                    wear,
                    ledger.hours * ledger.offers.dischargePrice().get(s) * use.dischargeMw());
            ledger.row(file)
                    .text(store.name())
                    .numbers(use.chargeMw(), use.dischargeMw(), use.energyMwh())
                    .endRow();
            cycledMw += cyclingLossMw(store, use);
            initialMwh += store.initialMwh();
        }
        ledger.measure(charged, sum(uses, StoreUse::chargeMw));
        ledger.measure(discharged, sum(uses, StoreUse::dischargeMw));
        ledger.measure(overflow, sum(uses, StoreUse::overflowMw));
        ledger.measure(cycled, cycledMw);
        ledger.noteStanding(STORED, sum(uses, StoreUse::energyMwh));
        ledger.noteStanding(EnergyKeys.STORED_CHANGE, sum(uses, StoreUse::energyMwh) - initialMwh);
    }

    @Override
    public List<Headline> headlines(RunSummary summary) {
        return List.of(new Headline(
                "Storage",
                energy(summary, discharged.key()),
                "MWh discharged",
                energy(summary, charged.key()) + " MWh charged; "
                        + Wording.storedChange(Leftover.STORED_ENERGY.mwh(summary.energy()))));
    }

    @Override
    public List<String> notes(RunDescription run, Totals totals) {
        List<String> notes = new ArrayList<>();
        double changeMwh = totals.energy().get(EnergyKeys.STORED_CHANGE);
        if (Leftover.matters(changeMwh)) {
            notes.add("The stores hold " + Wording.amount(Math.abs(changeMwh)) + " MWh "
                    + (changeMwh > 0
                            ? "more than at the start, which the total cost does not credit"
                            : "less than at the start, which the total cost does not charge")
                    + "; " + Leftover.worth(changeMwh, totals) + ".");
        }
        double cycledMwh = totals.energy().get(cycled.key());
        if (Leftover.matters(cycledMwh)) {
            notes.add(
                    "The stores lost " + Wording.amount(cycledMwh)
                            + " MWh by charging and discharging in the same interval, which uses up power that would otherwise be spilled or dumped.");
        }
        return notes;
    }

    /** How much less the store would take from the grid if it reached the same energy in one direction only. */
    private static double cyclingLossMw(RunDescription.Store store, StoreUse use) {
        double throughMw =
                Math.min(store.chargeEfficiency() * use.chargeMw(), use.dischargeMw() / store.dischargeEfficiency());
        return throughMw * (1 / store.chargeEfficiency() - store.dischargeEfficiency());
    }

    private static double sum(List<StoreUse> uses, ToDoubleFunction<StoreUse> value) {
        return Ledger.sum(uses.stream().mapToDouble(value).toArray());
    }

    private static boolean isShare(double efficiency) {
        return efficiency > 0 && efficiency <= 1;
    }

    private static Party party(RunDescription.Store store) {
        return new Party("storage", store.name(), store.bus(), Party.Side.SUPPLIER);
    }
}
