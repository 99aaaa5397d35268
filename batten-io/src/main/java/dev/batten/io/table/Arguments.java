package dev.batten.io.table;

import dev.batten.data.SplineException;
import org.jspecify.annotations.Nullable;

/** Checks of what callers pass. */
final class Arguments {
    private Arguments() {}

    static <T> T present(@Nullable T value, String name) {
        if (value == null) {
            throw new SplineException(name + " is null. Pass a value.");
        }
        return value;
    }

    static char separator(char separator) {
        if (Character.isLetterOrDigit(separator) || "\0\"\r\n#.-+".indexOf(separator) >= 0) {
            throw new SplineException(Cells.quote(String.valueOf(separator))
                    + " cannot separate cells. Use a comma, a semicolon, a tab, a pipe or a space.");
        }
        return separator;
    }
}
