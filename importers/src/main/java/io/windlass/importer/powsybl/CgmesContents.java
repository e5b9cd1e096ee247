package io.windlass.importer.powsybl;

import io.windlass.input.InputProblem;
import io.windlass.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What the files of a CGMES model define and refer to. PowSyBl passes over equipment whose nodes it cannot find. */
final class CgmesContents {
    static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    private static final String GIVE_ALL =
            "Put the model's EQ, TP and SSH files and its boundary files in one folder, zipped or not, and import the folder.";
    private static final Set<String> NEEDED_REFERENCES = Set.of(
            "Terminal.TopologicalNode",
            "Terminal.ConnectivityNode",
            "Terminal.ConductingEquipment",
            "VoltageLevel.BaseVoltage");
    private static final Set<String> EQUIPMENT = Set.of(
            "ACLineSegment",
            "SeriesCompensator",
            "EquivalentBranch",
            "PowerTransformer",
            "DCLineSegment",
            "SynchronousMachine",
            "AsynchronousMachine",
            "ExternalNetworkInjection",
            "EnergySource",
            "PowerElectronicsConnection",
            "EnergyConsumer",
            "ConformLoad",
            "NonConformLoad",
            "StationSupply");

    private final Set<String> defined = new HashSet<>();
    private final Map<String, InputProblem> references = new LinkedHashMap<>();
    private final Map<String, String> equipmentKinds = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> outOfService = new LinkedHashSet<>();
    private boolean hasNodes;

    /** Scans one file, of CGMES or not. */
    final class Part implements XmlScan.Visitor {
        private final GridFile file;
        private final List<String> profiles = new ArrayList<>();
        private String modelId = "";
        private String time = "";
        private String subject = "";

        Part(GridFile file) {
            this.file = file;
        }

        @Override
        public void start(XMLStreamReader xml) throws XMLStreamException {
            String kind = xml.getLocalName();
            String id = xml.getAttributeValue(RDF, "ID");
            String about = xml.getAttributeValue(RDF, "about");
            if (id != null || about != null) {
                subject = plain(id != null ? id : about);
                // A file of injections only adds to what a file of equipment defines.
                if (id != null || !hasProfile("SteadyStateHypothesis")) {
                    defined.add(subject);
                    if (EQUIPMENT.contains(kind)) {
                        equipmentKinds.put(subject, kind);
                    }
                }
            }
            if (NEEDED_REFERENCES.contains(kind)) {
                hasNodes |= kind.endsWith("Node");
                refer(xml);
            }
            switch (kind) {
                case "FullModel" -> modelId = subject;
                case "Model.scenarioTime" -> time = xml.getElementText().strip();
                case "Model.profile" -> profiles.add(xml.getElementText());
                case "IdentifiedObject.name" ->
                    names.putIfAbsent(subject, xml.getElementText().strip());
                case "Equipment.inService" -> noteStatus(xml.getElementText());
                default -> {}
            }
        }

        private void noteStatus(String isInService) {
            if (isInService.strip().equals("false")) {
                outOfService.add(subject);
            }
        }

        private void refer(XMLStreamReader xml) {
            String kind = xml.getLocalName().replaceFirst(".*\\.", "");
            references.computeIfAbsent(
                    plain(String.valueOf(xml.getAttributeValue(RDF, "resource"))),
                    target -> new InputProblem(
                            file.name(),
                            xml.getLocation().getLineNumber(),
                            "The " + kind + " " + Words.quote(target)
                                    + " is in none of the files, so a part of the model is missing. Most often that is the boundary set, EQ_BD and TP_BD.",
                            GIVE_ALL));
        }

        boolean hasProfile(String words) {
            return profiles.stream().anyMatch(profile -> profile.contains(words));
        }

        /** Diagrams and dynamics are large, and say nothing about flows. */
        boolean isNeeded() {
            return profiles.isEmpty()
                    || !profiles.stream().allMatch(profile -> profile.matches("(?s).*(DiagramLayout|Dynamics).*"));
        }

        /** The same for two copies of one file. */
        String identity() {
            return modelId.isEmpty() ? file.name() : modelId + profiles + Arrays.hashCode(file.bytes());
        }

        /** What PowSyBl looks for in a file's name, whatever the user has called it. */
        String subset() {
            String subset = hasProfile("Equipment")
                    ? "EQ"
                    : hasProfile("Topology")
                            ? "TP"
                            : hasProfile("SteadyState") ? "SSH" : hasProfile("StateVariables") ? "SV" : "GL";
            return hasProfile("Boundary") ? subset + "_BD" : subset;
        }

        GridFile file() {
            return file;
        }

        String time() {
            return time;
        }
    }

    /** As PowSyBl spells an identifier. */
    private static String plain(String id) {
        return id.strip().replaceFirst("^(.*#|urn:uuid:)?_?", "");
    }

    void requireWhole(GridFile source) {
        if (equipmentKinds.isEmpty() || !hasNodes) {
            throw source.error(
                    0,
                    equipmentKinds.isEmpty()
                            ? "The model has no equipment, so its EQ file is missing."
                            : "Nothing says how the equipment is connected, so the TP file is missing.",
                    GIVE_ALL);
        }
    }

    /** The first reference to something that no file defines. */
    Optional<InputProblem> missingPart() {
        return references.entrySet().stream()
                .filter(each -> !defined.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** By identifier, the kind and the name of each element that carries, gives or draws power. */
    Map<String, String> equipment() {
        Map<String, String> labels = new LinkedHashMap<>();
        equipmentKinds.forEach((id, kind) -> labels.put(id, kind + " " + names.getOrDefault(id, id)));
        return labels;
    }

    Set<String> outOfService() {
        return outOfService;
    }
}
