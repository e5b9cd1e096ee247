package io.windlass.feed;

import io.windlass.event.WindEvent;
import io.windlass.feed.source.ForecastSource;
import io.windlass.feed.source.GeneratedStream;
import io.windlass.feed.source.ObservedWind;
import io.windlass.feed.source.RecordedStream;
import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.plugin.PluginSet;
import io.windlass.study.Policy;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import io.windlass.wind.Scenarios;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A study's forecasts, as the feed publishes them. Each depends on the study and its interval alone. */
public final class Forecasts implements AutoCloseable {
    private final Study study;
    private final ForecastSource source;
    private final ForecastDisturbances disturbances;
    private WindEvent.@Nullable Forecast last;
    private int servedCount;

    private Forecasts(Study study, ForecastSource source) {
        this.study = study;
        this.source = source;
        // Perfect foresight knows of storms through the observations, and cannot be biased or silenced.
        this.disturbances = new ForecastDisturbances(
                source instanceof ObservedWind ? List.of() : study.disturbances(),
                study.wind().farms(),
                study.wind().readings().delayIntervals());
    }

    /**
     * Reads and checks the study's forecast files.
     *
     * @throws InputException with every problem found in them
     */
    public static Forecasts open(Study study) {
        return open(study, PluginSet.NONE);
    }

    public static Forecasts open(Study study, PluginSet plugins) {
        return new Forecasts(study, sourceOf(study, plugins));
    }

    private static ForecastSource sourceOf(Study study, PluginSet plugins) {
        if (study.uncertainCount() == 0 || study.policy() == Policy.PERFECT) {
            return new ObservedWind(study);
        }
        if (study.wind().scenarios() != null && plugins.generator() == null) {
            return RecordedStream.open(study);
        }
        return GeneratedStream.open(study, plugins.generator());
    }

    /**
     * What the plan of an interval gets: the newest published forecast from that interval on, at most
     * {@link Study#lookahead()} long.
     * When a silent feed leaves it none, the last observed wind persists, and solar and load follow their profiles.
     *
     * @throws InputException if the study's files do not cover the interval
     */
    public Scenarios at(int interval) {
        requireServed(interval + 1);
        for (int published = interval; published >= 0; published--) {
            Optional<WindEvent.Forecast> forecast = publishedAt(published);
            if (forecast.isPresent()) {
                Scenarios scenarios = forecast.get().scenarios();
                int from = interval - published;
                return from < scenarios.periodCount()
                        ? scenarios.periods(from, Math.min(scenarios.periodCount(), from + study.lookahead()))
                        : persistence(interval);
            }
        }
        return persistence(interval);
    }

    /** The forecast that the feed publishes at the start of an interval, if it has a new one. */
    public Optional<WindEvent.Forecast> publishedAt(int interval) {
        if (last != null && last.start().equals(study.timeline().timeOf(interval))) {
            return Optional.of(last);
        }
        if (disturbances.isSilent(interval)) {
            return Optional.empty();
        }
        Timeline timeline = study.timeline();
        Instant issued = source.issued(interval);
        boolean isNew = interval == 0 || issued.isAfter(timeline.timeOf(interval - 1));
        if (!isNew && !mustRepeat(interval, issued)) {
            return Optional.empty();
        }
        // Two horizons, renewed after one, keep events small however long a recorded issue is.
        Scenarios scenarios = disturbances.apply(interval, source.scenarios(interval, 2 * study.lookahead()));
        Instant start = timeline.timeOf(interval);
        last = new WindEvent.Forecast(
                isNew ? issued : start,
                start,
                timeline.interval(),
                WindEvent.Names.of(study),
                ForwardSelection.reduce(scenarios, study.wind().reduceTo().orElse(Integer.MAX_VALUE), mwPerUnit()));
        return Optional.of(last);
    }

    /**
     * Checks that there is a forecast for each of the first intervals.
     *
     * @throws InputException if not
     */
    public void requireServed(int intervalCount) {
        List<InputProblem> problems = intervalCount > servedCount ? source.problems(intervalCount) : List.of();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        servedCount = Math.max(servedCount, intervalCount);
    }

    /** What a user should know about the forecasts, each a sentence or two. */
    public List<String> warnings() {
        return source.warnings();
    }

    @Override
    public void close() {
        source.close();
    }

    private boolean mustRepeat(int interval, Instant issued) {
        long age = interval - Math.max(0, study.timeline().indexAt(issued.minusSeconds(1)) + 1);
        return !issued.equals(source.issued(interval - 1))
                || disturbances.hasNewsAt(interval)
                || age % study.lookahead() == 0;
    }

    private Scenarios persistence(int interval) {
        int known = study.wind().readings().newestKnown(interval);
        double[] lastMw = known >= 0
                ? Arrays.copyOf(
                        new ObservedWind(study).windMw(known),
                        study.wind().farms().size())
                : new double[study.wind().farms().size()];
        double[][] path = new double[study.lookahead()][];
        Arrays.setAll(path, t -> study.solarAndLoad().withProfiles(lastMw, interval + t));
        return Scenarios.certain(path);
    }

    private double[] mwPerUnit() {
        return DoubleStream.concat(
                        study.wind().farms().stream().mapToDouble(farm -> 1),
                        study.solarAndLoad().uncertain().stream().mapToDouble(SolarAndLoad.Uncertain::mwPerUnit))
                .toArray();
    }
}
