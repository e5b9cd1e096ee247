package io.windlass.stress;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most wind within a limit: a scan of the range, then bisection above the highest point that keeps the
 * bounds. The scan is there because shed is not monotone: a grid can shed with too little wind and with too much.
 *
 * @param runAt starts the run at a scale
 */
record LimitSearch(Limit limit, Map<String, String> level, DoubleFunction<CompletableFuture<Row>> runAt) {

    CompletableFuture<Bracket> start() {
        double step = (limit.maxScale() - limit.minScale()) / Limit.SCAN_STEPS;
        List<CompletableFuture<Row>> scan = IntStream.rangeClosed(0, Limit.SCAN_STEPS)
                .mapToObj(point -> runAt.apply(limit.minScale() + point * step))
                .toList();
        return CompletableFuture.allOf(scan.toArray(CompletableFuture<?>[]::new))
                .thenCompose(done ->
                        afterScan(scan.stream().map(CompletableFuture::join).toList()));
    }

    private CompletableFuture<Bracket> afterScan(List<Row> scan) {
        for (int point = Limit.SCAN_STEPS; point >= 0; point--) {
            Row row = scan.get(point);
            if (!row.outcome().succeeded()) {
                return finish(null, row);
            }
            if (limit.holds(row.outcome())) {
                return point == Limit.SCAN_STEPS
                        ? finish(row, null)
                        : bisect(row, scan.get(point + 1), limit.mostHalvings());
            }
        }
        // No point keeps both bounds, but there may be room between the last that only sheds and the first that spills.
        for (int point = 1; point <= Limit.SCAN_STEPS; point++) {
            if (!limit.spillsTooMuch(scan.get(point - 1).outcome())
                    && limit.spillsTooMuch(scan.get(point).outcome())) {
                return bisect(scan.get(point - 1), scan.get(point), limit.mostHalvings());
            }
        }
        return finish(null, scan.get(0));
    }

    private CompletableFuture<Bracket> bisect(Row low, Row high, int halvings) {
        boolean lowHolds = limit.holds(low.outcome());
        if (halvings == 0) {
            return lowHolds ? finish(low, high) : finish(null, low);
        }
        return runAt.apply((low.windScale() + high.windScale()) / 2).thenCompose(middle -> {
            if (!middle.outcome().succeeded()) {
                return finish(lowHolds ? low : null, middle);
            }
            boolean goUp = lowHolds ? limit.holds(middle.outcome()) : !limit.spillsTooMuch(middle.outcome());
            return goUp ? bisect(middle, high, halvings - 1) : bisect(low, middle, halvings - 1);
        });
    }

    private CompletableFuture<Bracket> finish(@Nullable Row within, @Nullable Row beyond) {
        return completedFuture(new Bracket(level, within, beyond));
    }
}
