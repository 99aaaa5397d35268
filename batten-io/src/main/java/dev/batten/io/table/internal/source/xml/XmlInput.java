package dev.batten.io.table.internal.source.xml;

import dev.batten.io.table.internal.reading.TableLimits;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of an XML document with the JDK's streaming parser. A DTD is never read, so no entity is either. */
public final class XmlInput {
    private final XMLStreamReader xml;
    private int depth;

    /** The characters that the parser has taken since it last gave anything, all of which it holds in memory. */
    private long pending;

    public XmlInput(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs count each &amp; against these, and would refuse a large, valid document.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(new Bounded(text));
    }

    /** Moves to the start of the next element within the one at a depth, and returns false at the end of that one. */
    public boolean nextWithin(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int step() throws XMLStreamException {
        pending = 0;
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > TableLimits.DEPTH) {
            throw new XMLStreamException("Elements are nested too deeply.", xml.getLocation());
        }
        return event;
    }

    /** The depth of the element that has just begun. The root's is 1. */
    public int depth() {
        return depth;
    }

    public String name() {
        return xml.getLocalName();
    }

    public long line() {
        return xml.getLocation().getLineNumber();
    }

    /** Returns an attribute of any namespace, or an empty text. */
    public String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    public boolean isTrue(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** Returns all the text within the element that has just begun, and moves to its end. */
    public String text() throws XMLStreamException {
        var text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > TableLimits.ROW_CHARACTERS) {
                throw new XMLStreamException("A text is too long.", xml.getLocation());
            }
        }
        return text.toString();
    }

    private final class Bounded extends Reader {
        private final Reader text;

        Bounded(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = text.read(into, offset, length);
            pending += count;
            if (pending > 2L * TableLimits.ROW_CHARACTERS) {
                throw new IOException("A tag or comment is too long.");
            }
            return count;
        }

        @Override
        public void close() {
            // The text is the caller's.
        }
    }
}
