package io.windlass.compare;

import io.windlass.event.RunDescription;
import io.windlass.report.runs.SettingWords;
import io.windlass.stored.Stored;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the runs that are compared.
 *
 * @param set what it changes in the study, each as {@code KEY=VALUE}
 */
@Stored
record Variant(String name, List<String> set) {

    Variant and(Variant other) {
        return new Variant(
                name.isEmpty() ? other.name : name + ", " + other.name,
                Stream.concat(set.stream(), other.set.stream()).toList());
    }

    Stream<String> keys() {
        return set.stream().map(setting -> setting.split("=", 2)[0].strip());
    }

    /** Its name, with the values of {@code --vary} in words. A name that the user gave stays as it is. */
    String inWords(RunDescription run) {
        Deque<String> phrases = new ArrayDeque<>();
        String rest = name;
        for (int last = set.size() - 1; last >= 0 && rest.endsWith(set.get(last)); last--) {
            String setting = set.get(last);
            phrases.addFirst(phrase(setting, run));
            rest = rest.substring(0, rest.length() - setting.length()).replaceFirst(", $", "");
        }
        if (!rest.isEmpty()) {
            phrases.addFirst(rest);
        }
        return SettingWords.join(List.copyOf(phrases));
    }

    /** All that it changes, in words. */
    String changes(RunDescription run) {
        return SettingWords.join(
                set.stream().map(setting -> phrase(setting, run)).toList());
    }

    private static String phrase(String setting, RunDescription run) {
        return setting.startsWith(SettingWords.DISTURBANCES + "=")
                ? SettingWords.disturbances(run)
                : SettingWords.ofOverride(setting);
    }
}
