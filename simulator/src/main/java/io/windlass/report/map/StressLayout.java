package io.windlass.report.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Places the nodes of a connected graph so that their distances follow their numbers of hops, by stochastic gradient
 * descent on the stress. Each node is held to its nearest nodes and to a few pivots that stand for the rest, so time
 * and memory are linear in the graph's size. The same graph always gives the same places.
 */
final class StressLayout {
    /** A graph of up to this many nodes has every pair held. */
    private static final int NEAREST = 40;

    private static final int PIVOTS = 40;
    private static final int ROUNDS = 40;
    private static final double LAST_STEP = 0.05;

    /** @param movesBoth false toward a pivot, which so many nodes would otherwise drag about */
    private record Spring(int node, int other, int hops, double weight, boolean movesBoth) {}

    private final List<List<Integer>> neighbours;
    private final int count;
    private final List<Spring> springs = new ArrayList<>();

    private StressLayout(List<List<Integer>> neighbours) {
        this.neighbours = neighbours;
        count = neighbours.size();
    }

    /** Each node's x and y, in hops, with the longer side along x. */
    static double[][] of(List<List<Integer>> neighbours) {
        StressLayout layout = new StressLayout(neighbours);
        layout.addNearSprings();
        if (layout.count > NEAREST) {
            layout.addPivotSprings();
        }
        return level(layout.relax());
    }

    private void addNearSprings() {
        for (int node = 0; node < count; node++) {
            for (Map.Entry<Integer, Integer> near : hopsFrom(node, NEAREST).entrySet()) {
                int hops = near.getValue();
                if (hops > 0) {
                    springs.add(new Spring(node, near.getKey(), hops, 0.5 / hops / hops, true));
                }
            }
        }
    }

    /** Each pivot is the node furthest from those before it. */
    private void addPivotSprings() {
        int[] toNearestPivot = new int[count];
        Arrays.fill(toNearestPivot, Integer.MAX_VALUE);
        double standsFor = (double) count / PIVOTS;
        int pivot = 0;
        for (int chosen = 0; chosen < PIVOTS; chosen++) {
            for (Map.Entry<Integer, Integer> far : hopsFrom(pivot, count).entrySet()) {
                int hops = far.getValue();
                toNearestPivot[far.getKey()] = Math.min(toNearestPivot[far.getKey()], hops);
                if (hops > 1) {
                    springs.add(new Spring(
                            far.getKey(), pivot, hops, Math.min(standsFor, hops * hops / 4.0) / hops / hops, false));
                }
            }
            for (int node = 0; node < count; node++) {
                pivot = toNearestPivot[node] > toNearestPivot[pivot] ? node : pivot;
            }
        }
    }

    /** To the nearest so many nodes, itself among them. */
    private Map<Integer, Integer> hopsFrom(int start, int most) {
        Map<Integer, Integer> hops = new LinkedHashMap<>(Map.of(start, 0));
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty() && hops.size() < most) {
            int node = queue.remove();
            for (int next : neighbours.get(node)) {
                if (hops.size() < most && hops.putIfAbsent(next, hops.getOrDefault(node, 0) + 1) == null) {
                    queue.add(next);
                }
            }
        }
        return hops;
    }

    private double[][] relax() {
        Random random = new Random(1);
        double[][] places = new double[count][];
        Arrays.setAll(places, node -> new double[] {random.nextDouble(), random.nextDouble()});
        double firstStep =
                1 / springs.stream().mapToDouble(Spring::weight).min().orElse(1);
        for (int round = 0; round < ROUNDS; round++) {
            double step = firstStep * StrictMath.pow(LAST_STEP / firstStep, round / (ROUNDS - 1.0));
            Collections.shuffle(springs, random);
            for (Spring spring : springs) {
                double[] one = places[spring.node()];
                double[] other = places[spring.other()];
                double dx = one[0] - other[0];
                double dy = one[1] - other[1];
                double apart = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double move = Math.min(1, step * spring.weight()) * (apart - spring.hops()) / apart / 2;
                one[0] -= move * dx;
                one[1] -= move * dy;
                if (spring.movesBoth()) {
                    other[0] += move * dx;
                    other[1] += move * dy;
                }
            }
        }
        return places;
    }

    /** Turns the principal axis to the horizontal, as pages are wider than high. */
    private static double[][] level(double[][] places) {
        double meanX =
                Arrays.stream(places).mapToDouble(place -> place[0]).average().orElse(0);
        double meanY =
                Arrays.stream(places).mapToDouble(place -> place[1]).average().orElse(0);
        double skew = 0;
        double stretch = 0;
        for (double[] place : places) {
            place[0] -= meanX;
            place[1] -= meanY;
            skew += 2 * place[0] * place[1];
            stretch += place[0] * place[0] - place[1] * place[1];
        }
        double angle = StrictMath.atan2(skew, stretch) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return Arrays.stream(places)
                .map(place -> new double[] {cos * place[0] + sin * place[1], cos * place[1] - sin * place[0]})
                .toArray(double[][]::new);
    }
}
