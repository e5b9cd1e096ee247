package io.windlass.study.kind;

import io.windlass.input.Limits;
import io.windlass.input.Setting;
import io.windlass.input.TableOptions;
import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TableOptions.DecimalMark;
import io.windlass.input.TableOptions.GapFilling;
import io.windlass.input.TimeText;
import io.windlass.input.Words;
import io.windlass.study.Timeline;
import io.windlass.study.kind.Key.Form;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A study's timeline and how its files are read, with the forms that instants and lengths of time may take. */
public final class TimeKeys {
    private static final Instant DEFAULT_START = Instant.parse("2020-01-01T00:00:00Z");
    private static final Duration LONGEST = Duration.ofDays(366);
    private static final String UNITS = "ms|s|sec|seconds?|m|min|minutes?|h|hours?|d|days?";
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(" + UNITS + ")");

    private static final Key<Setting> START = Key.of("start", Form.TEXT, "Default: " + DEFAULT_START + ".");
    private static final Key<Setting> INTERVAL = Key.of("interval", Form.DURATION, "Its length. Default: 1h.");
    private static final Key<Integer> INTERVALS =
            Key.integer("intervals", Timeline.OPEN_ENDED, 1, Limits.INTERVALS, "Default: as long as the data lasts.");
    private static final Key<Setting> ZONE = Key.of("timeZone", Form.TEXT, "For times with no offset. Default: UTC.");
    private static final Key<DateOrder> ORDER =
            Key.choice("dateOrder", DateOrder.AUTO, "For files that leave it open.");
    private static final Key<DecimalMark> MARK = Key.choice("decimalMark", DecimalMark.AUTO, "For unclear files.");
    private static final Key<GapFilling> FILL =
            Key.choice("fillGaps", GapFilling.NONE, "What replaces missing values.");
    public static final List<Key<?>> ALL = List.of(START, INTERVAL, INTERVALS, ZONE, ORDER, MARK, FILL);

    private TimeKeys() {}

    public static TableOptions tableOptions(Setting study) {
        return new TableOptions(zone(ZONE.in(study)), ORDER.read(study), MARK.read(study), FILL.read(study));
    }

    public static Timeline timeline(Setting study, TableOptions options) {
        Instant start = instant(START.in(study), options).orElse(DEFAULT_START);
        Duration interval = length(INTERVAL.in(study), Duration.ofHours(1));
        if (interval.getNano() != 0) {
            INTERVAL.in(study).mismatch("a whole number of seconds");
            interval = Duration.ofHours(1);
        }
        return new Timeline(start, interval, INTERVALS.read(study), options.zone());
    }

    public static Optional<Instant> instant(Setting setting, TableOptions options) {
        TimeText time = TimeText.parse(setting.text(""));
        if (time == null) {
            if (setting.isPresent()) {
                setting.mismatch("a time such as 2020-04-15T00:00:00Z");
            }
            return Optional.empty();
        }
        String stated = setting.key() + " is " + Words.quote(setting.text(""));
        if (time.dependsOnDateOrder() && !time.isDotted() && options.dateOrder() == DateOrder.AUTO) {
            setting.reject(stated + ", which is ambiguous.", "Write the year first, or set dateOrder.");
            return Optional.empty();
        }
        DateOrder order = time.dependsOnDateOrder() ? options.dateOrder() : DateOrder.AUTO;
        List<Instant> readings = time.instants(order, options.zone());
        if (readings.size() > 1) {
            setting.reject(
                    stated + ", which is ambiguous: it occurs twice in " + options.zone() + ".", "Add its offset.");
        } else if (readings.isEmpty()) {
            setting.reject(stated + ", which does not exist in " + options.zone() + ".", "Correct it.");
        }
        return readings.stream().findFirst();
    }

    public static Duration length(Setting setting, Duration fallback) {
        String text = setting.text("").toLowerCase(Locale.ROOT);
        Matcher parts = LENGTH.matcher(text);
        Duration length = Duration.ZERO;
        if (parts.matches()) {
            long unitMillis = switch (parts.group(2).charAt(0)) {
                case 'd' -> 86_400_000;
                case 'h' -> 3_600_000;
                case 's' -> 1_000;
                default -> parts.group(2).equals("ms") ? 1 : 60_000;
            };
            length = Duration.ofMillis(new BigDecimal(parts.group(1))
                    .multiply(BigDecimal.valueOf(unitMillis))
                    .longValue());
        } else if (text.matches("pt(\\d{1,6}h)?(\\d{1,6}m)?(\\d{1,6}s)?") && text.length() > 2) {
            length = Duration.parse(text);
        }
        if (length.isZero() || length.compareTo(LONGEST) > 0) {
            if (setting.isPresent()) {
                setting.mismatch("a length of up to a year with its unit, such as 1h, 15m or 30s");
            }
            return fallback;
        }
        return length;
    }

    /** Zero needs no unit, and is the default. */
    public static Duration lengthOrZero(Setting setting) {
        boolean isZero = setting.text("").matches("(?i)(pt)?0+(\\.0+)? ?(" + UNITS + ")?");
        return isZero ? Duration.ZERO : length(setting, Duration.ZERO);
    }

    static ZoneId zone(Setting setting) {
        String name = setting.text("");
        try {
            return name.isEmpty() ? ZoneOffset.UTC : ZoneId.of(name).normalized();
        } catch (DateTimeException unknown) {
            String example = Words.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                    .orElse("Europe/Copenhagen");
            setting.mismatch("a time zone such as " + example + ", or an offset such as +01:00");
            return ZoneOffset.UTC;
        }
    }
}
