package dev.batten.io.table;

import dev.batten.data.SplineException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table that cannot be read, or can be read in two ways.
 *
 * <p>The message is {@link #place()}, {@link #problem()} and, where a {@link #setting()} would settle the matter, the
 * method of {@link TableReader} to call. A program with options of its own can word that last part itself.
 */
public final class TableException extends SplineException {
    private static final long serialVersionUID = 1L;

    /** A setting of {@link TableReader}. Later versions may add settings, so a switch needs a default. */
    public enum Setting {
        /** See {@link TableReader#withSeparator}. */
        SEPARATOR("withSeparator"),
        /** See {@link TableReader#withDecimalMark}. */
        DECIMAL_MARK("withDecimalMark"),
        /** See {@link TableReader#withEncoding}. */
        ENCODING("withEncoding"),
        /** See {@link TableReader#withDateFormat}. */
        DATE_FORMAT("withDateFormat"),
        /** See {@link TableReader#withSheet}. */
        SHEET("withSheet"),
        /** See {@link TableReader#withHeader}. */
        HEADER("withHeader"),
        /** See {@link TableReader#withMissing}. */
        MISSING("withMissing"),
        /** See {@link TableReader#withTranspose}. */
        TRANSPOSE("withTranspose");

        private final String method;

        Setting(String method) {
            this.method = method;
        }
    }

    /** The name of the input. */
    private final String source;
    /** The line from 1, or 0. */
    private final long line;
    /** The column from 1, or 0. */
    private final int column;
    /** The cause, in sentences. */
    private final String problem;
    /** The setting that would help. */
    private final @Nullable Setting setting;

    TableException(String source, long line, String problem) {
        this(source, line, 0, problem, null);
    }

    TableException(String source, long line, int column, String problem, @Nullable Setting setting) {
        super(place(source, line, column) + ": " + problem
                + (setting == null ? "" : " Set it with TableReader." + setting.method + "."));
        this.source = source;
        this.line = line;
        this.column = column;
        this.problem = problem;
        this.setting = setting;
    }

    private static String place(String source, long line, int column) {
        return source + (line > 0 ? ", line " + line : "") + (column > 0 ? ", column " + column : "");
    }

    /** {@return the name of the file or stream} */
    public String source() {
        return source;
    }

    /** {@return the line of the file or the row of the sheet, from 1, or 0 if no single line is at fault} */
    public long line() {
        return line;
    }

    /** {@return the column in the file, from 1, or 0 if no single column is at fault} */
    public int column() {
        return column;
    }

    /** {@return the source, line and column in words, such as {@code data.csv, line 3, column 2}} */
    public String place() {
        return place(source, line, column);
    }

    /**
     * {@return the cause and any remedy within the file, as sentences that name no Java method} If there is a
     * {@link #setting()}, the text can be continued with "Set it with" and the name of an option.
     */
    public String problem() {
        return problem;
    }

    /** {@return the setting that would settle the problem, if there is one} */
    public Optional<Setting> setting() {
        return Optional.ofNullable(setting);
    }

    TableException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }
}
