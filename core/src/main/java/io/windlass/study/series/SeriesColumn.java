package io.windlass.study.series;

import io.windlass.input.Range;
import java.util.List;

/**
 * What an element wants of a series.
 *
 * @param range of its values once they are in the study's unit
 * @param whole what a share is a share of; NaN if there is no such thing
 */
public record SeriesColumn(String name, Range range, double whole) {
    public static List<SeriesColumn> all(List<String> names, Range range, double whole) {
        return names.stream().map(name -> new SeriesColumn(name, range, whole)).toList();
    }
}
