package io.windlass.run;

import io.windlass.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The outcome of a command that ran in this process. */
public record Command(int status, String out, String err) {
    private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+");

    /** The arguments that a shell would make of a line. */
    public static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .toList();
    }

    public static Command of(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments.toArray(String[]::new));
        return new Command(status, out.toString(), err.toString());
    }

    /** {@code run} on that many intervals of the small study. */
    static Command run(int intervals, Path folder, String... options) {
        List<String> arguments = new ArrayList<>(List.of("run", "--out", folder.toString()));
        arguments.addAll(SmallRun.arguments(intervals));
        arguments.addAll(List.of(options));
        return of(arguments);
    }
}
