package io.windlass.importer.pypsa;

import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Range;

/** Links, as far as they carry power between two buses. */
record PypsaLinks(NetworkFolder folder, SnapshotValues values, StudyDraft study) {
    private static final double LEAST_EFFICIENCY = 0.01;

    void add(Component link) {
        int from = folder.busNumber(link, "bus0");
        int to = folder.busNumber(link, "bus1");
        double efficiency = link.steady("efficiency", 1, Range.ANY, study);
        if (from == to || efficiency < LEAST_EFFICIENCY) {
            study.leaveOut("Links from a bus to itself, or with an efficiency below " + LEAST_EFFICIENCY, link.name());
            return;
        }
        if (efficiency > 1) {
            study.leaveOut("What links gain by an efficiency above 1. They deliver what they take", link.name());
        }
        double sizeMw = link.capacity("p_nom", study);
        double[] lowest = link.values("p_min_pu", 0, Range.ANY);
        double[] highest = link.values("p_max_pu", 1, Range.ANY);
        String name = study.uniqueName("link", link.name());
        Keys keys =
                study.keys().entry("links").set("name", name).set("from", from).set("to", to);
        values.set(
                keys,
                "link",
                name,
                "maxMw",
                SnapshotValues.map(highest, share -> Math.max(share, 0) * sizeMw),
                Double.NaN);
        values.set(
                keys,
                "link",
                name,
                "minMw",
                SnapshotValues.map(lowest, share -> Math.min(share, 0) * sizeMw),
                Double.NaN);
        keys.set("loss", efficiency < 1 ? 1 - efficiency : Double.NaN);
        if (efficiency < 1 && SnapshotValues.lowest(lowest) < 0) {
            study.assume("Links lose their share of a backward flow too, where PyPSA has them gain it", link.name());
        }
        if (SnapshotValues.highest(lowest) > 0 || SnapshotValues.lowest(highest) < 0) {
            link.leaveOut(study, "least flow");
        }
        noteUnread(link);
    }

    private void noteUnread(Component link) {
        link.leaveOut(study, 0, "marginal_cost", "marginal_cost_quadratic", "delay");
        link.leaveOut(study, Double.NaN, "ramp_limit_up", "ramp_limit_down");
        if (folder.fixesDispatch(link)) {
            link.leaveOut(study, "p_set");
        }
        if (link.flag("committable", false)) {
            link.leaveOut(study, "commitment");
        }
        if (link.flag("maintainable", false)) {
            link.leaveOut(study, "maintenance");
        }
        if (link.attributes().stream().anyMatch(attribute -> attribute.matches("bus([2-9]|\\d\\d+)"))) {
            link.leaveOut(study, "further ports, from bus2 on,");
        }
    }
}
