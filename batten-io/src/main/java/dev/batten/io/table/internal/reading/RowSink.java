package dev.batten.io.table.internal.reading;

/** Takes the rows that a format finds. */
public interface RowSink {
    /**
     * Comes before the first row.
     *
     * @param separator the character between cells when the table is written again
     * @param addressed whether cells have addresses, as in a sheet, so that no row is too short or too long
     */
    void begin(char separator, boolean addressed);

    /** Takes a row, whose buffer the format may then use again. */
    void add(RowBuffer row);
}
