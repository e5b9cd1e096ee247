package io.windlass.importer.iidm;

import com.powsybl.iidm.network.Network;
import io.windlass.importer.draft.StudyDraft;
import java.time.temporal.ChronoUnit;

/** Makes a study of one interval from a grid's snapshot, with a table of costs to fill in. */
public final class GridConversion {
    public static final String SHIFTER_CONTROL =
            "The control of phase shifters, which keep the angle that they have in the source";
    public static final String SETPOINT_AS_CAPACITY =
            "DC lines with no stated capacity can carry their set-point. Correct maxMw and minMw";

    private GridConversion() {}

    public static void write(SourceGrid source, StudyDraft study) {
        study.keys().set("intervals", 1).set("horizon", 1);
        study.keys().section("generators").set("regulationCost", "curve").set("expectCosts", true);
        study.assume(
                "The source is a snapshot, so the study is one interval, at its load and with its switches and taps");
        GridBuses buses = new GridBuses(source, study);
        new GridBranches(source, buses, study).addAll();
        new GridInjections(source, buses, study).addAll();
        buses.write();
        study.assume(
                "Ratings in amperes or MVA count as MW, at nominal voltage. Losses and reactive power are not modelled");
    }

    /** For a format that dates its snapshot. */
    public static void startAtCaseDate(Network network, StudyDraft study) {
        study.keys()
                .set(
                        "start",
                        network.getCaseDate()
                                .toInstant()
                                .truncatedTo(ChronoUnit.MINUTES)
                                .toString());
    }
}
