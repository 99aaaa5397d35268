package dev.batten.cli.flag;

import dev.batten.cli.message.Failure;
import java.util.List;

/** Those of some options that the user gave, kept for a stage that may find that they do not apply to the data. */
public record GivenFlags(List<Flag> flags) {
    public boolean isEmpty() {
        return flags.isEmpty();
    }

    /** Refuses the first, if there is one, as not applying "to a model file" or the like. */
    public void refuse(String toWhat) {
        if (!flags.isEmpty()) {
            throw notApplying(flags.get(0), toWhat);
        }
    }

    public static Failure notApplying(Flag flag, String toWhat) {
        return Failure.usage(flag + " does not apply " + toWhat + ". Leave it out.");
    }
}
