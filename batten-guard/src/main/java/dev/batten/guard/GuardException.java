package dev.batten.guard;

/** Says why a check could not be made. */
final class GuardException extends RuntimeException {
    private static final long serialVersionUID = 1;

    GuardException(String message) {
        super(message);
    }
}
