package dev.batten.io.table.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the user should be told about one input. Safe across threads. */
public final class Notes {
    /** The two halves of each note, and the columns that are listed between them, if any. */
    private final Map<List<String>, Set<String>> notes = new LinkedHashMap<>();

    public synchronized void add(String note) {
        notes.putIfAbsent(List.of(note, ""), Set.of());
    }

    /** Adds a column to the list within a note, so that many columns with the same trait make one note. */
    public synchronized void add(String before, String column, String after) {
        notes.computeIfAbsent(List.of(before, after), first -> new LinkedHashSet<>())
                .add(column);
    }

    /** Returns the notes so far, in a list that never changes. */
    public synchronized List<String> snapshot() {
        List<String> all = new ArrayList<>();
        notes.forEach(
                (halves, columns) -> all.add(halves.get(0) + Messages.list(List.copyOf(columns)) + halves.get(1)));
        return new Snapshot(this, all);
    }

    /** Returns the source of a table's notes, through which the command hears later ones without holding the table. */
    public static Notes behind(List<String> snapshot) {
        return ((Snapshot) snapshot).source;
    }

    private static final class Snapshot extends AbstractList<String> {
        private final Notes source;
        private final List<String> notes;

        Snapshot(Notes source, List<String> notes) {
            this.source = source;
            this.notes = notes;
        }

        @Override
        public String get(int index) {
            return notes.get(index);
        }

        @Override
        public int size() {
            return notes.size();
        }
    }
}
