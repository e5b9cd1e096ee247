package io.windlass.importer.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A cost per hour at each of some outputs, which rise. */
public record CostPoints(List<Point> points) implements DraftCost {
    /** A point that lies above its neighbours' chord by less than this share was only rounded. */
    private static final double ROUNDING_SHARE = 1e-5;

    static final double TOKEN_COST_PER_HOUR = 1e-6;

    public record Point(double mw, double costPerHour) {}

    public static CostPoints linear(double pricePerMwh) {
        return new CostPoints(List.of(new Point(0, 0), new Point(1, pricePerMwh)));
    }

    @Override
    public double[] gencostRow() {
        List<Point> hull = convex().points();
        DoubleStream pairs = hull.stream().flatMapToDouble(point -> DoubleStream.of(point.mw(), point.costPerHour()));
        return DoubleStream.concat(DoubleStream.of(1, 0, 0, hull.size()), pairs).toArray();
    }

    /** The highest convex curve that lies nowhere above this one. */
    CostPoints convex() {
        List<Point> hull = new ArrayList<>();
        for (Point point : points) {
            if (!hull.isEmpty() && point.mw() <= hull.get(hull.size() - 1).mw()) {
                continue;
            }
            while (hull.size() > 1 && above(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) > 0) {
                hull.remove(hull.size() - 1);
            }
            hull.add(point);
        }
        return new CostPoints(hull);
    }

    @Override
    public boolean isConvex() {
        return IntStream.range(2, points.size())
                .noneMatch(i -> above(points.get(i - 2), points.get(i - 1), points.get(i))
                        > ROUNDING_SHARE * Math.abs(points.get(i).costPerHour()));
    }

    @Override
    public CostPoints switchable() {
        boolean idlesFree = points.get(0).mw() == 0 && points.get(0).costPerHour() == 0;
        return idlesFree
                ? new CostPoints(points.stream()
                        .map(point -> new Point(point.mw(), point.costPerHour() + TOKEN_COST_PER_HOUR))
                        .toList())
                : this;
    }

    private static double above(Point left, Point middle, Point right) {
        double share = (middle.mw() - left.mw()) / (right.mw() - left.mw());
        return middle.costPerHour() - left.costPerHour() - share * (right.costPerHour() - left.costPerHour());
    }
}
