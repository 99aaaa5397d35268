package dev.batten.nag;

/** The output arguments of {@link E01#e01ba}. */
public final class E01baResult {
    /** The whole knot sequence, with each end four times. */
    public final double[] lamda;

    /** The {@code lamda.length - 4} coefficients. */
    public final double[] c;

    E01baResult(double[] lamda, double[] c) {
        this.lamda = lamda;
        this.c = c;
    }
}
