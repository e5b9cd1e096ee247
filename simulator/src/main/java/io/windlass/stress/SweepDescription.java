package io.windlass.stress;

import io.windlass.settlement.ResultJson;
import io.windlass.stored.Added;
import io.windlass.stored.Stored;
import io.windlass.stress.plan.StressPlan;
import io.windlass.stress.plan.WindLimit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep was asked to do, as in {@code sweep.json}.
 *
 * @param plan and {@code study} are file names
 * @param set the overrides of every run
 * @param combinations how many rows {@code runs.csv} has when the sweep has finished
 * @param warnings about its study, with any of its values
 * @param disturbanceWords for the swept values of {@code disturbances}. Only a study can say them, and runs may leave no files.
 */
@Stored
public record SweepDescription(
        String windlassVersion,
        String plan,
        String study,
        List<String> set,
        Map<String, List<String>> sweep,
        @Nullable Limit limit,
        int combinations,
        @Added List<String> warnings,
        @Added Map<String, String> disturbanceWords) {
    public static final String FILE = "sweep.json";

    public record Limit(Bound spill, Bound shed, double minScale, double maxScale, double tolerance) {
        static Limit of(WindLimit limit) {
            return new Limit(
                    Bound.of(limit.spill()),
                    Bound.of(limit.shed()),
                    limit.minScale(),
                    limit.maxScale(),
                    limit.tolerance());
        }

        public WindLimit restore() {
            return new WindLimit(spill.restore(), shed.restore(), minScale, maxScale, tolerance);
        }
    }

    record Bound(@Nullable Double share, @Nullable Double mwh) {
        static Bound of(WindLimit.Bound bound) {
            return new Bound(bound.share(), bound.mwh());
        }

        WindLimit.Bound restore() {
            return new WindLimit.Bound(share, mwh);
        }
    }

    static SweepDescription of(StressPlan plan) {
        return new SweepDescription(
                Sweep.windlassVersion(),
                plan.name(),
                plan.study().getFileName().toString(),
                plan.overrides(),
                plan.sweep(),
                plan.limit() == null ? null : Limit.of(plan.limit()),
                plan.combinations(plan.keys()).size(),
                List.of(),
                Map.of());
    }

    SweepDescription with(Sweep.Sample sample) {
        return new SweepDescription(
                windlassVersion,
                plan,
                study,
                set,
                sweep,
                limit,
                combinations,
                sample.warnings(),
                sample.disturbanceWords());
    }

    /** The order of the keys counts, as it numbers the runs. */
    boolean asksTheSameAs(SweepDescription other) {
        return set.equals(other.set)
                && keys().equals(other.keys())
                && sweep.equals(other.sweep)
                && Objects.equals(limit, other.limit);
    }

    public static SweepDescription read(Path folder) {
        return ResultJson.read(folder.resolve(FILE), SweepDescription.class);
    }

    public List<String> keys() {
        return List.copyOf(sweep.keySet());
    }

    public List<String> levelKeys() {
        return keys().stream().filter(key -> !StressPlan.isWindKey(key)).toList();
    }
}
