package io.windlass.importer.powsybl;

import io.windlass.input.TextFile;
import io.windlass.input.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The grid files in a file, a folder or an archive. Archives are unpacked in memory, so no name in one is ever written to. */
final class GridFiles {
    static final String RAW = "raw";
    static final String UCTE = "uct|ucte";
    static final String XML = "xml|xiidm|iidm|rdf";
    private static final String COMPRESSED = "gz|bz2|xz|zst";

    private static final Pattern WANTED =
            Pattern.compile("(?is)(?!\\.).*\\.(" + RAW + "|" + UCTE + "|" + XML + "|zip)(\\.(" + COMPRESSED + "))?");
    /** By extension, how such a file begins. */
    private static final Map<String, Pattern> BEGINNINGS = Map.of(
            "zip", Pattern.compile("PK\\x03\\x04"),
            "xml", Pattern.compile("\\s*<(\\?xml|(\\w+:)?(network|RDF)\\b)"),
            "uct", Pattern.compile("\\s*##[CN]\\b"),
            "raw", Pattern.compile("\\s*(@!.*\\s+)?0[ ,]+\\d+(\\.\\d*)?[ ,]+(29|3\\d)\\b"));

    private static final int BEGINNING_BYTES = 500;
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
        if (Files.isRegularFile(source)) {
            return isWanted(source.toString())
                            || !guessedExtension(beginning(source)).isEmpty()
                    ? List.of(source)
                    : List.of();
        }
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

    private static byte[] beginning(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(BEGINNING_BYTES);
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
    }

    /** Empty if the bytes begin as no grid does. */
    static String guessedExtension(byte[] bytes) {
        String text = new String(bytes, 0, Math.min(bytes.length, BEGINNING_BYTES), StandardCharsets.UTF_8)
                .replace("\ufeff", "");
        return BEGINNINGS.entrySet().stream()
                .filter(each -> each.getValue().matcher(text).lookingAt())
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }

    /** A hidden file is not, such as those that macOS adds to an archive. */
    static boolean isWanted(String path) {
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
        if (!file.hasFormat("zip|" + COMPRESSED)) {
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
            if (archive.hasFormat(COMPRESSED)) {
                try (InputStream plain = new CompressorStreamFactory(true)
                        .createCompressorInputStream(new ByteArrayInputStream(archive.bytes()))) {
                    add(archive.name().replaceFirst("\\.\\w+$", ""), plain, depth);
                }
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
