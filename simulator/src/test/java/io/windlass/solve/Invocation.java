package io.windlass.solve;

import io.windlass.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command returned and printed. */
public record Invocation(int status, String out, String err) {
    public static Invocation of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Invocation(status, out.toString(), err.toString());
    }
}
