package dev.batten.io.table.internal.source;

import dev.batten.io.table.TableException;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText.Look;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quotes in the prose above a table, which need not pair up as those of cells do. */
final class ProseQuotes {
    /** Stands for such a quote while the line is split. It is a noncharacter, so no text holds it. */
    static final char HIDDEN = '\uFDD0';

    private static final int MOST_LINES = 30;

    private ProseQuotes() {}

    /** Returns the head with stand-ins for the quotes of each line of words that cannot be split and precedes the data. */
    static String hide(Reading reading, String head, char separator) throws IOException {
        String text = head;
        for (int i = 0; i < MOST_LINES && text.indexOf('"') >= 0; i++) {
            long line = firstFaultAboveData(reading, text, separator);
            Matcher lines = Pattern.compile("([^\r\n]*)(\r\n?|\n|$)").matcher(text);
            for (long at = 0; at < line; at++) {
                if (!lines.find()) {
                    return text;
                }
            }
            if (line == 0 || !isProse(lines.group(1))) {
                return text;
            }
            text = text.substring(0, lines.start()) + lines.group().replace('"', HIDDEN) + text.substring(lines.end());
        }
        return text;
    }

    private static boolean isProse(String line) {
        return line.indexOf('"') >= 0
                && line.strip().contains(" ")
                && line.chars().filter(Character::isLetter).count()
                        > line.chars().filter(Character::isDigit).count();
    }

    /** Returns the line of the first row that cannot be split, or 0 if a row that looks like data comes before it. */
    private static long firstFaultAboveData(Reading reading, String text, char separator) throws IOException {
        Tokenizer rows = DelimitedText.tokenizer(reading, text, separator);
        int previousSize = 0;
        try {
            while (rows.advance()) {
                var row = new SampledRow(rows.row(), reading);
                int values = row.hashed ? 0 : row.count(Look.VALUE);
                if (values > row.count(Look.TEXT) || (values > 1 && row.size() == previousSize)) {
                    return 0;
                }
                previousSize = row.size();
            }
            return 0;
        } catch (TableException unsplittable) {
            return unsplittable.line();
        }
    }
}
