package io.windlass.study.elements.load;

import io.windlass.input.Setting;
import io.windlass.output.Numbers;
import io.windlass.study.Series;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.WindReadings;
import io.windlass.study.series.SeriesFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Pairs the columns of {@code load.profile} with those of {@code load.actuals}. */
final class UncertainLoad {
    /** No forecast of load errs by this factor on average, but a file in another unit does. */
    private static final double MOST_MEAN_RATIO = 2;

    private UncertainLoad() {}

    static List<SolarAndLoad.Uncertain> columns(
            Setting setting, Series profile, SeriesFile actuals, WindReadings readings, IntToDoubleFunction mwPerUnit) {
        SolarAndLoad.Source source =
                new SolarAndLoad.Source(SolarAndLoad.Kind.LOAD, 1, profile, actuals.series(), readings);
        List<SolarAndLoad.Uncertain> columns = new ArrayList<>();
        for (int column = 0; column < profile.columns().size(); column++) {
            double size = Arrays.stream(profile.values()[column])
                    .filter(value -> !Double.isNaN(value))
                    .map(Math::abs)
                    .reduce(0, Math::max);
            columns.add(new SolarAndLoad.Uncertain(
                    profile.columns().get(column), size, mwPerUnit.applyAsDouble(column), source, column));
        }
        warnOfUnits(setting, columns, profile);
        return columns;
    }

    private static void warnOfUnits(Setting setting, List<SolarAndLoad.Uncertain> columns, Series profile) {
        double forecastSum = 0;
        double observedSum = 0;
        for (SolarAndLoad.Uncertain column : columns) {
            for (int interval = profile.firstInterval(); interval < profile.endInterval(); interval++) {
                if (!Double.isNaN(column.profileAt(interval) + column.actualAt(interval))) {
                    forecastSum += Math.abs(column.profileAt(interval));
                    observedSum += Math.abs(column.actualAt(interval));
                }
            }
        }
        if (forecastSum > 0
                && Math.max(forecastSum, observedSum) > MOST_MEAN_RATIO * Math.min(forecastSum, observedSum)) {
            setting.warn("On average, load.actuals is " + Numbers.significant(observedSum / forecastSum, 3)
                    + " times load.profile. Check that both have the same unit.");
        }
    }
}
