package io.windlass.importer.pypsa;

import io.windlass.importer.draft.Keys;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.draft.TimedValues;
import io.windlass.input.series.SeriesUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Puts a value for each snapshot into the study: as one number if it can, and otherwise as a column of a series. */
final class SnapshotValues {
    private final StudyDraft study;
    private final TimedValues times;
    private final Map<String, SharedSeries> seriesByKey = new LinkedHashMap<>();

    /** The entry that gives some units one key from a series, and their rows. */
    private record SharedSeries(Keys entry, List<Integer> rows) {}

    SnapshotValues(Snapshots snapshots, StudyDraft study) {
        this.study = study;
        times = TimedValues.from(snapshots.start(), snapshots.step(), new double[snapshots.count()]);
    }

    static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> Double.compare(value + 0.0, values[0] + 0.0) == 0);
    }

    static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    static double lowest(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    static double highest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** Returns the file's name. */
    String addSeries(String file, String column, double[] values) {
        return study.addSeries(file, column, new TimedValues(times.seconds(), times.stepSeconds(), values));
    }

    /** Sets a key of a store or a link, unless it always has the key's default. NaN stands for no default. */
    void set(Keys element, String kind, String name, String key, double[] values, double fallback) {
        if (!isConstant(values)) {
            String file = addSeries(fileName(kind, key), name, values);
            element.set(key, suggestsUnit(name, key) ? inMw(file) : file);
        } else if (values[0] != fallback) {
            element.set(key, values[0]);
        }
    }

    /** The same for a unit. A file is named once for all the units that have a column in it. */
    void set(StudyDraft.DraftUnit unit, String name, String key, double[] values, double fallback) {
        if (isConstant(values)) {
            set(unit.keys(), "unit", name, key, values, fallback);
            return;
        }
        String file = addSeries(fileName("unit", key), name, values);
        SharedSeries shared = seriesByKey.computeIfAbsent(key, unused -> {
            List<Integer> rows = new ArrayList<>();
            return new SharedSeries(
                    study.keys()
                            .section("generators")
                            .entry("units")
                            .set("rows", rows)
                            .set(key, file),
                    rows);
        });
        shared.rows().add(unit.row());
        if (suggestsUnit(name, key)) {
            shared.entry().set(key, inMw(file));
        }
    }

    /** Whether a name such as {@code Turbine_kW} would be read as the unit of its column. */
    private static boolean suggestsUnit(String name, String key) {
        return key.endsWith("Mw") && SeriesUnit.inHeading(name).isPresent();
    }

    /** A series with its unit stated. */
    static Keys inMw(String file) {
        return new Keys().set("series", file).set("unit", "MW");
    }

    /** Such as {@code unit-available-mw.csv}. */
    private static String fileName(String kind, String key) {
        return kind + "-" + key.replaceAll("\\p{Upper}", "-$0").toLowerCase(Locale.ROOT) + ".csv";
    }
}
