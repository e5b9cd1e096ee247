package io.windlass.report.runs;

import io.windlass.event.RunDescription;
import io.windlass.input.Document;
import io.windlass.input.Setting;
import io.windlass.input.Words;
import io.windlass.report.results.DisturbanceWords;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A key of a study and its values, as a reader would say them: {@code load.flexible.flexibility=0.1} is
 * {@code flexibility 10%}. Words follow from the key's spelling, so a new key needs no entry here.
 */
public record SettingWords(String key) {
    public static final String DISTURBANCES = "disturbances";

    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern SHARE = Pattern.compile(
            "flexibility.*|penetration|regulation(Up|Down)?|ramp.*PerHour|availability|forcedOutageRate|gap|.*Efficiency|loss.*|bias");

    /** Parts of a study that are absent unless they are given. Any other key falls back on its default. */
    private static final Set<String> PARTS =
            Set.of("commitment", "security", "storage", "links", "reserves", "solar", "load.flexible", DISTURBANCES);

    /** The beginnings of keys that read badly as they are spelt. The first that fits counts. */
    private static final List<Map.Entry<String, String>> RENAMED = List.of(
            Map.entry("load flexible flexibility", "flexibility"),
            Map.entry("load flexible", "flexible load"),
            Map.entry("generators outage seed", "seed"),
            Map.entry("generators units", "unit group"),
            Map.entry("generators ", "generator "),
            Map.entry("wind farms ", "wind farm "),
            Map.entry("solar farms ", "solar farm "),
            Map.entry("links ", "link "),
            Map.entry("reserves ", "reserve "),
            Map.entry("disturbances ", "disturbance "),
            Map.entry("security outages", "N-1 security"));

    /** For {@code KEY=VALUE}, as {@code --set} takes it. */
    public static String ofOverride(String override) {
        String[] parts = override.split("=", 2);
        return new SettingWords(parts[0].strip()).phrase(parts.length < 2 ? "" : parts[1]);
    }

    /** Those of a run's disturbances that its study lists, such as {@code line 27 lost, hours 10 to 20}. */
    public static String disturbances(RunDescription run) {
        List<String> listed = DisturbanceWords.of(run).stream()
                .filter(one -> !one.isDrawn())
                .map(DisturbanceWords::text)
                .toList();
        return listed.isEmpty() ? "no disturbances" : String.join("; ", listed);
    }

    /** With semicolons, where commas would not tell the phrases apart. */
    public static String join(List<String> phrases) {
        return String.join(phrases.stream().anyMatch(phrase -> phrase.contains(",")) ? "; " : ", ", phrases);
    }

    /** Different values can come to the same words. The later ones then get a number, so that each name means one thing. */
    public static List<String> distinct(List<String> names) {
        Map<String, Integer> uses = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            int use = uses.merge(name, 1, Integer::sum);
            distinct.add(use == 1 ? name : name + " (" + use + ")");
        }
        return distinct;
    }

    /** Such as {@code Wind scale}, for a column or an axis. */
    public String heading() {
        String name = name();
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The key with a value. */
    public String phrase(String text) {
        String value = value(text);
        if (value.equals("none") && (PARTS.contains(key) || text.startsWith("["))) {
            return "no " + name();
        }
        if (key.equals("security.outages") && text.matches("all|\\[.*")) {
            return name()
                    + (value.equals("all")
                            ? " for all lines"
                            : " for " + (value.matches("\\d+") ? "line " : "lines ") + value);
        }
        return key.equals("policy") || key.equals("solver") ? value + " " + key : name() + " " + value;
    }

    /** A value alone, under the key's heading. One that is not valid YAML is shown as it was written. */
    public String value(String text) {
        Document document = Document.parse(Path.of("value"), "value: 0", List.of("value=" + text));
        if (document.findings().hasProblems()) {
            return text;
        }
        Setting value = document.root().get("value");
        if (!value.isPresent()) {
            return PARTS.contains(key) ? "none" : "default";
        }
        return value.isMapping() && value.entries().isEmpty() ? "on" : words(value);
    }

    /** The unit of {@link #number}. Empty for a ratio, a count or a price. */
    public String unit() {
        String last = key.substring(key.lastIndexOf('.') + 1);
        return SHARE.matcher(last).matches() ? "%" : last.endsWith("Mw") ? "MW" : last.endsWith("Mwh") ? "MWh" : "";
    }

    /** NaN unless the value is one number. */
    public double number(String text) {
        return NUMBER.matcher(text).matches() ? decimal(text).doubleValue() : Double.NaN;
    }

    private BigDecimal decimal(String number) {
        return new BigDecimal(number).movePointRight(unit().equals("%") ? 2 : 0);
    }

    private String name() {
        String numbered = INDEX.matcher(key).replaceAll(index -> "." + (Integer.parseInt(index.group(1)) + 1));
        String spelt = spaced(numbered.replaceFirst("Mwh?$", "").replace('.', ' '));
        return RENAMED.stream()
                .filter(renamed -> spelt.startsWith(renamed.getKey()))
                .findFirst()
                .map(renamed ->
                        renamed.getValue() + spelt.substring(renamed.getKey().length()))
                .orElse(spelt);
    }

    private String words(Setting value) {
        if (value.isList()) {
            return value.items().isEmpty()
                    ? "none"
                    : Words.list(value.items().stream().map(this::words).toList());
        }
        if (value.isMapping()) {
            return entry(value);
        }
        String text = value.text("default");
        if (NUMBER.matcher(text).matches() && !unit().isEmpty()) {
            return decimal(text).stripTrailingZeros().toPlainString() + (unit().equals("%") ? "" : " ") + unit();
        }
        return value.is("true") ? "yes" : value.is("false") ? "no" : text;
    }

    /** Such as {@code battery (bus 8, power 100 MW)}. */
    private static String entry(Setting mapping) {
        String title = mapping.get("name").text(spaced(mapping.get("kind").text("")));
        List<String> parts = mapping.entries().entrySet().stream()
                .filter(part -> !Set.of("name", "kind").contains(part.getKey()))
                .map(part -> {
                    SettingWords words = new SettingWords(part.getKey());
                    return spaced(part.getKey().replaceFirst("Mwh?$", "")) + " " + words.words(part.getValue());
                })
                .toList();
        return parts.isEmpty() ? title : (title + " (" + join(parts) + ")").strip();
    }

    private static String spaced(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z\\d])[A-Z]", " $0").toLowerCase(Locale.ROOT);
    }
}
