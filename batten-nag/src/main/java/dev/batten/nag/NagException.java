package dev.batten.nag;

import dev.batten.data.SplineException;

/** An error exit of a routine, with its {@code ifail} number. */
public final class NagException extends SplineException {
    private static final long serialVersionUID = 1L;

    /** The routine's name. */
    private final String routine;

    /** The error's number. */
    private final int ifail;

    NagException(String routine, int ifail, String problem) {
        super(routine + ", ifail = " + ifail + ": " + problem);
        this.routine = routine;
        this.ifail = ifail;
    }

    /** {@return the routine's short name, such as {@code e02dc}} */
    public String routine() {
        return routine;
    }

    /** {@return the number of the error, as the routine's description lists it} */
    public int ifail() {
        return ifail;
    }
}
