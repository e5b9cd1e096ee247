package io.windlass.grid;

/**
 * A branch in service. By (2), its flow is {@code mwPerRadian · (θ_from − θ_to − shiftRadians)}.
 *
 * @param row its row in the case's table, from 1
 * @param fromBus an index into {@link Grid#buses()}, as is {@code toBus}
 * @param mwPerRadian {@code baseMVA / (x · tap)}; negative for a series capacitor
 * @param ratingMw infinite when the line has no limit
 */
public record Line(int row, int fromBus, int toBus, double mwPerRadian, double shiftRadians, double ratingMw) {
    public Line {
        if (!Double.isFinite(mwPerRadian) || mwPerRadian == 0 || !Double.isFinite(shiftRadians) || !(ratingMw > 0)) {
            throw new IllegalArgumentException(
                    "Line " + row + ": give a finite reactance other than 0, a finite shift and a positive rating");
        }
    }
}
