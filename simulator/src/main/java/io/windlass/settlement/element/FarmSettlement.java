package io.windlass.settlement.element;

import io.windlass.event.DispatchEvent;
import io.windlass.event.DispatchEvent.Offers;
import io.windlass.event.DispatchEvent.WindBand;
import io.windlass.event.RunDescription;
import io.windlass.output.Colour;
import io.windlass.settlement.ledger.EventLists;
import io.windlass.settlement.ledger.Ledger;
import io.windlass.settlement.ledger.Party;
import io.windlass.settlement.ledger.ResultFile;
import io.windlass.settlement.ledger.SettledKind;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Wind farms: what they gave, what they spilled, and what was forecast for them. */
final class FarmSettlement extends SettledKind {
    static final CostKind SPILL = new CostKind("spill", "Spill", Colour.ORANGE);

    private final ResultFile file = file("wind.csv", "time,farm,available_mw,used_mw");
    private final ResultFile forecasts =
            file("forecasts.csv", "time,lead,target,mean_mw,min_mw,p10_mw,p25_mw,p50_mw,p75_mw,p90_mw,max_mw");
    private final CostKind spill = cost(SPILL.name(), SPILL.label(), SPILL.colour());
    private final Quantity available = quantity("windAvailableMwh", "wind_available_mw", "", "");
    private final Quantity used = quantity("windUsedMwh", "wind_used_mw", "wind", "Available wind", "use", "used");
    private final Quantity spilled = quantity("spilledMwh", "spill_mw", "wind", "Available wind", "use", "spilled");

    FarmSettlement() {
        stack(SUPPLY_CHART, "Wind used", Colour.SKY, used, Place.SUPPLIED);
        stack(SUPPLY_CHART, "Wind spilled", Colour.SKY, spilled, Place.UNUSED);
        stack("Wind spilled", "Spilled", Colour.SKY, spilled, Place.UNUSED);
    }

    @Override
    public Stream<Party> parties(RunDescription run) {
        return run.farms().stream().map(FarmSettlement::party);
    }

    @Override
    public void check(RunDescription run, DispatchEvent event) {
        new EventLists(event, "farm", run.farms().size())
                .inPlan(plan -> List.of(plan.windMw()))
                .inOutcome(outcome -> List.of(outcome.availableMw(), outcome.usedMw()))
                .inOffers(Offers::spillPrice);
    }

    @Override
    public void settle(Ledger ledger) {
        double[] availableMw = ledger.outcome.availableMw();
        double[] usedMw = ledger.outcome.usedMw();
        for (int w = 0; w < usedMw.length; w++) {
            Party farm = party(ledger.run.farms().get(w));
            ledger.trade(farm, ledger.plan.windMw()[w], usedMw[w]);
            ledger.incur(farm, spill, ledger.hours * ledger.offers.spillPrice().get(w) * (availableMw[w] - usedMw[w]));
            ledger.row(file)
                    .text(farm.name())
                    .numbers(availableMw[w], usedMw[w])
                    .endRow();
        }
        ledger.measure(available, Ledger.sum(availableMw));
        ledger.measure(used, Ledger.sum(usedMw));
        ledger.measure(spilled, Ledger.sum(availableMw) - Ledger.sum(usedMw));
        for (WindBand band : usedMw.length == 0 ? List.<WindBand>of() : ledger.plan.forecast()) {
            Instant target = ledger.plan.time().plus(ledger.run.interval().multipliedBy(band.lead()));
            ledger.row(forecasts)
                    .integer(band.lead())
                    .time(target, ledger.run.timeZone())
                    .numbers(band.meanMw(), band.minMw(), band.p10Mw(), band.p25Mw())
                    .numbers(band.p50Mw(), band.p75Mw(), band.p90Mw(), band.maxMw())
                    .endRow();
        }
    }

    private static Party party(RunDescription.WindFarm farm) {
        return new Party("farm", farm.name(), farm.bus(), Party.Side.SUPPLIER);
    }
}
