package dev.batten.io.model;

import dev.batten.data.SplineException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a file, for messages.
 *
 * @param parent the place of the enclosing value, or null for the whole document
 * @param step the value's name or index within its parent, or for the document the name of the file
 */
record Place(@Nullable Place parent, Object step, int line, int column) {
    static final String REMEDY = " Restore the file from a copy, or fit the model again.";

    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_MESSAGE = 400;

    SplineException damaged(String problem) {
        return refusal(problem + REMEDY);
    }

    SplineException refusal(String message) {
        return new SplineException(this + ": " + printable(message, LONGEST_MESSAGE));
    }

    /** Runs a step that validates what stands here, and adds the place to its refusal. */
    <T> T locate(Supplier<T> action) {
        try {
            return action.get();
        } catch (SplineException e) {
            throw (SplineException) refusal(String.valueOf(e.getMessage())).initCause(e);
        }
    }

    static String quote(String text) {
        return '"' + printable(text, LONGEST_QUOTE) + '"';
    }

    /** Keeps a file's text from flooding or steering a terminal. */
    private static String printable(String text, int longest) {
        String start = text.length() > longest ? text.substring(0, longest) + "..." : text;
        return start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
    }

    private String source() {
        return parent == null ? step.toString() : parent.source();
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String before = parent.path();
        return step instanceof String name
                ? (before.isEmpty() ? "" : before + ".") + printable(name, LONGEST_QUOTE)
                : before + "[" + step + "]";
    }

    @Override
    public String toString() {
        return source()
                + (line > 0 ? ", line " + line + (column > 0 ? ", column " + column : "") : "")
                + (parent == null ? "" : ", at " + path());
    }
}
