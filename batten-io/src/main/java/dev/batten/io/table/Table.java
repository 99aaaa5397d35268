package dev.batten.io.table;

import dev.batten.data.Grid;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.TableHints;
import dev.batten.io.table.internal.cell.JoinedTimes;
import dev.batten.io.table.internal.cell.Matrices;
import dev.batten.io.table.internal.cell.NumberColumns;
import dev.batten.io.table.internal.cell.TableCells;
import dev.batten.io.table.internal.layout.Transposition;
import dev.batten.io.table.internal.reading.SampledRow;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.NumberScanner;
import dev.batten.io.table.internal.write.FilledTableWriter;
import java.io.OutputStream;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The data rows of a file or sheet, by column. There is at least one row. Titles, comments, empty rows, and columns with
 * neither a name nor a cell are left out. Tables are safe across threads.
 *
 * @see TableReader
 */
public final class Table {
    private static final int NAMES_SHOWN = 12;

    static {
        TableHints.install(new Hints());
    }

    private final TableCells table;
    private final List<Column> columns;

    Table(TableCells table) {
        this.table = table;
        List<Column> kept = new ArrayList<>();
        for (int position = 0; position < table.text.cells().size(); position++) {
            if (!table.text.isUnused(position)) {
                kept.add(new Column(table, position, kept.size() + 1));
            }
        }
        columns = List.copyOf(kept);
    }

    /** {@return the name of the file or stream} */
    public String source() {
        return table.text.reading().name;
    }

    /** {@return the number of data rows} */
    public int rowCount() {
        return table.text.rows();
    }

    /**
     * {@return the line of the file, or the row of the sheet, on which a data row begins, from 1}
     *
     * @param row the data row, from 0
     */
    public long line(int row) {
        return table.text.lines().line(table.text.checked(row));
    }

    /** {@return whether the columns' names come from a header} */
    public boolean hasHeader() {
        return table.text.header() != null;
    }

    /**
     * {@return sentences for the user on what the reader skipped, chose or doubts} They tell of titles, totals, a
     * sheet or an encoding. Reading a column may add more, such as that -9999 may stand for a missing value.
     */
    public List<String> notes() {
        return table.text.reading().notes.snapshot();
    }

    /** {@return the columns, from left to right} */
    public List<Column> columns() {
        return columns;
    }

    /**
     * {@return the column with a number}
     *
     * @param number the number, from 1
     * @throws TableException if there is no such column
     */
    public Column column(int number) {
        if (number < 1 || number > columns.size()) {
            throw noSuchColumn(Integer.toString(number));
        }
        return columns.get(number - 1);
    }

    /**
     * {@return the column with a name, or failing that with a number}
     *
     * @param name the name in any letter case (an exact match wins), or the number from 1
     * @throws TableException if there is no such column, or more than one
     */
    public Column column(String name) {
        String wanted = CellText.trim(Require.present(name, "name"));
        for (int laxity = 0; laxity < 3; laxity++) {
            List<Column> found = new ArrayList<>();
            for (Column column : columns) {
                if (matches(column, wanted, laxity)) {
                    found.add(column);
                }
            }
            if (found.size() == 1) {
                return found.get(0);
            } else if (found.size() > 1) {
                throw table.text
                        .reading()
                        .error(
                                0,
                                "Columns " + found.get(0).number() + " and "
                                        + found.get(1).number() + " are both named " + Messages.quote(wanted)
                                        + ". Choose one by its number.");
            }
        }
        if (wanted.matches("[0-9]{1,9}")) {
            return column(Integer.parseInt(wanted));
        }
        throw noSuchColumn(Messages.quote(wanted));
    }

    private boolean matches(Column column, String wanted, int laxity) {
        if (laxity == 0) {
            return column.name().equals(wanted);
        }
        List<String> names = laxity == 1
                ? List.of(column.name())
                : table.text.aliases().stream()
                        .map(row -> row.text(column.position()))
                        .toList();
        return names.stream().anyMatch(name -> !name.isEmpty() && fold(name).equalsIgnoreCase(fold(wanted)));
    }

