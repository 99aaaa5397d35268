package dev.batten.io.table.internal.source;

import dev.batten.io.table.TimeEncoding;
import dev.batten.io.table.internal.NumberText;
import dev.batten.io.table.internal.reading.RowBuffer;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.TimeScanner;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Spells a sheet's cells as text, so that sheets and text files share all that follows. */
final class SheetCells {
    private static final int EPOCH_1900 = 25_569;
    private static final int EPOCH_1904 = 24_107;
    private static final int LAST_SERIAL = 2_958_465; // 9999-12-31

    private enum Style {
        NUMBER,
        DATE,
        CLOCK
    }

    private final boolean date1904;
    private final Map<String, Style> styles = new HashMap<>();

    SheetCells(boolean date1904) {
        this.date1904 = date1904;
    }

    void copy(Row row, RowBuffer into) {
        into.begin(row.getRowNum() > 0 ? row.getRowNum() : into.line + 1);
        for (int c = 0; c < row.getCellCount(); c++) {
            Cell cell = row.getCell(c);
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty()) {
                while (into.size < c) {
                    into.add("");
                }
                into.hashed |= c == 0 && text.startsWith("#") && cell.getType() != CellType.ERROR;
                into.add(text);
            }
        }
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        String raw = cell.getRawValue();
        if (value instanceof BigDecimal number) {
            return number(number.doubleValue(), style(cell));
        } else if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        } else if (value != null) {
            return value.toString();
        } else if (raw != null && !raw.isEmpty()) {
            return raw;
        }
        // A formula that was never calculated is not a missing value.
        return cell.getFormula() != null ? "=" + cell.getFormula() : cell.getType() == CellType.ERROR ? "#VALUE!" : "";
    }

    private String number(double value, Style style) {
        if (style == Style.NUMBER || !(value >= 0 && value < LAST_SERIAL + 1)) {
            return CellText.NATIVE + NumberText.shortest(value);
        }
        // Spreadsheets keep times to the millisecond; the rest is the rounding of a fraction of a day.
        long millis = Math.round(value * TimeScanner.DAY * 1000);
        if (style == Style.CLOCK) {
            Duration time = Duration.ofMillis(millis);
            return String.format(
                    Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        }
        // The 1900 system counts a 29 February 1900 that never was.
        long epoch = date1904 ? EPOCH_1904 : value < 60 ? EPOCH_1900 - 1 : EPOCH_1900;
        return CellText.NATIVE + TimeEncoding.date().format((double) (millis - epoch * TimeScanner.DAY * 1000) / 1000);
    }

    private Style style(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58))) {
            return Style.DATE;
        }
        return format == null ? Style.NUMBER : styles.computeIfAbsent(format, SheetCells::styleOf);
    }

    private static Style styleOf(String format) {
        String codes =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Style.DATE;
        }
        return codes.contains("h") || codes.contains("s") ? Style.CLOCK : Style.NUMBER;
    }
}
