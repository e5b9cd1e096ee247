package io.windlass.study.series;

import io.windlass.input.Findings;
import io.windlass.input.Setting;
import io.windlass.input.series.ColumnPick;
import io.windlass.input.series.Quantity;
import io.windlass.input.series.SeriesLayout;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A study's scale, which may already make up for a file that is not in MW. Converting such a file as well would scale
 * it twice.
 *
 * @param setting where the scale is given; absent if it is not
 * @param scale NaN where it is worked out from the values, as for a penetration
 */
public record UnitCorrection(Setting setting, double scale) {
    private static final int JUDGED_COLUMNS = 5;
    /** A conversion this far down cannot be mistaken for a calm spell. */
    private static final double FAR_DOWN = 0.05;

    private static final double HIGH_QUANTILE = 0.95;

    /** The source to read farms from. Their capacities show whether the study counts in the file's unit. */
    public SeriesSource forFarms(SeriesLayout layout, List<SeriesColumn> farms) {
        return corrected(layout, farms, Quantity.POWER, (farm, factor) -> {
            double[] sizes = layout.sizes(layout.pick(farm.name()));
            double share = sizes.length == 0 ? 0 : sizes[(int) (HIGH_QUANTILE * sizes.length)] / farm.whole();
            boolean isSameConversion = isTheScale(factor) && share <= 2;
            return isSameConversion || share > 0 && share <= 1.1 && (factor <= FAR_DOWN || factor * share > 1.25);
        });
    }

    /** The source to read loads from, where only the scale can show it. */
    public SeriesSource forLoads(SeriesLayout layout, List<SeriesColumn> loads, Quantity quantity) {
        return corrected(
                layout,
                loads,
                quantity,
                (load, factor) -> isTheScale(factor) || factor <= FAR_DOWN && scale <= 5 * factor);
    }

    /** A sweep passes through any value, so only the study's own scale counts. */
    private boolean isTheScale(double factor) {
        return !setting.isOverride() && Math.abs(scale / factor - 1) < 0.01;
    }

    private SeriesSource corrected(
            SeriesLayout layout,
            List<SeriesColumn> columns,
            Quantity quantity,
            BiPredicate<SeriesColumn, Double> isCorrected) {
        SeriesSource source = layout.source();
        if (!setting.isPresent() || scale == 1 && !setting.isOverride() || source.unit() != null) {
            return source;
        }
        String found = null;
        for (SeriesColumn column : columns.subList(0, Math.min(columns.size(), JUDGED_COLUMNS))) {
            Optional<ColumnPick> pick = new Findings().attempt(() -> layout.pick(column.name()));
            SeriesUnit unit = pick.map(
                            each -> layout.unit(each.column(), quantity).value())
                    .orElse(SeriesUnit.MW);
            double hours = unit.isEnergy() && layout.stepSeconds() > 0 ? layout.stepSeconds() / 3600.0 : 1;
            double factor = unit.convert(1, quantity, hours, column.whole());
            if (factor != 1 && !isCorrected.test(column, factor)) {
                return source;
            }
            found = factor == 1 ? found : unit.symbol();
        }
        if (found == null) {
            return source;
        }
        setting.warn(source.file() + " is in " + found + ", and " + setting.key()
                + " seems to make up for that already, so its values are"
                + " not converted. To have them converted, write " + source.with("unit: " + found)
                + ", with the rest of the study in MW.");
        return source.withUnit(SeriesUnit.AS_WRITTEN);
    }
}
