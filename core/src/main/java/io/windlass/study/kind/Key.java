package io.windlass.study.kind;

import io.windlass.input.Range;
import io.windlass.input.Setting;
import java.util.List;
import java.util.function.Function;

/**
 * A key of a study, declared once for the reader and for the published schema.
 *
 * @param range of a number
 * @param wanted what to give if it is missing; empty for a key that may be left out
 * @param children the keys of a section, or of each entry of a list
 */
public record Key<T>(
        String name,
        String meaning,
        Form form,
        Range range,
        String wanted,
        List<Key<?>> children,
        Function<Setting, T> reader) {

    public enum Form {
        TEXT,
        /** Text or a whole number, such as a time or an interval. */
        LABEL,
        LABELS,
        FLAG,
        INTEGER,
        /** One whole number, or a list of them. */
        ROWS,
        /** The same, or {@code all}. */
        BUSES,
        NUMBER,
        /** A number, {@code case} or {@code free}. */
        SETPOINT,
        /** A path, or a mapping with one: see {@link SeriesKeys}. */
        SERIES,
        /** A number, a repeating list or a series: see {@link StudyFiles#perElement}. */
        VARYING,
        DURATION,
        CHOICE,
        SECTION,
        LIST,
        /** A list, where the word {@code case} may stand for the case's own entries. */
        LIST_OR_CASE
    }

    /** A key whose value the caller makes sense of. */
    public static Key<Setting> of(String name, Form form, String meaning) {
        return plain(name, meaning, form, Range.ANY, setting -> setting);
    }

    public static Key<Boolean> flag(String name, boolean fallback, String meaning) {
        return plain(name, meaning, Form.FLAG, Range.ANY, setting -> setting.flag(fallback));
    }

    public static Key<Integer> integer(String name, int fallback, int lowest, int limit, String meaning) {
        Range range = new Range(lowest, limit, "");
        return plain(name, meaning, Form.INTEGER, range, setting -> setting.integer(fallback, lowest, limit));
    }

    public static Key<Double> number(String name, double fallback, Range range, String meaning) {
        return plain(name, meaning, Form.NUMBER, range, setting -> setting.number(fallback, range));
    }

    public static <E extends Enum<E>> Key<E> choice(String name, E fallback, String meaning) {
        return plain(name, meaning, Form.CHOICE, Range.ANY, setting -> setting.choice(fallback));
    }

    public static Key<Setting> varying(String name, Range range, String meaning) {
        return plain(name, meaning, Form.VARYING, range, setting -> setting);
    }

    /** Several kinds may each declare keys in a section, or a list, of the same name. */
    public static Key<Setting> section(String name, Key<?>... keys) {
        return new Key<>(name, "", Form.SECTION, Range.ANY, "", List.of(keys), setting -> setting);
    }

    public static Key<List<Setting>> list(String name, String meaning, Key<?>... keys) {
        return new Key<>(name, meaning, Form.LIST, Range.ANY, "", List.of(keys), Setting::items);
    }

    public static Key<List<Setting>> listOrCase(String name, String meaning, Key<?>... keys) {
        return new Key<>(name, meaning, Form.LIST_OR_CASE, Range.ANY, "", List.of(keys), Setting::items);
    }

    private static <T> Key<T> plain(String name, String meaning, Form form, Range range, Function<Setting, T> reader) {
        return new Key<>(name, meaning, form, range, "", List.of(), reader);
    }

    /** With bounds that other keys set, for a key whose value the caller reads. */
    public Key<T> within(Range narrower) {
        return new Key<>(name, meaning, form, narrower, wanted, children, reader);
    }

    public Key<T> required(String whatToGive) {
        return new Key<>(name, meaning, form, range, whatToGive, children, reader);
    }

    /** Its place in a mapping. A section that is left out needs none of its keys, but an empty entry does. */
    public Setting in(Setting parent) {
        boolean isNeeded =
                !wanted.isEmpty() && (parent.isPresent() || parent.key().endsWith("]"));
        return isNeeded ? parent.get(name).required(wanted) : parent.get(name);
    }

    /** Its value, or its default once a fault has been noted. */
    public T read(Setting parent) {
        return reader.apply(in(parent));
    }
}
