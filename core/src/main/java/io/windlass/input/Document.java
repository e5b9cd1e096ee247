package io.windlass.input;

import io.windlass.input.Setting.Kind;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A YAML or JSON file, with its overrides applied and the line of every value.
 *
 * <pre>{@code
 * Document plan = Document.read(file, overrides);
 * int runs = plan.root().get("runs").integer(1, 1, 100);
 * plan.rejectUnknownKeys();
 * plan.findings().throwIfAny();
 * }</pre>
 */
public final class Document {
    static final String OVERRIDE_SOURCE = "--set";
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*$");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private final Path file;
    private final Findings findings = new Findings();
    /** By the key of a mapping, the names that were asked of it. */
    private final Map<String, Set<String>> knownNames = new HashMap<>();

    private final Map<String, InputProblem> missingByKey = new HashMap<>();
    private final Setting root;

    private Document(Path file, String text, List<String> overrides) {
        this.file = file;
        root = new YamlTree(this, file.toString())
                .parse(CODE_FENCE.matcher(text).replaceAll(""), "");
        if (!root.isMapping()) {
            throw new InputException(
                    file.toString(),
                    0,
                    root.isPresent() ? "The file holds no keys." : "The file is empty.",
                    "Give YAML or JSON with lines such as 'key: value'.");
        }
        overrides.forEach(override -> findings.check(() -> apply(override)));
    }

    /** Each override is {@code KEY=VALUE}, with a dotted key; an empty value removes the key. */
    public static Document read(Path file, List<String> overrides) {
        return new Document(file, TextFile.read(file, Limits.DOCUMENT_CHARACTERS), overrides);
    }

    /** As if {@code file} held this text. */
    public static Document parse(Path file, String text, List<String> overrides) {
        return new Document(file, text, overrides);
    }

    public Setting root() {
        return root;
    }

    public Findings findings() {
        return findings;
    }

    /** Refuses a {@code formatVersion} above the one that this version of Windlass knows, before any other key. */
    public void requireFormat(int newestKnown) {
        Setting version = root.get("formatVersion");
        if (version.integer(1, 1, Integer.MAX_VALUE) > newestKnown) {
            throw new InputException(List.of(version.problem(
                    "formatVersion is " + version.text("") + ", and this Windlass reads up to " + newestKnown + ".",
                    "Use a newer Windlass.")));
        }
    }

    /** The existing file that a setting names: beside the document, or in the cache for {@code data:} names. */
    public Optional<Path> file(Setting setting) {
        setting.isFile = true;
        String name = setting.text("");
        if (setting.kind != Kind.VALUE) {
            return Optional.empty();
        }
        try {
            boolean isCached = name.startsWith(DataCache.PREFIX);
            Path path = isCached ? DataCache.locate(name) : file.resolveSibling(name);
            for (Path candidate : List.of(
                    path, file.resolveSibling(name.replace('\\', '/')), setting.isOverride() ? Path.of(name) : path)) {
                if (Files.isRegularFile(candidate)) {
                    return Optional.of(candidate);
                }
            }
            setting.reject(
                    setting.key() + " names " + Words.quote(name) + ", but there is no file " + path + ".",
                    isCached
                            ? DataCache.remedy(name)
                            : "Correct the path, which is relative to " + file.getFileName() + ".");
        } catch (InvalidPathException invalid) {
            setting.mismatch("a path that this system allows (" + invalid.getReason() + ")");
        }
        return Optional.empty();
    }

    /** Notes every key that was never asked for, in the mappings that were read. Call it after reading. */
    public void rejectUnknownKeys() {
        visit(root, parent -> {
            Set<String> known = knownNames.get(parent.key());
            parent.entries.forEach((name, setting) -> {
                if (known != null && !known.contains(name)) {
                    setting.reject("Unknown key " + Words.quote(setting.key()) + ".", suggestion(parent, name, known));
                    // A misspelt key is one fault, not also a missing key.
                    Words.nearest(name, known)
                            .map(parent::childKey)
                            .map(missingByKey::get)
                            .ifPresent(findings::withdraw);
                }
            });
        });
    }

    private String suggestion(Setting parent, String name, Set<String> known) {
        if (name.contains(".")) {
            return "In a file, write each part of a dotted key on its own, indented line.";
        }
        Optional<String> elsewhere = knownKeys().stream()
                .filter(key -> key.endsWith("." + name) || key.equals(name))
                .limit(3)
                .reduce((one, other) -> one + " or " + other);
        return Words.nearest(name, known)
                .map(parent::childKey)
                .or(() -> elsewhere)
                .map(key -> "Did you mean " + key + "?")
                .orElse("The keys here are " + String.join(", ", known) + ".");
    }

