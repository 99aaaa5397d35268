package dev.batten.data;

/** An iteration that used up its steps without reaching its target. */
public final class ConvergenceException extends SplineException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates an exception.
     *
     * @param message the target, how near the iteration came, and the remedy
     */
    public ConvergenceException(String message) {
        super(message);
    }
}
