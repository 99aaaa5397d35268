package dev.batten.io.table;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.internal.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;

/**
 * Reads delimited text and {@code .xlsx} workbooks, detecting how they were saved.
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
    private final Settings settings;

    private TableReader(Settings settings) {
        this.settings = settings;
    }

    /** {@return a reader that detects everything} */
    public static TableReader detecting() {
        return new TableReader(new Settings());
    }

    /**
     * {@return a reader with a fixed separator}
     *
     * @param separator the character between cells; a space stands for any run of spaces and tabs
     */
    public TableReader withSeparator(char separator) {
        Settings changed = settings.copy();
        changed.separator = Separators.checked(separator);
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
        Settings changed = settings.copy();
        changed.decimalMark = mark;
        return new TableReader(changed);
    }

    /**
     * {@return a reader with a fixed encoding}
     *
     * @param encoding the encoding of text that has no byte-order mark
     */
    public TableReader withEncoding(Charset encoding) {
        Settings changed = settings.copy();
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
        Settings changed = settings.copy();
        changed.dateFormat = new DateFormat(Require.present(format, "format"));
        return new TableReader(changed);
    }

    /**
     * {@return a reader of one sheet of a workbook} The default is the first visible sheet that holds a table.
     *
     * @param sheet the sheet's name in any letter case, or its number from 1
     */
    public TableReader withSheet(String sheet) {
        Settings changed = settings.copy();
        changed.sheet = Require.present(sheet, "sheet");
        return new TableReader(changed);
    }

    /**
     * {@return a reader that knows whether there is a header} Titles and comments are skipped either way.
     *
     * @param header whether a row of column names comes before the data
     */
    public TableReader withHeader(boolean header) {
        Settings changed = settings.copy();
        changed.header = header;
        return new TableReader(changed);
    }

    /**
     * {@return a reader that reports its progress}
     *
     * @param rowsRead told the number of rows so far, every 65,536 rows, on the reading thread
     */
    public TableReader withProgress(LongConsumer rowsRead) {
        Settings changed = settings.copy();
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
        var source = new Source(Require.present(name, "name"), settings);
        try {
            byte[] start = Require.present(in, "in").readNBytes(Signatures.LENGTH);
            if (Signatures.isZip(start)) {
                return WorkbookInput.read(source, start, in);
            }
            return TextInput.read(source, new Decoder(source, start, in));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static TableException unreadable(String name, IOException e) {
        return new TableException(name, 0, Messages.unreadable(e)).causedBy(e);
    }
}
