package io.windlass.importer.raw;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.psse.converter.PsseImporter;
import io.windlass.importer.raw.RawSections.Section;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What PowSyBl is given: a text of version 33, with only the fields that a DC study uses. Given the file itself, it would
 * refuse several versions and faults in voltage control, and pass over bad numbers and switching devices without a word.
 */
final class RawExcerpt {
    private static final List<Section> SECTIONS = List.of(
            Section.BUS,
            Section.LOAD,
            Section.FIXED_SHUNT,
            Section.GENERATOR,
            Section.BRANCH,
            Section.TRANSFORMER,
            Section.AREA,
            Section.TWO_TERMINAL_DC,
            Section.VSC_DC);

    private final double baseMva;
    private final Map<Section, StringBuilder> texts = new EnumMap<>(Section.class);
    private final List<Consumer<Network>> amendments = new ArrayList<>();

    RawExcerpt(double baseMva) {
        this.baseMva = baseMva;
        SECTIONS.forEach(section -> texts.put(section, new StringBuilder()));
    }

    /** An element's identifier: the number of its line, which no other has. */
    static String id(RawRecord record) {
        return Integer.toString(record.line());
    }

    void add(Section section, Object... fields) {
        Objects.requireNonNull(texts.get(section))
                .append(Stream.of(fields)
                        .map(field -> field instanceof String text ? "'" + text + "'" : field.toString())
                        .collect(Collectors.joining(",", "", "\n")));
    }

    /** For what the excerpt cannot say, such as a name. */
    void afterwards(Consumer<Network> amendment) {
        amendments.add(amendment);
    }

    Network convert() {
        String text = String.join("0\n", texts.values()) + "0\nQ\n";
        ReadOnlyMemDataSource files = new ReadOnlyMemDataSource("grid");
        files.putData("grid.raw", ("0," + baseMva + ",33,0,0,50\n\n\n" + text).getBytes(StandardCharsets.UTF_8));
        Network network = new PsseImporter().importData(files, NetworkFactory.findDefault(), new Properties());
        amendments.forEach(amendment -> amendment.accept(network));
        return network;
    }
}
