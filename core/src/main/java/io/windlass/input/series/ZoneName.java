package io.windlass.input.series;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time zone as a file names it.
 *
 * @param standard for a name such as CET or EST, which people use both with and without summer time: its offset
 */
record ZoneName(String label, ZoneId zone, @Nullable ZoneOffset standard) {
    private static final Pattern REGION = Pattern.compile("\\b[A-Z][A-Za-z]+/[A-Za-z_]+(?:[/-][A-Za-z_]+)*");
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:(?:UTC|GMT) ?|^)([+-])(\\d\\d?)(?::?(\\d\\d))?(?!\\d)");
    private static final Pattern AMERICAN = Pattern.compile(
            "(?i)\\b(?=(.))(?:Eastern|Central|Mountain|Pacific) (?:(?=(.))(?:Standard|Daylight|Prevailing) )?Time");
    private static final List<Family> FAMILIES = List.of(
            new Family("Europe/Brussels", 1, "cet", "cest", "", true),
            new Family("Europe/Berlin", 1, "mez", "mesz", "", true),
            new Family("Europe/Helsinki", 2, "eet", "eest", "", true),
            new Family("Europe/Lisbon", 0, "wet", "west", "", true),
            new Family("Europe/London", 0, "", "bst", "", true),
            new Family("Europe/Copenhagen", 1, "", "", "dk", true),
            new Family("America/New_York", -5, "est", "edt", "ept", false),
            new Family("America/Chicago", -6, "cst", "cdt", "cpt", false),
            new Family("America/Denver", -7, "mst", "mdt", "mpt", false),
            new Family("America/Los_Angeles", -8, "pst", "pdt", "ppt", false),
            new Family("America/Anchorage", -9, "akst", "akdt", "", false),
            new Family("Australia/Sydney", 10, "aest", "aedt", "", false),
            new Family("Australia/Perth", 8, "awst", "", "", false),
            new Family("Pacific/Auckland", 12, "nzst", "nzdt", "", false),
            new Family("Asia/Tokyo", 9, "jst", "", "", false),
            new Family("Asia/Seoul", 9, "kst", "", "", false),
            new Family("Africa/Johannesburg", 2, "sast", "", "", false));
    private static final Instant RECENTLY = Instant.parse("2020-01-01T00:00:00Z");

    /** @param followsClocks whether publishers mean the region's clocks by the name of its standard time */
    private record Family(
            String region, int hours, String standard, String summer, String prevailing, boolean followsClocks) {
        Optional<ZoneName> in(String label, List<String> words) {
            ZoneOffset offset = ZoneOffset.ofHours(hours);
            if (words.contains(summer) || words.contains(prevailing)) {
                return Optional.of(new ZoneName(label, ZoneId.of(region), null));
            }
            return words.contains(standard)
                    ? Optional.of(new ZoneName(label, followsClocks ? ZoneId.of(region) : offset, offset))
                    : Optional.empty();
        }
    }

    /** The zone that a heading or a phrase names, such as {@code MTU (CET/CEST)}, {@code HourUTC} or {@code UTC+1}. */
    static Optional<ZoneName> in(String text) {
        Optional<ZoneName> region = REGION.matcher(text)
                .results()
                .map(found -> found.group())
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .findFirst()
                .map(id -> new ZoneName(id, ZoneId.of(id).normalized(), null));
        String shortened = AMERICAN.matcher(text.replaceAll("(?i)Central European (Standard )?Time", "CET"))
                .replaceAll(name ->
                        (name.group(1) + (name.group(2) == null ? "P" : name.group(2)) + "T").toUpperCase(Locale.ROOT));
        // As in Minutes5DK.
        List<String> words = HeadingWords.of(shortened.replaceAll("(?<=\\d)(?=[A-Z]{2,4}$)", " "))
                .words();
        return region.or(() -> FAMILIES.stream()
                        .flatMap(family -> family.in(text, words).stream())
                        .findFirst())
                .or(() -> offset(text.replace('\u2212', '-')))
                .or(() -> words.stream()
                        .filter(word -> word.matches("\\w*utc|gmt"))
                        .findFirst()
                        .map(word -> new ZoneName("UTC", ZoneOffset.UTC, null)));
    }

    private static Optional<ZoneName> offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (!parts.find()) {
            return Optional.empty();
        }
        int minutes =
                Integer.parseInt(parts.group(2)) * 60 + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
        return minutes > 18 * 60
                ? Optional.empty()
                : Optional.of(new ZoneName(
                        parts.group(),
                        ZoneOffset.ofTotalSeconds(minutes * (parts.group(1).equals("-") ? -60 : 60)),
                        null));
    }

    /** The offset of a name that can only be summer time, such as CEST; null for any other. */
    static @Nullable ZoneOffset summerOffset(String label) {
        return FAMILIES.stream()
                .filter(family -> !label.isEmpty() && family.summer().equalsIgnoreCase(label))
                .map(family -> ZoneOffset.ofHours(family.hours() + 1))
                .findFirst()
                .orElse(null);
    }

    /** Whether this leaves summer time open, and the other zone is one of the things that it may mean. */
    boolean mayMean(ZoneId other) {
        return other.getRules().getStandardOffset(RECENTLY).equals(standard);
    }
}
