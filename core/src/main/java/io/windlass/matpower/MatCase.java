package io.windlass.matpower;

import io.windlass.input.InputException;
import io.windlass.input.TextFile;
import io.windlass.input.Words;
import io.windlass.matpower.UnreadFields.Assignment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** A case in a MAT-file of version 5 to 7: one structure of any name, or the tables as variables of their own. */
final class MatCase implements CaseFields {
    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int COMPRESSED = 15;
    private static final String SAVE_AGAIN =
            "Load it in MATLAB or Octave, and write it with save('-v7', 'case.mat', 'mpc') or savecase.";

    private final String source;
    private final Map<String, Matrix> tables = new HashMap<>();
    private final Map<String, Assignment> unreadFields = new LinkedHashMap<>();
    private final LabelTables labels = new LabelTables();

    private MatCase(String source) {
        this.source = source;
    }

    static boolean isMatFile(Path file) {
        return Files.isRegularFile(file) && file.toString().matches("(?is).*\\.mat");
    }

    /** @param mostBytes the limit of the file's size, packed or unpacked */
    static MatCase read(Path file, int mostBytes) {
        MatCase read = new MatCase(file.toString());
        byte[] stored;
        try (InputStream bytes = Files.newInputStream(file)) {
            stored = read.within(mostBytes, bytes);
        } catch (IOException failure) {
            throw TextFile.unreadable(file, failure);
        }
        try (Mat5File variables = Mat5.newReader(Sources.wrap(read.unpacked(stored, mostBytes)))
                .disableSubsystemProcessing()
                .readMat()) {
            read.fieldsOfCase(variables).forEach(read::add);
        } catch (InputException explained) {
            throw explained;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError malformed) {
            // The library allocates whatever size a damaged array declares.
            throw read.error("The MAT-file is damaged or cut short.", "Copy or save it again.");
        }
        return read;
    }

    @Override
    public Optional<Matrix> field(String field) {
        return Optional.ofNullable(tables.get(field));
    }

    @Override
    public Map<String, Assignment> unreadFields() {
        return unreadFields;
    }

    @Override
    public LabelTables labels() {
        return labels;
    }

    /** The same file with no variable compressed, which the library would unpack without limit. */
    private byte[] unpacked(byte[] stored, int mostBytes) throws IOException {
        String header = new String(stored, 0, Math.min(stored.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        if (header.startsWith("MATLAB 7.3")) {
            throw error("This MAT-file is of version 7.3, which is HDF5.", SAVE_AGAIN);
        }
        if (header.length() < HEADER_BYTES || !(header.endsWith("IM") || header.endsWith("MI"))) {
            throw error("This is not a MAT-file of version 5 to 7.", SAVE_AGAIN);
        }
        ByteBuffer tags =
                ByteBuffer.wrap(stored).order(header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        plain.write(stored, 0, HEADER_BYTES);
        int at = HEADER_BYTES;
        while (at < stored.length) {
            int size = Objects.checkIndex(tags.getInt(at + Integer.BYTES), stored.length - at - TAG_BYTES + 1);
            if (tags.getInt(at) == COMPRESSED) {
                try (InputStream variable =
                        new InflaterInputStream(new ByteArrayInputStream(stored, at + TAG_BYTES, size))) {
                    plain.write(within(mostBytes - plain.size(), variable));
                }
            } else {
                plain.write(stored, at, TAG_BYTES + size);
            }
            at += TAG_BYTES + size;
        }
        return plain.toByteArray();
    }

    private byte[] within(int mostBytes, InputStream bytes) throws IOException {
        byte[] read = bytes.readNBytes(Math.max(mostBytes, 0));
        if (bytes.read() >= 0) {
            throw error("The MAT-file unpacks to more than the size limit of a case.", "Save only the case in it.");
        }
        return read;
    }

    private Map<String, Array> fieldsOfCase(Mat5File file) {
        Map<String, Array> variables = new LinkedHashMap<>();
        file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
        List<String> cases = variables.keySet().stream()
                .filter(name -> variables.get(name) instanceof Struct struct
                        && struct.getNumElements() == 1
                        && struct.getFieldNames().contains("bus"))
                .toList();
        if (cases.isEmpty() && variables.containsKey("bus")) {
            return variables;
        }
        if (cases.size() != 1 && !cases.contains("mpc")) {
            String found = cases.isEmpty()
                    ? "no case; its variables are "
                            + Words.list(variables.keySet().stream()
                                    .map(Words::quote)
                                    .toList())
                    : "several cases: " + Words.list(cases);
            throw error("The MAT-file holds " + found + ".", "Save one MATPOWER case in it, as mpc.");
        }
        Struct struct = file.getStruct(cases.contains("mpc") ? "mpc" : cases.get(0));
        Map<String, Array> fields = new LinkedHashMap<>();
        struct.getFieldNames().forEach(name -> fields.put(name, struct.get(name)));
        return fields;
    }

    private void add(String field, Array value) {
        if (USED.contains(field)) {
            tables.put(field, table(field, value));
        } else if (field.equals("version") && !Set.of("1", "2").contains(text(value))) {
            throw error(
                    "The case has format version " + Words.quote(text(value)) + ".",
                    "Save it in version 2 of MATPOWER's format.");
        } else if (value.getNumElements() > 0) {
            if (LabelTables.FIELDS.contains(field)) {
                labels.put(
                        field,
                        IntStream.range(0, value.getNumRows())
                                .mapToObj(row -> labelsOf(value, row))
                                .toList());
            }
            boolean isTable = value instanceof us.hebi.matlab.mat.types.Matrix && value.getNumElements() > 1;
            unreadFields.put(field, new Assignment(0, isTable));
        }
    }

    private Matrix table(String field, Array value) {
        if (value.getNumElements() == 0) {
            return Matrix.of(0, 0, new double[0]);
        }
        if (!(value instanceof us.hebi.matlab.mat.types.Matrix numbers) || value.getNumDimensions() != 2) {
            throw error("mpc." + field + " is not a table of numbers.", "Give it as a plain matrix.");
        }
        int columns = numbers.getNumCols();
        double[] values = Matrix.allocate((double) numbers.getNumRows() * columns);
        Arrays.setAll(values, i -> numbers.getDouble(i / columns, i % columns));
        return Matrix.of(numbers.getNumRows(), columns, values);
    }

    /** MATLAB stores a list of names as cells, and SciPy as the rows of a block of text. */
    private static List<String> labelsOf(Array value, int row) {
        if (value instanceof Cell cells) {
            return IntStream.range(0, cells.getNumCols())
                    .mapToObj(column -> text(cells.get(row, column)))
                    .toList();
        }
        return value instanceof Char block ? List.of(block.getRow(row).strip()) : List.of();
    }

    private static String text(Array value) {
        if (value.getNumElements() == 0) {
            return "";
        }
        if (value instanceof us.hebi.matlab.mat.types.Matrix number) {
            return Words.number(number.getDouble(0));
        }
        return value instanceof Char text ? text.getRow(0).strip() : "";
    }

    private InputException error(String cause, String remedy) {
        return new InputException(source, 0, cause, remedy);
    }
}
