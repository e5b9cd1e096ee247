package io.windlass.wind;

/**
 * Issues wind scenarios at the start of each interval.
 *
 * <p>The answer must depend on the argument alone, since a resumed run starts with a new generator in mid-run. Seed
 * any randomness from {@link KnownWind#seed()} and {@link KnownWind#interval()}.
 */
@FunctionalInterface
public interface ScenarioGenerator {
    /**
     * Makes one forecast.
     *
     * @param known all that is known at the time of issue
     * @return scenarios for {@link KnownWind#periodCount()} periods from {@link KnownWind#interval()}, with each
     *     farm between 0 and its capacity
     */
    Scenarios generate(KnownWind known);
}
