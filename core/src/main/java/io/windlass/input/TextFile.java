package io.windlass.input;

import io.windlass.output.FailureText;
import io.windlass.workbook.Workbook;
import io.windlass.workbook.WorkbookException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Decodes a text file however it was saved: gzipped or not, UTF-8, UTF-16 or Windows-1252, with any line ends. */
public final class TextFile {
    private static final int SAMPLE_BYTES = 1 << 18;

    private TextFile() {}

    /** The whole text, with {@code \n} for every line end. */
    public static String read(Path file, int maxCharacters) {
        return read(file, maxCharacters, () -> open(file));
    }

    /** The same for a file that is already in memory, such as a part of an archive. */
    public static String decode(Path file, byte[] bytes) {
        return read(file, bytes.length, () -> decoded(file, new ByteArrayInputStream(bytes)));
    }

    private interface Opening {
        Reader open() throws IOException;
    }

    private static String read(Path file, int maxCharacters, Opening opening) {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 14];
        try (Reader reader = opening.open()) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > maxCharacters) {
                    throw tooLarge(file, maxCharacters);
                }
            }
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    /** A table's text: that of the sheet which {@link #sheetOf} gave, or of the file if that was null. */
    static Reader open(Path file, @Nullable String sheet) throws IOException {
        return sheet == null ? open(file) : new Workbook(file, Limits.WORKBOOK_BYTES).open(sheet);
    }

    /**
     * The sheet that holds a table; null unless the file is a workbook.
     *
     * @param column one that the table has; null for a table of times
     */
    static @Nullable String sheetOf(Path file, @Nullable String stated, @Nullable String column) {
        if (!Workbook.isArchive(file)) {
            if (stated != null && Files.isRegularFile(file)) {
                throw new InputException(
                        file.toString(),
                        0,
                        "A sheet is named, but this is not an .xlsx workbook.",
                        "Remove the key sheet, or save the file as .xlsx.");
            }
            return null;
        }
        try {
            return stated != null ? stated : new Workbook(file, Limits.WORKBOOK_BYTES).findSheet(column);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    /** The text without its byte-order mark. Line ends are left as they are. */
    static Reader open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file.toString(), 0, "This is a folder or a device, not a file.", "Name a file.");
        }
        return decoded(file, Files.newInputStream(file));
    }

    private static Reader decoded(Path file, InputStream stored) throws IOException {
        InputStream bytes = new BufferedInputStream(stored);
        try {
            if (startsWith(peek(bytes, 2), 0x1f, 0x8b)) {
                bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16));
            }
            byte[] sample = peek(bytes, SAMPLE_BYTES);
            if (startsWith(sample, 0xef, 0xbb, 0xbf)) {
                bytes.skipNBytes(3);
                return new InputStreamReader(bytes, StandardCharsets.UTF_8);
            }
            return new InputStreamReader(bytes, charsetOf(file, sample));
        } catch (IOException | InputException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Of the bytes as they are stored, in lower-case hexadecimal. */
    public static String sha256(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException failure) {
            throw unreadable(file, failure);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java runtime has SHA-256", impossible);
        }
    }

    static InputException tooLarge(Path file, long maxCharacters) {
        return new InputException(
                file.toString(),
                0,
                "The file is over the size limit of " + Words.count(maxCharacters, "character") + ".",
                "Check that it is the right file, or make it smaller.");
    }

    public static InputException unreadable(Path file, IOException failure) {
        String name = file.toString();
        if (failure instanceof WorkbookException fault) {
            return new InputException(name, 0, String.valueOf(fault.getMessage()), fault.remedy());
        }
        if (failure instanceof NoSuchFileException) {
            return new InputException(name, 0, "The file does not exist.", "Correct the path.");
        }
        if (failure instanceof AccessDeniedException) {
            return new InputException(name, 0, "The file may not be read.", "Check its permissions.");
        }
        String reason = FailureText.fileReason(failure);
        return new InputException(
                name, 0, "The file cannot be read: " + reason + ".", "Check that it is complete, or save it again.");
    }

    private static Charset charsetOf(Path file, byte[] sample) {
        if (startsWith(sample, 0xff, 0xfe, 0, 0) || startsWith(sample, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(sample, 0xff, 0xfe) || startsWith(sample, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16;
        }
        if (startsWith(sample, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(
                    file.toString(),
                    0,
                    "This is an .xls workbook, or one with a password.",
                    "Save it as .xlsx with no password, or as CSV.");
        }
        if (startsWith(sample, 'P', 'K', 3, 4)) {
            throw new InputException(
                    file.toString(), 0, "This is a workbook or a zip archive.", "Save it as plain text, or unpack it.");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < sample.length; i++) {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sample.length / 4 && Math.min(zeros[0], zeros[1]) <= sample.length / 64) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (zeros[0] + zeros[1] > 0) {
            throw new InputException(file.toString(), 0, "This is not a text file.", "Save it as plain text.");
        }
        boolean isUtf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false)
                .isError();
        return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    private static byte[] peek(InputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] sample = bytes.readNBytes(count);
        bytes.reset();
        return sample;
    }

    private static boolean startsWith(byte[] sample, int... marks) {
        for (int i = 0; i < marks.length; i++) {
            if (i >= sample.length || (sample[i] & 0xff) != marks[i]) {
                return false;
            }
        }
        return true;
    }
}
