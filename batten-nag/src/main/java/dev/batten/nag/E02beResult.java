package dev.batten.nag;

/** The output arguments of {@link E02#e02be}. */
public final class E02beResult {
    /** The whole knot sequence, with each end four times. */
    public final double[] lamda;

    /** The {@code lamda.length - 4} coefficients. */
    public final double[] c;

    /** The sum of the squares of the weighted residuals. */
    public final double fp;

    E02beResult(double[] lamda, double[] c, double fp) {
        this.lamda = lamda;
        this.c = c;
        this.fp = fp;
    }
}