    /** The keys that were asked for, without list indices: {@code wind.farms[].bus}. */
    public SortedSet<String> knownKeys() {
        SortedSet<String> keys = new TreeSet<>();
        knownNames.forEach((parent, names) -> {
            String prefix = parent.isEmpty() ? "" : parent.replaceAll("\\[\\d+]", "[]") + ".";
            names.forEach(name -> keys.add(prefix + name));
        });
        return keys;
    }

    /** Each value by its dotted key, except those that were read as files. */
    public SortedMap<String, String> values() {
        SortedMap<String, String> values = new TreeMap<>();
        visit(root, setting -> {
            if (setting.kind == Kind.VALUE && !setting.isFile) {
                values.put(setting.key(), setting.text);
            }
        });
        return values;
    }

    void noteMissing(String key, InputProblem problem) {
        missingByKey.put(key, problem);
        findings.add(problem);
    }

    void learn(String parentKey, String name) {
        knownNames.computeIfAbsent(parentKey, unused -> new LinkedHashSet<>()).add(name);
    }

    /** Other values are taken as they are, so that a path needs no quotes. */
    static boolean needsParsing(String value) {
        return value.isEmpty() || "[{'\"".indexOf(value.charAt(0)) >= 0 || value.equals("null") || value.equals("~");
    }

    private static void visit(Setting setting, Consumer<Setting> action) {
        if (setting.isRefused) {
            return;
        }
        action.accept(setting);
        setting.entries.values().forEach(child -> visit(child, action));
        setting.items.forEach(child -> visit(child, action));
    }

    private void apply(String override) {
        int equals = override.indexOf('=');
        String key = override.substring(0, Math.max(equals, 0)).strip();
        List<String> steps = List.of(
                key.replace("[]", "[*]").replaceAll("\\[(\\d+|\\*)]", ".$1").split("\\.", -1));
        if (steps.contains("") || steps.size() > Limits.DOCUMENT_DEPTH) {
            throw new InputException(
                    OVERRIDE_SOURCE, 0, Words.quote(override) + " is not KEY=VALUE.", "Write it like wind.scale=2.");
        }
        set(root, steps, override.substring(equals + 1).strip());
    }

    private void set(Setting parent, List<String> steps, String value) {
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        boolean isIndex = INDEX.matcher(step).matches();
        if (!parent.isList()) {
            if (isIndex && !parent.key().endsWith(".columns") || step.equals("*")) {
                throw new InputException(OVERRIDE_SOURCE, 0, parent.key() + " is not a list.", "Leave out the index.");
            }
            parent.entries.put(step, changed(parent.child(step), parent.childKey(step), rest, value));
            return;
        }
        int size = parent.items.size();
        int first = isIndex ? Integer.parseInt(step) : 0;
        if (isIndex ? first > size : size == 0) {
            throw new InputException(
                    OVERRIDE_SOURCE,
                    0,
                    parent.key() + " has " + Words.count(size, "item") + ".",
                    "Count from 0; " + parent.key() + "[" + size + "] adds one.");
        }
        List<String> below = isIndex || step.equals("*") ? rest : steps;
        if (first == size) {
            parent.items.add(new Setting(this, "", OVERRIDE_SOURCE, 0, Kind.ABSENT));
        }
        for (int i = first; i < (isIndex ? first + 1 : size); i++) {
            parent.items.set(i, changed(parent.items.get(i), parent.key() + "[" + i + "]", below, value));
        }
    }

    private Setting changed(@Nullable Setting old, String key, List<String> steps, String value) {
        if (steps.isEmpty()) {
            if (needsParsing(value)) {
                return new YamlTree(this, OVERRIDE_SOURCE).parse(value, key);
            }
            Setting plain = new Setting(this, key, OVERRIDE_SOURCE, 0, Kind.VALUE);
            plain.text = value;
            return plain;
        }
        Kind kind = INDEX.matcher(steps.get(0)).matches() || steps.get(0).equals("*") ? Kind.LIST : Kind.MAPPING;
        Setting parent = old != null && (old.isList() || old.isMapping())
                ? old
                : new Setting(this, key, OVERRIDE_SOURCE, 0, kind);
        if (old != null && old.kind == Kind.VALUE) {
            parent.replaced = old;
        }
        set(parent, steps, value);
        return parent;
    }
}
