package dev.batten.nag;

/** The output arguments of {@link E01#e01bf}. */
public final class E01bfResult {
    /** The value at each point. */
    public final double[] pf;

    /** 0, or the warning 4: some point lies outside the data, where the nearest cubic was continued. */
    public final int ifail;

    E01bfResult(double[] pf, int ifail) {
        this.pf = pf;
        this.ifail = ifail;
    }
}
