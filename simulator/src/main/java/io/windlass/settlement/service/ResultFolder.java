package io.windlass.settlement.service;

import io.windlass.event.RunDescription;
import io.windlass.input.InputException;
import io.windlass.output.FailureText;
import io.windlass.settlement.ResultJson;
import io.windlass.settlement.RunSummary;
import io.windlass.settlement.StoredSummary;
import io.windlass.settlement.element.SettledKinds;
import io.windlass.settlement.ledger.RunLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Stores what a {@link Settlement} writes. Only one may be open on a folder. A state may be stored as a checkpoint once
 * it has been {@linkplain #sync synced}; opening the folder with that state then drops whatever was written later.
 */
public final class ResultFolder implements AutoCloseable {
    private static final String DRAFT = "summary.json.part";
    private static final List<String> REPLACED = List.of(ResultJson.SUMMARY, ResultJson.PROGRESS, DRAFT);

    private final Path folder;
    private final Map<String, FileChannel> channels = new HashMap<>();
    private final Set<String> unsynced = new HashSet<>();
    private final long openedNanos = System.nanoTime();
    private final double earlierSeconds;

    private ResultFolder(Path folder, double earlierSeconds) {
        this.folder = folder;
        this.earlierSeconds = earlierSeconds;
    }

    /** Creates the folder if need be, and brings its files back to what the state has settled. */
    public static ResultFolder open(Path folder, SettlementState state) {
        if (!canResume(folder, state)) {
            throw new InputException(
                    folder.toString(),
                    0,
                    "Some result files are missing, or shorter than when the run stopped.",
                    "Put them back, or start again in an empty folder.");
        }
        try {
            Files.createDirectories(folder);
            double earlierSeconds = state.run() == null ? 0 : earlierSeconds(folder);
            if (!state.finished()) {
                Files.deleteIfExists(folder.resolve(ResultJson.SUMMARY));
            }
            Set<String> files = new LinkedHashSet<>(appended(folder));
            files.addAll(state.fileLengths().keySet());
            for (String file : files) {
                truncate(folder.resolve(file), state.length(file));
            }
            return new ResultFolder(folder, earlierSeconds);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** Whether the folder still has all that the state has settled. */
    public static boolean canResume(Path folder, SettlementState state) {
        return state.fileLengths().keySet().stream()
                .allMatch(file -> folder.resolve(file).toFile().length() >= state.length(file));
    }

    /**
     * The files of every run, and those of the run that the folder describes. A file that only some runs have, such as
     * storage.csv, is otherwise the user's own.
     */
    public static List<String> fileNames(Path folder) {
        return Stream.concat(REPLACED.stream(), appended(folder).stream()).toList();
    }

    private static List<String> appended(Path folder) {
        try {
            return SharedFiles.names(ResultJson.readRun(folder));
        } catch (InputException noRunIsDescribed) {
            return SharedFiles.names(SettledKinds.IN_EVERY_RUN);
        }
    }

    public static boolean holdsResults(Path folder) {
        return fileNames(folder).stream().anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    /** Deletes the result files, and nothing else. */
    public static void clear(Path folder) {
        try {
            for (String name : fileNames(folder)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    public void write(List<FileWrite> writes) {
        for (FileWrite write : writes) {
            if (write.offset() == 0 && Files.exists(folder.resolve(write.file()))) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "The folder holds a " + write.file()
                                + " that is no run's, and this run has a file of that name.",
                        "Move it, or choose another folder.");
            }
        }
        for (FileWrite write : writes) {
            Path path = folder.resolve(write.file());
            try {
                FileChannel channel = channels.get(write.file());
                if (channel == null) {
                    channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    channels.put(write.file(), channel);
                }
                unsynced.add(write.file());
                writeFully(channel, write.offset(), write.bytes());
            } catch (IOException e) {
                throw failure(path, e);
            }
        }
    }

    /** Puts all that was written on the disk, and then the state's totals: the summary, if the run has ended. */
    public void sync(SettlementState state) {
        RunDescription run = state.run();
        if (run == null) {
            return;
        }
        try {
            for (Map.Entry<String, FileChannel> open : channels.entrySet()) {
                if (unsynced.remove(open.getKey())) {
                    open.getValue().force(false);
                }
            }
            Path target = folder.resolve(state.finished() ? ResultJson.SUMMARY : ResultJson.PROGRESS);
            if (!state.finished() || !Files.exists(target)) {
                double seconds = Math.rint(1e3 * earlierSeconds + (System.nanoTime() - openedNanos) / 1e6) / 1e3;
                RunLayout layout = new RunLayout(run, SettledKinds.ALL);
                RunSummary summary = Summaries.of(layout, state.totals(), state.finished(), seconds);
                replace(target, ResultJson.text(StoredSummary.of(summary)));
            }
            if (state.finished()) {
                Files.deleteIfExists(folder.resolve(ResultJson.PROGRESS));
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    @Override
    public void close() {
        try {
            for (FileChannel channel : channels.values()) {
                channel.close();
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private void replace(Path target, String text) throws IOException {
        Path draft = folder.resolve(DRAFT);
        try (FileChannel channel = FileChannel.open(
                draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            writeFully(channel, 0, text.getBytes(StandardCharsets.UTF_8));
            channel.force(false);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void writeFully(FileChannel channel, long offset, byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer, offset + buffer.position());
        }
    }

    private static void truncate(Path file, long length) throws IOException {
        if (length == 0) {
            Files.deleteIfExists(file);
            return;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.truncate(length);
        }
    }

    private static double earlierSeconds(Path folder) {
        boolean isKnown =
                Files.exists(folder.resolve(ResultJson.PROGRESS)) || Files.exists(folder.resolve(ResultJson.SUMMARY));
        return isKnown ? RunSummary.read(folder).wallSeconds() : 0;
    }

    private static UncheckedIOException failure(Path path, IOException cause) {
        return new UncheckedIOException(
                "Cannot write " + path + " (" + FailureText.fileReason(cause)
                        + "). Check its disk's space and its permissions, then resume.",
                cause);
    }
}
