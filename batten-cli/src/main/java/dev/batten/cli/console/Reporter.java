package dev.batten.cli.console;

import dev.batten.cli.message.Words;
import java.util.LinkedHashSet;
import java.util.Set;

/** What a run tells its user besides the results. Notes wait until it has succeeded, so that an error stands alone. */
public final class Reporter implements AutoCloseable {
    private static final int MOST_NOTES = 20;

    public final Progress progress;

    private final Console console;
    private final Set<String> notes = new LinkedHashSet<>();

    public Reporter(Console console) {
        this.console = console;
        progress = new Progress(console);
    }

    public void note(String note) {
        notes.add(note);
    }

    public void printNotes() {
        progress.close();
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
