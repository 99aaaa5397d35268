package dev.batten.io.table.internal.reading;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import dev.batten.io.table.internal.Notes;
import dev.batten.io.table.internal.syntax.MissingValues;
import org.jspecify.annotations.Nullable;

/** One input being read: its name, the overrides, and what the user should be told about it. */
public final class Reading {
    /** The constructor of {@link TableException}, which is not public. */
    public interface Refusals {
        TableException of(String source, long line, int column, String problem, @Nullable Setting setting);
    }

    public final String name;
    public final ReaderOptions options;
    public final SavedAs saved = new SavedAs();

    /** The user's stand-ins, and those that the format declares before its first row. */
    public MissingValues missing;

    private final Refusals refusals;

    public final Notes notes = new Notes();

    public Reading(String name, ReaderOptions options, Refusals refusals) {
        this.name = name;
        this.options = options;
        this.refusals = refusals;
        missing = options.missing;
    }

    public void note(String note) {
        notes.add(note);
    }

    public TableException error(long line, String problem) {
        return error(line, 0, problem, null);
    }

    public TableException error(long line, String problem, Setting setting) {
        return error(line, 0, problem, setting);
    }

    public TableException error(long line, int column, String problem, @Nullable Setting setting) {
        return refusals.of(name, line, column, problem, setting);
    }

    public TableException failure(long line, int column, String problem, Exception cause) {
        TableException error = error(line, column, problem, null);
        error.initCause(cause);
        return error;
    }
}
