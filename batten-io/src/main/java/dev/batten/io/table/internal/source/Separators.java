package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.reading.NumberBlock;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText.Look;
import java.io.IOException;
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

    static char detect(Reading reading, String head) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char separator = CANDIDATES.charAt(i);
            if (separator == NONE || head.indexOf(separator) >= 0 || (separator == ' ' && head.contains("\t"))) {
                candidates.add(new Candidate(reading, head, separator));
            }
        }
        Candidate best = candidates.get(0);
        Candidate comma = null;
        for (Candidate candidate : candidates) {
            comma = candidate.separator == ',' ? candidate : comma;
            boolean ruledOut = candidate.separator == NONE && comma != null && comma.named;
            best = candidate.score() > best.score() && !ruledOut ? candidate : best;
        }
        for (Candidate other : candidates) {
            if (best.separator == NONE && other.separator == ' ' && other.flawless) {
                return ' '; // a title above whole numbers is likelier than one column with spaced thousands
            }
            Candidate rival = best == comma ? other : best;
            if (comma != null && (best == comma || other == comma) && rivals(reading, comma, rival)) {
                return settle(reading, comma, rival);
            }
        }
        return best.separator;
    }

    /** Whether the commas could as well be decimal commas, as in "1,5" or "1 234,5". */
    private static boolean rivals(Reading reading, Candidate comma, Candidate other) {
        if (other.separator == ' ') {
            return comma.flawless && other.flawless && comma.headed == other.headed;
        } else if (other.separator != NONE || comma.named || comma.firstLine == 0) {
            return false;
        } else if (other.score() <= comma.score()) {
            return other.flawless && reading.options.decimalMark == ',';
        }
        // Under a single name, rows without a comma show that there is one column. With no name they may be cut short.
        return comma.flawless || !other.headed;
    }

    private static char settle(Reading reading, Candidate comma, Candidate rival) {
        if (reading.options.decimalMark == 0) {
            throw reading.error(
                    comma.firstLine,
                    "The commas may separate columns or be decimal commas: the decimal mark is unclear.",
                    Setting.DECIMAL_MARK);
        }
        return reading.options.decimalMark == '.' ? ',' : rival.separator;
    }

    /** The head as one separator splits it. */
    private static final class Candidate {
        final char separator;
        long firstLine;

        /** Whether a row of names that fits comes just above the data. */
        boolean headed;

        /** Whether one comes anywhere above the data. */
        boolean named;

        /** Whether the data rows are all values, and all of one size. */
        boolean flawless;

        private double values;

        Candidate(Reading reading, String head, char separator) throws IOException {
            this.separator = separator;
            List<SampledRow> rows = new NumberBlock(split(reading, head)).withoutSurroundings();
            int size = SampledRow.usualSize(rows);
            if (size == 0) {
                // With no values to go by, any row that it divides speaks for a separator, faintly.
                for (SampledRow row : rows) {
                    values += row.size() > 1 && separator != ' ' ? 1e-9 : 0;
                }
            } else if (size > 1 || separator == NONE) {
                weigh(rows, size);
            }
        }

        private List<SampledRow> split(Reading reading, String head) throws IOException {
            List<SampledRow> rows = new ArrayList<>();
            Tokenizer tokenizer =
                    DelimitedText.tokenizer(reading, ProseQuotes.hide(reading, head, separator), separator);
            try {
                while (tokenizer.advance()) {
                    if (!tokenizer.row().hashed && tokenizer.row().filled() > 0) {
                        rows.add(new SampledRow(tokenizer.row(), reading));
                    }
                }
            } catch (TableException wrongSeparatorOrCutShort) {
                // The rows so far are the evidence. If the fault is real, the full reading reports it.
                values += tokenizer.row().size > 0 ? 1e-9 : 0;
            }
            return rows;
        }

        private void weigh(List<SampledRow> rows, int size) {
            flawless = true;
            boolean labelled = rows.get(rows.size() - 1).look(0) == Look.TEXT;
            for (SampledRow row : rows) {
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
                boolean sentence = separator == ' ' && !usual && row.isWord(0) && row.count(Look.TEXT) > count;
                if (count > 0 && !sentence && (row.size() > 1 || separator == NONE)) {
                    values += (usual ? 1 : 0.5) * count / (count + row.count(Look.TEXT));
                }
            }
        }

        double score() {
            return headed ? HEADER_BONUS * values : values;
        }
    }
}
