package io.windlass.study.kind;

import io.windlass.input.Findings;
import io.windlass.input.Setting;
import io.windlass.input.TableOptions;
import io.windlass.input.Words;
import io.windlass.input.series.SeriesSource;
import io.windlass.input.series.SeriesSource.Marks;
import io.windlass.input.series.SeriesUnit;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two ways to name a series: its path, or a mapping that also settles what its file leaves open. */
public final class SeriesKeys {
    private SeriesKeys() {}

    /** The place of the file's path. */
    public static Setting path(Setting series) {
        return series.isMapping() ? series.principal("series").required("the path of a series") : series;
    }

    /** Empty if the series is not given, or once a fault in its keys has been noted. */
    public static Optional<SeriesSource> read(
            Setting series, Optional<Path> file, TableOptions options, Findings findings) {
        if (!series.isMapping()) {
            return file.map(path -> SeriesSource.of(series.key(), path, options));
        }
        int earlierProblems = findings.problemCount();
        Setting sheet = series.get("sheet");
        List<String> time =
                series.get("time").items().stream().map(name -> name.text("")).toList();
        Setting zone = series.get("timeZone");
        ZoneId zoneId = zone.isPresent() ? TimeKeys.zone(zone) : null;
        Marks marks = series.get("marks").isPresent() ? series.get("marks").choice(Marks.START) : null;
        SeriesUnit unit = unit(series.get("unit"));
        String column = series.get("column").text("");
        Map<String, String> columns = texts(series.get("columns"));
        String issued = series.get("issued").text("");
        Map<String, String> where = texts(series.get("where"));
        TableOptions own = new TableOptions(
                options.zone(),
                series.get("dateOrder").choice(options.dateOrder()),
                series.get("decimalMark").choice(options.decimalMark()),
                options.fillGaps(),
                sheet.isPresent() ? sheet.text("") : null);
        return file.filter(unused -> findings.problemCount() == earlierProblems)
                .map(path -> new SeriesSource(
                        series.key(), path, own, time, zoneId, marks, unit, column, columns, where, issued));
    }

    /** The entries of the mapping that says what the source does, after {@code series}. */
    public static List<String> entries(SeriesSource source, TableOptions ofStudy) {
        TableOptions own = source.options();
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        values.put("sheet", own.sheet() == null ? null : text(own.sheet()));
        values.put(
                "time",
                source.time().size() == 1
                        ? text(source.time().get(0))
                        : joined(source.time().stream().map(SeriesKeys::text), "[", "]"));
        values.put("issued", source.issued().isEmpty() ? null : text(source.issued()));
        values.put("timeZone", source.zone() == null ? null : text(Words.zone(source.zone())));
        values.put("marks", source.marks() == null ? null : Setting.spelling(source.marks()));
        values.put("dateOrder", own.dateOrder() == ofStudy.dateOrder() ? null : Setting.spelling(own.dateOrder()));
        values.put(
                "decimalMark", own.decimalMark() == ofStudy.decimalMark() ? null : Setting.spelling(own.decimalMark()));
        values.put("unit", source.unit() == null ? null : source.unit().symbol());
        values.put("where", mapping(source.where()));
        values.put("column", source.column().isEmpty() ? null : text(source.column()));
        values.put("columns", mapping(source.columns()));
        return values.entrySet().stream()
                .filter(entry -> entry.getValue() != null)
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .toList();
    }

    private static @Nullable String mapping(Map<String, String> texts) {
        return joined(
                texts.entrySet().stream().map(entry -> text(entry.getKey()) + ": " + text(entry.getValue())), "{", "}");
    }

    private static @Nullable String joined(Stream<String> items, String open, String close) {
        List<String> all = items.toList();
        return all.isEmpty() ? null : open + String.join(", ", all) + close;
    }

    private static String text(String value) {
        return Setting.quoted(value);
    }

    private static @Nullable SeriesUnit unit(Setting setting) {
        Optional<SeriesUnit> unit = SeriesUnit.named(setting.text(""));
        if (setting.isPresent() && unit.isEmpty()) {
            setting.mismatch("one of "
                    + Words.list(
                            SeriesUnit.NAMED.stream().map(SeriesUnit::symbol).toList()));
        }
        return unit.orElse(null);
    }

    private static Map<String, String> texts(Setting mapping) {
        Map<String, String> texts = new LinkedHashMap<>();
        mapping.entries().forEach((name, value) -> {
            if (value.isPresent()) {
                texts.put(name, value.text(""));
            }
        });
        return Collections.unmodifiableMap(texts);
    }
}
