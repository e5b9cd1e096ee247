package io.windlass.grid;

import java.util.List;

/** A convex cost per hour: {@code quadratic · p²} plus the upper envelope of straight pieces, in any order. */
public record CostCurve(double quadratic, List<Piece> pieces) {
    /** The straight line {@code slopePerMwh · p + interceptPerHour}. */
    public record Piece(double slopePerMwh, double interceptPerHour) {
        public Piece {
            if (!Double.isFinite(slopePerMwh) || !Double.isFinite(interceptPerHour)) {
                throw new IllegalArgumentException("A cost's coefficients must be finite");
            }
        }
    }

    public CostCurve {
        pieces = List.copyOf(pieces);
        if (!Double.isFinite(quadratic) || quadratic < 0 || pieces.isEmpty()) {
            throw new IllegalArgumentException("A cost needs a straight piece and a quadratic term of 0 or more");
        }
    }

    public static CostCurve polynomial(double quadratic, double slopePerMwh, double interceptPerHour) {
        return new CostCurve(quadratic, List.of(new Piece(slopePerMwh, interceptPerHour)));
    }

    public double costPerHour(double outputMw) {
        double envelope = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            envelope = Math.max(envelope, piece.slopePerMwh * outputMw + piece.interceptPerHour);
        }
        return quadratic * outputMw * outputMw + envelope;
    }

    public double lowestMarginalCost(double minMw) {
        return pieces.stream().mapToDouble(Piece::slopePerMwh).min().orElseThrow() + 2 * quadratic * minMw;
    }

    public double highestMarginalCost(double maxMw) {
        return pieces.stream().mapToDouble(Piece::slopePerMwh).max().orElseThrow() + 2 * quadratic * maxMw;
    }
}
