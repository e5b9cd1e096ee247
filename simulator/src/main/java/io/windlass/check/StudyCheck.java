package io.windlass.check;

import io.windlass.feed.Feed;
import io.windlass.feed.Forecasts;
import io.windlass.input.Findings;
import io.windlass.input.Words;
import io.windlass.stress.plan.PlanReader;
import io.windlass.study.Policy;
import io.windlass.study.SolveSize;
import io.windlass.study.Study;
import io.windlass.study.WindInputs;
import io.windlass.study.reader.StudyReader;
import io.windlass.study.reader.StudyReading;
import io.windlass.wind.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that can be learnt of a study without solving it.
 *
 * @param understood lines that say how the study and its files were read
 * @param canBalance false if demand cannot be met in some interval, or units cannot go low enough
 */
public record StudyCheck(Findings findings, List<String> understood, boolean canBalance) {
    /** Of a study, a case or a stress plan. Long tables have a row for each element only if it {@code listsAll}. */
    public static StudyCheck of(Path file, List<String> overrides, boolean listsAll) {
        boolean isPlan = !StudyReader.isCase(file) && PlanReader.isPlan(StudyReader.locate(file));
        return isPlan ? PlanCheck.of(file, overrides, listsAll) : ofStudy(file, overrides, listsAll);
    }

    /** The line that closes the report. */
    public String verdict() {
        int warnings = findings.warnings().size();
        if (findings.hasProblems()) {
            return Words.count(findings.problems().size(), "problem") + " found.";
        }
        if (!canBalance) {
            return "It can be run, but supply and demand will not always meet: see the warnings.";
        }
        return "No problems found."
                + (warnings == 0
                        ? ""
                        : " Read the " + (warnings == 1 ? "warning" : warnings + " warnings") + " above.");
    }

    static StudyCheck ofStudy(Path file, List<String> overrides, boolean listsAll) {
        StudyReading reading = StudyReader.inspect(file, overrides);
        Findings findings = reading.findings();
        Study study = reading.study();
        // Fallbacks stand in for faulty values, and would give mismatches of their own.
        boolean isSound = !findings.hasProblems();
        Optional<SolveSize> size = Optional.empty();
        if (reading.isWindCheckable()) {
            size = checkWind(study, findings)
                    .filter(unused -> study.conditions().coveredIntervals() > 0);
            size.ifPresent(solve -> checkHeap(solve, findings));
        }
        boolean canBalance = !isSound || new DemandCheck(reading).run();
        return new StudyCheck(findings, new StudyDescription(reading, size.orElse(null), listsAll).lines(), canBalance);
    }

    private static void checkHeap(SolveSize size, Findings findings) {
        findings.check(() -> {
            size.requireHeap(size.likelyHeapBytes());
            long heapBytes = Runtime.getRuntime().maxMemory();
            if (size.ampleHeapBytes() > heapBytes) {
                findings.warn("The heap limit of " + (heapBytes >> 20)
                        + " MB is tight for this study, which may not fit beside the embedded broker or on a congested day."
                        + " To be safe, set WINDLASS_JAVA_OPTS=-Xmx" + (size.ampleHeapBytes() * 9 / 8 >> 20) + "m.");
            }
        });
    }

    /** Opens the wind files as a run would, and so learns the size of the first solve. */
    private static Optional<SolveSize> checkWind(Study study, Findings findings) {
        WindInputs wind = study.wind();
        boolean isLive = !wind.farms().isEmpty() && wind.actualsMw() == null;
        boolean hasForecasts = wind.scenarios() != null || wind.forecasts() != null;
        if (isLive && !findings.hasProblems()) {
            findings.warn("The study has no wind.actuals, so it can only be run with another producer's events"
                    + (hasForecasts ? ", or solved." : "."));
        }
        if (isLive && !hasForecasts) {
            return Optional.of(new SolveSize(study, study.horizon(), wind.scenarioCount()));
        }
        // Scenarios that are far too many are not even generated.
        if (findings.attempt(() -> {
                    SolveSize.requireHeapForGenerated(study);
                    return study;
                })
                .isEmpty()) {
            return Optional.empty();
        }

        // Gaps in the actuals were named with their lines, and the feed would only name them again.
        if (!isLive && actualsFiles(study).noneMatch(findings::hasProblemsIn)) {
            findings.check(() -> Feed.open(study).close());
        }
        return findings.attempt(() -> {
            try (Forecasts forecasts = Forecasts.open(study)) {
                Scenarios first = forecasts.at(0);
                forecasts.warnings().forEach(findings::warn);
                int periods = Math.min(
                        Math.min(first.periodCount(), study.horizon()),
                        study.conditions().coveredIntervals());
                return new SolveSize(study, periods, study.policy() == Policy.STOCHASTIC ? first.count() : 1);
            }
        });
    }

    private static Stream<String> actualsFiles(Study study) {
        return study.provenance().files().stream()
                .filter(file -> file.key().contains(".actuals"))
                .map(file -> file.path().toString());
    }
}
