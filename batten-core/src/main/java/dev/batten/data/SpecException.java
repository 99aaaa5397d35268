package dev.batten.data;

/** A method spec or option that is wrong whatever the data: an unknown name, key or value, or options that clash. */
public final class SpecException extends SplineException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates an exception.
     *
     * @param message what is wrong, and the valid choices
     */
    public SpecException(String message) {
        super(message);
    }
}
