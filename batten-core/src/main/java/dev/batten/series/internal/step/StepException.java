package dev.batten.series.internal.step;

import dev.batten.data.SplineException;

/** A step or gap that cannot be used. The command line puts what was expected into a sentence of its own. */
public final class StepException extends SplineException {
    private static final long serialVersionUID = 1L;

    private final String expected;

    public StepException(String role, Object given, String expected) {
        super("The " + role + " \"" + given + "\" cannot be used. Give " + expected + ".");
        this.expected = expected;
    }

    public String expected() {
        return expected;
    }
}
