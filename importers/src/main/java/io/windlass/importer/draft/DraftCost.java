package io.windlass.importer.draft;

/** A unit's cost per hour, as a row of {@code gencost} gives it. */
public sealed interface DraftCost permits CostPoints, DraftCost.Polynomial {
    /** The whole row, with no cost of starting or stopping. */
    double[] gencostRow();

    /** Whether {@link #gencostRow} is this curve itself, and not a lower one. */
    boolean isConvex();

    /** Only a unit that gains by being off is ever switched, so one that idles for free is given a token cost. */
    DraftCost switchable();

    record Polynomial(double quadratic, double pricePerMwh, double costPerHour) implements DraftCost {
        @Override
        public double[] gencostRow() {
            return new double[] {2, 0, 0, 3, quadratic, pricePerMwh, costPerHour};
        }

        @Override
        public boolean isConvex() {
            return true;
        }

        @Override
        public DraftCost switchable() {
            return costPerHour == 0 ? new Polynomial(quadratic, pricePerMwh, CostPoints.TOKEN_COST_PER_HOUR) : this;
        }
    }
}
