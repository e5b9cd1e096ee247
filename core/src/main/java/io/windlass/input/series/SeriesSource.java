package io.windlass.input.series;

import io.windlass.input.TableOptions;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table with times, and what a study says about it. What the study leaves out is taken from the file.
 *
 * @param key the study's key that names it, for messages
 * @param time columns that hold the time, or none
 * @param column the one column for all elements, or empty
 * @param columns by an element's name, its column
 * @param where by a column's name, the text of the rows to read
 * @param issued the column of an archive that says when each value became known, or empty
 */
public record SeriesSource(
        String key,
        Path file,
        TableOptions options,
        List<String> time,
        @Nullable ZoneId zone,
        @Nullable Marks marks,
        @Nullable SeriesUnit unit,
        String column,
        Map<String, String> columns,
        Map<String, String> where,
        String issued) {

    /** Which end of its row's span a time is. */
    public enum Marks {
        START,
        END
    }

    /** A file of which nothing more is said. */
    public static SeriesSource of(String key, Path file, TableOptions options) {
        return new SeriesSource(key, file, options, List.of(), null, null, null, "", Map.of(), Map.of(), "");
    }

    public SeriesSource withUnit(@Nullable SeriesUnit other) {
        return new SeriesSource(key, file, options, time, zone, marks, other, column, columns, where, issued);
    }

    public SeriesSource withColumns(String forAll, Map<String, String> byElement) {
        return new SeriesSource(key, file, options, time, zone, marks, unit, forAll, byElement, where, issued);
    }

    public SeriesSource withRows(Map<String, String> labels) {
        return new SeriesSource(key, file, options, time, zone, marks, unit, column, columns, labels, issued);
    }

    /** For a remedy: how a study writes this series with an entry such as {@code unit: kW}. */
    public String with(String entry) {
        return key + ": {series: " + file.getFileName() + ", " + entry + "}";
    }

    /** For a farm whose values are all tiny. */
    public String sharesRemedy() {
        return "The values look like shares of capacity, but are not read as such. If they are, write "
                + with("unit: share") + ".";
    }
}
