package dev.batten.smooth.internal.penalised;

/** The logarithm of a product of positive numbers, at the cost of one multiplication for each. */
public final class LogProduct {
    private static final double LOG_OF_TWO = StrictMath.log(2);

    private double product = 1;
    private long exponent;

    public void times(double factor) {
        product *= factor;
        if (product > 0x1p100 || product < 0x1p-100) {
            int shift = Math.getExponent(product);
            exponent += shift;
            product = Math.scalb(product, -shift);
        }
    }

    public double log() {
        return StrictMath.log(product) + (double) exponent * LOG_OF_TWO;
    }
}
