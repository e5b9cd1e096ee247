package io.windlass.solver.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Structure;
import io.windlass.model.Horizon;
import io.windlass.solver.RandomHorizons;
import io.windlass.solver.Solver;
import io.windlass.solver.Watch;
import java.time.Duration;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NativeMemoryTest {
    private static final int SOLVES_PER_BATCH = 20;
    private static final int MOST_SERIES = 10;
    private static final long LEAK_BYTES = 10_000;

    /** glibc's {@code struct mallinfo2}. */
    @Structure.FieldOrder("counters")
    public static final class HeapInfo extends Structure implements Structure.ByValue {
        private static final int MAPPED_BYTES = 4;
        private static final int BYTES_IN_USE = 7;

        public long[] counters = new long[10];
    }

    static Stream<Solver> solvers() {
        return Stream.of(GeneralSolver.highs(Duration.ofMinutes(2)), GeneralSolver.scip(Duration.ofMinutes(2), null));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void solvesLeaveNothingOnTheNativeHeap(Solver solver) {
        assumeTrue(canMeasure(), "Skipped: the native heap is measured with glibc 2.33 or later");
        Horizon horizon = RandomHorizons.planning(1);

        // The JIT compiler shares that heap, and one long compilation can span a whole series. A leak never pauses.
        long bytesPerSolve = Long.MAX_VALUE;
        for (int series = 0; series < MOST_SERIES && bytesPerSolve >= LEAK_BYTES; series++) {
            bytesPerSolve = typicalGrowthPerSolve(solver, horizon);
        }

        assertThat(bytesPerSolve).isLessThan(LEAK_BYTES);
    }

    private static long typicalGrowthPerSolve(Solver solver, Horizon horizon) {
        long[] growthBytes = LongStream.range(0, 15)
                .map(batch -> growthBytes(solver, horizon))
                .sorted()
                .toArray();
        return growthBytes[growthBytes.length / 3] / SOLVES_PER_BATCH;
    }

    private static long growthBytes(Solver solver, Horizon horizon) {
        long before = bytesInUse();
        for (int i = 0; i < SOLVES_PER_BATCH; i++) {
            solver.solve(horizon, Watch.NONE);
        }
        return bytesInUse() - before;
    }

    private static boolean canMeasure() {
        try {
            return Platform.isLinux() && Platform.is64Bit() && bytesInUse() > 0;
        } catch (UnsatisfiedLinkError otherLibc) {
            return false;
        }
    }

    private static long bytesInUse() {
        HeapInfo info = (HeapInfo)
                NativeLibrary.getInstance("c").getFunction("mallinfo2").invoke(HeapInfo.class, new Object[0]);
        return info.counters[HeapInfo.MAPPED_BYTES] + info.counters[HeapInfo.BYTES_IN_USE];
    }
}
