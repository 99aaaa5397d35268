package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.source.xml.XmlInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** An .xlsx workbook, transitional or strict. Its sheets are streamed, and its shared strings and styles are held. */
final class XlsxWorkbook implements Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    final List<String> strings = new ArrayList<>();
    final List<SheetCells.Style> styles = new ArrayList<>();
    boolean date1904;

    private final Reading reading;
    private final XlsxParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();

    private XlsxWorkbook(Reading reading, XlsxParts parts) {
        this.reading = reading;
        this.parts = parts;
    }

    static Workbook open(Reading reading, Path file) throws IOException {
        var zip = new ZipFile(file.toFile());
        try {
            Archives.check(reading, zip);
            var workbook = new XlsxWorkbook(reading, new XlsxParts(reading, zip));
            workbook.load();
            return workbook;
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    private void load() throws IOException {
        String main = XlsxParts.find(parts.links(""), "officeDocument", "xl/workbook.xml");
        Map<String, XlsxParts.Link> links = parts.links(main);
        parts.hold(main, xml -> readSheets(xml, links));
        String shared = XlsxParts.find(links, "sharedStrings", "xl/sharedStrings.xml");
        if (parts.has(shared)) {
            parts.hold(shared, this::readStrings);
        }
        // Small exporters leave the styles out.
        String formats = XlsxParts.find(links, "styles", "xl/styles.xml");
        if (parts.has(formats)) {
            parts.hold(formats, this::readStyles);
        }
    }

    private void readSheets(XmlInput xml, Map<String, XlsxParts.Link> links) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("workbookPr")) {
                date1904 |= xml.isTrue("date1904");
            } else if (xml.name().equals("sheet")) {
                XlsxParts.Link link = links.get(xml.attribute("id"));
                sheets.add(
                        new Sheet(xml.attribute("name"), xml.attribute("state").matches("hidden|veryHidden")));
                sheetParts.add(link == null ? "" : link.part());
            }
        }
    }

    private void readStrings(XmlInput xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                strings.add(richText(xml));
            }
        }
    }

    /** Joins the runs of a text, without the phonetic guides above them. */
    static String richText(XmlInput xml) throws XMLStreamException {
        var text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth) && text.length() <= TableLimits.ROW_CHARACTERS; ) {
            if (xml.name().equals("t")) {
                text.append(xml.text());
            } else if (xml.name().equals("rPh")) {
                xml.text();
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readStyles(XmlInput xml) throws XMLStreamException {
        Map<String, String> formats = new HashMap<>();
        while (xml.nextWithin(0)) {
            String list = xml.name();
            for (int depth = xml.depth();
                    (list.equals("numFmts") || list.equals("cellXfs")) && xml.nextWithin(depth); ) {
                String id = xml.attribute("numFmtId");
                if (xml.name().equals("numFmt")) {
                    formats.put(id, xml.attribute("formatCode"));
                } else if (xml.name().equals("xf")) {
                    styles.add(SheetCells.styleOf(XlsxSheet.whole(id), formats.get(id)));
                }
            }
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void read(int sheet, SheetRows rows) throws IOException {
        String part = sheetParts.get(sheet);
        var reader = new XlsxSheet(reading, this, rows);
        // The merged ranges are listed after the cells.
        if (rows.whole && parts.mentions(part, "mergeCell")) {
            parts.stream(part, reader::readMerges);
        }
        parts.stream(part, reader::readRows);
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
