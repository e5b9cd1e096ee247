package io.windlass.importer.powsybl;

import io.windlass.importer.draft.StudyDraft;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Rewrites XIIDM 1.15 to 1.17 as 1.14, the newest version that a PowSyBl for Java 17 reads. */
final class XiidmDowngrade {
    static final int READ_MINOR_VERSION = 14;
    static final int NEWEST_MINOR_VERSION = 17;

    private static final String SELECTED = "selectedOperationalLimitsGroupId";
    private static final String LIMITS = "operationalLimitsGroup";
    /** A list is written as a row of CSV. */
    private static final Pattern LISTED = Pattern.compile("\"((?:[^\"]|\"\")*+)\"|[^,]+");

    private static final Map<String, String> OLD_NAMES = Map.of(
            "shuntCompensator", "shunt",
            "boundaryLine", "danglingLine",
            "boundaryLineId1", "danglingLineId1",
            "boundaryLineId2", "danglingLineId2");
    /** By element, the attributes that are now left out where they are 0. */
    private static final Map<String, List<String>> ZEROS = Map.of(
            "boundaryLine", List.of("g", "b"),
            "line", List.of("g1", "b1", "g2", "b2"),
            "twoWindingsTransformer", List.of("g", "b"),
            "threeWindingsTransformer", List.of("g1", "b1", "g2", "b2", "g3", "b3"),
            "step", List.of("r", "x", "g", "b"),
            "ratioTapChanger", List.of("lowTapPosition"),
            "phaseTapChanger", List.of("lowTapPosition"));

    private static final Set<String> DC_CONVERTERS = Set.of("voltageSourceConverter", "lineCommutatedConverter");
    /** These have changed too, and a study takes nothing from them. */
    private static final Set<String> UNUSED = Set.of(
            "property",
            "dcNode",
            "dcSwitch",
            "dcGround",
            "dcLine",
            "overloadManagementSystem",
            "voltageAngleLimit",
            "areaBoundary");

    private static final Set<String> USED_EXTENSIONS =
            Set.of("hvdcOperatorActivePowerRange", "hvdcAngleDroopActivePowerControl", "substationPosition");

    private final XMLStreamReader in;
    private final XMLStreamWriter out;
    private final StudyDraft study;
    private final Deque<OpenElement> parents = new ArrayDeque<>();

    private record OpenElement(String name, Map<String, String> attributes) {}

    private XiidmDowngrade(XMLStreamReader in, XMLStreamWriter out, StudyDraft study) {
        this.in = in;
        this.out = out;
        this.study = study;
    }

    /** @param file one that {@link XmlScan} has found sound */
    static byte[] rewrite(GridFile file, StudyDraft study) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new XiidmDowngrade(XmlScan.open(file), out, study).copy();
            out.close();
        } catch (XMLStreamException failure) {
            throw new IllegalStateException(failure);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void copy() throws XMLStreamException {
        while (in.hasNext()) {
            if (in.next() == XMLStreamConstants.START_ELEMENT) {
                start();
            } else if (in.isEndElement()) {
                parents.pop();
                out.writeEndElement();
            } else if (in.isCharacters()) {
                out.writeCharacters(in.getText());
            }
        }
    }

    private void start() throws XMLStreamException {
        String name = in.getLocalName();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
            attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
        }
        if (DC_CONVERTERS.contains(name)) {
            study.leaveOut(
                    "The converters of DC grids that are described node by node, and the power through them. Add them as links",
                    attributes.getOrDefault("name", attributes.getOrDefault("id", name)));
        }
        if (isDropped(name, attributes.getOrDefault("id", ""))) {
            skip();
            return;
        }
        parents.push(new OpenElement(name, Map.copyOf(attributes)));
        ZEROS.getOrDefault(name.replaceFirst("TapChanger\\d$", "TapChanger"), List.of())
                .forEach(zero -> attributes.putIfAbsent(zero, "0"));
        if (name.equals("switch")) {
            attributes.putIfAbsent("retained", "false");
        }
        out.writeStartElement(
                Objects.toString(in.getPrefix(), ""), OLD_NAMES.getOrDefault(name, name), older(in.getNamespaceURI()));
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            out.writeNamespace(in.getNamespacePrefix(i), older(in.getNamespaceURI(i)));
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            write(attribute.getKey(), attribute.getValue());
        }
    }

    /** Where several sets of limits are selected, none is named, so the lowest of those that are kept holds. */
    private void write(String attribute, String value) throws XMLStreamException {
        if (!attribute.startsWith(SELECTED + "s")) {
            out.writeAttribute(OLD_NAMES.getOrDefault(attribute, attribute), value);
        } else if (identifiers(value).size() == 1) {
            out.writeAttribute(
                    attribute.replace(SELECTED + "s", SELECTED),
                    identifiers(value).get(0));
        }
    }

    private boolean isDropped(String name, String id) {
        OpenElement parent = parents.peek();
        if (parent == null) {
            return false;
        }
        if (parent.name().equals("extension")) {
            return !USED_EXTENSIONS.contains(name);
        }
        if (name.startsWith(LIMITS)) {
            List<String> selected =
                    identifiers(parent.attributes().getOrDefault(name.replace(LIMITS, SELECTED + "s"), ""));
            return selected.size() > 1 && !selected.contains(id);
        }
        return UNUSED.contains(name) || DC_CONVERTERS.contains(name);
    }

    private static List<String> identifiers(String list) {
        return LISTED.matcher(list)
                .results()
                .map(each ->
                        each.group(1) == null ? each.group() : each.group(1).replace("\"\"", "\""))
                .toList();
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = in.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private static String older(@Nullable String namespace) {
        return Objects.toString(namespace, "")
                .replaceFirst("(/schema/iidm/(?:equipment/)?1_)\\d+$", "$1" + READ_MINOR_VERSION);
    }
}
