package dev.batten.cli.console;

import dev.batten.cli.message.Failure;
import dev.batten.cli.message.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What a run tells its user besides the results. Notes wait until it has succeeded, so that an error stands alone. */
public final class Reporter implements AutoCloseable {
    private static final int MOST_NOTES = 20;

    public final Progress progress;

    private final Console console;
    private final List<Supplier<List<String>>> sources = new ArrayList<>();

    public Reporter(Console console) {
        this.console = console;
        progress = new Progress(console);
    }

    public void note(String note) {
        follow(() -> List.of(note));
    }

    /** Takes notes that may yet grow, as a table's do when its columns are read. */
    public void follow(Supplier<List<String>> source) {
        sources.add(source);
    }

    private Set<String> notes() {
        Set<String> notes = new LinkedHashSet<>();
        sources.forEach(source -> notes.addAll(source.get()));
        return notes;
    }

    /** Adds to a failure the first note that offers another reading of the table, since that may be the remedy. */
    public Failure withOtherReading(Failure failure) {
        for (String note : notes()) {
            if (note.matches(".* add --(date-format \\w+|transpose)\\.")
                    && !String.valueOf(failure.getMessage()).contains("--transpose")) {
                return failure.followedBy(note.substring(note.indexOf(": ") + 2));
            }
        }
        return failure;
    }

    public void printNotes() {
        progress.close();
        Set<String> notes = notes();
        int shown = 0;
        for (String note : notes) {
            if (shown++ == MOST_NOTES) {
                console.say("And " + Words.count(notes.size() - MOST_NOTES, "more note") + ".");
                break;
            }
            console.say(note);
        }
    }

    @Override
    public void close() {
        progress.close();
    }
}
