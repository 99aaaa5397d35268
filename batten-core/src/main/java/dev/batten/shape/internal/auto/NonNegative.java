package dev.batten.shape.internal.auto;

import dev.batten.data.Samples;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.function.internal.rational.RationalPieces;
import dev.batten.interpolate.End;
import dev.batten.shape.internal.manni.Manni;
import dev.batten.shape.internal.rational.ConvexSpline;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.Dips;
import dev.batten.shape.internal.slopes.GivenEnds;
import dev.batten.shape.internal.slopes.StartSlopes;
import java.util.function.DoublePredicate;

/**
 * An accurate spline, changed only where it dips below zero and only until it touches zero. Unlike a monotone method it
 * leaves peaks and valleys between the samples, and so stays fourth-order. The spline is the convex one on convex data,
 * Manni's if derivatives are given, and otherwise the cubic.
 */
public final class NonNegative extends Method {
    @Override
    public Spline fit(Samples samples) {
        SampleArrays data = SampleArrays.of(samples);
        DataShape shape = new DataShape(data);
        shape.requireNonNegative(spec());
        if (data.hasSlopes() || data.hasCurvatures()) {
            return new Manni(data, true, true).spline(true);
        } else if (shape.isConvex()) {
            return new ConvexSpline(data, GivenEnds.fourPoint(data, shape))
                    .lifted()
                    .spline();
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
        if (!Dips.belowZero(samples, i, first, last)) {
            return;
        }
        double steepest = Math.max(-first, last);
        DoublePredicate dipsKeeping = share -> {
            double cut = (1 - share) * steepest;
            return Dips.belowZero(samples, i, raised(first, cut), -raised(-last, cut));
        };
        double cut = (1 - Dips.largestSafe(dipsKeeping)) * steepest;
        slopes[i] = raised(first, cut);
        slopes[i + 1] = -raised(-last, cut);
    }

    private static double raised(double slope, double cut) {
        return slope < 0 ? Math.min(0, slope + cut) : slope;
    }

    @Override
    public String spec() {
        return "non-negative";
    }
}
