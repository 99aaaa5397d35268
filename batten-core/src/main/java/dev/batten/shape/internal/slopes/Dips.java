package dev.batten.shape.internal.slopes;

import dev.batten.data.internal.SampleArrays;
import java.util.function.DoublePredicate;

/** Finds whether a cubic piece dips below zero, and how much of its slopes it can keep without doing so. */
public final class Dips {
    private static final int HALVINGS = 52;

    private Dips() {}

    /** Tells whether the cubic over interval i, with these slopes at its ends, is ever negative. */
    public static boolean belowZero(SampleArrays samples, int i, double first, double last) {
        double third = samples.gap(i) / 3;
        return belowZero(samples.y[i], samples.y[i] + third * first, samples.y[i + 1] - third * last, samples.y[i + 1]);
    }

    /** Tells whether the cubic with these Bernstein coefficients, of which the outer two are not, is ever negative. */
    public static boolean belowZero(double b0, double b1, double b2, double b3) {
        if (b1 >= 0 && b2 >= 0) {
            return false;
        } else if ((b0 == 0 && b1 <= 0) || (b3 == 0 && b2 <= 0)) {
            return true;
        }
        // In s = t / (1 - t) the slope is a multiple of e0 + 2 e1 s + e2 s², which rises through zero at the minimum.
        double size = Math.max(Math.max(b0, b3), Math.max(Math.abs(b1), Math.abs(b2)));
        double e0 = (b1 - b0) / size;
        double e1 = (b2 - b1) / size;
        double e2 = (b3 - b2) / size;
        double root = Math.sqrt(e1 * e1 - e0 * e2);
        double s = e1 > 0 ? -e0 / (e1 + root) : (root - e1) / e2;
        return s > 1
                ? b3 + (3 * b2 + (3 * b1 + b0 / s) / s) / s < 0
                : s > 0 && b0 + (3 * b1 + (3 * b2 + b3 * s) * s) * s < 0;
    }

    /** Bisects for the largest share below 1 that is safe, which is 0 if none that it tries is. */
    public static double largestSafe(DoublePredicate unsafe) {
        double safe = 0;
        for (int k = 1; k <= HALVINGS; k++) {
            double share = safe + Math.scalb(1.0, -k);
            safe = unsafe.test(share) ? safe : share;
        }
        return safe;
    }
}
