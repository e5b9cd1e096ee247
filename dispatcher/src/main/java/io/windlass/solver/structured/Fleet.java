package io.windlass.solver.structured;

import io.windlass.model.Horizon;
import io.windlass.solver.Merit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The units that can move, as plants. Identical units at one bus, in the same state, make one plant: costs are convex,
 * so sharing its output equally is optimal.
 */
final class Fleet {
    /** Its limits are {@code count} times those of {@code generator}, the first of its units. */
    record Plant(int bus, int generator, int count) {}

    private final List<Plant> plants = new ArrayList<>();
    private final int[] plantOf;

    private final Horizon horizon;
    private final Merit.Rest[] rest;

    Fleet(Horizon horizon, Scope scope) {
        this.horizon = horizon;
        rest = scope.rest.clone();
        plantOf = new int[horizon.generatorCount()];
        Map<Integer, List<Integer>> plantsAtBus = new HashMap<>();
        for (int g = 0; g < plantOf.length; g++) {
            plantOf[g] = rest[g] == Merit.Rest.NONE && canMove(horizon, g) ? join(horizon, g, plantsAtBus) : -1;
        }
    }

    private int join(Horizon horizon, int generator, Map<Integer, List<Integer>> plantsAtBus) {
        int bus = horizon.grid().generators().get(generator).bus();
        List<Integer> neighbours = plantsAtBus.computeIfAbsent(bus, key -> new ArrayList<>());
        for (int index : neighbours) {
            Plant plant = plants.get(index);
            if (areAlike(horizon, plant.generator, generator)) {
                plants.set(index, new Plant(bus, plant.generator, plant.count + 1));
                return index;
            }
        }
        neighbours.add(plants.size());
        plants.add(new Plant(bus, generator, 1));
        return plants.size() - 1;
    }

    private static boolean canMove(Horizon horizon, int generator) {
        for (int t = 0; t < horizon.periodCount(); t++) {
            if (horizon.unit(t, generator).maxMw() > horizon.unit(t, generator).minMw()) {
                return true;
            }
        }
        return false;
    }

    private static boolean areAlike(Horizon horizon, int first, int second) {
        for (int t = 0; t < horizon.periodCount(); t++) {
            boolean isChecked =
                    t > 0 && horizon.period(t).units() == horizon.period(t - 1).units();
            if (horizon.lowestSetpointMw(t, first) != horizon.lowestSetpointMw(t, second)
                    || horizon.highestSetpointMw(t, first) != horizon.highestSetpointMw(t, second)
                    || !isChecked && !horizon.unit(t, first).equals(horizon.unit(t, second))) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return plants.size();
    }

    Plant plant(int index) {
        return plants.get(index);
    }

    /** The set-point of a unit that is in no plant. */
    double fixedMw(int t, int generator) {
        return rest[generator] == Merit.Rest.AT_MAXIMUM
                ? horizon.highestSetpointMw(t, generator)
                : horizon.lowestSetpointMw(t, generator);
    }

    /** −1 for a unit that rests, or whose output is fixed throughout. */
    int plantOf(int generator) {
        return plantOf[generator];
    }
}
