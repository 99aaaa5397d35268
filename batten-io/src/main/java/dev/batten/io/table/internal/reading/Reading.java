package dev.batten.io.table.internal.reading;

import dev.batten.io.table.TableException;
import dev.batten.io.table.TableException.Setting;
import java.util.ArrayList;
import java.util.List;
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
    private final Refusals refusals;
    private final List<String> notes = new ArrayList<>();

    public Reading(String name, ReaderOptions options, Refusals refusals) {
        this.name = name;
        this.options = options;
        this.refusals = refusals;
    }

    public synchronized void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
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
