package io.windlass.importer.pypsa;

import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.util.Arrays;

/**
 * What a generator may inject in each snapshot, with its {@code sign} and {@code p_set} applied.
 *
 * @param sizeMw what its per-unit attributes are shares of
 */
record GeneratorRange(double sign, double sizeMw, double[] minMw, double[] maxMw) {
    /** A unit that can only draw would be a dispatchable load, which follows the load profile; and one with 0 available is out. */
    private static final double TOKEN_MW = 1e-6;

    static GeneratorRange of(Component generator, NetworkFolder folder, StudyDraft study) {
        double sign = generator.number("sign", 1, Range.ANY);
        if (sign == 0) {
            throw generator.error(
                    "The sign of " + Words.quote(generator.name()) + " is 0.", "Give 1, or -1 for a consumer.");
        }
        double nominalMw = generator.capacity("p_nom", study);
        double[] lowest = generator.values("p_min_pu", 0, Range.ANY);
        double[] highest = generator.values("p_max_pu", 1, Range.ANY);
        double[] fixedMw = folder.fixedDispatch(generator);
        if (folder.fixesDispatch(generator)) {
            study.assume("Generators are held at their p_set, as in PyPSA's optimisation", generator.name());
        }
        double[] minMw = new double[lowest.length];
        double[] maxMw = new double[lowest.length];
        for (int i = 0; i < minMw.length; i++) {
            double low = Double.isNaN(fixedMw[i]) ? nominalMw * lowest[i] : fixedMw[i];
            double high = Double.isNaN(fixedMw[i]) ? nominalMw * highest[i] : fixedMw[i];
            if (low > high && !generator.flag("committable", false)) {
                throw generator.error(
                        "The p_min_pu of " + Words.quote(generator.name()) + " is above its p_max_pu in snapshot "
                                + (i + 1) + ".",
                        "Correct one of them.");
            }
            // A unit that cannot reach its minimum must be off.
            minMw[i] = sign > 0 ? sign * low : sign * high;
            maxMw[i] = low > high ? 0 : sign > 0 ? sign * high : sign * low;
            maxMw[i] = minMw[i] < 0 && maxMw[i] == 0 ? TOKEN_MW : maxMw[i];
        }
        if (!SnapshotValues.isConstant(maxMw) && SnapshotValues.lowest(maxMw) < 0) {
            generator.leaveOut(study, "least consumption, where it changes with time,");
            Arrays.setAll(maxMw, i -> maxMw[i] < 0 ? TOKEN_MW : maxMw[i]);
        }
        return new GeneratorRange(sign, Math.abs(sign) * nominalMw, minMw, maxMw);
    }

    /** The case's {@code Pmax}. */
    double ceilingMw() {
        double highestMw = SnapshotValues.highest(maxMw);
        return SnapshotValues.isConstant(maxMw) ? highestMw : Math.max(highestMw, sizeMw);
    }

    /** The case's {@code Pmin}. */
    double floorMw() {
        return Math.min(SnapshotValues.lowest(minMw), ceilingMw());
    }
}
