package dev.batten.io.table;

import dev.batten.data.SplineException;
import dev.batten.io.table.Cells.Look;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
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
        Trial comma = null;
        for (Trial trial : trials) {
            comma = trial.separator == ',' ? trial : comma;
            boolean ruledOut = trial.separator == NONE && comma != null && comma.named;
            best = trial.score() > best.score() && !ruledOut ? trial : best;
        }
        for (Trial other : trials) {
            if (best.separator == NONE && other.separator == ' ' && other.flawless) {
                return ' '; // a title above whole numbers is likelier than one column with spaced thousands
            }
            Trial rival = best == comma ? other : best;
            if (comma != null && (best == comma || other == comma) && rivals(source, comma, rival)) {
                return settle(source, comma, rival);
            }
        }
        return best.separator;
    }

    /** Whether the commas could as well be decimal commas, as in "1,5" or "1 234,5". */
    private static boolean rivals(Source source, Trial comma, Trial other) {
        if (other.separator == ' ') {
            return comma.flawless && other.flawless && comma.headed == other.headed;
        } else if (other.separator != NONE || comma.named || comma.firstLine == 0) {
            return false;
        } else if (other.score() <= comma.score()) {
            return other.flawless && source.settings.decimalMark == ',';
        }
        // Under a single name, rows without a comma show that there is one column. With no name they may be cut short.
        return comma.flawless || !other.headed;
    }

    private static char settle(Source source, Trial comma, Trial rival) {
        if (source.settings.decimalMark == 0) {
            throw source.error(
                    comma.firstLine,
                    "The commas may separate columns or be decimal commas: the decimal mark is unclear.",
                    Setting.DECIMAL_MARK);
        }
        return source.settings.decimalMark == '.' ? ',' : rival.separator;
    }

    /** The head as one separator splits it. */
    private static final class Trial {
        final char separator;
        long firstLine;

        /** Whether a row of names that fits comes just above the data. */
        boolean headed;

        /** Whether one comes anywhere above the data. */
        boolean named;

        /** Whether the data rows are all values, and all of one size. */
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
            boolean labelled = rows.get(rows.size() - 1).look(0) == Look.TEXT;
            for (HeadRow row : rows) {
                int count = row.count(Look.VALUE);
                boolean usual = row.size() == size;
                if (separator == NONE && count == 0 && row.text(0).contains(",")) {
                    usual = false; // a row with commas names more than one column
                }
                named |= firstLine == 0 && usual && row.look(0) != Look.VALUE && row.count(Look.TEXT) > 0;
                if (firstLine == 0 && (count == 0 || !usual)) {
                    headed = count == 0 ? usual || (size > 1 && row.filled() == size) : headed;
                } else {
                    headed |= firstLine == 0 && !labelled && row.look(0) == Look.TEXT; // the corner of a matrix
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

    /** Refuses a character that cannot separate cells. */
    static char checked(char separator) {
        if (Character.isLetterOrDigit(separator) || "\0\"\r\n#.-+".indexOf(separator) >= 0) {
            throw new SplineException(Messages.quote(String.valueOf(separator))
                    + " cannot separate cells. Use a comma, a semicolon, a tab, a pipe or a space.");
        }
        return separator;
    }
}
