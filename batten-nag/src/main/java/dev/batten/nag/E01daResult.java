package dev.batten.nag;

/** The output arguments of {@link E01#e01da}. */
public final class E01daResult {
    /** The whole knot sequence along x, with each end four times. */
    public final double[] lamda;

    /** The whole knot sequence along y, with each end four times. */
    public final double[] mu;

    /** The coefficients: that of B-splines i and j, counted from 0, is {@code c[(mu.length - 4) * i + j]}. */
    public final double[] c;

    E01daResult(double[] lamda, double[] mu, double[] c) {
        this.lamda = lamda;
        this.mu = mu;
        this.c = c;
    }
}
