package dev.batten.nag;

/** The output arguments of {@link E01#e01bh}. */
public final class E01bhResult {
    /** The integral. */
    public final double pint;

    /** 0, or the warning 3: a limit lies outside the data, where the nearest cubic was continued. */
    public final int ifail;

    E01bhResult(double pint, int ifail) {
        this.pint = pint;
        this.ifail = ifail;
    }
}
