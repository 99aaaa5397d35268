package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.io.table.internal.Messages;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a file, for messages.
 *
 * @param parent the place of the enclosing value, or null for the whole document
 * @param step the value's name or index within its parent, or for the document the name of the file
 */
record JsonPlace(@Nullable JsonPlace parent, Object step, int line, int column) {
    static final String REMEDY = " Restore the file from a copy, or fit the model again.";

    private static final int LONGEST_MESSAGE = 400;

    SplineException damaged(String problem) {
        return refusal(problem + REMEDY);
    }

    SplineException refusal(String message) {
        return new SplineException(this + ": " + Messages.printable(message, LONGEST_MESSAGE));
    }

    /** Runs a step that validates what stands here, and adds the place to its refusal. */
    <T> T locate(Supplier<T> action) {
        try {
            return action.get();
        } catch (SplineException e) {
            throw (SplineException) refusal(String.valueOf(e.getMessage())).initCause(e);
        }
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
                ? (before.isEmpty() ? "" : before + ".") + Messages.printable(name)
                : before + "[" + step + "]";
    }

    @Override
    public String toString() {
        return source()
                + (line > 0 ? ", line " + line + (column > 0 ? ", column " + column : "") : "")
                + (parent == null ? "" : ", at " + path());
    }
}
