package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.io.table.internal.Messages;
import java.nio.charset.StandardCharsets;

/** The bounds on a model file, which docs/model-files.md repeats. */
final class ModelLimits {
    static final int DEPTH = 32;
    static final int TEXT_LENGTH = 1 << 24;

    /** Room for the exact decimal expansion of any double. */
    static final int NUMBER_LENGTH = 1200;

    static final int LIST_LENGTH = Integer.MAX_VALUE - 8;

    /** How far into a file its first name is looked for. */
    static final int SIGNATURE_BYTES = 4096;

    private ModelLimits() {}

    /** Refuses a text that could be saved but not read back. */
    static String text(String text, String name) {
        if (Require.present(text, name).length() > TEXT_LENGTH) {
            throw new SplineException(name + " has " + text.length() + " characters, but a model file holds at most "
                    + TEXT_LENGTH + " in one text. Shorten it.");
        }
        return text;
    }

    /** The parser also refuses half of a surrogate pair in the name of a field. */
    static String fieldName(String text, String name) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text(text, name))) {
            throw new SplineException(name + ", " + Messages.quote(text) + ", is not valid Unicode. Correct it.");
        }
        return text;
    }
}
