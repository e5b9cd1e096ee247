package io.windlass.importer.iidm;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.FlowsLimitsHolder;
import com.powsybl.iidm.network.LimitType;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.OperationalLimitsGroup;
import com.powsybl.iidm.network.Terminal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers the limits at a branch's ends, in amperes, MVA or MW, into rateA, rateB and rateC. */
final class BranchRatings {
    /** Formats write huge numbers for "no limit". */
    private static final double UNLIMITED_MW = 1e6;
    /** In a case, a rating of 0 would mean no limit. */
    private static final double CLOSED_MW = 1e-6;

    private final double[] lowestMw = {UNLIMITED_MW, UNLIMITED_MW, UNLIMITED_MW};
    private boolean hasRivalSets;

    static BranchRatings of(Branch<?> branch) {
        return new BranchRatings()
                .with(
                        branch.getTerminal1(),
                        branch.getSelectedOperationalLimitsGroup1(),
                        branch.getOperationalLimitsGroups1())
                .with(
                        branch.getTerminal2(),
                        branch.getSelectedOperationalLimitsGroup2(),
                        branch.getOperationalLimitsGroups2());
    }

    static BranchRatings of(Terminal terminal, FlowsLimitsHolder end) {
        return new BranchRatings()
                .with(terminal, end.getSelectedOperationalLimitsGroup(), end.getOperationalLimitsGroups());
    }

    private BranchRatings with(
            Terminal terminal, Optional<OperationalLimitsGroup> selected, Collection<OperationalLimitsGroup> all) {
        hasRivalSets |= selected.isEmpty() && all.size() > 1;
        double mwPerAmpere = Math.sqrt(3) * terminal.getVoltageLevel().getNominalV() / 1000;
        for (OperationalLimitsGroup set : selected.isPresent() ? List.of(selected.get()) : all) {
            Stream.of(set.getCurrentLimits(), set.getApparentPowerLimits(), set.getActivePowerLimits())
                    .<LoadingLimits>flatMap(Optional::stream)
                    .forEach(limits -> lower(limits, limits.getLimitType() == LimitType.CURRENT ? mwPerAmpere : 1));
        }
        return this;
    }

    /** Temporary limits come with the longest first. rateB is that one, and rateC the shortest. */
    private void lower(LoadingLimits limits, double mwPerUnit) {
        double[] mw = Stream.concat(
                        Stream.of(limits.getPermanentLimit()),
                        limits.getTemporaryLimits().stream().map(LoadingLimits.TemporaryLimit::getValue))
                .mapToDouble(limit -> limit * mwPerUnit)
                .filter(limit -> limit < UNLIMITED_MW)
                .toArray();
        if (mw.length > 0) {
            double[] rates = {mw[0], mw[Math.min(1, mw.length - 1)], mw[mw.length - 1]};
            Arrays.setAll(lowestMw, i -> Math.min(lowestMw[i], Math.max(mw[0], rates[i])));
        }
    }

    /** Whether an end has several sets of limits, and the source does not say which holds. */
    boolean hasRivalSets() {
        return hasRivalSets;
    }

    double[] mw() {
        return Arrays.stream(lowestMw)
                .map(mw -> mw < UNLIMITED_MW ? Math.max(mw, CLOSED_MW) : 0)
                .toArray();
    }
}
