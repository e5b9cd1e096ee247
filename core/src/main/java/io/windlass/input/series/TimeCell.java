package io.windlass.input.series;

import io.windlass.input.TimeText;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row says of its time: a date and time or a range of two, perhaps with the name of a zone.
 *
 * @param zone as written after the time, or empty
 * @param isFlagged whether it has a sign for the second pass through a repeated hour, as in {@code 02:00 DST}
 */
record TimeCell(TimeText start, @Nullable TimeText end, String zone, boolean isFlagged) {
    private static final int LONGEST = 120;
    private static final String ANY_DAY = "2000-01-01 ";
    private static final Pattern RANGE =
            Pattern.compile(" +(?:-|to|bis) +| *[\u2013\u2014] *|(?<=[\\dZ]) ?/ ?(?=\\d{4}-\\d\\d-)");
    private static final Pattern FLAG = Pattern.compile("(?<=\\d) ?(?:\\(?DST\\)?|\\*|([Aa])|[BbXx])$");
    private static final Pattern ZONE =
            Pattern.compile(" ?[(\\[]([^()\\[\\]]+)[)\\]]$| ([A-Z][A-Za-z]{2,}(?:/[\\w/-]+)?)$");

    static TimeCell of(TimeText time) {
        return new TimeCell(time, null, "", false);
    }

    /** Null if the text is no time. */
    static @Nullable TimeCell parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        TimeCell single = single(text);
        if (single != null) {
            return single;
        }
        for (MatchResult dash : RANGE.matcher(text).results().toList()) {
            TimeCell from = single(text.substring(0, dash.start()));
            String rest = text.substring(dash.end());
            TimeCell to = single(rest);
            TimeCell clock = to == null ? single(ANY_DAY + rest) : null;
            if (from != null && (to != null || clock != null)) {
                return from.until(
                        to != null ? to : Objects.requireNonNull(clock).on(from.start()));
            }
        }
        return null;
    }

    /** A time of day or a range of two, such as {@code 1:00 PM} or {@code 00-01}, on no day in particular. */
    static @Nullable TimeCell parseClock(String text) {
        // A spreadsheet keeps a time of day on its day zero.
        String clock = text.replaceFirst("^1899-12-3[01][T ]", "");
        return parse(ANY_DAY + clock.replaceFirst("^(\\d\\d?(?::\\d\\d)?)-(\\d\\d?(?::\\d\\d)?)$", "$1 - $2"));
    }

    private static @Nullable TimeCell single(String text) {
        TimeText plain = TimeText.parse(text);
        if (plain != null) {
            return of(plain);
        }
        Matcher flag = FLAG.matcher(text);
        if (flag.find()) {
            TimeText time = TimeText.parse(text.substring(0, flag.start()));
            return time == null ? null : new TimeCell(time, null, "", flag.group(1) == null);
        }
        Matcher zone = ZONE.matcher(text);
        TimeText time = zone.find() ? TimeText.parse(text.substring(0, zone.start())) : null;
        if (time == null) {
            return null;
        }
        String label = zone.group(zone.group(1) == null ? 2 : 1);
        return ZoneName.in(label).isPresent() ? new TimeCell(time, null, label, false) : null;
    }

    /** A zone after the end holds for the start too, unless the clocks may have changed between them. */
    private TimeCell until(TimeCell to) {
        boolean isShared = zone.isEmpty() && ZoneName.summerOffset(to.zone) == null;
        TimeText from = start.offset() == null && to.start.offset() != null
                ? start.at(start.secondOfDay(), to.start.offset())
                : start;
        return new TimeCell(from, to.start, isShared ? to.zone : zone, isFlagged || to.isFlagged);
    }

    /** The same times of day on another date. */
    TimeCell on(TimeText date) {
        return new TimeCell(
                date.at(start.secondOfDay(), start.offset()),
                end == null ? null : date.at(end.secondOfDay(), end.offset()),
                zone,
                isFlagged);
    }

    TimeCell with(String otherZone, boolean flagged) {
        return new TimeCell(start, end, zone.isEmpty() ? otherZone : zone, isFlagged || flagged);
    }
}
