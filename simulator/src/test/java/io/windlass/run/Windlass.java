package io.windlass.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlass.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command as a process of its own, which can be killed and started again. */
public final class Windlass implements AutoCloseable {
    private static final String HEAP = "-Xmx512m";

    private final Path log;
    private final List<String> command = new ArrayList<>();
    private Process process;

    /** Its output goes to {@code NAME.log} in the folder, and its temporary files to {@code tmp}. */
    public Windlass(Path folder, String name, List<String> arguments) throws IOException {
        log = folder.resolve(name + ".log");
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                HEAP,
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
    }

    public Windlass start() throws IOException {
        return start(command);
    }

    public Windlass startWithHeapOf(int megabytes) throws IOException {
        return start(command.stream()
                .map(word -> word.equals(HEAP) ? "-Xmx" + megabytes + "m" : word)
                .toList());
    }

    /** A write past this size fails as one to a full disk does, after writing what fits. */
    public Windlass startWithFilesUpTo(int kilobytes) throws IOException {
        List<String> limited = new ArrayList<>(List.of("bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "-"));
        limited.addAll(command);
        return start(limited);
    }

    /** SIGKILL. */
    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** SIGTERM, which Java handles as it does Ctrl-C. */
    public void terminate() throws InterruptedException {
        process.destroy();
        exitStatus();
    }

    public int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", log).isTrue();
        return process.exitValue();
    }

    public void awaitSuccess() throws InterruptedException, IOException {
        int status = exitStatus();
        assertThat(status).as(output()).isZero();
    }

    public void awaitOutput(String text) throws Exception {
        SmallRun.await(text + " in " + log, () -> {
            boolean alive = process.isAlive();
            boolean found = output().contains(text);
            assertThat(found || alive).as(output()).isTrue();
            return found;
        });
    }

    /** Of the last start. */
    public String output() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    private Windlass start(List<String> line) throws IOException {
        process = new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return this;
    }
}
