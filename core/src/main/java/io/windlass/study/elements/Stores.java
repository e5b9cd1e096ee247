package io.windlass.study.elements;

import io.windlass.grid.Bus;
import io.windlass.grid.Grid;
import io.windlass.input.Range;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.output.Numbers;
import io.windlass.study.Disturbance;
import io.windlass.study.Period;
import io.windlass.study.ReserveTerms;
import io.windlass.study.StorageTerms;
import io.windlass.study.kind.Description;
import io.windlass.study.kind.ElementKind;
import io.windlass.study.kind.ElementNames;
import io.windlass.study.kind.Elements;
import io.windlass.study.kind.Key;
import io.windlass.study.kind.Parameter;
import io.windlass.study.kind.PeriodDraft;
import io.windlass.study.kind.PowerRange;
import io.windlass.study.kind.StudyContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The entries of {@code storage}: batteries, pumped hydro and reservoirs, by (14) to (17). */
final class Stores implements Elements {
    private static final Range EFFICIENCY = new Range(0.001, 1, "a share above 0 and up to 1, where 0.9 is 90%");
    private static final double DEFAULT_TARGET_PRICE = 500;
    /** The power of the battery that {@code init} suggests, as a share of the case's load. */
    private static final double STARTER_SHARE = 0.05;

    private static final Key<Integer> BUS =
            Key.integer("bus", -1, 0, Integer.MAX_VALUE, "A bus number.").required("the number of the store's bus");
    private static final Key<Double> ENERGY = Key.number("energyMwh", Double.NaN, Range.NOT_NEGATIVE, "Its capacity.")
            .required("the most MWh that it holds");
    private static final Key<Setting> POWER = Key.varying("powerMw", Range.NOT_NEGATIVE, "To charge and to discharge.");
    private static final Key<Setting> CHARGE = Key.varying("chargeMw", Range.NOT_NEGATIVE, "To charge only.");
    private static final Key<Setting> DISCHARGE = Key.varying("dischargeMw", Range.NOT_NEGATIVE, "To discharge only.");
    private static final Key<Double> EFFICIENCY_IN =
            Key.number("chargeEfficiency", 1, EFFICIENCY, "Stored per MWh drawn.");
    private static final Key<Double> EFFICIENCY_OUT =
            Key.number("dischargeEfficiency", 1, EFFICIENCY, "Delivered per MWh released.");
    private static final Key<Double> LOSS =
            Key.number("lossPerHour", 0, Range.SHARE, "The share of its energy that leaks.");
    private static final Key<Setting> INFLOW =
            Key.varying("inflowMw", Range.NOT_NEGATIVE, "Free energy, as from a river.");
    private static final Key<Setting> PRICE =
            Key.varying("dischargePrice", Range.ANY, "Per MWh delivered. Default: 0.");
    private static final Key<Double> INITIAL =
            Key.number("initialMwh", Double.NaN, Range.NOT_NEGATIVE, "Default: half full.");
    private static final Key<Setting> TARGET =
            Key.varying("targetMwh", Range.NOT_NEGATIVE, "At each horizon's end. Default: initialMwh.");
    private static final Key<Setting> TARGET_PRICE =
            Key.varying("targetPrice", Range.NOT_NEGATIVE, "Per MWh below the target. Default: 500.");

    private static final Key<Double> RESERVE_HOURS =
            Key.number("reserveHours", 1, Range.POSITIVE, "For how long it must be able to deliver its reserve.");
    private static final Key<List<Setting>> ENTRIES = Key.list(
            "storage",
            "Stores of energy.",
            ElementNames.NAME,
            BUS,
            ENERGY,
            POWER,
            CHARGE,
            DISCHARGE,
            EFFICIENCY_IN,
            EFFICIENCY_OUT,
            LOSS,
            INFLOW,
            PRICE,
            INITIAL,
            TARGET,
            TARGET_PRICE,
            Reserves.OFFERS,
            RESERVE_HOURS);
    static final ElementKind KIND = new ElementKind(Stores::new, ENTRIES);

    private final StudyContext study;
    private final ElementNames names = new ElementNames("store");
    private final List<Store> stores = new ArrayList<>();

    private Stores(StudyContext study) {
        this.study = study;
        ENTRIES.read(study.root()).forEach(entry -> stores.add(new Store(entry)));
    }

    ElementNames names() {
        return names;
    }

    @Override
    public void addTo(PeriodDraft period) {
        for (int i = 0; i < stores.size(); i++) {
            int store = i;
            boolean isOut = period.effects(Disturbance.StorageTrip.class)
                    .anyMatch(trip -> trip.stores().contains(store));
            period.otherTerms.add(stores.get(i).terms(period.interval, isOut));
        }
    }

    @Override
    public Map<ReserveTerms.Holder, Integer> reserveOffers() {
        return IntStream.range(0, stores.size())
                .filter(i -> stores.get(i).offersReserve)
                .boxed()
                .collect(Collectors.toMap(
                        i -> new ReserveTerms.Holder(ReserveTerms.Holder.Kind.STORAGE, i), i -> stores.get(i).bus));
    }

    @Override
    public void check(int intervals) {
        for (Store store : stores) {
            if (store.dischargePrice.lowest(intervals) < 0 && store.chargeMw.highest(intervals) > 0) {
                PRICE.in(store.entry)
                        .warn("Store " + Words.quote(store.name)
                                + " has a negative dischargePrice, so it may earn by charging"
                                + " and discharging in the same interval.");
            }
        }
    }

