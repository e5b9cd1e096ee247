package io.windlass.stress.plan;

import io.windlass.report.runs.SettingWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The runs of a plan that are read beforehand: all of a small plan, and of a large one enough to meet each value once.
 * Seeds of forced outages change nothing that reading finds, so the first stands for all.
 *
 * @param runs the values of each, as {@code KEY=VALUE}
 */
public record PlanSample(List<List<String>> runs) {
    private static final int MOST_COMBINATIONS = 24;
    private static final int MOST_VALUES = 100;

    public static PlanSample of(StressPlan plan) {
        List<String> keys = StressPlan.withoutSeed(plan.keys());
        List<Map<String, String>> combinations = plan.combinations(keys);
        if (combinations.size() <= MOST_COMBINATIONS) {
            return new PlanSample(combinations.stream()
                    .map(values -> overrides(keys, values::get))
                    .toList());
        }
        int longest = keys.stream()
                .mapToInt(key -> plan.sweep().getOrDefault(key, List.of()).size())
                .max()
                .orElseThrow();
        int count = Math.min(longest, MOST_VALUES);
        return new PlanSample(IntStream.range(0, count)
                .mapToObj(i -> overrides(keys, key -> {
                    List<String> values = plan.sweep().getOrDefault(key, List.of());
                    // A very long list is sampled from end to end.
                    return values.get(
                            values.size() > count
                                    ? (int) ((long) i * (values.size() - 1) / (count - 1))
                                    : i % values.size());
                }))
                .toList());
    }

    private static List<String> overrides(List<String> keys, UnaryOperator<String> valueOf) {
        return keys.stream().map(key -> key + "=" + valueOf.apply(key)).toList();
    }

    /** Each finding of the runs once, with a sentence that names the first run to have it, unless all do. */
    public static <T> Map<T, String> once(Map<List<String>, List<T>> findingsByRun) {
        Map<T, List<List<String>>> runs = new LinkedHashMap<>();
        findingsByRun.forEach((values, findings) -> findings.forEach(finding ->
                runs.computeIfAbsent(finding, unused -> new ArrayList<>()).add(values)));
        Map<T, String> sentences = new LinkedHashMap<>();
        runs.forEach((finding, having) -> sentences.put(
                finding,
                having.size() == findingsByRun.size()
                        ? ""
                        : " This is so with "
                                + having.get(0).stream().map(PlanSample::shown).collect(Collectors.joining(" and "))
                                + "."));
        return sentences;
    }

    /** A single value is shown as the plan has it, so that it can be found there. */
    private static String shown(String override) {
        return override.matches("(?s)[^=]*=[\\[{].*") ? SettingWords.ofOverride(override) : override;
    }
}
