package io.windlass.importer.pypsa;

import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Range;
import io.windlass.input.Words;

/** Storage units and stores, which both become entries of {@code storage}. */
final class PypsaStores {
    private static final Range EFFICIENCY = new Range(0, 1, "a share from 0 to 1");
    /** The least that a store takes. */
    private static final double LEAST_EFFICIENCY = 0.001;

    private final NetworkFolder folder;
    private final SnapshotValues values;
    private final StudyDraft study;

    PypsaStores(NetworkFolder folder, SnapshotValues values, StudyDraft study) {
        this.folder = folder;
        this.values = values;
        this.study = study;
    }

    void addStorageUnit(Component unit) {
        double sizeMw = unit.capacity("p_nom", study);
        double energyMwh = sizeMw * unit.number("max_hours", 1, Range.NOT_NEGATIVE);
        String name = study.uniqueName("store", unit.name());
        Keys keys = entry(unit, name, energyMwh);
        double[] lowest = unit.values("p_min_pu", -1, Range.ANY);
        double[] highest = unit.values("p_max_pu", 1, Range.ANY);
        if (SnapshotValues.highest(lowest) > 0 || SnapshotValues.lowest(highest) < 0) {
            unit.leaveOut(study, "p_min_pu above 0 or p_max_pu below 0");
        }
        setPower(
                keys,
                name,
                "charge",
                SnapshotValues.map(lowest, share -> -share * sizeMw),
                unit.steady("efficiency_store", 1, EFFICIENCY, study));
        setPower(
                keys,
                name,
                "discharge",
                SnapshotValues.map(highest, share -> share * sizeMw),
                unit.steady("efficiency_dispatch", 1, EFFICIENCY, study));
        double[] inflowMw = unit.values("inflow", 0, Range.ANY);
        if (SnapshotValues.lowest(inflowMw) < 0) {
            unit.leaveOut(study, "negative inflow");
        }
        values.set(keys, "store", name, "inflowMw", SnapshotValues.map(inflowMw, mw -> Math.max(mw, 0)), 0);
        values.set(keys, "store", name, "dischargePrice", unit.values("marginal_cost", 0, Range.ANY), 0);
        setLevel(
                keys,
                unit,
                energyMwh,
                unit.number("state_of_charge_initial", 0, Range.ANY),
                unit.flag("cyclic_state_of_charge", false));
        unit.leaveOut(study, 0, "spill_cost");
        unit.leaveOut(study, Double.NaN, "state_of_charge_set", "p_dispatch_set", "p_store_set");
    }

    /** A direction that passes on nothing is closed, as PyPSA-Eur closes the pumps of its reservoirs. */
    private void setPower(Keys keys, String name, String direction, double[] mw, double efficiency) {
        boolean isOpen = efficiency >= LEAST_EFFICIENCY;
        values.set(
                keys,
                "store",
                name,
                direction + "Mw",
                SnapshotValues.map(mw, each -> isOpen ? Math.max(each, 0) : 0),
                Double.NaN);
        keys.set(direction + "Efficiency", isOpen && efficiency < 1 ? efficiency : Double.NaN);
    }

    /** A store has no limit of power, so it is given as much as fills or empties it in one interval. */
    void addStore(Component store) {
        double sizeMwh = store.capacity("e_nom", study);
        double floorMwh = sizeMwh * store.steady("e_min_pu", 0, Range.ANY, study);
        double energyMwh = sizeMwh * store.steady("e_max_pu", 1, Range.ANY, study) - floorMwh;
        if (energyMwh < 0) {
            throw store.error(
                    "The e_min_pu of " + Words.quote(store.name()) + " is above its e_max_pu.", "Correct one of them.");
        }
        if (floorMwh != 0) {
            study.assume("A store's energy is counted from its e_min_pu", store.name());
        }
        Keys keys = entry(store, study.uniqueName("store", store.name()), energyMwh)
                .set("powerMw", energyMwh / folder.snapshots().hours());
        setLevel(
                keys,
                store,
                energyMwh,
                store.number("e_initial", 0, Range.ANY) - floorMwh,
                store.flag("e_cyclic", false));
        store.leaveOut(study, 0, "marginal_cost");
        store.leaveOut(study, Double.NaN, "e_set");
    }

    private Keys entry(Component store, String name, double energyMwh) {
        store.leaveOut(study, 0, "marginal_cost_quadratic", "marginal_cost_storage");
        store.leaveOut(study, 1, "sign");
        if (folder.fixesDispatch(store)) {
            store.leaveOut(study, "p_set");
        }
        return study.keys()
                .entry("storage")
                .set("name", name)
                .set("bus", folder.busNumber(store, "bus"))
                .set("energyMwh", energyMwh);
    }

    private void setLevel(Keys keys, Component store, double energyMwh, double initialMwh, boolean isCyclic) {
        double loss = store.steady("standing_loss", 0, Range.SHARE, study);
        keys.set("lossPerHour", loss > 0 ? loss : Double.NaN);
        if (isCyclic) {
            keys.set("initialMwh", energyMwh / 2).set("targetMwh", energyMwh / 2);
            study.assume(
                    "Cyclic stores start half full, where PyPSA chooses the level, and each plan aims to end there",
                    store.name());
            return;
        }
        double heldMwh = Math.max(0, Math.min(initialMwh, energyMwh));
        keys.set("initialMwh", heldMwh).set("targetMwh", 0);
        study.assume(
                "Stores that are not cyclic may be empty at the end of each plan; targetMwh changes that",
                store.name());
        if (Math.abs(heldMwh - initialMwh) > 1e-9 * energyMwh) {
            study.assume("A store that starts outside its range starts at the nearest end of it", store.name());
        }
        if (loss > 0 && heldMwh > 0) {
            study.assume("The standing loss applies in the first interval too, which PyPSA spares", store.name());
        }
    }
}
