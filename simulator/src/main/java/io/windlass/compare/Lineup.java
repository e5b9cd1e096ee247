package io.windlass.compare;

import io.windlass.input.InputException;
import io.windlass.study.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a comparison sets side by side: the variants that a user gave, or else the three policies. */
public final class Lineup {
    private static final int MOST_VARIANTS = 12;

    /** With more variants than this, each is held against the first only. */
    private static final int MOST_PAIRED = 4;

    private static final List<Variant> POLICIES = Arrays.stream(Policy.values())
            .map(policy -> policy.name().toLowerCase(Locale.ROOT))
            .map(name -> new Variant(name, List.of("policy=" + name)))
            .toList();

    /** The first less the second. */
    record Pair(Variant first, Variant second) {}

    private final List<Variant> given;

    Lineup(List<Variant> given) {
        this.given = given;
    }

    /**
     * Every combination of a named variant and one value of each varied key.
     *
     * @param named each {@code NAME} or {@code NAME:KEY=VALUE}; those of one name add up
     * @param varied each {@code KEY=VALUE,VALUE...}
     * @throws InputException if they are malformed, or give too few or too many
     */
    public static Lineup of(List<String> named, List<String> varied) {
        if (named.isEmpty() && varied.isEmpty()) {
            return new Lineup(List.of());
        }
        String option = varied.isEmpty() ? "--variant" : "--vary";
        List<Variant> variants = named.isEmpty() ? List.of(new Variant("", List.of())) : named(named);
        for (String text : varied) {
            List<Variant> values = valuesOf(text);
            String key = values.get(0).keys().findFirst().orElseThrow();
            if (variants.stream().flatMap(Variant::keys).anyMatch(key::equals)) {
                throw new InputException("--vary", 0, key + " is varied twice.", "List all its values in one place.");
            }
            variants = variants.stream()
                    .flatMap(variant -> values.stream().map(variant::and))
                    .limit(MOST_VARIANTS + 1)
                    .toList();
        }
        if (variants.size() < 2) {
            throw new InputException(
                    option,
                    0,
                    "One variant leaves nothing to compare.",
                    "Give two or more, as in --vary horizon=12,24.");
        }
        if (variants.size() > MOST_VARIANTS) {
            throw new InputException(
                    option,
                    0,
                    "That makes more than " + MOST_VARIANTS + " variants.",
                    "Give fewer, or sweep them with 'windlass stress'.");
        }
        return new Lineup(variants);
    }

    private static List<Variant> named(List<String> texts) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        for (String text : texts) {
            String[] parts = text.split(":", 2);
            String name = parts[0].strip();
            if (name.isEmpty() || name.contains("=") || (parts.length == 2 && parts[1].indexOf('=') < 1)) {
                throw new InputException(
                        "--variant",
                        0,
                        "'" + text + "' is neither NAME nor NAME:KEY=VALUE.",
                        "Write it as in short:horizon=12.");
            }
            settings.computeIfAbsent(name, first -> new ArrayList<>())
                    .addAll(List.of(parts).subList(1, parts.length));
        }
        return settings.entrySet().stream()
                .map(entry -> new Variant(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static List<Variant> valuesOf(String text) {
        String[] parts = text.split("=", 2);
        List<String> values = parts.length < 2 ? List.of() : split(parts[1]);
        if (parts[0].isBlank()
                || values.isEmpty()
                || values.contains("")
                || Set.copyOf(values).size() < values.size()) {
            throw new InputException(
                    "--vary", 0, "'" + text + "' is not a key with different values.", "Write it as in horizon=12,24.");
        }
        return values.stream()
                .map(value -> parts[0].strip() + "=" + value)
                .map(setting -> new Variant(setting, List.of(setting)))
                .toList();
    }

    /** At the commas that are outside brackets and quotes, since a value may be a YAML list or mapping. */
    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        int start = 0;
        Matcher mark = Pattern.compile("\"[^\"]*\"|'[^']*'|[\\[\\]{},]").matcher(text);
        while (mark.find()) {
            switch (mark.group()) {
                case "[", "{" -> depth++;
                case "]", "}" -> depth--;
                default -> {
                    if (depth == 0 && mark.group().equals(",")) {
                        values.add(text.substring(start, mark.start()).strip());
                        start = mark.end();
                    }
                }
            }
        }
        values.add(text.substring(start).strip());
        return values;
    }

    /** Empty for the policies. */
    List<Variant> given() {
        return given;
    }

    boolean isOfPolicies() {
        return given.isEmpty();
    }

    List<Variant> variants() {
        return isOfPolicies() ? POLICIES : given;
    }

    /** What all the others are held against. */
    Variant baseline() {
        return isOfPolicies() ? POLICIES.get(Policy.PERFECT.ordinal()) : given.get(0);
    }

    String singular() {
        return isOfPolicies() ? "Policy" : "Variant";
    }

    String plural() {
        return isOfPolicies() ? "Policies" : "Variants";
    }

    String totalsFile() {
        return plural().toLowerCase(Locale.ROOT) + ".csv";
    }

    /** A user's name need not suit a file system. */
    String folderOf(Variant variant) {
        return isOfPolicies() ? variant.name() : "variant-" + (given.indexOf(variant) + 1);
    }

    /** A variant's baseline is one that was given before it, and a policy's is one that comes after it. */
    List<Pair> pairs() {
        List<Variant> all = variants();
        List<Pair> pairs = new ArrayList<>();
        for (int earlier = 0; earlier < (all.size() > MOST_PAIRED ? 1 : all.size()); earlier++) {
            for (Variant later : all.subList(earlier + 1, all.size())) {
                pairs.add(isOfPolicies() ? new Pair(all.get(earlier), later) : new Pair(later, all.get(earlier)));
            }
        }
        return pairs;
    }
}
