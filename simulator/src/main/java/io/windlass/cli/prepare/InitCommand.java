package io.windlass.cli.prepare;

import io.windlass.check.StudyCheck;
import io.windlass.cli.terminal.Subcommand;
import io.windlass.input.Findings;
import io.windlass.starter.StudyStarter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a commented study of a MATPOWER case and your series, to start from.",
        footer = {"", "Example:", "  windlass init config/demo/grid.m --wind config/demo/wind-actuals.csv"})
public final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "CASE.m", description = "A MATPOWER case, or a name such as data:matpower/case39.m.")
    private Path network;

    @Option(
            names = "--wind",
            paramLabel = "FILE",
            description = "The wind that was available. Its columns become farms, and a stress plan is written too.")
    private @Nullable Path wind;

    @Option(names = "--forecasts", paramLabel = "FILE", description = "Forecasts or scenarios of that wind.")
    private @Nullable Path forecasts;

    @Option(
            names = "--load",
            paramLabel = "FILE",
            description = "The load: factors, or MW in total, by area or by bus.")
    private @Nullable Path load;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Settles what a file leaves open, as in timeZone=Europe/Berlin or wind.actuals.column=WEST. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The study to write, or its folder. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("study.yaml");

    @Override
    public Integer call() {
        if (forecasts != null && wind == null) {
            throw new ParameterException(spec.commandLine(), "--forecasts needs --wind, the wind that they foresee.");
        }
        Map<String, Path> series = new LinkedHashMap<>();
        Optional.ofNullable(wind).ifPresent(file -> series.put(StudyStarter.WIND, file));
        Optional.ofNullable(forecasts).ifPresent(file -> series.put(StudyStarter.FORECASTS, file));
        Optional.ofNullable(load).ifPresent(file -> series.put(StudyStarter.LOAD, file));
        StudyStarter.Started started = StudyStarter.write(network, series, overrides, out);
        Path study = started.study();
        if (series.isEmpty()) {
            out().println("Wrote " + study + ". Edit it, then: windlass check " + study);
            return ExitCode.OK;
        }
        out().println("Wrote " + study + (started.plan() == null ? "" : " and " + started.plan())
                + ". Check what was proposed:");
        started.notes().forEach(note -> out().println("- " + note));
        out().flush();
        Findings findings = StudyCheck.of(study, List.of(), false).findings();
        findings.warnings().forEach(this::warn);
        findings.throwIfAny();
        out().println("Next: windlass run " + study + " --out out");
        if (started.plan() != null) {
            out().println("Then: windlass stress " + started.plan() + " --out out-stress");
        }
        return ExitCode.OK;
    }
}
