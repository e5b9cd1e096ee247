package io.windlass.importer.powsybl;

import io.windlass.input.TextFile;
import io.windlass.input.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The grid files in a file, a folder or an archive. Archives are unpacked in memory, so no name in one is ever written to. */
final class GridFiles {
    static final String RAW = "raw";
    static final String UCTE = "uct|ucte";
    static final String XML = "xml|xiidm|iidm";

    private static final Pattern WANTED =
            Pattern.compile("(?is)(?!\\.).*\\.(" + RAW + "|" + UCTE + "|" + XML + "|zip)(\\.gz)?");
    /** Of folders in a folder, and of archives in an archive. */
    private static final int DEPTH = 3;

    private final long mostBytes;
    private final List<GridFile> files = new ArrayList<>();
    private long bytesRead;

    private GridFiles(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    static boolean holdsAny(Path source) {
        return !paths(source).isEmpty();
    }

    /** @param mostBytes unpacked, and in all */
    static List<GridFile> read(Path source, long mostBytes) {
        GridFiles all = new GridFiles(mostBytes);
        for (Path path : paths(source)) {
            try (InputStream bytes = Files.newInputStream(path)) {
                all.add(path.toString(), bytes, 0);
            } catch (IOException failure) {
                throw TextFile.unreadable(path, failure);
            }
        }
        return all.files;
    }

    private static List<Path> paths(Path source) {
        try (Stream<Path> paths = Files.walk(source, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> Files.isRegularFile(path) && isWanted(path.toString()))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw TextFile.unreadable(source, failure);
        } catch (UncheckedIOException failure) {
            throw TextFile.unreadable(source, Objects.requireNonNull(failure.getCause()));
        }
    }

    /** A hidden file is not, such as those that macOS adds to an archive. */
    private static boolean isWanted(String path) {
        return WANTED.matcher(path.replaceFirst("(?s).*[/\\\\]", "")).matches();
    }

    /** Returns the file as it is stored. */
    private GridFile add(String name, InputStream stream, int depth) throws IOException {
        GridFile file = new GridFile(name, stream.readNBytes((int) (mostBytes - bytesRead + 1)));
        bytesRead += file.bytes().length;
        if (bytesRead > mostBytes) {
            throw file.error(
                    0,
                    "Unpacked, the source is over the limit of " + Words.count(mostBytes, "byte") + ".",
                    "Leave out the profiles DL, DY and SV, or give Java more memory with WINDLASS_JAVA_OPTS=-Xmx16g.");
        }
        if (!file.hasExtension("zip|gz")) {
            files.add(file);
        } else if (depth > DEPTH) {
            throw file.error(0, "Archives lie within each other too deeply.", "Unpack them.");
        } else {
            unpack(file, depth + 1);
        }
        return file;
    }

    private void unpack(GridFile archive, int depth) {
        try {
            if (archive.hasExtension("gz")) {
                add(
                        archive.name().replaceFirst("...$", ""),
                        new GZIPInputStream(new ByteArrayInputStream(archive.bytes())),
                        depth);
            } else {
                unzip(archive, depth);
            }
        } catch (IOException failure) {
            throw archive.error(
                    0, "The archive is damaged, cut off or locked with a password.", "Copy it again, or unpack it.");
        }
    }

    private void unzip(GridFile archive, int depth) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive.bytes()))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (isWanted(entry.getName())) {
                    CRC32 checksum = new CRC32();
                    checksum.update(add(archive.name() + "/" + entry.getName(), zip.getInputStream(entry), depth)
                            .bytes());
                    if (checksum.getValue() != entry.getCrc()) {
                        throw new IOException("wrong checksum");
                    }
                }
            }
        }
    }
}
