package io.windlass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class FailuresTest {
    /** A process that cannot exit before a thread of its own has asked for more than the heap. */
    static final class HungryThread {
        public static void main(String[] arguments) {
            Thread hungry = new Thread(() -> {
                while (Thread.getDefaultUncaughtExceptionHandler() == null) {
                    Thread.yield();
                }
                System.out.println(new long[1 << 28].length);
            });
            Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitEnd(hungry)));
            hungry.start();
            Main.main(new String[] {"--version"});
        }

        private static void awaitEnd(Thread thread) {
            while (thread.isAlive()) {
                Thread.yield();
            }
        }
    }

    @Test
    void aFullHeapIsOneLineWithARemedyHoweverItIsWrapped() {
        OutOfMemoryError full = new OutOfMemoryError("Java heap space");

        assertThat(messageOf(() -> {
                    throw full;
                }))
                .contains("out of memory", "WINDLASS_JAVA_OPTS=-Xmx");
        assertThat(messageOf(() -> {
                    throw new IllegalStateException(new CompletionException(full));
                }))
                .contains("out of memory", "WINDLASS_JAVA_OPTS=-Xmx");
    }

    @Test
    void otherErrorsAreOneLineWithARemedy() {
        assertThat(messageOf(() -> {
                    throw new StackOverflowError();
                }))
                .contains("-Xss");
        assertThat(messageOf(() -> {
                    throw new IllegalStateException(new NoClassDefFoundError("a/B"));
                }))
                .contains("a/B", "Build or unpack it again");
        assertThat(messageOf(() -> {
                    throw new AssertionError("two\nlines");
                }))
                .contains("two lines", "WINDLASS_DEBUG");
    }

    @Test
    void anErrorThatWasExplainedKeepsItsExplanation() {
        assertThat(messageOf(() -> {
                    throw new IllegalStateException("Use another solver.", new UnsatisfiedLinkError("no scip"));
                }))
                .isEqualToIgnoringNewLines("error: Use another solver.");
    }

    @Test
    @Timeout(120)
    void anErrorOnAThreadThatNobodyWatchesEndsTheProcess() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HungryThread.class.getName())
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(err).contains("error: Java ran out of memory").doesNotContain("\tat ");
    }

    private static String messageOf(Runnable command) {
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .addSubcommand("fail", new CommandLine(CommandSpec.wrapWithoutInspection(command)))
                .setErr(new PrintWriter(err))
                .execute("fail");

        assertThat(status).isEqualTo(1);
        assertThat(err.toString()).startsWith("error: ").hasLineCount(1);
        return err.toString();
    }
}
