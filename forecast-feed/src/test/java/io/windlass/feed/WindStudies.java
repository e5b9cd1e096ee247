package io.windlass.feed;

import io.windlass.event.WindEvent;
import io.windlass.service.Transition;
import io.windlass.study.Disturbance;
import io.windlass.study.Study;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import io.windlass.wind.Scenarios;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Small hourly studies with one farm, "north", of 100 MW. In their files, {@code @3} stands for hour 3 of the run. */
final class WindStudies {
    static final Instant START = Instant.parse("2024-05-01T00:00:00Z");

    private final StudyFolder folder;

    WindStudies(Path path) {
        folder = new StudyFolder(path, new CaseText().bus(2, 150).generator(2, 0, 200, 20));
    }

    /** Returns the override that names the file, such as {@code wind.actuals=actuals.csv}. */
    String file(String key, String text) {
        String name = key + ".csv";
        folder.file(
                name,
                Pattern.compile("@(-?[0-9.]+)")
                        .matcher(text)
                        .replaceAll(
                                hour -> at(Double.parseDouble(hour.group(1))).toString()));
        return "wind." + key + "=" + name;
    }

    /** An hourly series for the farm. */
    String series(String key, int firstHour, double... windMw) {
        return series(key, firstHour, List.of("north"), new double[][] {windMw});
    }

    /** By farm, then by hour. NaN is written as NA. */
    String series(String key, int firstHour, List<String> farms, double[][] windMw) {
        StringBuilder text = new StringBuilder("time," + String.join(",", farms));
        for (int row = 0; row < windMw[0].length; row++) {
            text.append('\n').append(at(firstHour + row));
            for (double[] column : windMw) {
                text.append(',').append(Double.isNaN(column[row]) ? "NA" : String.valueOf(column[row]));
            }
        }
        return file(key, text + "\n");
    }

    Study read(String... overrides) {
        return folder.read("""
                start: 2024-05-01T00:00:00Z
                intervals: 1
                horizon: 3
                wind:
                  farms: [{name: north, bus: 2, capacity: 100}]
                """, overrides);
    }

    static Instant at(double hour) {
        return START.plusSeconds(Math.round(hour * 3600));
    }

    static Study disturbed(Study study, Disturbance... disturbances) {
        return new Study(
                study.grid(),
                study.timeline(),
                study.horizon(),
                study.policy(),
                study.solver(),
                study.wind(),
                study.conditions(),
                List.of(disturbances),
                study.initialSetpointsMw(),
                study.provenance());
    }

    static Scenarios forecastAt(Study study, int interval) {
        try (Forecasts forecasts = Forecasts.open(study)) {
            return forecasts.at(interval);
        }
    }

    static List<WindEvent> events(Study study) {
        List<WindEvent> events = new ArrayList<>();
        try (Feed feed = Feed.open(study)) {
            Feed.State state = feed.initialState();
            while (!feed.isFinished(state)) {
                Transition<Feed.State, WindEvent> step = feed.next(state);
                events.addAll(step.events());
                state = step.state();
            }
        }
        return events;
    }

    /** The first farm's wind in one scenario. */
    static double[] path(Scenarios scenarios, int scenario) {
        return Arrays.stream(scenarios.windMw()[scenario])
                .mapToDouble(period -> period[0])
                .toArray();
    }
}
