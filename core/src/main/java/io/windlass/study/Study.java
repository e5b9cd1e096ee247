package io.windlass.study;

import io.windlass.grid.Grid;
import io.windlass.grid.GridLabels;
import io.windlass.study.commitment.CommitmentSettings;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study, read and checked.
 *
 * @param grid without the units that farms replace, and with {@code minimumOutput} and {@code cost} applied
 * @param horizon the most periods in a plan
 * @param conditions with the disturbances of units, lines and loads applied; the feed applies the others
 * @param initialSetpointsMw per generator, in the interval before the first; NaN for a unit that starts free
 * @param commitment null if every unit is always on
 * @param unitLabels per generator
 */
public record Study(
        Grid grid,
        Timeline timeline,
        int horizon,
        Policy policy,
        SolverSettings solver,
        WindInputs wind,
        Conditions conditions,
        List<Disturbance> disturbances,
        double @Nullable [] initialSetpointsMw,
        Provenance provenance,
        @Nullable CommitmentSettings commitment,
        List<UnitLabel> unitLabels,
        SolarAndLoad solarAndLoad,
        GridLabels gridLabels) {

    /** A study with no commitment, no names of units, no solar, and load that is known in advance. */
    public Study(
            Grid grid,
            Timeline timeline,
            int horizon,
            Policy policy,
            SolverSettings solver,
            WindInputs wind,
            Conditions conditions,
            List<Disturbance> disturbances,
            double @Nullable [] initialSetpointsMw,
            Provenance provenance) {
        this(
                grid,
                timeline,
                horizon,
                policy,
                solver,
                wind,
                conditions,
                disturbances,
                initialSetpointsMw,
                provenance,
                null,
                Collections.nCopies(grid.generators().size(), UnitLabel.NONE),
                SolarAndLoad.NONE,
                GridLabels.none(grid));
    }

    /** The most periods that a plan or a commitment looks at, and so the length of a forecast. */
    public int lookahead() {
        return commitment == null ? horizon : Math.max(horizon, commitment.longestHorizon());
    }

    /** The wind farms, and then the solar farms. */
    public List<Farm> farms() {
        return Stream.concat(wind.farms().stream(), solarAndLoad.solarFarms().stream())
                .toList();
    }

    /** How many values a scenario holds for each period: the wind farms', then those of uncertain solar and load. */
    public int uncertainCount() {
        return wind.farms().size() + solarAndLoad.uncertain().size();
    }

    /** The same study with other parameters through time. */
    public Study withConditions(Conditions other) {
        return new Study(
                grid,
                timeline,
                horizon,
                policy,
                solver,
                wind,
                other,
                disturbances,
                initialSetpointsMw,
                provenance,
                commitment,
                unitLabels,
                solarAndLoad,
                gridLabels);
    }
}
