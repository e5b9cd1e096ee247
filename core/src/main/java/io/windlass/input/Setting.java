package io.windlass.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One place in a {@link Document}: a value, a list, a mapping, or nothing. A getter that finds something wrong notes
 * the problem in the document's findings and returns its fallback, so reading goes on to the next problem.
 */
public final class Setting {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d[\\d_]{0,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");
    private static final Pattern WORD_START = Pattern.compile("_(.)");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.+-]+");

    final Map<String, Setting> entries = new LinkedHashMap<>();
    final List<Setting> items = new ArrayList<>();
    private final Document document;
    private final String key;
    private final String source;
    private final int line;
    Kind kind;
    String text = "";
    boolean isFile;

    /** The single value that stood here before {@code --set} gave it keys. */
    @Nullable
    Setting replaced;
    /** Once it is refused as a whole, what it holds is not blamed too. */
    boolean isRefused;

    enum Kind {
        ABSENT,
        VALUE,
        LIST,
        MAPPING
    }

    Setting(Document document, String key, String source, int line, Kind kind) {
        this.document = document;
        this.key = key;
        this.source = source;
        this.line = line;
        this.kind = kind;
    }

    /** Dotted, such as {@code wind.farms[0].bus}. */
    public String key() {
        return key;
    }

    public boolean isPresent() {
        return kind != Kind.ABSENT;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isMapping() {
        return kind == Kind.MAPPING;
    }

    public boolean isNumber() {
        return kind == Kind.VALUE && NUMBER.matcher(text).matches();
    }

    /** Whether it is this word, in any letter case. */
    public boolean is(String word) {
        return kind == Kind.VALUE && text.equalsIgnoreCase(word);
    }

    /** Whether it was given by {@code --set}. */
    public boolean isOverride() {
        return isPresent() && source.equals(Document.OVERRIDE_SOURCE);
    }

    /** Asking for a key makes it known: see {@link Document#rejectUnknownKeys()}. */
    public Setting get(String name) {
        document.learn(key, name);
        if (kind == Kind.VALUE || kind == Kind.LIST) {
            mismatch("keys with values");
        }
        Setting found = entries.get(name);
        return found != null ? found : new Setting(document, childKey(name), source, line, Kind.ABSENT);
    }

    /** As {@link #get}, for the key that a single value is short for: {@code --set} may add others beside it. */
    public Setting principal(String name) {
        if (replaced != null && !entries.containsKey(name)) {
            Setting moved = new Setting(document, childKey(name), replaced.source, replaced.line, Kind.VALUE);
            moved.text = replaced.text;
            entries.put(name, moved);
        }
        return get(name);
    }

    /** Notes a problem if it is absent. */
    public Setting required(String meaning) {
        if (!isPresent()) {
            document.noteMissing(key, problem("The key " + key + " is missing.", "Give " + meaning + "."));
        }
        return this;
    }

    /** A mapping whose keys are the user's own, in their order. */
    public Map<String, Setting> entries() {
        if (kind == Kind.VALUE || kind == Kind.LIST) {
            mismatch("keys with values");
        }
        entries.keySet().forEach(name -> document.learn(key, name));
        return Collections.unmodifiableMap(entries);
    }

    /** None if it is absent; anything but a list counts as a list of one. */
    public List<Setting> items() {
        return kind == Kind.LIST ? Collections.unmodifiableList(items) : isPresent() ? List.of(this) : List.of();
    }

    public String text(String fallback) {
        if (isPresent() && kind != Kind.VALUE) {
            mismatch("a single value");
        }
        return kind == Kind.VALUE ? text : fallback;
    }

    public double number(double fallback, Range range) {
        if (range.contains(parsed())) {
            return parsed();
        }
        if (isPresent()) {
            mismatch(range.description());
        }
        return fallback;
    }

    public int integer(int fallback, int lowest, int limit) {
        double value = parsed();
        if (value == Math.rint(value) && value >= lowest && value <= limit) {
            return (int) value;
        }
        if (isPresent()) {
            mismatch(String.format(
                    Locale.ROOT,
                    "a whole number from %d to %s%,d",
                    lowest,
                    value > limit ? "the limit of " : "",
                    limit));
        }
        return fallback;
    }

    public boolean flag(boolean fallback) {
        if (is("true") || is("yes") || is("on")) {
            return true;
        }
        if (is("false") || is("no") || is("off")) {
            return false;
        }
        if (isPresent()) {
            mismatch("true or false");
        }
        return fallback;
    }

    /** A constant such as {@code DAY_FIRST} is written {@code dayFirst}. */
    public <E extends Enum<E>> E choice(E fallback) {
        E[] constants = fallback.getDeclaringClass().getEnumConstants();
        for (E constant : constants) {
            if (kind == Kind.VALUE && text.replaceAll("[-_ ]", "").equalsIgnoreCase(spelling(constant))) {
                return constant;
            }
        }
        if (isPresent()) {
            mismatch("one of "
                    + Words.list(Arrays.stream(constants).map(Setting::spelling).toList()));
        }
        return fallback;
    }

    /** How a document writes the constant. */
    public static String spelling(Enum<?> constant) {
        Matcher wordStarts = WORD_START.matcher(constant.name().toLowerCase(Locale.ROOT));
        return wordStarts.replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    }

    /** On one line, in a form that {@code --set KEY=} takes back. */
    public String toOverride() {
        boolean isBare = kind == Kind.VALUE && !Document.needsParsing(text);
        return isBare ? text : toFlow();
    }

    private String toFlow() {
        return switch (kind) {
            case ABSENT -> "null";
            case VALUE -> quoted(text);
            case LIST -> items.stream().map(Setting::toFlow).collect(Collectors.joining(", ", "[", "]"));
            case MAPPING ->
                entries.entrySet().stream()
                        .map(entry ->
                                quoted(entry.getKey()) + ": " + entry.getValue().toFlow())
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    /** Text as YAML, in quotes where it needs them. */
    public static String quoted(String value) {
        boolean isPlain = PLAIN_WORD.matcher(value).matches() && !value.equalsIgnoreCase("null") && !value.equals("-");
        return isPlain ? value : "'" + value.replace("'", "''") + "'";
    }

    /** A mapping that stands for a row of the table that this setting names. A cell may hold a list or a mapping. */
    public Setting tableRow(int index, String file, int lineInFile, Map<String, String> cells) {
        Setting row = new Setting(document, key + "[" + index + "]", file, lineInFile, Kind.MAPPING);
        cells.forEach((name, cell) -> {
            Setting value = new Setting(document, row.childKey(name), file, lineInFile, Kind.VALUE);
            value.text = cell;
            boolean isNested = cell.startsWith("[") || cell.startsWith("{");
            row.entries.put(
                    name,
                    isNested && !name.equals("name")
                            ? new YamlTree(document, file).parse("\n".repeat(lineInFile - 1) + cell, value.key)
                            : value);
        });
        return row;
    }

    /** Notes a problem at this place. */
    public void reject(String cause, String remedy) {
        document.findings().add(problem(cause, remedy));
    }

    public InputProblem problem(String cause, String remedy) {
        return new InputProblem(source, line, cause, remedy);
    }

    /** Notes that it is not what was expected. */
    public void mismatch(String expected) {
        isRefused = true;
        String found = kind == Kind.VALUE ? Words.quote(text) : kind == Kind.LIST ? "a list" : "a mapping";
        reject((key.isEmpty() ? "The file" : key) + " is " + found + ".", "Give " + expected + ".");
    }

    public void warn(String warning) {
        document.findings().warn(source + (line > 0 ? ":" + line : "") + ": " + warning);
    }

    String childKey(String name) {
        return key.isEmpty() ? name : key + "." + name;
    }

    @Nullable
    Setting child(String name) {
        return entries.get(name);
    }

    private double parsed() {
        return isNumber() ? Double.parseDouble(text.replace("_", "")) : Double.NaN;
    }
}
