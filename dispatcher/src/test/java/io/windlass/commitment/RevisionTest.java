package io.windlass.commitment;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.study.SolverSettings.Engine;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A synthetic windy day: little demand is left, so that every rounding is a large part of the cost. */
class RevisionTest {
    private static final int UNITS = 24;
    private static final int PERIODS = 24;

    @TempDir
    private Path folder;

    @Test
    void choosingTheSmallerUnitsAgainMendsADiveThatEndedBadly() {
        Schedule schedule = SmallCommitment.commit(windyDay(4), Engine.HIGHS, null);

        // The dive alone ends 24% above the bound.
        assertThat(schedule.gap()).isBetween(0.0, 0.12);
    }

    /** Units come in sets of three alike, as at a real plant. */
    private CommitmentRequest windyDay(long seed) {
        Random random = new Random(seed * 7919);
        SmallCommitment system = new SmallCommitment(folder);
        StringJoiner keys = new StringJoiner(", ", "generators: {regulation: 1, units: [", "]}\n");
        for (int row = 1; row <= UNITS; row += 3) {
            boolean isLarge = row < UNITS / 3;
            int maxMw = isLarge ? 150 + random.nextInt(200) : 15 + random.nextInt(50);
            int price = isLarge ? 20 + random.nextInt(8) : 30 + random.nextInt(60);
            IntStream.range(0, 3).forEach(twin -> system.unit(maxMw / 2, maxMw, price));
            keys.add("{rows: [%d, %d, %d], minUp: %dh, minDown: 3h, startCost: %d, startMw: %d, initialHours: -9}"
                    .formatted(row, row + 1, row + 2, isLarge ? 8 : 2, maxMw * (10 + random.nextInt(60)), maxMw / 2));
        }
        double[] demandMw = IntStream.range(0, PERIODS)
                .mapToDouble(t -> Math.round(450 - 300 * Math.cos(t / 2.5) + random.nextInt(120)))
                .toArray();
        return system.request(keys + "reserves: [{name: spin, requirementMw: 30}]", demandMw);
    }
}
