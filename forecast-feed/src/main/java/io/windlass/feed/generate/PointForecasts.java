package io.windlass.feed.generate;

import io.windlass.study.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Point forecasts by target interval, in as many versions as were issued for it. */
public final class PointForecasts {
    private record Version(
            int knownFrom, double[] values, @Nullable Version older) {}

    private final int firstTarget;
    private final int reach;
    private final List<@Nullable Version> newest = new ArrayList<>();

    /**
     * Starts empty.
     *
     * @param firstTarget forecasts for earlier intervals are left out
     * @param reach how many intervals ahead anyone will look; versions that are replaced before then are not kept
     */
    public PointForecasts(int firstTarget, int reach) {
        this.reach = reach;
        this.firstTarget = firstTarget;
    }

    /** A series has no times of issue, so all of it counts as known from the start. */
    public static PointForecasts of(Series series, int firstTarget) {
        PointForecasts forecasts = new PointForecasts(firstTarget, 0);
        for (int target = Math.max(firstTarget, series.firstInterval()); target < series.endInterval(); target++) {
            double[] values = new double[series.columns().size()];
            for (int farm = 0; farm < values.length; farm++) {
                values[farm] = series.at(farm, target);
            }
            forecasts.add(Integer.MIN_VALUE, target, values);
        }
        return forecasts;
    }

    /** Adds a target's next version, in order of issue. Where a farm's value is NaN, the older one stands. */
    public void add(int knownFrom, int target, double[] values) {
        if (target < firstTarget || Arrays.stream(values).allMatch(Double::isNaN)) {
            return;
        }
        while (endTarget() <= target) {
            newest.add(null);
        }
        Version older = newest.get(target - firstTarget);
        if (older != null) {
            double[] olderValues = older.values();
            Arrays.setAll(values, farm -> Double.isNaN(values[farm]) ? olderValues[farm] : values[farm]);
            older = older.knownFrom() == knownFrom || knownFrom <= target - reach ? older.older() : older;
        }
        newest.set(target - firstTarget, new Version(knownFrom, values, older));
    }

    /** One past the last interval that has a forecast. */
    public int endTarget() {
        return firstTarget + newest.size();
    }

    /** Per farm, the newest forecast for a target that is known at the start of interval {@code asOf}. */
    double @Nullable [] known(int asOf, int target) {
        Version version = target >= firstTarget && target < endTarget() ? newest.get(target - firstTarget) : null;
        while (version != null && version.knownFrom() > asOf) {
            version = version.older();
        }
        return version == null ? null : version.values();
    }

    /** One farm's value of {@link #known}; NaN where there is none. */
    public double at(int farm, int asOf, int target) {
        double[] values = known(asOf, target);
        return values == null ? Double.NaN : values[farm];
    }

    PointForecasts map(UnaryOperator<double[]> change) {
        PointForecasts changed = new PointForecasts(firstTarget, reach);
        newest.forEach(version -> changed.newest.add(map(version, change)));
        return changed;
    }

    private static @Nullable Version map(@Nullable Version newest, UnaryOperator<double[]> change) {
        List<Version> versions = new ArrayList<>();
        for (Version version = newest; version != null; version = version.older()) {
            versions.add(version);
        }
        Version changed = null;
        for (int i = versions.size() - 1; i >= 0; i--) {
            changed = new Version(
                    versions.get(i).knownFrom(), change.apply(versions.get(i).values()), changed);
        }
        return changed;
    }
}
