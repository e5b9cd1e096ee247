package io.windlass.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A cell as text: numbers in full and with a point, whatever their format shows, and dates year first. */
final class CellText {
    private static final int DAY_SECONDS = 86_400;
    private static final int LAST_SERIAL = 2_958_465;
    /** Below this, a cell that shows only a time is a time of day. Above it, its date is merely hidden. */
    private static final int FIRST_DATED_SERIAL = 367;

    private static final int PLAIN_DIGITS = 30;
    /** Quoted and escaped text, padding, colours, conditions and locales; but not elapsed time such as [h]. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private enum Shown {
        NUMBER,
        DATE,
        TIME,
        DATE_AND_TIME
    }

    private final LocalDateTime dayZero;
    private final Map<Integer, Shown> shownByFormat = new HashMap<>();

    CellText(boolean countsFrom1904) {
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            // A formula that was never calculated shows as itself, so that it does not pass for an empty cell.
            return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
        }
        Integer format = cell.getDataFormatId();
        Shown shown = format == null
                ? Shown.NUMBER
                : shownByFormat.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
        if (shown == Shown.NUMBER || number.signum() < 0 || number.doubleValue() > LAST_SERIAL) {
            return Math.abs(number.scale()) > PLAIN_DIGITS
                    ? number.toString()
                    : number.stripTrailingZeros().toPlainString();
        }
        return time(number.doubleValue(), shown);
    }

    private String time(double serial, Shown shown) {
        long seconds = Math.round(serial * DAY_SECONDS);
        if (serial < (shown == Shown.TIME ? FIRST_DATED_SERIAL : 1)) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime time = dayZero.plusSeconds(seconds);
        return shown == Shown.DATE && seconds % DAY_SECONDS == 0
                ? time.toLocalDate().toString()
                : DATE_AND_TIME.format(time);
    }

    private static Shown shown(int id, @Nullable String format) {
        if (format == null) {
            // The built-in dates of East Asian editions have numbers only.
            boolean isTime = id >= 32 && id <= 35;
            return isTime ? Shown.TIME : (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("#") || codes.startsWith("0")) {
            return Shown.NUMBER;
        }
        boolean hasDate = codes.contains("y") || codes.contains("d") || codes.contains("mmm");
        boolean hasTime = codes.contains("h") || codes.contains("s");
        return hasDate ? (hasTime ? Shown.DATE_AND_TIME : Shown.DATE) : hasTime ? Shown.TIME : Shown.NUMBER;
    }
}
