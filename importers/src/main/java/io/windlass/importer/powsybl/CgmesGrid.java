package io.windlass.importer.powsybl;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.network.Terminal;
import io.windlass.importer.draft.StudyDraft;
import io.windlass.importer.iidm.GridConversion;
import io.windlass.importer.iidm.SourceGrid;
import io.windlass.input.InputException;
import io.windlass.input.InputProblem;
import io.windlass.input.TimeText;
import io.windlass.input.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** A CGMES model, of version 2.4.15 or 3.0, of one operator or of several. */
final class CgmesGrid {
    private CgmesGrid() {}

    /** @param source stands for the whole model in an error */
    static SourceGrid read(GridFile source, CgmesContents contents, List<CgmesContents.Part> parts, StudyDraft study) {
        contents.requireWhole(source);
        List<String> times = parts.stream()
                .filter(part -> part.hasProfile("SteadyStateHypothesis"))
                .map(CgmesContents.Part::time)
                .map(time -> Objects.toString(TimeText.parse(time), time))
                .distinct()
                .toList();
        if (times.size() > 1) {
            throw source.error(
                    0,
                    "The SSH files are for several times: " + Words.list(times) + ".",
                    "Keep the files of one time.");
        }
        if (times.isEmpty()) {
            study.leaveOut(
                    "Loads, outputs and the positions of switches and taps, as far as only an SSH file gives them. The source has none");
        }
        Optional<InputProblem> missing = contents.missingPart();
        Network network;
        try {
            network = source.attempt(() -> convert(parts), () -> 0);
        } catch (InputException failure) {
            throw missing.map(problem -> new InputException(List.of(problem))).orElse(failure);
        }
        missing.ifPresent(problem -> study.leaveOut("What depends on a file that the source lacks. " + problem.cause()
                + " " + problem.remedy().replaceFirst("\\.$", "")));
        GridConversion.startAtCaseDate(network, study);
        network.getHvdcLineStream().forEach(line -> {
            line.setMaxP(line.getActivePowerSetpoint());
            study.assume(GridConversion.SETPOINT_AS_CAPACITY, line.getNameOrId());
        });
        contents.equipment().forEach((id, label) -> {
            if (network.getIdentifiable(id) == null) {
                study.leaveOut(
                        "Equipment that lacks a node, lies within the boundary, or is of a kind that PowSyBl does not convert",
                        label);
            } else if (contents.outOfService().contains(id)
                    && network.getIdentifiable(id) instanceof Connectable<?> element
                    && element.getTerminals().stream().allMatch(Terminal::isConnected)) {
                study.assume(
                        "Equipment that is connected is in service, as in PowSyBl, although its inService is false",
                        label);
            }
        });
        return new SourceGrid(network, false);
    }

    private static Network convert(List<CgmesContents.Part> parts) {
        ReadOnlyMemDataSource files = new ReadOnlyMemDataSource("grid");
        Set<String> seen = new HashSet<>();
        for (CgmesContents.Part part : parts) {
            if (part.isNeeded() && seen.add(part.identity())) {
                files.putData(
                        seen.size() + "_" + part.subset() + ".xml", part.file().bytes());
            }
        }
        Properties options = new Properties();
        // Parting a model by operator goes by the files' names, and joins the parts in no fixed order.
        options.put(CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, "false");
        options.put(CgmesImport.STORE_CGMES_MODEL_AS_NETWORK_EXTENSION, "false");
        if (parts.stream().anyMatch(part -> part.hasProfile("GeographicalLocation"))) {
            options.put(CgmesImport.POST_PROCESSORS, "cgmesGLImport");
        }
        return new CgmesImport().importData(files, NetworkFactory.findDefault(), options);
    }
}
