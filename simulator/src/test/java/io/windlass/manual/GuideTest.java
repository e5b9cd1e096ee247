package io.windlass.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.run.Command;
import io.windlass.run.Python;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/guide.md as a reader would, in a folder that stands for the project's. A {@code yaml} block is saved under
 * the name in its first line, and a {@code text} block quotes lines from the output of the block before it.
 */
class GuideTest {
    private static final Path GUIDE = SharedData.projectRoot().resolve("docs/guide.md");
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\R(.*?)```");
    private static final Pattern NUMBER = Pattern.compile("\\d+(,\\d{3})*(\\.\\d+)?");

    /** A commitment need not be the optimum, so another platform's solver may find one that costs a little more. */
    private static final double RELATIVE_TOLERANCE = 0.01;

    private record Quote(String text, String output) {}

    private static final List<Quote> OF_COMMANDS = new ArrayList<>();
    private static final List<String> OF_PANDAS = new ArrayList<>();
    private static final List<String> PROGRAM = new ArrayList<>();

    @TempDir
    private static Path folder;

    @BeforeAll
    static void followTheGuide() throws IOException {
        copyTheExamples();
        String output = "";
        for (MatchResult block :
                BLOCK.matcher(Files.readString(GUIDE)).results().toList()) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "yaml" -> save(text);
                case "sh" -> output = run(text);
                case "python" -> PROGRAM.add(text);
                case "csv" ->
                    assertThat(folder.resolve("config/demo/wind-actuals.csv"))
                            .content()
                            .startsWith(text);
                case "text" -> {
                    if (PROGRAM.isEmpty()) {
                        OF_COMMANDS.add(new Quote(text, output));
                    } else {
                        OF_PANDAS.add(text);
                    }
                }
                default -> throw new AssertionError("The guide has a block that is not tested: " + block.group());
            }
        }
    }

    @Test
    void theCommandsPrintWhatTheGuideQuotes() {
        assertThat(OF_COMMANDS).isNotEmpty().allSatisfy(quote -> assertQuoted(quote.text(), quote.output()));
    }

    @Test
    void thePandasCodePrintsWhatTheGuideQuotes() throws Exception {
        Process python = new ProcessBuilder(Python.with("pandas"), "-c", String.join("\n", PROGRAM))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(python.getInputStream().readAllBytes(), UTF_8);

        assertThat(python.waitFor()).as(output).isZero();
        assertThat(OF_PANDAS).hasSameSizeAs(PROGRAM).isNotEmpty().allSatisfy(text -> assertQuoted(text, output));
    }

    @Test
    void theGuideStaysShort() throws IOException {
        assertThat(Files.readString(GUIDE).split("\\s+").length).isLessThanOrEqualTo(4000);
    }

    private static void copyTheExamples() throws IOException {
        Path root = SharedData.projectRoot();
        try (Stream<Path> files = Files.walk(root.resolve("config"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(root.relativize(file)));
            }
        }
    }

    private static void save(String yaml) throws IOException {
        Path file = folder.resolve(yaml.lines().findFirst().orElseThrow().substring("# ".length()));
        Files.createDirectories(file.getParent());
        Files.writeString(file, yaml);
    }

    /** In this process, to spare Java's start. Its working directory cannot change, so paths are made absolute. */
    private static String run(String line) {
        assertThat(line).startsWith("./windlass ");
        Command command = Command.of(Command.words(line.replaceAll("\\\\\\R", " ")).stream()
                .skip(1)
                .map(word -> word.contains("/") ? folder.resolve(word).toString() : word)
                .toList());
        assertThat(command.status()).as("%s%s", line, command.err()).isZero();
        return command.out();
    }

    private static void assertQuoted(String quote, String output) {
        for (String quoted : quote.lines().toList()) {
            assertThat(output.lines()).as("'%s' among the lines", quoted).anyMatch(printed -> agree(quoted, printed));
        }
    }

    private static boolean agree(String quoted, String printed) {
        double[] expected = numbersIn(quoted);
        double[] found = numbersIn(printed);
        return wordsOf(quoted).equals(wordsOf(printed))
                && IntStream.range(0, expected.length)
                        .allMatch(i -> Math.abs(found[i] - expected[i]) <= RELATIVE_TOLERANCE * expected[i]);
    }

    private static String wordsOf(String line) {
        return NUMBER.matcher(line).replaceAll("#").strip().replaceAll(" +", " ");
    }

    private static double[] numbersIn(String line) {
        return NUMBER.matcher(line)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group().replace(",", "")))
                .toArray();
    }
}
