package io.windlass.feed;

import io.windlass.feed.generate.PointForecasts;
import io.windlass.feed.score.Scorer;
import io.windlass.feed.score.Skill;
import io.windlass.feed.source.ObservedWind;
import io.windlass.feed.source.PointForecastFile;
import io.windlass.input.InputException;
import io.windlass.study.SolarAndLoad.Kind;
import io.windlass.study.SolarAndLoad.Uncertain;
import io.windlass.study.Study;
import io.windlass.wind.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Scores what each interval's plan gets against what was observed, each kind on its own, beside point forecasts and persistence. */
public final class StreamSkill {
    private final ObservedWind observed;
    private final PointForecasts pointMw;
    private final List<Part> parts = new ArrayList<>();
    private final List<Uncertain> others;
    private final int farmCount;

    /** The columns of one section of the study. */
    private record Part(String section, int first, int end, Scorer scorer) {}

    /**
     * Prepares to score the first {@code intervalCount} intervals.
     *
     * @throws InputException if none of them was observed
     */
    public StreamSkill(Study study, int intervalCount) {
        this.observed = new ObservedWind(study);
        others = study.solarAndLoad().uncertain();
        farmCount = study.wind().farms().size();
        int firstLoad = farmCount + study.solarAndLoad().of(Kind.SOLAR).size();
        parts.add(new Part("wind", 0, farmCount, new Scorer()));
        parts.add(new Part(Kind.SOLAR.key(), farmCount, firstLoad, new Scorer(true)));
        parts.add(new Part(Kind.LOAD.key(), firstLoad, study.uncertainCount(), new Scorer()));
        parts.removeIf(part -> part.first == part.end);
        if (IntStream.range(0, intervalCount)
                .noneMatch(k -> parts.stream()
                        .anyMatch(part ->
                                Arrays.stream(inMw(part, observed.windMw(k))).noneMatch(Double::isNaN)))) {
            throw new InputException(
                    study.provenance().name(),
                    0,
                    "There is no observed " + parts.get(0).section + " in the run's span to score against.",
                    "Name a series that covers it in " + parts.get(0).section + ".actuals.");
        }
        this.pointMw = study.wind().forecasts() == null
                ? new PointForecasts(0, 0)
                : PointForecastFile.read(study).forecastsMw();
    }

    /** Adds a forecast whose first period is the interval. */
    public void add(int interval, Scenarios forecast) {
        double[] lastMw = observed.newestMw(interval);
        double[][] observedMw = new double[forecast.periodCount()][];
        double[][] expectedMw = new double[forecast.periodCount()][lastMw.length];
        for (int period = 0; period < observedMw.length; period++) {
            int target = interval + period;
            observedMw[period] = observed.windMw(target);
            Arrays.setAll(
                    expectedMw[period],
                    i -> i < farmCount
                            ? pointMw.at(i, interval, target)
                            : others.get(i - farmCount).profileAt(target));
        }
        for (Part part : parts) {
            double[][][] paths = Arrays.stream(forecast.windMw())
                    .map(path -> inMw(part, path))
                    .toArray(double[][][]::new);
            part.scorer.add(
                    new Scenarios(forecast.probabilities(), paths),
                    inMw(part, observedMw),
                    inMw(part, expectedMw),
                    inMw(part, lastMw));
        }
    }

    /** By section of the study, for those that had something to score. Call once every interval has been added. */
    public Map<String, Skill> skills() {
        Map<String, Skill> skills = new LinkedHashMap<>();
        parts.forEach(part -> part.scorer.skill().ifPresent(skill -> skills.put(part.section, skill)));
        return skills;
    }

    private double[][] inMw(Part part, double[][] path) {
        return Arrays.stream(path).map(values -> inMw(part, values)).toArray(double[][]::new);
    }

    private double[] inMw(Part part, double[] values) {
        double[] mw = new double[part.end - part.first];
        Arrays.setAll(
                mw,
                i -> values[part.first + i]
                        * (part.first < farmCount
                                ? 1
                                : others.get(part.first + i - farmCount).mwPerUnit()));
        return mw;
    }
}
