package io.windlass.testing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages JSON in the ways that a faulty producer or a cut connection would. */
public final class JsonMutations {
    private static final Pattern VALUE =
            Pattern.compile("\"[^\"]*\"|-?\\d[\\d.eE+-]*|true|false|null|\\[[^\\[\\]{}]*]|\\{[^\\[\\]{}]*}");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "[]",
            "[[]]",
            "[null]",
            "[1]",
            "{}",
            "\"\"",
            "\"NaN\"",
            "\"-Infinity\"",
            "NaN",
            "0",
            "-1",
            "2",
            "0.5",
            "1e308",
            "1e999",
            "2147483647",
            "99999999999999999999",
            "\"+999999999-12-31T23:59:59Z\"",
            "\"0000-01-01T00:00:00Z\"",
            "\"2020-02-30T00:00:00Z\"",
            "\"\\u001b[2J\"",
            "[".repeat(2000));

    private JsonMutations() {}

    public static byte[] mutate(byte[] json, Random random) {
        int at = random.nextInt(json.length);
        return switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(json, at);
            case 1 -> {
                byte[] flipped = json.clone();
                flipped[at] = (byte) random.nextInt(256);
                yield flipped;
            }
            default -> {
                String text = new String(json, StandardCharsets.UTF_8);
                List<MatchResult> values = VALUE.matcher(text).results().toList();
                MatchResult value = values.get(random.nextInt(values.size()));
                String odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
                yield (text.substring(0, value.start()) + odd + text.substring(value.end()))
                        .getBytes(StandardCharsets.UTF_8);
            }
        };
    }
}
