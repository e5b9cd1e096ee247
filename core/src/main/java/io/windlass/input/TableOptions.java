package io.windlass.input;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What a study says about reading its tables. The date order and the decimal mark apply only where a file itself
 * leaves them open, so files of different styles can be mixed.
 *
 * @param zone for times that carry no offset
 * @param sheet of a workbook; null for the one that holds a table
 */
public record TableOptions(
        ZoneId zone,
        DateOrder dateOrder,
        DecimalMark decimalMark,
        GapFilling fillGaps,
        @Nullable String sheet) {
    public static final TableOptions DEFAULT =
            new TableOptions(ZoneOffset.UTC, DateOrder.AUTO, DecimalMark.AUTO, GapFilling.NONE);

    public TableOptions(ZoneId zone, DateOrder dateOrder, DecimalMark decimalMark, GapFilling fillGaps) {
        this(zone, dateOrder, decimalMark, fillGaps, null);
    }

    public TableOptions withSheet(@Nullable String name) {
        return new TableOptions(zone, dateOrder, decimalMark, fillGaps, name);
    }

    public enum DateOrder {
        AUTO,
        DAY_FIRST,
        MONTH_FIRST
    }

    public enum DecimalMark {
        AUTO,
        POINT,
        COMMA
    }

    /** What takes the place of a missing value inside the simulated span. */
    public enum GapFilling {
        NONE,
        PREVIOUS,
        LINEAR
    }
}
