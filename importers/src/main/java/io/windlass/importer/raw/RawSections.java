package io.windlass.importer.raw;

import io.windlass.input.Range;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A RAW file's records by section. Only their order says which section is which, and it depends on the version. */
final class RawSections {
    private static final int OLDEST_VERSION = 29;
    private static final int NEWEST_VERSION = 35;
    private static final String SAVE_AGAIN = "Save the case again, as a RAW file of version 33, 34 or 35.";
    private static final Pattern VERSION_IN_COMMENT = Pattern.compile("(?i)PSS[^-\\s]*E-(\\d\\d)");

    /** In the file's order, with the first and the last version that have them there. */
    enum Section {
        SYSTEM_WIDE(34, 35),
        BUS(29, 35),
        LOAD(29, 35),
        FIXED_SHUNT(31, 35),
        GENERATOR(29, 35),
        BRANCH(29, 35),
        SWITCHING_DEVICE(34, 35),
        TRANSFORMER(29, 35),
        AREA(29, 35),
        TWO_TERMINAL_DC(29, 35),
        VSC_DC(29, 35),
        SWITCHED_SHUNT(29, 30),
        IMPEDANCE_CORRECTION(29, 35),
        MULTI_TERMINAL_DC(29, 35),
        MULTI_SECTION_LINE(29, 35),
        ZONE(29, 35),
        INTER_AREA_TRANSFER(29, 35),
        OWNER(29, 35),
        FACTS(29, 35),
        LATER_SWITCHED_SHUNT(31, 35),
        GNE(32, 35),
        INDUCTION_MACHINE(33, 35),
        SUBSTATION(34, 35);

        private final int first;
        private final int last;

        Section(int first, int last) {
            this.first = first;
            this.last = last;
        }

        private String words() {
            return name().replace("LATER_", "").replace('_', ' ').toLowerCase(Locale.ROOT) + " data";
        }
    }

    private final List<RawRecord> lines = new ArrayList<>();
    private final Map<Section, List<List<RawRecord>>> sections = new EnumMap<>(Section.class);
    private final RawRecord header;
    private final int version;
    private int next;

    RawSections(String file, String text) {
        List<String> all =
                text.replace('\u001a', ' ').replace('\u00a0', ' ').lines().toList();
        int first = 0;
        while (first < all.size() && (all.get(first).isBlank() || isComment(all.get(first)))) {
            first++;
        }
        header = RawRecord.parse(file, first + 1, first < all.size() ? all.get(first) : "");
        if (!header.isNumber(0)) {
            throw header.error("The file does not begin as a PSS/E RAW file does, with IC, SBASE and REV.", SAVE_AGAIN);
        }
        if (header.number(0, "IC") != 0) {
            throw header.error("IC is not 0, so the file holds only changes to another case.", "Save the whole case.");
        }
        // Two lines of free text follow the header.
        for (int i = first + 3; i < all.size(); i++) {
            RawRecord record = RawRecord.parse(file, i + 1, all.get(i));
            if (!isComment(all.get(i)) && !record.fields().isEmpty()) {
                lines.add(record);
            }
        }
        version = version(all.get(first));
        Stream.of(Section.values()).filter(this::hasSection).forEach(this::read);
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("@!");
    }

    /** Old files name their version only in a comment, or not at all. Their buses have 11 fields. */
    private int version(String headerText) {
        Matcher comment = VERSION_IN_COMMENT.matcher(headerText);
        int guess = !lines.isEmpty() && lines.get(0).fields().size() == 11 ? 30 : 33;
        int stated = (int) header.number(2, "REV", comment.find() ? Integer.parseInt(comment.group(1)) : guess);
        if (stated < OLDEST_VERSION || stated > NEWEST_VERSION) {
            throw header.error(
                    "The file has version " + stated + ", and Windlass reads " + OLDEST_VERSION + " to "
                            + NEWEST_VERSION + ".",
                    SAVE_AGAIN);
        }
        return stated;
    }

    /** Some programs leave out the system-wide data, whose lines begin with a word. */
    private boolean hasSection(Section section) {
        boolean beginsWithBus = !lines.isEmpty() && lines.get(0).isNumber(0) && !endsSection(lines.get(0));
        return section.first <= version
                && version <= section.last
                && !(section == Section.SYSTEM_WIDE && beginsWithBus);
    }

    private void read(Section section) {
        List<List<RawRecord>> elements = new ArrayList<>();
        sections.put(section, elements);
        // Many programs stop after the FACTS devices, with no Q.
        if (next == lines.size() && section.compareTo(Section.FACTS) > 0) {
            return;
        }
        while (!take(section).text(0).equalsIgnoreCase("Q")) {
            RawRecord first = lines.get(next - 1);
            if (endsSection(first)) {
                return;
            }
            List<RawRecord> element = new ArrayList<>(List.of(first));
            while (element.size() < length(section, first)) {
                element.add(take(section));
            }
            elements.add(element);
        }
        // The Q ends every later section too.
        next--;
    }

    private static boolean endsSection(RawRecord record) {
        return record.text(0).equals("0");
    }

    /** The lines of an element. Sections whose elements are not read count each line as one. */
    private static int length(Section section, RawRecord first) {
        return switch (section) {
            case TRANSFORMER -> first.text(2).matches("0?") ? 4 : 5;
            case TWO_TERMINAL_DC, VSC_DC -> 3;
            default -> 1;
        };
    }

    private RawRecord take(Section section) {
        if (next == lines.size()) {
            throw (lines.isEmpty() ? header : lines.get(next - 1))
                    .error(
                            "The file ends within its " + section.words() + ", so it seems to be cut off.",
                            "Copy or save it again. If it is whole, end it with a line that holds Q.");
        }
        return lines.get(next++);
    }

    int version() {
        return version;
    }

    double baseMva() {
        return header.number(1, "SBASE", Range.POSITIVE, 100);
    }

    /** Each with its lines. */
    List<List<RawRecord>> elements(Section section) {
        return sections.getOrDefault(section, List.of());
    }

    /** The first line of each element. */
    List<RawRecord> records(Section section) {
        return elements(section).stream().map(element -> element.get(0)).toList();
    }
}
