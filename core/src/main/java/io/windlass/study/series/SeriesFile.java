package io.windlass.study.series;

import io.windlass.input.InputProblem;
import io.windlass.study.Series;
import io.windlass.study.WindReadings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A series as it was read from its file.
 *
 * @param gated what forecasters know of it; null unless it was read as observations
 * @param end where the last row's span ends
 * @param step the usual time between rows
 * @param reading for {@code check}: how its times and units were read, and what became of its first row
 * @param gaps the first few from the study's start on, in order; none where they were filled
 */
public record SeriesFile(
        Path path,
        Series series,
        WindReadings.@Nullable Gated gated,
        Instant first,
        Instant end,
        Duration step,
        int rows,
        List<String> reading,
        List<Gap> gaps,
        List<String> warnings) {

    /** Why values are missing from this interval on. */
    public record Gap(int interval, InputProblem problem) {}

    /** The gaps in the run's first so many intervals. */
    public List<InputProblem> gapsBefore(int endInterval) {
        return gaps.stream()
                .filter(gap -> gap.interval() < endInterval)
                .map(Gap::problem)
                .toList();
    }
}
