package io.windlass.stress;

import io.windlass.dispatch.RunDescriptions;
import io.windlass.feed.Feed;
import io.windlass.input.Findings;
import io.windlass.input.InputException;
import io.windlass.report.runs.SettingWords;
import io.windlass.stress.plan.PlanSample;
import io.windlass.stress.plan.StressPlan;
import io.windlass.study.Study;
import io.windlass.study.Timeline;
import io.windlass.study.reader.StudyReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Turns the values of a plan's keys into studies. */
record StudyVariants(StressPlan plan) {
    /** So that a plan with a misspelt key is refused in seconds, however many runs it has. */
    private static final int MOST_PROBED = 50;

    /** @throws InputException if the study cannot be read with these values */
    Job job(String run, Map<String, String> values) {
        List<String> overrides = new ArrayList<>(plan.overrides());
        values.forEach((key, value) -> overrides.add(key + "=" + value));
        Study study = StudyReader.read(plan.study(), overrides);
        if (study.timeline().intervals() == Timeline.OPEN_ENDED) {
            throw new InputException(plan.study().toString(), 0, "The study has no end.", "Give it 'intervals'.");
        }
        return new Job(run, plan.study(), overrides, study);
    }

    /** A value that is wrong fails only its own runs, but a plan whose runs would all fail is bad input. */
    Sweep.Sample requireRunnable() {
        List<Map<String, String>> combinations = plan.combinations(plan.keys());
        Collections.shuffle(combinations.subList(1, combinations.size()), new Random(1));
        List<InputException> failures = new ArrayList<>();
        for (Map<String, String> values : combinations.subList(0, Math.min(combinations.size(), MOST_PROBED))) {
            try {
                return sample(job("", values).study());
            } catch (InputException e) {
                failures.add(e);
            }
        }
        throw failures.get(0);
    }

    /** A value of the sweep may be what makes its results misleading, so each is read for its warnings. */
    Sweep.Sample withOtherRuns(Sweep.Sample first) {
        Map<String, String> disturbanceWords = new LinkedHashMap<>();
        String swept = SettingWords.DISTURBANCES + "=";
        Map<List<String>, List<String>> byRun = new LinkedHashMap<>();
        for (List<String> values : PlanSample.of(plan).runs()) {
            List<String> overrides =
                    Stream.concat(plan.overrides().stream(), values.stream()).toList();
            new Findings()
                    .attempt(() -> StudyReader.read(plan.study(), overrides))
                    .ifPresent(study -> {
                        byRun.put(values, study.provenance().warnings());
                        values.stream()
                                .filter(value -> value.startsWith(swept))
                                .forEach(value -> disturbanceWords.computeIfAbsent(
                                        value.substring(swept.length()),
                                        unused -> SettingWords.disturbances(RunDescriptions.of(study))));
                    });
        }
        Map<String, String> once = PlanSample.once(byRun);
        Findings all = new Findings();
        first.warnings().stream().filter(warning -> !once.containsKey(warning)).forEach(all::warn);
        once.forEach((warning, run) -> all.warn(warning + run));
        return new Sweep.Sample(first.intervals(), all.warnings(), disturbanceWords);
    }

    private Sweep.Sample sample(Study study) {
        if (plan.limit() != null && study.wind().farms().isEmpty()) {
            throw new InputException(
                    plan.name(), 0, "The limit is on wind, and the study has none.", "Give the study wind.farms.");
        }
        try (Feed feed = Feed.open(study)) {
            List<String> warnings = new ArrayList<>(study.provenance().warnings());
            warnings.addAll(feed.warnings());
            return new Sweep.Sample(study.timeline().intervals(), warnings, Map.of());
        }
    }
}
