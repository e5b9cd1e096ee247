package io.windlass.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Unpacks a workbook without keeping it, since the sizes that an archive declares need not be true. */
final class UnpackedSize {
    /** Far above a cell's 32,767 characters. The XML parser holds a text whole. */
    private static final int TEXT_BYTES = 8_000_000;

    private record Version(Path file, long bytes, FileTime modified, long limit) {}

    /** A table is opened several times in a row. */
    private static volatile @Nullable Version lastPassed;

    private UnpackedSize() {}

    static void require(Path file, ZipFile archive, long mostBytes) throws IOException {
        Version version =
                new Version(file.toAbsolutePath(), Files.size(file), Files.getLastModifiedTime(file), mostBytes);
        if (version.equals(lastPassed)) {
            return;
        }
        long total = 0;
        for (ZipEntry part : Collections.list(archive.entries())) {
            total += part.getSize();
            if (total > mostBytes) {
                throw new WorkbookException(
                        String.format(
                                Locale.ROOT, "The workbook unpacks to more than the limit of %,d bytes.", mostBytes),
                        "Check that it is the right file, or save the sheet as CSV.");
            }
            String name = part.getName().toLowerCase(Locale.ROOT);
            // Sheets are streamed, but the texts that they share and the styles are kept.
            boolean isKept = name.contains("sharedstrings") || name.contains("styles");
            if (isKept && part.getSize() > Runtime.getRuntime().maxMemory() / 4) {
                throw new WorkbookException(
                        "The workbook's texts unpack to " + (part.getSize() >> 20)
                                + " MB, too much for the heap limit.",
                        "Save the sheet as CSV, or raise the limit: WINDLASS_JAVA_OPTS=-Xmx"
                                + ((part.getSize() >> 28) + 2) + "g.");
            }
        }
        for (ZipEntry part : Collections.list(archive.entries())) {
            requireAsDeclared(archive, part);
        }
        lastPassed = version;
    }

    private static void requireAsDeclared(ZipFile archive, ZipEntry part) throws IOException {
        boolean isXml = part.getName().toLowerCase(Locale.ROOT).endsWith(".xml");
        byte[] buffer = new byte[1 << 16];
        CRC32 checksum = new CRC32();
        long size = 0;
        long sinceTag = 0;
        try (InputStream bytes = archive.getInputStream(part)) {
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                checksum.update(buffer, 0, count);
                size += count;
                int lastTag = count - 1;
                while (isXml && lastTag >= 0 && buffer[lastTag] != '<') {
                    lastTag--;
                }
                sinceTag = lastTag < 0 ? sinceTag + count : 0;
                if (size > part.getSize()) {
                    throw WorkbookException.damaged();
                }
                if (sinceTag > TEXT_BYTES) {
                    throw new WorkbookException(
                            String.format(
                                    Locale.ROOT,
                                    "A text in the workbook unpacks to more than the limit of %,d bytes.",
                                    TEXT_BYTES),
                            "Check that it is the right file.");
                }
            }
        }
        if (checksum.getValue() != part.getCrc()) {
            throw WorkbookException.damaged();
        }
    }
}
