package io.windlass.cli;

import io.windlass.input.InputException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code windlass} command. Exit status: 0 done, 2 bad input or usage, 1 any other failure. */
@Command(
        name = "windlass",
        description = "Simulates grid operation under uncertain wind.",
        mixinStandardHelpOptions = true,
        versionProvider = VersionProvider.class,
        scope = ScopeType.INHERIT,
        footer = {"", "Example:", "  windlass run config/demo.yaml --out out"},
        subcommands = {
            RunCommand.class,
            BrokerCommand.class,
            FeedCommand.class,
            DispatchCommand.class,
            SettleCommand.class,
            SolveCommand.class,
            ScenariosCommand.class,
            PaperCommand.class,
            BenchCommand.class,
            StressCommand.class,
            WorkerCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            InitCommand.class,
            DataCommand.class,
            ReportCommand.class,
            CompletionCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    /** Commands write through its {@code getOut()} and {@code getErr()}, which tests replace. */
    public static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) {
        command.getErr().println("error: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        if (System.getenv("WINDLASS_DEBUG") != null) {
            failure.printStackTrace(command.getErr());
        }
        return failure instanceof InputException ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }
}
