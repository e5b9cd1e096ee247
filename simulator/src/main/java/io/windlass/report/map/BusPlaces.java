package io.windlass.report.map;

import io.windlass.event.RunDescription;
import io.windlass.output.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Where the map draws each bus: at its own place where the run has one, and else by the grid's connections. */
final class BusPlaces {
    private static final int SMOOTHING_ROUNDS = 50;
    private static final int PARTING_ROUNDS = 12;
    /** Of the distance at which the buses would stand if they were evenly spread. */
    private static final double LEAST_GAP = 0.3;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final Map<Integer, double[]> given = new HashMap<>();
    private final double[][] places;

    BusPlaces(RunDescription run, Map<Integer, Integer> indexOfBus) {
        run.buses().forEach(bus -> neighbours.add(new ArrayList<>()));
        run.lines()
                .forEach(line ->
                        join(indexOfBus.getOrDefault(line.fromBus(), 0), indexOfBus.getOrDefault(line.toBus(), 0)));
        run.links()
                .forEach(link ->
                        join(indexOfBus.getOrDefault(link.fromBus(), 0), indexOfBus.getOrDefault(link.toBus(), 0)));
        joinIslands();
        readGiven(run.busLabels(), indexOfBus);
        // Sources write 0, 0 for every bus when they know no places.
        boolean areAllAlike =
                given.values().stream().map(Arrays::toString).distinct().count() < 2;
        if (areAllAlike || 2 * given.size() < neighbours.size()) {
            given.clear();
        }
        places = given.isEmpty() ? StressLayout.of(neighbours) : besideNeighbours();
        for (int round = 0; round < PARTING_ROUNDS; round++) {
            partOverlapping();
        }
    }

    /** Its x and its y. */
    double[] of(int bus) {
        return places[bus];
    }

    /** What a reader should know of them. */
    String note() {
        int unplaced = places.length - given.size();
        if (given.isEmpty()) {
            return "The buses are laid out by their connections; map.buses in a study gives their places.";
        }
        return "Buses stand at their places, or just apart where they would overlap."
                + (unplaced == 0
                        ? ""
                        : " Those with none (" + Numbers.grouped(unplaced, 0) + ") stand beside their neighbours.");
    }

    private void join(int one, int other) {
        if (one != other && !neighbours.get(one).contains(other)) {
            neighbours.get(one).add(other);
            neighbours.get(other).add(one);
        }
    }

    /** Ties each island to an outer bus of the one before, so that they come to lie side by side. */
    private void joinIslands() {
        BitSet reached = new BitSet();
        int last = 0;
        for (int first = 0; first < neighbours.size(); first = reached.nextClearBit(first)) {
            join(last, first);
            reached.set(first);
            Deque<Integer> queue = new ArrayDeque<>(List.of(first));
            while (!queue.isEmpty()) {
                last = queue.remove();
                for (int next : neighbours.get(last)) {
                    if (!reached.get(next)) {
                        reached.set(next);
                        queue.add(next);
                    }
                }
            }
        }
    }

    /** Degrees east shrink by the cosine of the mean latitude, and count from the first bus, across the date line too. */
    private void readGiven(List<RunDescription.BusLabel> labels, Map<Integer, Integer> indexOfBus) {
        double meanLatitude = labels.stream()
                .map(RunDescription.BusLabel::latitude)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
        double meridian = labels.stream()
                .map(RunDescription.BusLabel::longitude)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0.0);
        for (RunDescription.BusLabel label : labels) {
            int bus = indexOfBus.getOrDefault(label.bus(), 0);
            if (label.longitude() != null && label.latitude() != null) {
                double east = Math.IEEEremainder(label.longitude() - meridian, 360);
                given.put(bus, new double[] {
                    east * StrictMath.cos(Math.toRadians(meanLatitude)), label.latitude() - meanLatitude
                });
            } else if (label.x() != null && label.y() != null) {
                given.put(bus, new double[] {label.x(), label.y()});
            }
        }
    }

    /** A bus with no place starts at that of the nearest bus that has one, and moves to the middle of its neighbours. */
    private double[][] besideNeighbours() {
        double[][] all = new double[neighbours.size()][];
        given.forEach((bus, place) -> all[bus] = place.clone());
        Deque<Integer> queue = new ArrayDeque<>(new TreeSet<>(given.keySet()));
        while (!queue.isEmpty()) {
            int bus = queue.remove();
            for (int next : neighbours.get(bus)) {
                if (all[next] == null) {
                    all[next] = all[bus].clone();
                    queue.add(next);
                }
            }
        }
        int[] unplaced = IntStream.range(0, all.length)
                .filter(bus -> !given.containsKey(bus))
                .toArray();
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            for (int bus : unplaced) {
                Arrays.setAll(
                        all[bus],
                        axis -> neighbours.get(bus).stream()
                                .mapToDouble(next -> all[next][axis])
                                .average()
                                .orElse(0));
            }
        }
        return all;
    }

    /** The two sides of a transformer often have one place. */
    private void partOverlapping() {
        double gap = LEAST_GAP * Math.max(extent(0), extent(1)) / Math.max(8, Math.sqrt(places.length));
        int[] westToEast = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingDouble(bus -> places[bus][0]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < westToEast.length; i++) {
            double[] one = places[westToEast[i]];
            for (int j = i + 1; j < westToEast.length && places[westToEast[j]][0] - one[0] < gap; j++) {
                double[] other = places[westToEast[j]];
                double dx = other[0] - one[0];
                double dy = other[1] - one[1];
                double apart = Math.sqrt(dx * dx + dy * dy);
                if (apart < gap) {
                    double angle = apart == 0 ? GOLDEN_ANGLE * j : StrictMath.atan2(dy, dx);
                    double[] push = {
                        StrictMath.cos(angle) * (gap - apart) / 2, StrictMath.sin(angle) * (gap - apart) / 2
                    };
                    Arrays.setAll(one, axis -> one[axis] - push[axis]);
                    Arrays.setAll(other, axis -> other[axis] + push[axis]);
                }
            }
        }
    }

    private double extent(int axis) {
        DoubleSummaryStatistics range =
                Arrays.stream(places).mapToDouble(place -> place[axis]).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
