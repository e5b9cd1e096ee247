package io.windlass.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlass.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each program in docs/interfaces.md, and compares what it prints with the page. */
class LibraryExamplesTest {
    private static final Pattern PROGRAM_AND_OUTPUT =
            Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```.*?```text\n(.*?)```");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    static Stream<Arguments> examples() throws IOException {
        String page = Files.readString(SharedData.projectRoot().resolve("docs/interfaces.md"));
        List<MatchResult> examples = PROGRAM_AND_OUTPUT.matcher(page).results().toList();
        assertThat(examples).hasSize(page.split("```java").length - 1).isNotEmpty();
        return examples.stream().map(match -> Arguments.of(match.group(2), match.group(1), match.group(3)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void printsWhatThePageSays(String name, String source, String expected, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
                .isZero();

        String printed = outputOf(name, folder);

        assertThat(NUMBER.matcher(printed).replaceAll("#"))
                .isEqualToNormalizingNewlines(NUMBER.matcher(expected).replaceAll("#"));
        List<Double> numbers = numbersIn(printed);
        for (int i = 0; i < numbers.size(); i++) {
            assertThat(numbers.get(i)).as(printed).isCloseTo(numbersIn(expected).get(i), withinPercentage(0.1));
        }
    }

    private static String outputOf(String name, Path folder) throws IOException, ReflectiveOperationException {
        String[] arguments = {
            SharedData.projectRoot().resolve("config/demo.yaml").toString(),
            folder.resolve("out").toString()
        };
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Simulation.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) arguments);
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static List<Double> numbersIn(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(number -> Double.valueOf(number.group().replace(',', '.')))
                .toList();
    }
}
