package io.windlass.importer.raw;

import io.windlass.input.InputException;
import io.windlass.input.Range;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line of a RAW file. Commas or blanks part its fields, and a field that is empty or missing has its default. */
record RawRecord(String file, int line, List<String> fields) {
    private static final Pattern FIELD = Pattern.compile("\\s*(?:'([^']*)'|\"([^\"]*)\"|([^\\s,/]*))\\s*,?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    /** What follows a slash is a comment. */
    static RawRecord parse(String file, int line, String text) {
        List<String> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(text);
        while (field.lookingAt() && !field.group().isBlank()) {
            fields.add(field.group(field.group(1) != null ? 1 : field.group(2) != null ? 2 : 3)
                    .strip());
            field.region(field.end(), text.length());
        }
        return new RawRecord(file, line, fields);
    }

    String text(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    boolean isNumber(int index) {
        return NUMBER.matcher(text(index)).matches();
    }

    /** @param name the field's, in the format's manual */
    double number(int index, String name, Range range, double fallback) {
        if (text(index).isEmpty() && !Double.isNaN(fallback)) {
            return fallback;
        }
        double number = isNumber(index) ? Double.parseDouble(text(index).replaceFirst("[dD]", "e")) : Double.NaN;
        if (!range.contains(number)) {
            throw mismatch(index, name, range.description());
        }
        return number;
    }

    double number(int index, String name, double fallback) {
        return number(index, name, Range.ANY, fallback);
    }

    /** One that has no default. */
    double number(int index, String name) {
        return number(index, name, Double.NaN);
    }

    int code(int index, String name, int lowest, int highest, int fallback) {
        Range range = new Range(lowest, highest, "a whole number from " + lowest + " to " + highest);
        double number = number(index, name, range, fallback < lowest ? Double.NaN : fallback);
        if (number != Math.rint(number)) {
            throw mismatch(index, name, range.description());
        }
        return (int) number;
    }

    /** Three ratings in a row, each 0 for no limit. */
    double[] ratingsMw(int first) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> number(first + i, "rating " + (i + 1), Range.NOT_NEGATIVE, 0))
                .toArray();
    }

    private InputException mismatch(int index, String name, String wanted) {
        String found = text(index).isEmpty() ? "is missing" : "is " + Words.quote(text(index));
        return error(
                "Field " + (index + 1) + ", " + name + ", " + found + ".",
                "Give " + wanted + ", and check the version in the file's first line.");
    }

    InputException error(String cause, String remedy) {
        return new InputException(file, line, cause, remedy);
    }
}
