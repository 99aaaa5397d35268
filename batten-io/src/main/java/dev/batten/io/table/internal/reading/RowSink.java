package dev.batten.io.table.internal.reading;

import java.util.List;

/** Takes the rows that a format finds. */
public interface RowSink {
    /**
     * Comes before the first row.
     *
     * @param separator the character between cells when the table is written again
     * @param addressed whether cells have addresses, as in a sheet, so that no row is too short or too long
     */
    void begin(char separator, boolean addressed);

    /**
     * Gives the names, in a format that declares them. If it comes before the first row, no header is looked for and
     * every row is data. It may come again with more names.
     */
    void declareNames(List<String> names);

    /** Takes a line that is no part of a table with declared names, to be written again as it is. */
    void keepLine(long line, String text);

    /** Takes a row, whose buffer the format may then use again. */
    void add(RowBuffer row);

    /**
     * Takes as many whole lines as are plainly data, perhaps none, and moves the buffer past them. It is a short cut for
     * the bulk of a long file, and gives what {@link #add} would.
     */
    void addPlainLines(LineBuffer lines);
}
