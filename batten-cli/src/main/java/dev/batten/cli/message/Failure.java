package dev.batten.cli.message;

import dev.batten.data.SplineException;

/** A refusal that is worded for the command line already, with its exit status. */
public final class Failure extends SplineException {
    public static final int BAD_DATA = 1;
    public static final int BAD_USAGE = 2;

    private static final long serialVersionUID = 1L;

    private final int status;

    private Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    public static Failure data(String message) {
        return new Failure(BAD_DATA, message);
    }

    public static Failure usage(String message) {
        return new Failure(BAD_USAGE, message);
    }

    public int status() {
        return status;
    }

    public Failure followedBy(String sentences) {
        return new Failure(status, getMessage() + " " + sentences);
    }
}