    @Override
    public void addRange(int interval, Period period, PowerRange range) {
        double hours = study.timeline().hours();
        for (StorageTerms store : period.terms(StorageTerms.class)) {
            double emptyingMw = (store.energyMwh() / hours + store.inflowMw()) * store.dischargeEfficiency();
            range.inject(store.bus(), -store.chargeMw(), Math.min(store.dischargeMw(), emptyingMw));
        }
    }

    @Override
    public void describe(Description text, Period first) {
        List<StorageTerms> all = first.terms(StorageTerms.class);
        if (all.isEmpty()) {
            return;
        }
        text.add(
                "Storage",
                Words.count(all.size(), "store") + ": "
                        + Numbers.amount(all.stream()
                                .mapToDouble(StorageTerms::energyMwh)
                                .sum()) + " MWh; " + Description.totalMw(all, StorageTerms::chargeMw) + " in, "
                        + Description.totalMw(all, StorageTerms::dischargeMw) + " out");
        List<List<String>> rows = all.stream()
                .map(store -> row(store.name(), Integer.toString(study.index().busNumber(store.bus())), List.of(store)))
                .toList();
        String header = "store,bus,capacity,initial,target,charge,discharge,inflow,round trip";
        text.listings()
                .add(new Description.Listing(
                        "Stores in the first interval. Energies are MWh, and powers MW.",
                        List.of(header.split(",")),
                        rows,
                        row("all", "", all)));
    }

    private static List<String> row(String name, String bus, List<StorageTerms> terms) {
        return Description.row(
                List.of(name, bus),
                terms,
                List.of(
                        StorageTerms::energyMwh,
                        StorageTerms::initialMwh,
                        StorageTerms::targetMwh,
                        StorageTerms::chargeMw,
                        StorageTerms::dischargeMw,
                        StorageTerms::inflowMw,
                        store -> store.chargeEfficiency() * store.dischargeEfficiency()));
    }

    @Override
    public String starter(Grid grid) {
        double powerMw = Math.max(
                1,
                Math.ceil(STARTER_SHARE
                        * grid.buses().stream().mapToDouble(Bus::demandMw).sum()));
        return """

                # storage:
                #   - name: battery
                #     bus: %s
                #     powerMw: %s
                #     energyMwh: %s
                #     chargeEfficiency: 0.93
                #     dischargeEfficiency: 0.93
                """.formatted(Loads.largest(grid).number(), Words.number(powerMw), Words.number(4 * powerMw));
    }

    private final class Store {
        private final Setting entry;
        private final String name;
        private final int bus;
        private final double energyMwh;
        private final double initialMwh;
        private final double chargeEfficiency;
        private final double dischargeEfficiency;
        private final double lossPerHour;
        private final double reserveHours;
        private final boolean offersReserve;
        private final Parameter chargeMw;
        private final Parameter dischargeMw;
        private final Parameter inflowMw;
        private final Parameter dischargePrice;
        private final Parameter targetMwh;
        private final Parameter targetPrice;

        Store(Setting entry) {
            this.entry = entry;
            name = names.add(entry);
            bus = study.index().bus(BUS.in(entry)).orElse(0);
            double capacityMwh = ENERGY.read(entry);
            energyMwh = Double.isNaN(capacityMwh) ? 0 : capacityMwh;
            Range held = Double.isNaN(capacityMwh)
                    ? Range.NOT_NEGATIVE
                    : new Range(
                            0,
                            energyMwh,
                            "MWh from 0 to " + Words.number(energyMwh) + ", the capacity of " + Words.quote(name));
            initialMwh = INITIAL.in(entry).number(energyMwh / 2, held);
            targetMwh = value(TARGET.within(held), new Parameter.Constant(initialMwh));
            targetPrice = value(TARGET_PRICE, new Parameter.Constant(DEFAULT_TARGET_PRICE));
            if (!CHARGE.in(entry).isPresent() || !DISCHARGE.in(entry).isPresent()) {
                POWER.in(entry).required("the store's MW, or both chargeMw and dischargeMw");
            } else if (POWER.in(entry).isPresent()) {
                POWER.in(entry)
                        .warn(POWER.in(entry).key()
                                + " is not used, because the store has both chargeMw and dischargeMw.");
            }
            Parameter powerMw = value(POWER, Parameter.ZERO);
            chargeMw = value(CHARGE, powerMw);
            dischargeMw = value(DISCHARGE, powerMw);
            inflowMw = value(INFLOW, Parameter.ZERO);
            dischargePrice = value(PRICE, Parameter.ZERO);
            chargeEfficiency = EFFICIENCY_IN.read(entry);
            dischargeEfficiency = EFFICIENCY_OUT.read(entry);
            lossPerHour = LOSS.read(entry);
            reserveHours = RESERVE_HOURS.read(entry);
            offersReserve = Reserves.OFFERS.read(entry);
        }

        private Parameter value(Key<Setting> key, Parameter fallback) {
            return study.files().named(key, entry, name, key == TARGET ? ENERGY.read(entry) : Double.NaN, fallback);
        }

        StorageTerms terms(int interval, boolean isOut) {
            return new StorageTerms(
                    name,
                    bus,
                    energyMwh,
                    isOut ? 0 : chargeMw.at(interval),
                    isOut ? 0 : dischargeMw.at(interval),
                    chargeEfficiency,
                    dischargeEfficiency,
                    lossPerHour,
                    inflowMw.at(interval),
                    dischargePrice.at(interval),
                    initialMwh,
                    targetMwh.at(interval),
                    targetPrice.at(interval),
                    reserveHours);
        }
    }
}
