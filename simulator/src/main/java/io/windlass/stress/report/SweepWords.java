package io.windlass.stress.report;

import io.windlass.input.Findings;
import io.windlass.report.results.ResultRow;
import io.windlass.report.runs.SettingWords;
import io.windlass.settlement.ResultJson;
import io.windlass.stress.SweepDescription;
import io.windlass.stress.SweepFolder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A sweep's keys and values in words. No two values of a key have the same. */
final class SweepWords {
    /** With one of these swept too, one list of disturbances means other hours or elements from run to run. */
    private static final Pattern SHIFTS_DISTURBANCES =
            Pattern.compile("intervals?|start|timeZone|network|disturbances.+");

    private record Said(String value, String phrase) {}

    private final Map<String, Map<String, Said>> byKey = new HashMap<>();

    SweepWords(Path folder, SweepDescription sweep, List<ResultRow> done) {
        boolean knowsDisturbances = sweep.keys().stream().noneMatch(SHIFTS_DISTURBANCES.asMatchPredicate());
        sweep.sweep().forEach((key, listed) -> {
            SettingWords words = new SettingWords(key);
            List<String> texts = listed.stream().distinct().toList();
            List<Said> said = texts.stream()
                    .map(text -> (key.equals(SettingWords.DISTURBANCES) && knowsDisturbances
                                    ? disturbances(folder, sweep, done, text)
                                    : Optional.<String>empty())
                            .map(exact -> new Said(exact, exact))
                            .orElseGet(() -> new Said(words.value(text), words.phrase(text))))
                    .toList();
            List<String> values =
                    SettingWords.distinct(said.stream().map(Said::value).toList());
            List<String> phrases =
                    SettingWords.distinct(said.stream().map(Said::phrase).toList());
            Map<String, Said> byText = new HashMap<>();
            for (int i = 0; i < texts.size(); i++) {
                byText.put(texts.get(i), new Said(values.get(i), phrases.get(i)));
            }
            byKey.put(key, byText);
        });
    }

    /** Release 1 kept no words with the sweep, but its runs describe themselves. */
    private static Optional<String> disturbances(
            Path folder, SweepDescription sweep, List<ResultRow> done, String text) {
        return Optional.ofNullable(sweep.disturbanceWords().get(text))
                .or(() -> done.stream()
                        .filter(run -> run.text(SettingWords.DISTURBANCES).equals(text))
                        .map(run -> folder.resolve(SweepFolder.pathOf(run.text("run"))))
                        .findFirst()
                        .flatMap(run -> new Findings().attempt(() -> ResultJson.readRun(run)))
                        .map(SettingWords::disturbances));
    }

    static List<String> headings(List<String> keys) {
        return keys.stream().map(key -> new SettingWords(key).heading()).toList();
    }

    String value(String key, String text) {
        return said(key, text).value();
    }

    /** The cells of a row under {@link #headings}. */
    List<String> values(ResultRow row, List<String> keys) {
        return keys.stream().map(key -> value(key, row.text(key))).toList();
    }

    /** Such as {@code flexibility 10%, policy perfect}. */
    String name(ResultRow row, List<String> keys) {
        return keys.isEmpty()
                ? "all runs"
                : SettingWords.join(keys.stream()
                        .map(key -> said(key, row.text(key)).phrase())
                        .toList());
    }

    /** A limit's search runs values that the plan does not list. */
    private Said said(String key, String text) {
        Said listed = byKey.getOrDefault(key, Map.of()).get(text);
        SettingWords words = new SettingWords(key);
        return listed != null ? listed : new Said(words.value(text), words.phrase(text));
    }
}
