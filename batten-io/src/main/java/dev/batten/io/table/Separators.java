package dev.batten.io.table;

import dev.batten.io.table.Cells.Look;
import dev.batten.io.table.TableException.Setting;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** Finds the separator: the one that splits the first rows most evenly into numbers and dates, under a header. */
final class Separators {
    /** Stands for a table of one column. It is a noncharacter, so it splits nothing. */
    static final char NONE = '\uFFFE';

    /** In order of preference. Commas and spaces come late because they also occur within numbers. */
    private static final String CANDIDATES = "\t;|, " + NONE;

    private static final double HEADER_BONUS = 1.5;

    private Separators() {}

    static char detect(Source source, String head) throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char separator = CANDIDATES.charAt(i);
            if (separator == NONE || head.indexOf(separator) >= 0 || (separator == ' ' && head.contains("\t"))) {
                trials.add(new Trial(source, head, separator));
            }
        }
        Trial best = trials.get(0);
        for (Trial trial : trials) {
            best = trial.score() > best.score() ? trial : best;
        }
        for (Trial other : trials) {
            if (other.separator != best.separator && best.flawless && other.flawless) {
                best = settle(source, best, other);
            }
        }
        return best.separator;
    }

    /** Chooses between two separators that both yield nothing but values. */
    private static Trial settle(Source source, Trial best, Trial other) {
        boolean commaOrSpace = (best.separator == ',' && other.separator == ' ' && best.headed == other.headed);
        boolean commaOrNone = (best.separator == NONE && other.separator == ',')
                || (best.separator == ',' && other.separator == NONE && source.settings.decimalMark == ',');
        if (commaOrSpace || commaOrNone) {
            char mark = source.settings.decimalMark;
            if (mark != 0) {
                Trial comma = best.separator == ',' ? best : other;
                Trial rival = best.separator == ',' ? other : best;
                return mark == '.' || (comma.headed && !rival.headed) ? comma : rival;
            }
            throw source.error(
                    best.firstLine,
                    "The commas may separate columns or be decimal commas: the decimal mark is unclear.",
                    Setting.DECIMAL_MARK);
        }
        // A title above two columns of small whole numbers is likelier than one column with spaced thousands.
        return best.separator == NONE && other.separator == ' ' ? other : best;
    }

    /** The head as one separator splits it. */
    private static final class Trial {
        final char separator;
        long firstLine;
        boolean headed;
        boolean flawless;
        private double values;

        Trial(Source source, String head, char separator) throws IOException {
            this.separator = separator;
            List<HeadRow> rows = split(source, head);
            int size = HeadRow.usualSize(rows);
            if (size == 0) {
                // With no values to go by, any row that it divides speaks for a separator, faintly.
                for (HeadRow row : rows) {
                    values += row.size() > 1 && separator != ' ' ? 1e-9 : 0;
                }
            } else if (size > 1 || separator == NONE) {
                weigh(rows, size);
            }
        }

        private List<HeadRow> split(Source source, String head) throws IOException {
            List<HeadRow> rows = new ArrayList<>();
            Tokenizer tokenizer = TextInput.tokenizer(source, head, Reader.nullReader(), separator);
            try {
                while (tokenizer.advance()) {
                    if (!tokenizer.row().hashed && tokenizer.row().filled() > 0) {
                        rows.add(new HeadRow(tokenizer.row(), source.settings.dateFormat));
                    }
                }
            } catch (TableException wrongSeparatorOrCutShort) {
                // The rows so far are the evidence. If the fault is real, the full reading reports it.
                values += tokenizer.row().size > 0 ? 1e-9 : 0;
            }
            return rows;
        }

        private void weigh(List<HeadRow> rows, int size) {
            flawless = true;
            for (HeadRow row : rows) {
                int count = row.count(Look.VALUE);
                boolean usual = row.size() == size;
                if (separator == NONE && count == 0 && row.text(0).contains(",")) {
                    usual = false; // a row with commas names more than one column
                }
                if (firstLine == 0 && (count == 0 || !usual)) {
                    headed = count == 0 ? usual || (size > 1 && row.filled() == size) : headed;
                } else {
                    firstLine = firstLine == 0 ? row.line : firstLine;
                    flawless &= usual && row.count(Look.TEXT) == 0;
                }
                if (count > 0 && (row.size() > 1 || separator == NONE)) {
                    values += (usual ? 1 : 0.5) * count / (count + row.count(Look.TEXT));
                }
            }
        }

        double score() {
            return headed ? HEADER_BONUS * values : values;
        }
    }
}
