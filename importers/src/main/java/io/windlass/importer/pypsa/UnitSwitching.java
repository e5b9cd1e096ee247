package io.windlass.importer.pypsa;

import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.StartTiers;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Range;
import java.util.List;

/**
 * A generator's ramps and commitment. PyPSA counts both in snapshots.
 *
 * @param hours of a snapshot
 */
record UnitSwitching(Component generator, GeneratorRange range, double hours, StudyDraft study) {
    /** A share of a unit's size that reaches across any range. */
    private static final double NO_LIMIT = 2;

    static boolean hasRamp(Component generator) {
        return generator.isSet("ramp_limit_up", Double.NaN) || generator.isSet("ramp_limit_down", Double.NaN);
    }

    void setCommitment(Keys unit) {
        if (range.floorMw() < 0) {
            generator.leaveOut(study, "commitment, where they can consume,");
            return;
        }
        double minUp = snapshots("min_up_time", 0);
        double minDown = snapshots("min_down_time", 0);
        unit.set("minUp", StartTiers.duration(Math.max(1, minUp) * hours))
                .set("minDown", StartTiers.duration(Math.max(1, minDown) * hours))
                .set("startCost", generator.number("start_up_cost", 0, Range.NOT_NEGATIVE))
                .set("stopCost", generator.number("shut_down_cost", 0, Range.NOT_NEGATIVE))
                .set("startMw", range.sizeMw() * generator.number("ramp_limit_start_up", 1, Range.NOT_NEGATIVE))
                .set("stopMw", range.sizeMw() * generator.number("ramp_limit_shut_down", 1, Range.NOT_NEGATIVE));
        if (range.sizeMw()
                        * Math.min(
                                generator.number("ramp_limit_start_up", 1, Range.ANY),
                                generator.number("ramp_limit_shut_down", 1, Range.ANY))
                < range.floorMw() * (1 - 1e-9)) {
            study.assume(
                    "A limit on starting or stopping that is below the unit's minimum is raised to it, where PyPSA would never switch the unit",
                    generator.name());
        }
        double downBefore = snapshots("down_time_before", 0);
        if (startsOn()) {
            unit.set("initialHours", snapshots("up_time_before", 1) * hours);
        } else {
            // With no down_time_before, PyPSA lets the unit start at once.
            unit.set("initialHours", -(downBefore > 0 ? downBefore : Math.max(1, minDown)) * hours);
        }
        if (!startsOn() && snapshots("up_time_before", 1) > 0) {
            study.assume(
                    "Units that must stay down at the start were off before it, whatever their up_time_before",
                    generator.name());
        }
    }

    private boolean startsOn() {
        double downBefore = snapshots("down_time_before", 0);
        return snapshots("up_time_before", 1) > 0 && !(downBefore > 0 && downBefore < snapshots("min_down_time", 0));
    }

    private double snapshots(String attribute, int fallback) {
        return generator.number(attribute, fallback, Range.NOT_NEGATIVE);
    }

    void setRamps(StudyDraft.DraftUnit unit, String name, SnapshotValues values) {
        boolean isCommittable = generator.flag("committable", false);
        double initialMw = snapshots("up_time_before", 1) == 0
                ? 0
                : range.sign() * generator.number("p_init", Double.NaN, Range.ANY);
        if (!isCommittable || startsOn()) {
            unit.keys()
                    .set("initialMw", Math.max(Math.min(0, range.floorMw()), Math.min(initialMw, range.ceilingMw())));
        }
        double caseSizeMw = Math.max(Math.abs(range.floorMw()), Math.abs(range.ceilingMw()));
        if (!hasRamp(generator) || caseSizeMw == 0) {
            return;
        }
        // A unit that is known to be on stands at its minimum, where PyPSA leaves its first output free.
        boolean startsFree = isCommittable && startsOn() && Double.isNaN(initialMw);
        for (String direction : List.of("up", "down")) {
            boolean raisesOutput = direction.equals("up") == range.sign() > 0;
            double[] shares = SnapshotValues.map(
                    generator.values("ramp_limit_" + direction, Double.NaN, Range.NOT_NEGATIVE),
                    limit -> (Double.isNaN(limit) ? NO_LIMIT : limit * range.sizeMw() / caseSizeMw) / hours);
            if (startsFree && raisesOutput && shares[0] < 1 / hours) {
                shares[0] = NO_LIMIT / hours;
                study.assume(
                        "Units that are on at the start, with no p_init, have no ramp limit in the first interval",
                        generator.name());
            }
            values.set(unit, name, raisesOutput ? "rampUpPerHour" : "rampDownPerHour", shares, NO_LIMIT / hours);
        }
    }
}
