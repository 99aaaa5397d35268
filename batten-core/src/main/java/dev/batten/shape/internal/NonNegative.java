package dev.batten.shape.internal;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.RationalPieces;
import dev.batten.interpolate.End;
import java.util.function.DoublePredicate;

/**
 * An accurate spline, changed only where it dips below zero and only until it touches zero. Unlike a monotone method it
 * leaves peaks and valleys between the samples, and so stays fourth-order. The spline is the convex one on convex data,
 * Manni's if derivatives are given, and otherwise the cubic.
 */
public final class NonNegative extends Method {
    private static final int HALVINGS = 52;

    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.of(samples);
        DataShape shape = new DataShape(data);
        shape.requireNonNegative(spec());
        if (data.hasSlopes() || data.hasCurvatures()) {
            return new Manni(data, true, true).spline(true);
        } else if (shape.isConvex()) {
            return new ConvexSpline(data, Ends.fourPoint(data, shape)).lifted().spline();
        }
        double[] slopes = StartSlopes.ofCubicSpline(data, End.notAKnot());
        // A slope that leads down into one piece holds up the other beside it, so changes spread away from a valley.
        for (int i = slopes.length - 2; i >= 0; i--) {
            lift(data, slopes, i);
        }
        for (int i = 0; i + 1 < slopes.length; i++) {
            lift(data, slopes, i);
        }
        // These pieces are cubics, but the rational form keeps rounding from taking a value below zero.
        RationalPieces pieces = new RationalPieces(data.x, data.y);
        for (int i = 0; i + 1 < slopes.length; i++) {
            pieces.cubic(i, data.secant(i) - slopes[i], slopes[i + 1] - data.secant(i), 0);
        }
        return pieces.spline(1);
    }

    /** Takes the same amount off each slope that leads down into the piece, but no slope past zero. */
    private static void lift(SampleArrays samples, double[] slopes, int i) {
        double first = slopes[i];
        double last = slopes[i + 1];
        if (!dips(samples, i, first, last)) {
            return;
        }
        double steepest = Math.max(-first, last);
        DoublePredicate dipsKeeping = share -> {
            double cut = (1 - share) * steepest;
            return dips(samples, i, raised(first, cut), -raised(-last, cut));
        };
        double cut = (1 - largestSafe(dipsKeeping)) * steepest;
        slopes[i] = raised(first, cut);
        slopes[i + 1] = -raised(-last, cut);
    }

    private static double raised(double slope, double cut) {
        return slope < 0 ? Math.min(0, slope + cut) : slope;
    }

    private static boolean dips(SampleArrays samples, int i, double first, double last) {
        double third = samples.gap(i) / 3;
        return dips(samples.y[i], samples.y[i] + third * first, samples.y[i + 1] - third * last, samples.y[i + 1]);
    }

    /** Tells whether the cubic with these Bernstein coefficients, of which the outer two are not, is ever negative. */
    static boolean dips(double b0, double b1, double b2, double b3) {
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
    static double largestSafe(DoublePredicate unsafe) {
        double safe = 0;
        for (int k = 1; k <= HALVINGS; k++) {
            double share = safe + Math.scalb(1.0, -k);
            safe = unsafe.test(share) ? safe : share;
        }
        return safe;
    }

    @Override
    public String spec() {
        return "non-negative";
    }
}
