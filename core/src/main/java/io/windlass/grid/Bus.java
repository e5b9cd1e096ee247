package io.windlass.grid;

/** A bus in service, with the case's number and area, its {@code Pd} and its {@code Gs}. */
public record Bus(int number, int area, double demandMw, double shuntMw) {
    public Bus {
        if (!Double.isFinite(demandMw) || !Double.isFinite(shuntMw)) {
            throw new IllegalArgumentException("Bus " + number + ": demand and shunt must be finite");
        }
    }
}
