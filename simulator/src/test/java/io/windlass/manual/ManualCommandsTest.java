package io.windlass.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.windlass.cli.Main;
import io.windlass.run.Command;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The reference's commands are too many and too long to run, so they are held to the parser and the examples' files. */
class ManualCommandsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^ *(?:\\w+=\\S+ )?\\./windlass (.*?)(?: +[#|>&].*)?$");

    @Test
    void everyCommandIsAcceptedAndNamesExamplesThatExist() throws IOException {
        List<String> commands = COMMAND.matcher(manual().replaceAll("\\\\\\R", " "))
                .results()
                .map(command -> command.group(1))
                .toList();

        assertThat(commands).isNotEmpty().allSatisfy(command -> {
            List<String> words = Command.words(command);
            assertThatCode(() -> Main.commandLine().parseArgs(words.toArray(String[]::new)))
                    .doesNotThrowAnyException();
            assertThat(words)
                    .filteredOn(word -> word.matches("(config|docs)/.*"))
                    .allSatisfy(file ->
                            assertThat(SharedData.projectRoot().resolve(file)).exists());
        });
    }

    @Test
    void everyOptionIsInTheManual() throws IOException {
        String manual = manual();

        assertThat(optionsOf(Main.commandLine()))
                .isNotEmpty()
                .filteredOn(option ->
                        !Pattern.compile(option + "(?![\\w-])").matcher(manual).find())
                .isEmpty();
    }

    private static Stream<String> optionsOf(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().options().stream()
                        .filter(option -> !option.hidden())
                        .map(OptionSpec::longestName),
                command.getSubcommands().values().stream().flatMap(ManualCommandsTest::optionsOf));
    }

    private static String manual() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path page : ManualLinksTest.pages().toList()) {
            text.append(Files.readString(page));
        }
        return text.toString();
    }
}
