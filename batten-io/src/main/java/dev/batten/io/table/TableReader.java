package dev.batten.io.table;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.internal.Messages;
import dev.batten.io.table.internal.cell.TableCells;
import dev.batten.io.table.internal.layout.TableBuilder;
import dev.batten.io.table.internal.layout.Transposition;
import dev.batten.io.table.internal.reading.ReaderOptions;
import dev.batten.io.table.internal.reading.Reading;
import dev.batten.io.table.internal.source.Formats;
import dev.batten.io.table.internal.syntax.CellText;
import dev.batten.io.table.internal.syntax.DateFormat;
import dev.batten.io.table.internal.syntax.MissingValues;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;

/**
 * Reads delimited text, workbooks, JSON records, GPX tracks, LAS well logs and ESRI ASCII grids, also from gzip, and
 * detects how they were saved.
 *
 * <pre>{@code
 * Table table = TableReader.detecting().read(Path.of("examples/pressure.csv"));
 * double[] x = table.column("temperature").numbers();
 * }</pre>
 *
 * <p>The content decides the format, never the file's name. Where the content allows two readings, a
 * {@link TableException} names the {@code with…} method that settles it. Readers are immutable and safe across threads.
 */
public final class TableReader {
    private final ReaderOptions options;

    private TableReader(ReaderOptions options) {
        this.options = options;
    }

    /** {@return a reader that detects everything} */
    public static TableReader detecting() {
        return new TableReader(new ReaderOptions());
    }

    /**
     * {@return a reader with a fixed separator}
     *
     * @param separator the character between cells; a space stands for any run of spaces and tabs
     */
    public TableReader withSeparator(char separator) {
        ReaderOptions changed = options.copy();
        changed.separator = CellText.checkedSeparator(separator);
        return new TableReader(changed);
    }

    /**
     * {@return a reader with a fixed decimal mark}
     *
     * @param mark a point or a comma; the other one may then group thousands
     */
    public TableReader withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new SplineException(
                    Messages.quote(String.valueOf(mark)) + " cannot be the decimal mark. Use a point or a comma.");
        }
        ReaderOptions changed = options.copy();
        changed.decimalMark = mark;
        return new TableReader(changed);
    }

    /**
     * {@return a reader with a fixed encoding}
     *
     * @param encoding the encoding of text that has no byte-order mark
     */
    public TableReader withEncoding(Charset encoding) {
        ReaderOptions changed = options.copy();
        changed.encoding = Require.present(encoding, "encoding");
        return new TableReader(changed);
    }

    /**
     * {@return a reader with a fixed date format} Two-digit years then lie in 1950 to 2049.
     *
     * @param format the order {@code dmy}, {@code mdy} or {@code ymd}, or a pattern of
     *     {@link java.time.format.DateTimeFormatter} such as {@code dd/MM/yyyy} or {@code yyyyMMdd}
     */
    public TableReader withDateFormat(String format) {
        ReaderOptions changed = options.copy();
        changed.dateFormat = new DateFormat(Require.present(format, "format"));
        return new TableReader(changed);
    }

    /**
     * {@return a reader of one sheet of a workbook} The default is the first visible sheet that holds a table.
     *
     * @param sheet the sheet's name in any letter case, or its number from 1
     */
    public TableReader withSheet(String sheet) {
        ReaderOptions changed = options.copy();
        changed.sheet = Require.present(sheet, "sheet");
        return new TableReader(changed);
    }

    /**
     * {@return a reader that knows whether there is a header} Titles and comments are skipped either way.
     *
     * @param header whether a row of column names comes before the data
     */
    public TableReader withHeader(boolean header) {
        ReaderOptions changed = options.copy();
        changed.header = header;
        return new TableReader(changed);
    }

    /**
     * {@return a reader that takes some more cells as missing, in every column} A first column that runs in order is
     * an axis, and keeps the numbers that lie within its run.
     *
     * @param standIns numbers such as {@code -9999}, which match however they are spelled, or words in any letter case
     */
    public TableReader withMissing(String... standIns) {
        ReaderOptions changed = options.copy();
        changed.missing = MissingValues.NONE;
        for (String standIn : Require.present(standIns, "standIns")) {
            changed.missing = changed.missing.and(Require.present(standIn, "a stand-in"));
        }
        return new TableReader(changed);
    }

    /**
     * {@return a reader of series that run along rows} The header becomes the first column, in which tenors such as
     * {@code 3 Mo} and {@code 10Y} are years. Each row becomes a column that is named by its label.
     *
     * @param transpose whether to exchange rows and columns
     */
    public TableReader withTranspose(boolean transpose) {
        ReaderOptions changed = options.copy();
        changed.transposed = transpose;
        return new TableReader(changed);
    }

    /**
     * {@return a reader that reports its progress}
     *
     * @param rowsRead told the number of rows so far, every 65,536 rows, on the reading thread
     */
    public TableReader withProgress(LongConsumer rowsRead) {
        ReaderOptions changed = options.copy();
        changed.progress = Require.present(rowsRead, "rowsRead");
        return new TableReader(changed);
    }

    /**
     * {@return the table in a file}
     *
     * @param file the file
     * @throws TableException if the file cannot be read or holds no table
     */
    public Table read(Path file) {
        String name = Require.present(file, "file").toString();
        if (Files.isDirectory(file)) {
            throw new TableException(name, 0, "This is a directory. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /**
     * {@return the table in a stream}
     *
     * @param in the stream, which is read to its end and left open
     * @param name what messages call the stream
     * @throws TableException if the stream cannot be read or holds no table
     */
    public Table read(InputStream in, String name) {
        var reading = new Reading(Require.present(name, "name"), options, TableException::new);
        var rows = new TableBuilder(reading);
        try {
            Formats.read(reading, Require.present(in, "in"), rows);
            var table = new TableCells(rows.build());
            return new Table(options.transposed ? new TableCells(Transposition.of(table.text)) : table);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static TableException unreadable(String name, IOException e) {
        return new TableException(name, 0, Messages.unreadable(e)).causedBy(e);
    }
}
