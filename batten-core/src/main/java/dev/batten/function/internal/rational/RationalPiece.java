package dev.batten.function.internal.rational;

import dev.batten.function.internal.form.Outline;
import dev.batten.internal.PolynomialRoots;

/** One piece of a {@link RationalForm}, on a width of 1: its shape, its poles and its mean. */
record RationalPiece(double rise, double a, double b, double w, double k) {
    // The positive half of the eight-point Gauss-Legendre rule.
    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };
    private static final double[] WEIGHTS = {
        0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626
    };

    /** With no pole within this many half-lengths of a panel's centre, the rule's error is below rounding. */
    private static final double CLEARANCE = 6;

    /** Works from the nearer end, so that nothing cancels beside a pole or far outside the piece. */
    static double denominator(double t, double u, double w, double k) {
        // The commoner case is asked first, since scattered queries make the nearer end hard to predict.
        return (w == 1 ? 1 : t < u ? 1 + (w - 1) * t : w + (1 - w) * u) + k * t * u;
    }

    static double sag(double t, double u, double a, double b, double w, double k) {
        return t * u / denominator(t, u, w, k) * (t < u ? a + (b - a) * t : b + (a - b) * u);
    }

    /** Tests Delbourgo's sufficient conditions (8.3.7) and (8.4.6), to rounding. */
    boolean isMonotone() {
        if (rise == 0) {
            return a == 0 && b == 0;
        }
        double start = 1 - a / rise;
        double end = 1 + b / w / rise;
        return Math.min(start, end) >= -Outline.ROUNDING
                && (bendsOneWay() || (start + end) * (1 - Outline.ROUNDING) <= k + 3);
    }

    /** Tells whether the numerator of the second derivative has Bernstein coefficients of one sign. */
    boolean bendsOneWay() {
        double least = Math.min(Math.min(a, b), Math.min(startBend(), endBend()));
        double most = Math.max(Math.max(a, b), Math.max(startBend(), endBend()));
        return least >= 0 || most <= 0;
    }

    /** Returns where that numerator turns. Between these places the second derivative changes sign at most once. */
    double[] bendTurns() {
        double[] powers = {
            startBend(), 3 * (a - startBend()), 3 * (startBend() - 2 * a + b), endBend() - startBend() + 3 * (a - b)
        };
        return PolynomialRoots.signChanges(powers, 0, 3, 1, 1);
    }

    private double startBend() {
        return (k + 2) * a - b;
    }

    private double endBend() {
        return (k + 2) * b - a;
    }

    /** Returns the distance from a real pole to the nearer end. */
    double distanceToPole() {
        if (w != 1) {
            return Math.min(w, 1) / Math.abs(w - 1);
        }
        return 2 / (k + Math.sqrt(k) * Math.sqrt(k + 4));
    }

    /**
     * Returns the mean sag between two distances from one end. The closed form cancels when the piece is almost a
     * polynomial; Gauss's rule on panels that shrink towards a pole does not.
     */
    double meanSag(double from, double to, boolean fromEnd) {
        double half = (to - from) / 2;
        double centre = from + half;
        double t = fromEnd ? 1 - centre : centre;
        double u = fromEnd ? centre : 1 - centre;
        double radius = CLEARANCE * half;
        double change = (Math.abs(w - 1 + k * (u - t)) + Math.abs(k) * radius) * radius;
        // Halving ends at neighbouring doubles at the latest.
        if (change > denominator(t, u, w, k) && from < centre && centre < to) {
            return (meanSag(from, centre, fromEnd) + meanSag(centre, to, fromEnd)) / 2;
        }
        double sum = 0;
        for (int j = 0; j < NODES.length; j++) {
            double offset = half * NODES[j];
            sum += WEIGHTS[j] * (sag(t - offset, u + offset, a, b, w, k) + sag(t + offset, u - offset, a, b, w, k));
        }
        return sum / 2;
    }
}
