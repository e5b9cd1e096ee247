package io.windlass.dispatch.element;

import static io.windlass.dispatch.element.FirstPeriod.busNumber;

import io.windlass.event.NetworkLimits;
import io.windlass.event.RunDescription;
import io.windlass.grid.AngleBreach;
import io.windlass.grid.GridLabels;
import io.windlass.grid.Line;
import io.windlass.model.FlowLimit;
import io.windlass.model.Horizon;
import io.windlass.study.Study;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines. Their flows follow from every kind's injections, so {@link FirstPeriod} has them. */
public final class LineEvents {
    private static final double AT_LIMIT = 0.9999;

    private LineEvents() {}

    public static List<RunDescription.Branch> describe(Study study) {
        List<RunDescription.Branch> branches = new ArrayList<>();
        for (Line line : study.grid().lines()) {
            branches.add(new RunDescription.Branch(
                    line.row(),
                    busNumber(study, line.fromBus()),
                    busNumber(study, line.toBus()),
                    Double.isInfinite(line.ratingMw()) ? null : line.ratingMw(),
                    study.gridLabels().lineNames().get(branches.size())));
        }
        return branches;
    }

    public static List<RunDescription.BusLabel> busLabels(Study study) {
        GridLabels labels = study.gridLabels();
        List<RunDescription.BusLabel> described = new ArrayList<>();
        for (int bus = 0; bus < labels.busNames().size(); bus++) {
            int number = busNumber(study, bus);
            String name = labels.busNames().get(bus);
            GridLabels.Place place = labels.places().get(bus);
            if (place != null && labels.isGeographic()) {
                described.add(new RunDescription.BusLabel(number, name, place.x(), place.y(), null, null));
            } else if (place != null) {
                described.add(new RunDescription.BusLabel(number, name, null, null, place.x(), place.y()));
            } else if (!name.isEmpty()) {
                described.add(new RunDescription.BusLabel(number, name, null, null, null, null));
            }
        }
        return described;
    }

    /** Of a balanced interval with these flows; null if there is nothing to tell. */
    public static @Nullable NetworkLimits limits(FirstPeriod first, double[] flowsMw) {
        Horizon horizon = first.horizon();
        List<Line> lines = horizon.grid().lines();
        List<NetworkLimits.BindingOutage> outages = new ArrayList<>();
        List<Integer> atAngleLimit = new ArrayList<>();
        for (FlowLimit.Loading loading : first.solution().certificate().nearlyFull()) {
            FlowLimit limit = loading.limit();
            Line line = lines.get(limit.line());
            if (loading.t() == 0 && loading.share() >= AT_LIMIT) {
                double flowMw = FirstPeriod.rounded(limit.flowMw(horizon.network(0), index -> flowsMw[index]));
                if (limit.isAfterOutage()) {
                    outages.add(new NetworkLimits.BindingOutage(
                            line.row(),
                            lines.get(limit.outage()).row(),
                            flowMw,
                            FirstPeriod.rounded(limit.highMw(horizon))));
                } else if (line.angles().areEnforced() && Math.abs(flowMw) < AT_LIMIT * line.ratingMw()) {
                    atAngleLimit.add(line.row());
                }
            }
        }
        NetworkLimits limits = new NetworkLimits(
                horizon.security().outages().isEmpty()
                        ? List.of()
                        : horizon.outages(0).skipped().stream()
                                .map(line -> lines.get(line).row())
                                .toList(),
                outages,
                atAngleLimit,
                AngleBreach.in(horizon.grid(), horizon.network(0), flowsMw).stream()
                        .map(breach -> new NetworkLimits.BrokenAngle(
                                breach.line().row(),
                                FirstPeriod.rounded(breach.degrees()),
                                FirstPeriod.rounded(breach.limitDegrees())))
                        .toList());
        return limits.equals(NetworkLimits.NONE) ? null : limits;
    }
}
