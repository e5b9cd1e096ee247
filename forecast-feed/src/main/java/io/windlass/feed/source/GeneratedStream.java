package io.windlass.feed.source;

import io.windlass.feed.generate.CopulaGenerator;
import io.windlass.feed.generate.PointForecasts;
import io.windlass.feed.generate.WindHistory;
import io.windlass.input.InputProblem;
import io.windlass.input.Limits;
import io.windlass.input.Words;
import io.windlass.study.Farm;
import io.windlass.study.SolarAndLoad;
import io.windlass.study.Study;
import io.windlass.study.WindInputs;
import io.windlass.wind.KnownWind;
import io.windlass.wind.ScenarioGenerator;
import io.windlass.wind.Scenarios;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Asks a generator for fresh scenarios every interval, and shows it only what is known by then. */
public final class GeneratedStream implements ForecastSource {
    private static final int ENOUGH_HISTORY_DAYS = 14;

    /** Copies of an issue that are alive at once: the draws, the paths, the event and its JSON. */
    private static final int BYTES_PER_VALUE = 64;

    private final Study study;
    private final @Nullable PointForecasts forecastsMw;
    private final ScenarioGenerator generator;
    private final List<String> warnings = new ArrayList<>();

    private GeneratedStream(Study study, @Nullable PointForecastFile file, @Nullable ScenarioGenerator own) {
        WindInputs wind = study.wind();
        this.study = study;
        this.forecastsMw = file == null ? null : file.forecastsMw();
        WindHistory history = new WindHistory(study.timeline(), wind.farms(), wind.readings(), forecastsMw);
        this.generator = own != null
                ? own
                : new CopulaGenerator(history, study.solarAndLoad(), study.lookahead(), wind.scenarioCount());
        if (file != null) {
            warnings.addAll(file.warnings());
            warnOfGaps(file.forecastsMw());
        }
        if (own == null) {
            warnOfLittleHistory();
            Arrays.stream(SolarAndLoad.Kind.values()).forEach(this::warnOfLittleHistory);
        }
    }

    /** With the built-in generator unless another is given. */
    public static GeneratedStream open(Study study, @Nullable ScenarioGenerator own) {
        WindInputs wind = study.wind();
        Limits.requireHeap(
                (long) BYTES_PER_VALUE * wind.scenarioCount() * study.lookahead() * study.uncertainCount(),
                study.provenance().name(),
                "Generating " + Words.count(wind.scenarioCount(), "scenario"),
                "Lower wind.scenarioCount or horizon");
        return new GeneratedStream(study, wind.forecasts() == null ? null : PointForecastFile.read(study), own);
    }

    @Override
    public Instant issued(int interval) {
        return study.timeline().timeOf(interval);
    }

    @Override
    public Scenarios scenarios(int interval, int periodLimit) {
        int periodCount = Math.min(periodLimit, study.lookahead());
        if (forecastsMw != null && forecastsMw.endTarget() > interval) {
            periodCount = Math.min(periodCount, forecastsMw.endTarget() - interval);
        }
        if (!study.solarAndLoad().uncertain().isEmpty()) {
            periodCount = Math.max(1, Math.min(periodCount, study.conditions().coveredIntervals() - interval));
        }
        Scenarios scenarios = generator.generate(new Known(study.wind(), forecastsMw, interval, periodCount));
        if (!(generator instanceof CopulaGenerator)) {
            requireWithinCapacity(scenarios, periodCount);
            return new Scenarios(
                    scenarios.probabilities(), study.solarAndLoad().withProfiles(scenarios.windMw(), interval));
        }
        return scenarios;
    }

