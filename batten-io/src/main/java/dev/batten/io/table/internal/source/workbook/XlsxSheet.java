package dev.batten.io.table.internal.source.workbook;

import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.TableLimits;
import dev.batten.io.table.internal.source.xml.XmlInput;
import dev.batten.io.table.internal.syntax.NumberScanner;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads the XML of one sheet. A formula counts by its saved result, so its text is never interpreted. */
final class XlsxSheet {
    private static final int MOST_LETTERS = 3;

    private final Reading reading;
    private final XlsxWorkbook workbook;
    private final SheetRows rows;
    private final NumberScanner numbers = new NumberScanner();
    private int row;

    XlsxSheet(Reading reading, XlsxWorkbook workbook, SheetRows rows) {
        this.reading = reading;
        this.workbook = workbook;
        this.rows = rows;
    }

    void readMerges(XmlInput xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.name().equals("mergeCell")) {
                String[] corners = xml.attribute("ref").split(":", -1);
                rows.merge(column(corners[0]), rowOf(corners[0]), rowOf(corners[corners.length - 1]));
            }
        }
    }

    void readRows(XmlInput xml) throws XMLStreamException {
        while (rows.wantsMore() && xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                readRow(xml);
            }
        }
    }

    private void readRow(XmlInput xml) throws XMLStreamException {
        row = Math.max(0, whole(xml.attribute("r")));
        boolean hidden = xml.isTrue("hidden");
        int column = -1;
        long characters = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                String text = cell(xml);
                characters += text.length();
                if (column >= TableLimits.COLUMNS || characters > TableLimits.ROW_CHARACTERS) {
                    throw Workbooks.damaged(reading, row, "a row is longer than any spreadsheet's");
                }
                rows.put(column, text);
            }
        }
        rows.endRow(row, hidden);
    }

    private String cell(XmlInput xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = whole(xml.attribute("s"));
        String value = null;
        String formula = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = XlsxWorkbook.richText(xml);
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value != null && isText) {
            return value;
        } else if (value == null || value.isBlank()) {
            // A formula that was never calculated is not a missing value.
            return formula != null
                    ? "=" + (formula.isEmpty() ? "formula" : formula)
                    : type.equals("e") ? "#VALUE!" : "";
        }
        return switch (type) {
            case "s" -> shared(whole(value.strip()));
            case "b" -> value.strip().matches("1|true") ? "TRUE" : "FALSE";
            case "d" -> SheetCells.spellIso(value.strip());
            case "e" -> value;
            default -> number(value.strip(), Math.max(style, 0));
        };
    }

    private String shared(int index) {
        if (index < 0 || index >= workbook.strings.size()) {
            throw Workbooks.damaged(reading, row, "a cell points to a text that is not there");
        }
        return workbook.strings.get(index);
    }

    private String number(String text, int style) {
        double value = text.indexOf(',') < 0 ? numbers.parse(text, '.') : Double.NaN;
        if (!Double.isFinite(value)) {
            return text;
        }
        List<SheetCells.Style> styles = workbook.styles;
        return SheetCells.spell(
                value, style < styles.size() ? styles.get(style) : SheetCells.Style.NUMBER, workbook.date1904);
    }

    /** Returns the column of an address such as B7, from 0. */
    private int column(String address) {
        int column = 0;
        int letters = 0;
        for (int i = 0; i < address.length() && letters <= MOST_LETTERS; i++) {
            char c = address.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                column = 26 * column + c - 'A' + 1;
                letters++;
            } else if (c != '$' && (c < '0' || c > '9')) {
                letters = Integer.MAX_VALUE;
            }
        }
        if (letters < 1 || letters > MOST_LETTERS) {
            throw Workbooks.damaged(reading, row, "a cell's address is wrong");
        }
        return column - 1;
    }

    private static int rowOf(String address) {
        return whole(address.replaceAll("[A-Z$]", ""));
    }

    /** Returns a whole number of up to nine digits, or -1. */
    static int whole(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return -1;
            }
        }
        return text.isEmpty() || text.length() > 9 ? -1 : Integer.parseInt(text);
    }
}
