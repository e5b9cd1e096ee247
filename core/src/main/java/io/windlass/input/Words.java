package io.windlass.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Pieces of messages about input. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Words() {}

    /** A user's text in quotes, cut short and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** {@code 1 row}, {@code 1,200 rows}. */
    public static String count(long count, String noun) {
        String plural = noun.endsWith("s") || noun.endsWith("ch") ? "es" : "s";
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : plural);
    }

    /** Up to seven significant digits, with no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        BigDecimal rounded = new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }

    /** As a study writes it: {@code 1h}, {@code 15m}. */
    public static String duration(Duration length) {
        long seconds = length.getSeconds();
        return seconds % 3600 == 0 ? seconds / 3600 + "h" : seconds % 60 == 0 ? seconds / 60 + "m" : seconds + "s";
    }

    /** The first few items, and how many more there are. */
    public static String list(Collection<?> items) {
        String shown = items.stream().limit(LONGEST_LIST).map(Object::toString).collect(Collectors.joining(", "));
        return items.size() > LONGEST_LIST ? shown + " and " + (items.size() - LONGEST_LIST) + " more" : shown;
    }

    /** The known word that takes the fewest edits to reach, if it is near enough to be what was meant. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = Integer.MAX_VALUE;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int edits = editDistance(typed, lower);
            boolean isPart =
                    Math.min(typed.length(), lower.length()) >= 3 && (lower.contains(typed) || typed.contains(lower));
            if (edits < fewest && (isPart || edits <= Math.max(2, typed.length() / 2))) {
                best = candidate;
                fewest = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    private static int editDistance(String from, String to) {
        int[] edits = new int[to.length() + 1];
        Arrays.setAll(edits, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = edits[0];
            edits[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = edits[j];
                edits[j] = Math.min(replaced, Math.min(edits[j], edits[j - 1]) + 1);
            }
        }
        return edits[to.length()];
    }

    /** As a study writes it: {@code UTC}, {@code +01:00}, {@code Europe/Berlin}. */
    public static String zone(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }
}
