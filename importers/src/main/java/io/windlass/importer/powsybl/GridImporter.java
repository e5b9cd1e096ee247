package io.windlass.importer.powsybl;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ValidationLevel;
import com.powsybl.iidm.serde.NetworkSerDe;
import io.windlass.importer.draft.Importer;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.GridConversion;
import io.windlass.importer.iidm.SourceGrid;
import io.windlass.importer.raw.RawGrid;
import io.windlass.input.Words;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;

/** A grid in PSS/E RAW, CGMES, UCTE-DEF or XIIDM: a file, or a folder or an archive that holds one grid. */
public final class GridImporter implements Importer {
    private static final long MOST_BYTES = 2_000_000_000L;
    /** PowSyBl needs several times a model's size. */
    private static final int HEAP_PER_BYTE = 6;

    private static final Pattern XIIDM = Pattern.compile(".*/schema/iidm/(?:equipment/)?1_(\\d{1,4})");

    @Override
    public String wanted() {
        return "a grid in PSS/E RAW (.raw), UCTE (.uct), XIIDM (.xiidm) or CGMES (a folder or a .zip)";
    }

    @Override
    public boolean recognises(Path source) {
        return GridFiles.holdsAny(source);
    }

    @Override
    public void read(Path source, StudyDraft study) {
        GridFile whole = new GridFile(source.toString(), new byte[0]);
        Map<String, Supplier<SourceGrid>> grids = new LinkedHashMap<>();
        CgmesContents contents = new CgmesContents();
        List<CgmesContents.Part> parts = new ArrayList<>();
        for (GridFile file :
                GridFiles.read(source, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE))) {
            if (file.hasFormat(GridFiles.RAW)) {
                grids.put(
                        file.name(), () -> file.attempt(() -> RawGrid.read(file.name(), file.text(), study), () -> 0));
            } else if (file.hasFormat(GridFiles.UCTE)) {
                grids.put(file.name(), () -> UcteGrid.read(file, study));
            } else {
                CgmesContents.Part part = contents.new Part(XmlScan.inUtf8(file));
                QName root = XmlScan.read(part.file(), part);
                Matcher xiidm = XIIDM.matcher(root.getNamespaceURI());
                if (xiidm.matches()) {
                    grids.put(file.name(), () -> readXiidm(part.file(), Integer.parseInt(xiidm.group(1)), study));
                } else if (root.getNamespaceURI().equals(CgmesContents.RDF)) {
                    parts.add(part);
                    grids.put("a CGMES model", () -> CgmesGrid.read(whole, contents, parts, study));
                }
            }
        }
        if (grids.isEmpty()) {
            throw whole.error(0, "It holds no grid that Windlass can import.", "Give " + wanted() + ".");
        }
        if (grids.size() > 1) {
            throw whole.error(0, "It holds several grids: " + Words.list(grids.keySet()) + ".", "Give one of them.");
        }
        SourceGrid grid = grids.values().iterator().next().get();
        if (grid.network().getBusBreakerView().getBusStream().noneMatch(bus -> bus.getConnectedTerminalCount() > 0)) {
            throw whole.error(0, "The grid has no bus with anything connected to it.", "Export it again.");
        }
        GridConversion.write(grid, study);
    }

    private static SourceGrid readXiidm(GridFile file, int minorVersion, StudyDraft study) {
        String newest = "1." + XiidmDowngrade.NEWEST_MINOR_VERSION;
        if (minorVersion > XiidmDowngrade.NEWEST_MINOR_VERSION) {
            throw file.error(
                    0,
                    "The file has XIIDM version 1." + minorVersion + ", and Windlass reads up to " + newest + ".",
                    "Export it with the parameter iidm.export.xml.version set to " + newest + ".");
        }
        byte[] readable =
                minorVersion > XiidmDowngrade.READ_MINOR_VERSION ? XiidmDowngrade.rewrite(file, study) : file.bytes();
        Network network = file.attempt(() -> NetworkSerDe.read(new ByteArrayInputStream(readable)), () -> 0);
        if (network.runValidationChecks(false) != ValidationLevel.STEADY_STATE_HYPOTHESIS) {
            throw file.error(
                    0,
                    "The file holds equipment only, without all its loads, outputs and tap positions.",
                    "Export a grid that a load flow can run on.");
        }
        GridConversion.startAtCaseDate(network, study);
        return new SourceGrid(network, true);
    }
}