    @Override
    public List<InputProblem> problems(int intervalCount) {
        WindInputs wind = study.wind();
        String source = study.provenance().name();
        if (!wind.farms().isEmpty()
                && wind.actualsMw() == null
                && forecastsMw == null
                && generator instanceof CopulaGenerator) {
            return List.of(new InputProblem(
                    source,
                    0,
                    "The study has farms and no wind.",
                    "Name a file in wind.actuals, wind.forecasts or wind.scenarios."));
        }
        if (forecastsMw != null && forecastsMw.endTarget() < intervalCount) {
            return List.of(new InputProblem(
                    String.valueOf(wind.forecasts()),
                    0,
                    "There is no forecast for " + study.timeline().timeOf(Math.max(0, forecastsMw.endTarget()))
                            + " or later.",
                    "Add the missing rows, or change start or intervals."));
        }
        return List.of();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void requireWithinCapacity(Scenarios scenarios, int periodCount) {
        List<Farm> farms = study.wind().farms();
        scenarios.requireUsable("The scenario generator", periodCount, farms.size());
        for (double[][] path : scenarios.windMw()) {
            for (double[] windMw : path) {
                for (int farm = 0; farm < farms.size(); farm++) {
                    if (windMw[farm] > farms.get(farm).capacityMw() * 1.001) {
                        throw new IllegalStateException("The scenario generator gave farm "
                                + Words.quote(farms.get(farm).name()) + " more than its capacity");
                    }
                }
            }
        }
    }

    private void warnOfGaps(PointForecasts forecasts) {
        int[] gaps = IntStream.range(0, Math.min(study.timeline().intervals(), forecasts.endTarget()))
                .filter(k -> farms().anyMatch(farm -> Double.isNaN(forecasts.at(farm, k, k))))
                .toArray();
        if (gaps.length > 0) {
            warnings.add(study.wind().forecasts() + ": A farm has no forecast in "
                    + Words.count(gaps.length, "interval") + " of the run, first at "
                    + study.timeline().timeOf(gaps[0]) + ". Its scenarios there rest on the observations alone.");
        }
    }

    private void warnOfLittleHistory() {
        Known atStart = new Known(study.wind(), forecastsMw, 0, 1);
        long fewest = farms().mapToLong(farm -> IntStream.range(-WindHistory.windowOf(study.timeline()), 0)
                        .filter(k -> !Double.isNaN(atStart.observedMw(farm, k)))
                        .filter(k -> forecastsMw == null || !Double.isNaN(atStart.pointForecastMw(farm, k)))
                        .count())
                .min()
                .orElse(0);
        long hours = Math.round(fewest * study.timeline().hours());
        if (hours < ENOUGH_HISTORY_DAYS * 24 && !study.wind().farms().isEmpty()) {
            warnings.add("There is little wind history before the start: " + Words.count(hours, "hour")
                    + ". Scenarios begin from a generic prior and improve as the run learns. For calibrated ones, give "
                    + ENOUGH_HISTORY_DAYS + " days or more of earlier rows in wind.actuals"
                    + (forecastsMw == null ? "." : " and wind.forecasts."));
        }
    }

    private void warnOfLittleHistory(SolarAndLoad.Kind kind) {
        study.solarAndLoad().of(kind).stream()
                .mapToLong(one -> IntStream.range(-WindHistory.windowOf(study.timeline()), 0)
                        .filter(k -> !Double.isNaN(one.measuredAt(0, k) + one.profileAt(k)))
                        .count())
                .map(intervals -> Math.round(intervals * study.timeline().hours()))
                .filter(hours -> hours < ENOUGH_HISTORY_DAYS * 24)
                .min()
                .ifPresent(hours -> warnings.add(
                        "There is little " + kind.key() + " history before the start: " + Words.count(hours, "hour")
                                + ". Its scenarios begin from a generic prior. For calibrated ones, give "
                                + ENOUGH_HISTORY_DAYS + " days or more of earlier rows in " + kind.key()
                                + ".profile and " + kind.key() + ".actuals."));
    }

    private IntStream farms() {
        return IntStream.range(0, study.wind().farms().size());
    }

    private record Known(WindInputs wind, @Nullable PointForecasts forecastsMw, int interval, int periodCount)
            implements KnownWind {
        @Override
        public List<Farm> farms() {
            return wind.farms();
        }

        @Override
        public int scenarioCount() {
            return wind.scenarioCount();
        }

        @Override
        public long seed() {
            return wind.seed();
        }

        @Override
        public double observedMw(int farm, int past) {
            return wind.readings().measuredMw(farm, interval, past);
        }

        @Override
        public double pointForecastMw(int farm, int target) {
            return forecastsMw == null ? Double.NaN : forecastsMw.at(farm, interval, target);
        }
    }
}
