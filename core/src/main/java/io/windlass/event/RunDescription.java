package io.windlass.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.windlass.stored.Added;
import io.windlass.stored.Stored;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What a run simulates. The arrays of its events are indexed like these lists, and buses are named by their numbers.
 *
 * @param windlassVersion of the dispatcher that started the run
 * @param intervals null for a run with no set end
 * @param settings each value that the study gives, by dotted key
 * @param flexibleBuses the bus of each flexible load
 * @param commitEvery the intervals from one full commitment to the next; 0 if every unit is always on
 * @param busLabels of the buses that have a name or a place
 * @param caseLabels what the case calls its units, where {@code generators} has no names and fuels
 * @param disturbances those that reach into the run, in the order of their starts
 */
@Stored
public record RunDescription(
        String windlassVersion,
        String study,
        Instant start,
        Duration interval,
        @Nullable Integer intervals,
        ZoneId timeZone,
        int horizon,
        String policy,
        SortedMap<String, String> settings,
        List<InputFile> inputs,
        List<String> warnings,
        List<Integer> buses,
        List<Unit> generators,
        List<Branch> lines,
        List<WindFarm> farms,
        List<Integer> flexibleBuses,
        @Added List<Link> links,
        @Added List<Store> storage,
        @Added List<Reserve> reserves,
        @Added int commitEvery,
        @Added List<SolarFarm> solarFarms,
        @Added List<BusLabel> busLabels,
        @Added List<CaseLabel> caseLabels,
        @Added List<Disturbed> disturbances) {

    /** A run with only units, lines, wind farms and loads. */
    public RunDescription(
            String windlassVersion,
            String study,
            Instant start,
            Duration interval,
            @Nullable Integer intervals,
            ZoneId timeZone,
            int horizon,
            String policy,
            SortedMap<String, String> settings,
            List<InputFile> inputs,
            List<String> warnings,
            List<Integer> buses,
            List<Unit> generators,
            List<Branch> lines,
            List<WindFarm> farms,
            List<Integer> flexibleBuses) {
        this(
                windlassVersion,
                study,
                start,
                interval,
                intervals,
                timeZone,
                horizon,
                policy,
                settings,
                inputs,
                warnings,
                buses,
                generators,
                lines,
                farms,
                flexibleBuses,
                List.of(),
                List.of(),
                List.of(),
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    /** The file that a dotted key names, without its folder. */
    public record InputFile(String key, String name, String sha256) {}

    /** {@code generator} is the row in the case's table, from 1. A name or a fuel that is not known is empty. */
    public record Unit(
            int generator,
            int bus,
            double minMw,
            double maxMw,
            @Added String name,
            @Added String fuel,
            @Added double co2TonnesPerMwh) {
        public Unit(int generator, int bus, double minMw, double maxMw) {
            this(generator, bus, minMw, maxMw, "", "", 0);
        }
    }

    /** {@code line} is the row in the case's table, from 1. A line with no limit has no rating. */
    public record Branch(
            int line,
            int fromBus,
            int toBus,
            @Nullable Double ratingMw,
            @Added String name) {
        public Branch(int line, int fromBus, int toBus, @Nullable Double ratingMw) {
            this(line, fromBus, toBus, ratingMw, "");
        }
    }

    /** A place is in degrees, or else in a drawing whose y points up. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record BusLabel(
            int bus,
            @Added String name,
            @Nullable Double longitude,
            @Nullable Double latitude,
            @Nullable Double x,
            @Nullable Double y) {}

    public record CaseLabel(
            int generator, @Added String name, @Added String fuel) {}

    /**
     * A disturbance from interval {@code first} to {@code last}, inclusive and from 0. Either may lie outside the run.
     *
     * @param kind as a study spells it, or {@code forcedOutage} for a trip that was drawn at random
     * @param elements rows of generators or lines, numbers of buses, or names; none for all buses
     * @param amount the factor of a load surge, or the bias of forecasts
     */
    public record Disturbed(
            String kind,
            int first,
            int last,
            @Added boolean announced,
            @Added List<String> elements,
            @Added double amount) {}

    public record WindFarm(String name, int bus, double capacityMw) {}

    public record SolarFarm(String name, int bus, double capacityMw) {}

    /** {@code loss} is the share of what it takes that it does not deliver. */
    public record Link(String name, int fromBus, int toBus, double loss) {}

    public record Store(
            String name,
            int bus,
            double energyMwh,
            double initialMwh,
            double chargeEfficiency,
            double dischargeEfficiency) {}

    /** {@code direction} is {@code up} or {@code down}. */
    public record Reserve(String name, String direction) {}

    public double hours() {
        return interval.getSeconds() / 3600.0;
    }
}
