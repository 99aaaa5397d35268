package dev.batten.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Finds zeros of a function of one variable by bracketing. */
public final class Roots {
    /** What the searches return when there is nothing to find. */
    public static final double[] NONE = {};

    // The bracket at least halves in every four steps, and fewer than 2100 halvings separate any two doubles.
    private static final int MOST_STEPS = 4 * 2100;

    private Roots() {}

    public static boolean opposite(double a, double b) {
        return (a < 0 && b > 0) || (a > 0 && b < 0);
    }

    /**
     * Returns a zero of f, to the last bit, between two places where it has opposite signs. This is false position with
     * the Illinois rule, and bisection whenever that is slow.
     */
    public static double between(DoubleUnaryOperator f, double from, double atFrom, double to, double atTo) {
        double left = from;
        double right = to;
        double atLeft = atFrom;
        double atRight = atTo;
        double leftPull = atFrom;
        double rightPull = atTo;
        double checkedWidth = right - left;
        int lastMoved = 0;
        for (int step = 1; step <= MOST_STEPS && Math.nextUp(left) < right; step++) {
            double width = right - left;
            double share = leftPull / (leftPull - rightPull);
            if (step % 4 == 0) {
                share = width > checkedWidth / 2 ? 0.5 : share;
                checkedWidth = width / 2;
            }
            double guess = left + (Double.isNaN(share) ? 0.5 : share) * width;
            double x = Math.min(Math.max(guess, Math.nextUp(left)), Math.nextDown(right));
            double value = f.applyAsDouble(x);
            if (value == 0) {
                return x;
            } else if (opposite(value, atLeft)) {
                right = x;
                atRight = value;
                rightPull = value;
                leftPull /= lastMoved > 0 ? 2 : 1;
                lastMoved = 1;
            } else {
                left = x;
                atLeft = value;
                leftPull = value;
                rightPull /= lastMoved < 0 ? 2 : 1;
                lastMoved = -1;
            }
        }
        return Math.abs(atLeft) <= Math.abs(atRight) ? left : right;
    }

    /**
     * Returns, ascending, the places strictly between two ends at which f changes sign, and the splits at which it is
     * zero.
     *
     * @param splits ascending places between the ends; from one to the next, f changes sign at most once
     */
    public static double[] signChanges(DoubleUnaryOperator f, double from, double to, double[] splits) {
        double[] found = NONE;
        double left = from;
        double atLeft = f.applyAsDouble(from);
        for (int k = 0; k <= splits.length; k++) {
            double right = k < splits.length ? splits[k] : to;
            double atRight = f.applyAsDouble(right);
            if (atRight == 0 || opposite(atLeft, atRight)) {
                double root = atRight == 0 ? right : between(f, left, atLeft, right, atRight);
                if (root < to && root > (found.length == 0 ? from : found[found.length - 1])) {
                    found = Arrays.copyOf(found, found.length + 1);
                    found[found.length - 1] = root;
                }
            }
            left = right;
            atLeft = atRight;
        }
        return found;
    }
}
