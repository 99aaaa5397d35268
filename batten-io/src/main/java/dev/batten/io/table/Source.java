package dev.batten.io.table;

import dev.batten.io.table.TableException.Setting;
import java.util.ArrayList;
import java.util.List;

/** One input being read: its name, the overrides, and what the user should be told about it. */
final class Source {
    final String name;
    final Settings settings;
    final SavedAs saved = new SavedAs();
    private final List<String> notes = new ArrayList<>();

    Source(String name, Settings settings) {
        this.name = name;
        this.settings = settings;
    }

    synchronized void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    TableException error(long line, String problem) {
        return new TableException(name, line, problem);
    }

    TableException error(long line, String problem, Setting setting) {
        return new TableException(name, line, 0, problem, setting);
    }
}
