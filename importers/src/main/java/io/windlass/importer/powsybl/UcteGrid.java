package io.windlass.importer.powsybl;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.ucte.converter.UcteImporter;
import com.powsybl.ucte.network.io.UcteReader;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.SourceGrid;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** A file in UCTE-DEF, whose fields are fixed columns. */
final class UcteGrid {
    /** By block, the columns at which a record may end, up to its last number. */
    private static final Map<String, Set<Integer>> FIELD_ENDS = Map.of(
            "##Z", Set.of(64, 72, 80, 88, 96, 102, 110, 118, 126, 128),
            "##L", Set.of(44, 51),
            "##T", Set.of(69, 76),
            "##R", Set.of(32, 38, 57, 63, 68));

    private static final Map<String, String> FUELS = Map.of("C", "coal", "G", "gas", "L", "lignite", "O", "oil");

    private UcteGrid() {}

    static SourceGrid read(GridFile file, StudyDraft study) {
        String text = file.text().replace("\u001a", "");
        requireWhole(file, text, study);
        // PowSyBl's importer does not say at which line it fails, so its reader goes first.
        LineNumberReader lines = new LineNumberReader(new StringReader(text));
        file.attempt(() -> parse(lines), lines::getLineNumber);
        ReadOnlyMemDataSource files = new ReadOnlyMemDataSource("grid");
        files.putData("grid.uct", text.getBytes(Charset.defaultCharset()));
        Network network = file.attempt(
                () -> new UcteImporter().importData(files, NetworkFactory.findDefault(), new Properties()), () -> 0);
        network.getBusBreakerView().getBusStream().forEach(bus -> name(bus, bus.getId(), "geographicalName"));
        network.getBranchStream().forEach(branch -> name(branch, branch.getId(), "elementName"));
        network.getDanglingLineStream().forEach(line -> name(line, line.getId(), "elementName"));
        network.getGeneratorStream().forEach(unit -> {
            unit.setName(
                    unit.getTerminal().getBusBreakerView().getConnectableBus().getNameOrId());
            Optional.ofNullable(FUELS.get(unit.getProperty("powerPlantType", "")))
                    .ifPresent(fuel -> unit.setProperty(SourceGrid.FUEL, fuel));
        });
        return new SourceGrid(network, true);
    }

    private static Object parse(LineNumberReader lines) {
        try {
            return new UcteReader().read(lines, ReportNode.NO_OP);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void name(Identifiable<?> element, String code, String property) {
        element.setName((code + " " + element.getProperty(property, "")).strip().replaceAll(" +", " "));
    }

    /** The format has no mark at its end, so a cut shows only in a short record or a missing block. */
    private static void requireWhole(GridFile file, String text, StudyDraft study) {
        List<String> lines = text.lines().toList();
        Set<String> blocks = new HashSet<>();
        String block = "";
        for (String line : lines) {
            if (line.startsWith("##")) {
                block = line.startsWith("##TT") ? "##TT" : line.substring(0, Math.min(3, line.length()));
                blocks.add(block);
            } else if (block.equals("##TT") && !line.isBlank()) {
                study.leaveOut("The tables of taps in the block ##TT. The block ##R holds");
            }
        }
        if (!blocks.contains("##N")) {
            throw file.error(
                    0,
                    "There is no block ##N, so this is not a grid in UCTE-DEF, or it is cut off.",
                    "Copy or export the file again.");
        }
        String last = lines.get(lines.size() - 1);
        boolean isMidRecord = !text.endsWith("\n") && !last.isBlank() && !last.startsWith("##") && isShort(last, block);
        if (isMidRecord || !(blocks.contains("##L") || blocks.contains("##T"))) {
            throw file.error(
                    lines.size(),
                    "The file ends " + (isMidRecord ? "within a record" : "before its lines")
                            + ", so it seems to be cut off.",
                    "Copy or export it again.");
        }
        if (!blocks.containsAll(List.of("##T", "##R"))) {
            study.assume("The file is whole, although it has no block "
                    + (blocks.contains("##T") ? "##R of taps" : "##T of transformers"));
        }
    }

    /** Whether the record stops before a field that it must have, or within a number. */
    private static boolean isShort(String record, String block) {
        Set<Integer> ends = FIELD_ENDS.get(block);
        return ends != null && record.length() < Collections.max(ends) && !ends.contains(record.length());
    }
}
