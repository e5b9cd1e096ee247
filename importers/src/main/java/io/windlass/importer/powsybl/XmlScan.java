package io.windlass.importer.powsybl;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads an XML file to its end before PowSyBl sees it. So a broken file is refused with its line, and no parser of
 * PowSyBl's ever meets a document type, which alone can declare an entity.
 */
final class XmlScan {
    /** Sees each element as it starts. It may read the element's text. */
    interface Visitor {
        void start(XMLStreamReader element) throws XMLStreamException;
    }

    private XmlScan() {}

    /** The same file in UTF-8, whatever it was saved as and whatever it declares. */
    static GridFile inUtf8(GridFile file) {
        String text = file.text().replaceFirst("\\A(\\s*)<\\?xml[^>]*>", "$1");
        return new GridFile(file.name(), text.getBytes(StandardCharsets.UTF_8));
    }

    static XMLStreamReader open(GridFile file) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(new ByteArrayInputStream(file.bytes()));
    }

    /** Returns the name of the root. */
    static QName read(GridFile file, Visitor visitor) {
        try {
            XMLStreamReader xml = open(file);
            while (xml.next() != XMLStreamConstants.START_ELEMENT) {
                if (xml.getEventType() == XMLStreamConstants.DTD) {
                    throw file.error(
                            xml.getLocation().getLineNumber(),
                            "The file has a DOCTYPE, which could bring in other files, and which no grid format needs.",
                            "Remove it.");
                }
            }
            QName root = xml.getName();
            for (; xml.hasNext(); xml.next()) {
                if (xml.isStartElement()) {
                    visitor.start(xml);
                }
            }
            return root;
        } catch (XMLStreamException broken) {
            String reason = String.valueOf(broken.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .strip()
                    .replaceFirst("\\.?$", ".");
            throw file.error(
                    broken.getLocation() == null
                            ? 0
                            : Math.max(0, broken.getLocation().getLineNumber()),
                    "The XML is broken or cut off. " + reason,
                    "Copy or export the file again.");
        }
    }
}
