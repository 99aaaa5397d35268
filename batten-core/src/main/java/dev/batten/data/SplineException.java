package dev.batten.data;

/** The root of every exception that Batten throws. The message names the place, the cause and the remedy. */
public class SplineException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates an exception.
     *
     * @param message the place, the cause and the remedy
     */
    public SplineException(String message) {
        super(message);
    }

    /**
     * Creates an exception that another one led to.
     *
     * @param message the place, the cause and the remedy
     * @param cause the underlying failure
     */
    public SplineException(String message, Throwable cause) {
        super(message, cause);
    }
}
