package io.windlass.study;

import io.windlass.input.series.SeriesSource;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The farms and where their wind comes from. The feed reads the stream, which can be larger than memory.
 *
 * @param scale what values in the stream are to be multiplied by
 * @param actualsMw one column per farm, already scaled, with all the history that its file has
 * @param readings what of the actuals is known when; all that a forecast may use
 * @param stream the recorded scenarios if it {@code replays}, and otherwise the point forecasts
 * @param scenarioCount as given in the study: how many to generate
 * @param reduceTo how many weighted scenarios each issue is reduced to
 */
public record WindInputs(
        List<Farm> farms,
        double scale,
        @Nullable Series actualsMw,
        WindReadings readings,
        @Nullable SeriesSource stream,
        boolean replays,
        int scenarioCount,
        long seed,
        OptionalInt reduceTo) {
    public static final WindInputs NONE = new WindInputs(
            List.of(),
            1,
            null,
            new WindReadings(null, 1, Duration.ZERO, Duration.ofHours(1)),
            null,
            false,
            1,
            1,
            OptionalInt.empty());

    /** The recorded stream, if the study replays one. */
    public @Nullable Path scenarios() {
        return stream != null && replays ? stream.file() : null;
    }

    /** The point forecasts, if scenarios are generated from some. */
    public @Nullable Path forecasts() {
        return stream != null && !replays ? stream.file() : null;
    }
}
