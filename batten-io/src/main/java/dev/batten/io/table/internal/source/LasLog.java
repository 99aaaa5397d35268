package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.reading.RowSink;
import dev.batten.io.table.internal.syntax.CellText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a well log in the Log ASCII Standard, versions 1.2 to 3.0. Its NULL value is missing. */
final class LasLog {
    /** A mnemonic, a point, a unit, a value, and a description after a colon. */
    private static final Pattern ITEM = Pattern.compile("([^.]*)\\.[^\\s:]*([^:]*).*");

    private enum Section {
        DETAILS,
        CURVES,
        DATA,
        AFTER_DATA
    }

    private final Reading reading;
    private final RowSink sink;
    private final RowBuffer row;
    private final List<String> curves = new ArrayList<>();
    private Section section = Section.DETAILS;
    private char separator = ' ';
    private boolean wrapped;

    private LasLog(Reading reading, RowSink sink) {
        this.reading = reading;
        this.sink = sink;
        row = new RowBuffer(reading);
    }

    static boolean recognises(String opening) {
        return opening.indexOf('~') >= 0
                && opening.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .limit(1)
                        .anyMatch(line -> line.matches("~[Vv].*"));
    }

    static void read(Reading reading, Reader text, RowSink sink) throws IOException {
        new LasLog(reading, sink).read(new BufferedReader(text));
    }

    private void read(BufferedReader lines) throws IOException {
        long number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            String text = CellText.trim(line);
            boolean remark = text.isEmpty() || text.startsWith("#");
            if (text.startsWith("~")) {
                enter(text.toLowerCase(Locale.ROOT), number);
            } else if (section == Section.DATA && !remark) {
                addValues(text, number);
                continue;
            } else if (section != Section.AFTER_DATA && !remark) {
                takeItem(text);
            }
            sink.keepLine(number, line);
        }
        if (section == Section.DETAILS || section == Section.CURVES) {
            throw reading.error(0, "The LAS file has no ~A section of data. It may be cut short.");
        } else if (row.size > 0) {
            throw mismatch();
        }
        reading.saved.isText = !wrapped;
    }

    private void enter(String title, long line) {
        if (section == Section.DATA || section == Section.AFTER_DATA) {
            section = Section.AFTER_DATA;
            reading.note("Read the first section of data, and skipped those after it.");
        } else if (!title.matches("~(a|log_data).*")) {
            section = title.matches("~(c(?!ore)|log_def).*") ? Section.CURVES : Section.DETAILS;
        } else if (curves.isEmpty()) {
            throw reading.error(line, "The LAS file has no ~C section to name its curves. Add one above the data.");
        } else {
            section = Section.DATA;
            sink.begin(wrapped ? ',' : separator, false);
            sink.declareNames(curves);
        }
    }

    private void takeItem(String text) {
        Matcher item = ITEM.matcher(text);
        String name = item.matches() ? item.group(1).strip() : text.split("[\\s:]", 2)[0];
        String value = item.matches() ? item.group(2).strip() : "";
        if (section == Section.CURVES) {
            curves.add(name);
        } else if (name.equalsIgnoreCase("NULL")) {
            // With no space after the point, the value stands where a unit would.
            String marker = value.isEmpty() ? text.replaceFirst("[^.]*\\.", "").replaceFirst(":.*", "") : value;
            reading.missing = reading.missing.and(marker);
        } else if (name.equalsIgnoreCase("WRAP")) {
            wrapped = value.equalsIgnoreCase("YES");
        } else if (name.equalsIgnoreCase("DLM") && value.matches("(?i)comma|tab")) {
            separator = value.equalsIgnoreCase("tab") ? '\t' : ',';
        }
    }

    private void addValues(String text, long line) {
        if (row.size == 0) {
            row.begin(line);
        }
        var cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : separator;
            if (c == '"') {
                quoted = !quoted;
            } else if (i < text.length() && (quoted || (separator == ' ' ? c > ' ' : c != separator))) {
                cell.append(c);
            } else if (separator != ' ' || !cell.isEmpty()) {
                row.add(CellText.NATIVE + cell.toString().strip());
                cell.setLength(0);
            }
        }
        if (row.size == curves.size()) {
            sink.add(row);
            row.begin(line);
        } else if (row.size > curves.size() || !wrapped) {
            throw mismatch();
        }
    }

    private TableException mismatch() {
        return reading.error(
                row.line,
                "The row has " + Messages.count(row.size, "value") + ", but the log has "
                        + Messages.count(curves.size(), "curve")
                        + ". Correct it, with the NULL value for any that is missing.");
    }
}
