package io.windlass.importer.draft;

import io.windlass.input.Words;
import io.windlass.output.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The study that an importer is putting together, with all that it left out or assumed. */
public final class StudyDraft {
    public static final String STUDY_FILE = "study.yaml";
    private static final String CASE_FILE = "grid.m";
    private static final String UNITS_FILE = "units.csv";

    private static final Pattern RESERVED =
            Pattern.compile("(?i)time|date|datetime|timestamp|issued|scenario|probability");

    private final Map<String, Set<String>> names = new HashMap<>();
    private final Keys keys = new Keys().set("formatVersion", 1).set("network", CASE_FILE);
    private final CaseDraft grid = new CaseDraft();
    private final List<Keys> units = new ArrayList<>();
    private final Map<String, Map<String, TimedValues>> series = new LinkedHashMap<>();
    private final Map<String, Set<String>> leftOut = new LinkedHashMap<>();
    private final Map<String, Set<String>> assumed = new LinkedHashMap<>();

    /** A row of the case's gen table, and its keys in the table of units. */
    public record DraftUnit(int row, Keys keys) {}

    /** The top level of the study. */
    public Keys keys() {
        return keys;
    }

    public CaseDraft grid() {
        return grid;
    }

    public DraftUnit addUnit(String name, int bus, double minMw, double maxMw, DraftCost cost) {
        return addUnit(new CaseDraft.GeneratorRow(name, bus, minMw, maxMw, 0, true), cost);
    }

    public DraftUnit addUnit(CaseDraft.GeneratorRow unit, DraftCost cost) {
        String name = unit.name();
        if (!cost.isConvex()) {
            assume("A cost curve that is not convex is lowered to the nearest that is", name);
        }
        int row = grid.add(unit, cost);
        keys.section("generators").set("table", UNITS_FILE);
        units.add(new Keys().set("row", row).set("name", name));
        return new DraftUnit(row, units.get(units.size() - 1));
    }

    /** Keeps the place of a source's generator that is no unit here, so that the others keep their row numbers. */
    public void skipUnit(String name, int bus, double maxMw) {
        grid.add(new CaseDraft.GeneratorRow(name, bus, 0, maxMw, 0, false), new DraftCost.Polynomial(0, 0, 0));
    }

    /** Adds a column to a file of series, and returns the file's name for a key to take. */
    public String addSeries(String file, String column, TimedValues values) {
        series.computeIfAbsent(file, unused -> new LinkedHashMap<>()).put(column, values);
        return file;
    }

    /**
     * A name by which an element can take its column of a series: the source's own, unless another of the kind has it,
     * a series has it for its times, or a spreadsheet would run it.
     */
    public String uniqueName(String kind, String given) {
        Set<String> taken = names.computeIfAbsent(kind, unused -> new HashSet<>());
        String plain = StudyText.oneLine(given).replace('\u00a0', ' ').strip().replaceAll("^[-+=@']|^$", "_$0");
        String name = plain;
        for (int copy = 2; RESERVED.matcher(name).matches() || !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = plain + " (" + copy + ")";
        }
        if (!name.equals(given)) {
            assume(
                    "Names that could not label a column of their own are changed",
                    Words.quote(given) + " to " + Words.quote(name));
        }
        return name;
    }

    /** The time that every series covers, as its start and its end. */
    public Optional<List<Instant>> coveredSpan() {
        List<TimedValues> all =
                series.values().stream().flatMap(file -> file.values().stream()).toList();
        return all.stream()
                .map(TimedValues::start)
                .max(Comparator.naturalOrder())
                .map(start -> List.of(
                        start,
                        Collections.min(all.stream().map(TimedValues::end).toList())));
    }

    /** Notes what would change the answer but has no place in the study. Elements with the same note are listed together. */
    public void leaveOut(String what, String... elements) {
        leftOut.computeIfAbsent(what, unused -> new LinkedHashSet<>()).addAll(List.of(elements));
    }

    /** Notes what the study needs and the source does not settle. */
    public void assume(String what, String... elements) {
        assumed.computeIfAbsent(what, unused -> new LinkedHashSet<>()).addAll(List.of(elements));
    }

    public List<String> leftOut() {
        return sentences(leftOut);
    }

    public List<String> assumed() {
        return sentences(assumed);
    }

    private static List<String> sentences(Map<String, Set<String>> notes) {
        return notes.entrySet().stream()
                .map(note -> StudyText.oneLine(
                        note.getKey() + (note.getValue().isEmpty() ? "" : ": " + Words.list(note.getValue())) + "."))
                .toList();
    }

    /** Returns the names of the files, with the study's last. */
    public List<String> writeTo(Path folder, String sourceName) throws IOException {
        List<String> files = new ArrayList<>(List.of(CASE_FILE));
        Files.writeString(folder.resolve(CASE_FILE), grid.text());
        if (!units.isEmpty()) {
            files.add(UNITS_FILE);
            Files.writeString(folder.resolve(UNITS_FILE), unitTable());
        }
        for (Map.Entry<String, String> table : grid.map().tables(keys).entrySet()) {
            files.add(table.getKey());
            Files.writeString(folder.resolve(table.getKey()), table.getValue());
        }
        for (Map.Entry<String, Map<String, TimedValues>> file : series.entrySet()) {
            files.add(file.getKey());
            try (Writer out = Files.newBufferedWriter(folder.resolve(file.getKey()))) {
                writeSeries(file.getValue(), out);
            }
        }
        files.add(STUDY_FILE);
        String head = StudyText.comment("", "", "Imported from " + sourceName + ". Edit it like any other study.");
        Files.writeString(
                folder.resolve(STUDY_FILE),
                head + comments("Left out:", leftOut()) + comments("Assumed:", assumed()) + StudyText.of(keys));
        return files;
    }

    private static String comments(String heading, List<String> notes) {
        return notes.isEmpty()
                ? ""
                : notes.stream()
                        .map(note -> StudyText.comment("- ", "  ", note))
                        .collect(Collectors.joining("", "#\n# " + heading + "\n", ""));
    }

    private String unitTable() {
        List<String> header = units.stream()
                .flatMap(unit -> unit.values.keySet().stream())
                .distinct()
                .toList();
        StringBuilder text = new StringBuilder();
        CsvWriter csv = new CsvWriter(text);
        csv.row(header);
        for (Keys unit : units) {
            for (String key : header) {
                Object value = unit.values.getOrDefault(key, "");
                csv.text(value instanceof Double number ? Decimals.of(number) : StudyText.oneLine(value.toString()));
            }
            csv.endRow();
        }
        return text.toString();
    }

    /** A row for each time that any column has. */
    private static void writeSeries(Map<String, TimedValues> columns, Writer out) throws IOException {
        new CsvWriter(out)
                .row(Stream.concat(Stream.of("time"), columns.keySet().stream().map(StudyText::oneLine))
                        .toList());
        long[] seconds = columns.values().stream()
                .map(TimedValues::seconds)
                .distinct()
                .flatMapToLong(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        for (long second : seconds) {
            out.append(CsvWriter.format(Instant.ofEpochSecond(second), ZoneOffset.UTC));
            for (TimedValues column : columns.values()) {
                double value = column.at(second);
                out.append(',').append(Double.isNaN(value) ? "" : Decimals.of(value));
            }
            out.append('\n');
        }
    }
}
