package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.source.xml.XmlInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The XML parts within an .xlsx file, and the links between them. */
final class XlsxParts implements Closeable {
    /** A link to another part, whose kind is the last word of its type, such as "worksheet". */
    record Link(String kind, String part) {}

    interface Visitor {
        void visit(XmlInput xml) throws XMLStreamException;
    }

    private final Reading reading;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    XlsxParts(Reading reading, ZipFile zip) {
        this.reading = reading;
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    /** Reads a part whose content is then held in memory, as shared strings and styles are. */
    void hold(String part, Visitor visitor) throws IOException {
        if (entry(part).getSize() > TableLimits.heapBytes() / 4) {
            throw reading.error(0, "The workbook's text " + TableLimits.heapRemedy());
        }
        stream(part, visitor);
    }

    void stream(String part, Visitor visitor) throws IOException {
        try (Reader text = open(part)) {
            visitor.visit(new XmlInput(text));
        } catch (XMLStreamException e) {
            throw reading.failure(0, 0, "The workbook is damaged: its XML cannot be read. Save it again.", e);
        }
    }

    /** Whether a word occurs in a part, which is far quicker to learn than by parsing it. */
    boolean mentions(String part, String word) throws IOException {
        char[] buffer = new char[1 << 15];
        String tail = "";
        try (Reader text = open(part)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                String chunk = tail + new String(buffer, 0, count);
                if (chunk.contains(word)) {
                    return true;
                }
                tail = chunk.substring(Math.max(0, chunk.length() - word.length()));
            }
        }
        return false;
    }

    private ZipEntry entry(String part) {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw Workbooks.damaged(reading, 0, "a part of it is missing");
        }
        return entry;
    }

    /** A part is UTF-8, or UTF-16 with a byte-order mark. */
    private Reader open(String part) throws IOException {
        var in = new PushbackInputStream(zip.getInputStream(entry(part)), 3);
        byte[] start = in.readNBytes(3);
        int first = start.length == 3 ? start[0] & 0xFF : 0;
        if (first != 0xEF) {
            in.unread(start);
        }
        return new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    /** Returns the links from a part, or from the package if the name is empty, by their ids. */
    Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (has(list)) {
            hold(list, xml -> {
                while (xml.nextWithin(0)) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    String path =
                            (target.startsWith("/") ? target : folder + target).replaceAll("[^/]+/\\.\\./|\\./", "");
                    links.put(xml.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), key(path)));
                }
            });
        }
        return links;
    }

    /** Returns the part of a kind among some links, or else the part with the usual name. */
    static String find(Map<String, Link> links, String kind, String usual) {
        return links.values().stream()
                .filter(link -> link.kind.equals(kind))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
