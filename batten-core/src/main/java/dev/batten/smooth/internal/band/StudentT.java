package dev.batten.smooth.internal.band;

/** Student's t distribution, as far as a 95% band needs it. */
final class StudentT {
    private static final int STEPS = 4096;

    private StudentT() {}

    /** Returns the t that |T| exceeds once in twenty times, to about five digits. Degrees below 1 count as 1. */
    static double critical(double degrees) {
        // With t = √ν sinh s the density is proportional to cosh(s)^−ν, which is smooth and falls quickly.
        double df = Math.max(degrees, 1);
        double step = Math.max(20 / df, 7 / Math.sqrt(df)) / STEPS;
        double[] areas = new double[STEPS + 1];
        for (int k = 0; k < STEPS; k++) {
            double sinh = StrictMath.sinh((k + 0.5) * step);
            areas[k + 1] = areas[k] + StrictMath.exp(-df / 2 * StrictMath.log1p(sinh * sinh));
        }
        double wanted = 0.95 * areas[STEPS];
        int k = 0;
        while (areas[k + 1] < wanted) {
            k++;
        }
        return Math.sqrt(df) * StrictMath.sinh((k + (wanted - areas[k]) / (areas[k + 1] - areas[k])) * step);
    }
}
