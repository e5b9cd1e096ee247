package io.windlass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.run.Command;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class HelpTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^ +(?:.*<\\()?windlass (.*?)\\)?(?: [|>#&].*|&)?$");

    static Stream<String> commands() {
        return withDescendants(Main.commandLine())
                .map(command -> command.getCommandSpec().qualifiedName());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpHasAnExampleThatTheCommandAccepts(String command) {
        String help =
                output((command + " --help").substring("windlass ".length()).split(" "));
        assertThat(help).contains("Example");
        List<String> examples = EXAMPLE.matcher(
                        help.substring(help.indexOf("Example")).replaceAll("\\\\\\R", " "))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(examples).anyMatch(example -> ("windlass " + example).startsWith(command));
        for (String example : examples) {
            Main.commandLine().parseArgs(Command.words(example).toArray(String[]::new));
        }
    }

    @Test
    void versionNamesTheProductAndTheJava() {
        assertThat(output("--version")).startsWith("windlass ").contains("Java " + Runtime.version());
    }

    @Test
    void completionKnowsEveryCommandAndOption() {
        String script = output("completion");
        withDescendants(Main.commandLine()).map(CommandLine::getCommandSpec).forEach((CommandSpec command) -> {
            assertThat(script).contains("_picocli_" + command.qualifiedName("_") + "()");
            command.options().stream()
                    .filter(option -> !option.hidden())
                    .forEach(option -> assertThat(script).contains(option.longestName()));
        });
    }

    private static Stream<CommandLine> withDescendants(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(HelpTest::withDescendants));
    }

    private static String output(String... arguments) {
        StringWriter out = new StringWriter();
        assertThat(Main.commandLine().setOut(new PrintWriter(out)).execute(arguments))
                .isZero();
        return out.toString();
    }
}
