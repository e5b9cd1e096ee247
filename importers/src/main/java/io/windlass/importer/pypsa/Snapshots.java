package io.windlass.importer.pypsa;

import io.windlass.importer.draft.StudyDraft;
import io.windlass.input.Table;
import io.windlass.input.TableOptions.DateOrder;
import io.windlass.input.TimeText;
import io.windlass.input.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A network's snapshots, as evenly spaced intervals. */
final class Snapshots {
    private static final Instant DEFAULT_START = Instant.parse("2020-01-01T00:00:00Z");
    private static final Duration HOUR = Duration.ofHours(1);
    private static final List<String> LABELS = List.of("snapshot", "timestep", "name");
    private static final List<String> WEIGHTINGS = List.of("objective", "stores", "generators", "weightings");

    private final List<String> labels = new ArrayList<>();
    private final List<Instant> times = new ArrayList<>();
    private final Set<Double> weightings = new HashSet<>();
    private final Instant start;
    private final Duration step;

    Snapshots(Optional<Path> file, StudyDraft study) {
        file.ifPresentOrElse(this::read, () -> labels.add("now"));
        if (weightings.isEmpty()) {
            weightings.add(1.0);
        }
        boolean areTimes = times.size() == labels.size();
        List<Duration> gaps = IntStream.range(1, areTimes ? times.size() : 0)
                .mapToObj(i -> Duration.between(times.get(i - 1), times.get(i)))
                .distinct()
                .toList();
        Duration weighted = Duration.ofSeconds(Math.round(3600 * Collections.min(weightings)));
        step = gaps.stream()
                .filter(Snapshots::isInterval)
                .min(Comparator.naturalOrder())
                .orElse(isInterval(weighted) ? weighted : HOUR);
        start = areTimes ? times.get(0) : DEFAULT_START;
        if (!areTimes) {
            study.assume(
                    "The snapshots are not times, so they are intervals of " + Words.duration(step) + " from " + start);
        } else if (!gaps.stream().allMatch(step::equals)) {
            study.assume("The snapshots are not evenly spaced, so they are put end to end as intervals of "
                    + Words.duration(step) + ", and their times change");
        }
        if (weightings.stream().anyMatch(weighting -> Math.abs(weighting / hours() - 1) > 1e-3)) {
            study.leaveOut("The snapshots' weightings. Each counts for its interval's " + Words.duration(step)
                    + ", in costs and in stored energy");
        }
    }

    private static boolean isInterval(Duration length) {
        return length.getSeconds() >= 1 && length.compareTo(Duration.ofDays(1)) <= 0;
    }

    private void read(Path file) {
        try (Table table = Table.openPlain(file, name -> LABELS.contains(name) || WEIGHTINGS.contains(name))) {
            if (table.findColumn("period").isPresent()) {
                throw table.headerError(PypsaImporter.PERIODS_CAUSE, PypsaImporter.PERIODS_REMEDY);
            }
            int label = columns(table, LABELS).findFirst().orElse(0);
            int[] weighting = columns(table, WEIGHTINGS).toArray();
            PypsaTable.forEachRow(table, () -> {
                labels.add(table.text(label));
                if (TimeText.parse(table.text(label)) != null || !times.isEmpty()) {
                    times.add(time(table, label));
                }
                Arrays.stream(weighting).forEach(column -> weightings.add(table.requireNumber(column)));
            });
            if (labels.isEmpty()) {
                throw table.headerError("There are no snapshots.", PypsaTable.EXPORT_AGAIN);
            }
        }
    }

    /** PyPSA's times are in UTC unless they say otherwise. */
    private static Instant time(Table table, int column) {
        TimeText time = TimeText.parse(table.text(column));
        if (time == null || time.dependsOnDateOrder() || time.local(DateOrder.AUTO) == null) {
            throw table.error(
                    Words.quote(table.text(column)) + " is not a time with a clear day and month.",
                    "Write it like 2020-12-31 13:00:00, as PyPSA does.");
        }
        return time.instants(DateOrder.AUTO, ZoneOffset.UTC).get(0);
    }

    private static IntStream columns(Table table, List<String> names) {
        return names.stream().flatMapToInt(name -> table.findColumn(name).stream());
    }

    int count() {
        return labels.size();
    }

    Instant start() {
        return start;
    }

    Duration step() {
        return step;
    }

    double hours() {
        return step.getSeconds() / 3600.0;
    }

    /** Per row of a series, its snapshot. Rows count by position, unless they name every snapshot in another order. */
    int[] positions(List<String> rowLabels) {
        List<String> numbers =
                IntStream.range(0, count()).mapToObj(Integer::toString).toList();
        Set<String> named = new HashSet<>(rowLabels);
        for (List<String> known : List.of(numbers, labels)) {
            if (named.size() == count() && named.containsAll(known)) {
                Map<String, Integer> positions = new HashMap<>();
                known.forEach(label -> positions.putIfAbsent(label, positions.size()));
                return rowLabels.stream()
                        .mapToInt(label -> positions.getOrDefault(label, 0))
                        .toArray();
            }
        }
        return IntStream.range(0, count()).toArray();
    }
}
