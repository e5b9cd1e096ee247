package io.windlass.input.series;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words of a column's name, in lower case: {@code HourUTC} and {@code hour_utc} both have hour and utc. */
public record HeadingWords(List<String> words) {
    private static final Pattern BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

    public static HeadingWords of(String heading) {
        return new HeadingWords(BREAK.splitAsStream(heading)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
    }

    /** Whether the pattern matches the whole of some word. */
    public boolean has(Pattern pattern) {
        return words.stream().anyMatch(pattern.asMatchPredicate());
    }
}