    /** Evens out composed accents, full-width letters and no-break spaces. */
    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC);
    }

    private TableException noSuchColumn(String wanted) {
        var names = new StringJoiner(", ");
        for (Column column : columns.subList(0, Math.min(columns.size(), NAMES_SHOWN))) {
            names.add(Messages.quote(column.name()));
        }
        String choice = hasHeader() ? names + (columns.size() > NAMES_SHOWN ? ", ..." : ",") + " or " : "";
        String problem =
                "There is no column " + wanted + ". Choose " + choice + "a number from 1 to " + columns.size() + ".";
        return Transposition.wouldHelp(table.text)
                ? table.text
                        .reading()
                        .error(
                                0,
                                problem + " If the series run along the rows, the table must be transposed.",
                                Setting.TRANSPOSE)
                : table.text.reading().error(0, problem);
    }

    /**
     * {@return a column of the times that are spread over several columns} It is named {@code date} or {@code time},
     * and a row that lacks a part is missing.
     *
     * @param parts a date and a time of day; or year, month, day, hour, minute and second, as far as there are such
     *     columns. Columns with plain names may come in any order, and may be a quarter or a day of the year
     * @throws TableException if the columns are no such parts, or a row is not a time
     */
    public Column joinTime(List<Column> parts) {
        if (Require.present(parts, "parts").isEmpty() || !parts.stream().allMatch(this::owns)) {
            throw table.text.reading().error(0, "A time needs columns of this table for its parts. Pass some.");
        }
        return new Column(
                JoinedTimes.join(table, parts.stream().map(Column::position).toList()), 0, 0);
    }

    private boolean owns(Column column) {
        int number = Require.present(column, "a column").number();
        return number >= 1 && number <= columns.size() && column(number).equals(column);
    }

    /** {@return whether this is a matrix: every column after the first has a number for its name} */
    public boolean isMatrix() {
        var scanner = new NumberScanner();
        for (Column column : columns.subList(1, columns.size())) {
            if (scanner.marks(table.text.name(column.position())) == 0) {
                return false;
            }
        }
        return columns.size() > 1;
    }

    /**
     * {@return the numbers in a matrix's header, for its columns from the second on} With the columns' own numbers, they
     * give a matrix that has missing cells.
     *
     * @throws TableException if this is not {@linkplain #isMatrix() a matrix}
     */
    public double[] headerNumbers() {
        SampledRow header = table.text.header();
        if (header == null) {
            throw table.text
                    .reading()
                    .error(
                            line(0),
                            "A matrix needs a header of numbers, with a label or nothing in its corner. If this row is one, say"
                                    + " that there is a header.",
                            Setting.HEADER);
        }
        return NumberColumns.readHeader(table, header, positions().subList(1, columns.size()));
    }

    /**
     * {@return this matrix as a grid, with x from the first column and y from the header} Either may be in any order.
     * Dates in the first column become {@linkplain Column#times() seconds}.
     *
     * @throws TableException if this is not {@linkplain #isMatrix() a matrix}, a cell is missing or is not a number, or
     *     an x or y repeats
     */
    public Grid toGrid() {
        return Matrices.toGrid(table, positions(), headerNumbers());
    }

    TableCells cells() {
        return table;
    }

    List<Integer> positions() {
        return columns.stream().map(Column::position).toList();
    }

    /**
     * Writes this table again with some of its missing cells filled in.
     *
     * <p>Every other cell keeps its text, and titles, comments, empty rows and footers keep their places. The separator
     * is kept too; a sheet becomes CSV. Quotes and runs of spaces are cut to those that are needed, and lines end in a
     * line feed. A cell that a spreadsheet would run as a formula gains a leading apostrophe, and {@link #notes()} then
     * counts such cells; telephone numbers and words such as {@code -x} or {@code @home} are left alone.
     *
     * @param values for some of this table's columns, a number for each row: it is written, with the column's decimal
     *     mark, where the cell is missing and the number is not NaN
     * @param out where to write; it is flushed and left open
     * @throws SplineException if the values do not fit the table, or {@code out} fails
     */
    public void writeFilled(Map<Column, double[]> values, Writer out) {
        new FilledTableWriter(table, out, "\n").write(byPosition(values));
    }

    /**
     * Writes this table as {@link #writeFilled(Map, Writer)} does, but with the encoding, byte-order mark and line ends
     * that it was saved with. A sheet is written in UTF-8.
     *
     * @param values for some of this table's columns, a number for each row
     * @param out where to write; it is flushed and left open
     * @throws SplineException if the values do not fit the table, its text mixes encodings, or {@code out} fails
     */
    public void writeFilled(Map<Column, double[]> values, OutputStream out) {
        FilledTableWriter.asSaved(table, Require.present(out, "out")).write(byPosition(values));
    }

    private double[][] byPosition(Map<Column, double[]> values) {
        double[][] byPosition = new double[table.text.cells().size()][0];
        for (Map.Entry<Column, double[]> entry :
                Require.present(values, "values").entrySet()) {
            Column column = entry.getKey();
            if (!owns(column) || Require.present(entry.getValue(), "an array").length != table.text.rows()) {
                throw table.text
                        .reading()
                        .error(
                                0,
                                "The values for " + Messages.quote(column.name())
                                        + " do not fit. Pass columns of this table, with " + table.text.rows()
                                        + " values each.");
            }
            byPosition[column.position()] = entry.getValue();
        }
        return byPosition;
    }
}
