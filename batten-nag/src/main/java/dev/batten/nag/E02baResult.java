package dev.batten.nag;

/** The output arguments of {@link E02#e02ba}. */
public final class E02baResult {
    /** The whole knot sequence, with each end four times. */
    public final double[] lamda;

    /** The {@code lamda.length - 4} coefficients. */
    public final double[] c;

    /** The sum of the squares of the weighted residuals. */
    public final double ss;

    E02baResult(double[] lamda, double[] c, double ss) {
        this.lamda = lamda;
        this.c = c;
        this.ss = ss;
    }
}
