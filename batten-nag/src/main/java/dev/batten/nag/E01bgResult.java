package dev.batten.nag;

/** The output arguments of {@link E01#e01bg}. */
public final class E01bgResult {
    /** The value at each point. */
    public final double[] pf;

    /** The first derivative at each point. */
    public final double[] pd;

    /** 0, or the warning 4: some point lies outside the data, where the nearest cubic was continued. */
    public final int ifail;

    E01bgResult(double[] pf, double[] pd, int ifail) {
        this.pf = pf;
        this.pd = pd;
        this.ifail = ifail;
    }
}
