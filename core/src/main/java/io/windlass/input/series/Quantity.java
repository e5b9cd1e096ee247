package io.windlass.input.series;

import io.windlass.input.Words;

/** What a key wants of a series, which decides what a unit in the file means. */
public enum Quantity {
    /** MW. An energy is spread over its row's span. */
    POWER,
    /** MWh held at a time. */
    ENERGY,
    /** A multiplier. */
    FACTOR,
    /** Such as a price, whose header may name MWh without being in it. */
    NUMBER;

    /** Whether values in the unit can be turned into this. */
    public boolean takes(SeriesUnit unit) {
        return unit == SeriesUnit.AS_WRITTEN
                || switch (this) {
                    case POWER -> true;
                    case ENERGY -> unit.isEnergy() || unit.isShare();
                    case FACTOR -> unit.isShare();
                    case NUMBER -> false;
                };
    }

    SeriesUnit usualUnit() {
        return this == POWER ? SeriesUnit.MW : this == ENERGY ? SeriesUnit.MWH : SeriesUnit.AS_WRITTEN;
    }

    /** For {@code check}: a cell, and the value that it was read as. */
    public String describe(String column, String cell, double value) {
        String unit = this == POWER ? " MW" : this == ENERGY ? " MWh" : "";
        return "; " + Words.quote(cell) + " in " + column + " is "
                + (Double.isNaN(value) ? "a gap" : Words.number(value) + unit);
    }
}
