package dev.batten.interpolate.internal;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.Pieces;
import dev.batten.interpolate.internal.EndRule.Kind;

/**
 * Fits the C² cubic by solving for its second derivatives M. With gaps h and secants s, each inner sample gives
 * {@code h[i-1] M[i-1] + 2 (h[i-1] + h[i]) M[i] + h[i] M[i+1] = 6 (s[i] - s[i-1])}.
 *
 * <p>The system is solved inside the result's own array, so a fit needs no other memory. Until the last pass, a piece's
 * four places hold its y, its secant, its M and the elimination's multiplier.
 */
public final class CubicSpline {
    private static final int SECANT = 1;
    private static final int MOMENT = 2;
    private static final int MULTIPLIER = 3;

    private CubicSpline() {}

    public static Spline fit(SampleArrays samples, EndRule left, EndRule right) {
        if (left.kind() == Kind.PERIODIC) {
            return PeriodicCubic.fit(samples);
        }
        // Up to four samples, two not-a-knot ends mean one polynomial, which fmm ends give without cancellation.
        if (samples.size() <= 4 && left.kind() == Kind.NOT_A_KNOT && right.kind() == Kind.NOT_A_KNOT) {
            EndRule fmm = new EndRule(Kind.FMM, 0);
            return fit(samples, fmm, fmm);
        }
        EndRelation atLeft = EndRelation.of(left, samples, true);
        EndRelation atRight = EndRelation.of(right, samples, false);
        if (samples.size() == 2) {
            double first = atLeft.apply(atRight.constant(), 0) / (1 - atLeft.next() * atRight.next());
            return fromMoments(samples.x, samples.y, new double[] {first, atRight.apply(first, 0)});
        } else if (samples.size() == 3) {
            return solve(samples, atLeft.through(atRight), atRight.through(atLeft));
        }
        return solve(samples, atLeft, atRight);
    }

    /** Returns the cubic with the given second derivatives at the samples. */
    static Spline fromMoments(double[] x, double[] y, double[] moments) {
        Pieces pieces = new Pieces(x, 3);
        double[] c = pieces.coefficients;
        for (int i = 0; i + 1 < x.length; i++) {
            c[4 * i] = y[i];
            c[4 * i + SECANT] = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
            finishPiece(c, i, x[i + 1] - x[i], moments[i], moments[i + 1]);
        }
        return pieces.spline(y[x.length - 1], 2);
    }

    private static Spline solve(SampleArrays samples, EndRelation left, EndRelation right) {
        double[] x = samples.x;
        Pieces pieces = new Pieces(x, 3);
        double[] c = pieces.coefficients;
        int last = x.length - 2;
        eliminate(samples, left, right, c);

        double inner = c[4 * last + MOMENT];
        double beforeInner = c[4 * (last - 1) + MOMENT] - c[4 * (last - 1) + MULTIPLIER] * inner;
        double next = endMoment(right, new EndView(samples, false), inner, beforeInner);
        double afterNext = 0;
        for (int i = last; i >= 1; i--) {
            double moment = c[4 * i + MOMENT] - c[4 * i + MULTIPLIER] * next;
            finishPiece(c, i, x[i + 1] - x[i], moment, next);
            afterNext = next;
            next = moment;
        }
        finishPiece(c, 0, x[1] - x[0], endMoment(left, new EndView(samples, true), next, afterNext), next);
        return pieces.spline(samples.y[last + 1], 2);
    }

    /** Leaves each inner row as {@code M[i] + multiplier * M[i+1] = moment}, with both ends substituted. */
    private static void eliminate(SampleArrays samples, EndRelation left, EndRelation right, double[] c) {
        double[] x = samples.x;
        double[] y = samples.y;
        int last = x.length - 2;
        double gap = x[1] - x[0];
        double secant = (y[1] - y[0]) / gap;
        c[0] = y[0];
        c[SECANT] = secant;
        double multiplier = -left.next();
        double moment = left.constant();
        for (int i = 1; i <= last; i++) {
            double nextGap = x[i + 1] - x[i];
            double nextSecant = (y[i + 1] - y[i]) / nextGap;
            double lower = gap;
            double diagonal = 2 * (gap + nextGap);
            double upper = i == 1 ? nextGap + gap * left.second() : nextGap;
            double load = 6 * (nextSecant - secant);
            if (i == last) {
                lower += upper * right.second();
                diagonal += upper * right.next();
                load -= upper * right.constant();
                upper = 0;
            }
            double inverse = 1 / (diagonal - lower * multiplier);
            multiplier = upper * inverse;
            moment = (load - lower * moment) * inverse;
            c[4 * i] = y[i];
            c[4 * i + SECANT] = nextSecant;
            c[4 * i + MOMENT] = moment;
            c[4 * i + MULTIPLIER] = multiplier;
            gap = nextGap;
            secant = nextSecant;
        }
    }

    /** Not-a-knot magnifies rounding when the end gap is the longer; the next sample's own equation then does not. */
    private static double endMoment(EndRelation relation, EndView end, double atNext, double atSecond) {
        if (relation.second() >= -1) {
            return relation.apply(atNext, atSecond);
        }
        double span = end.gap(0) + end.gap(1);
        return (span * (6 * end.secondDifference(0) - 2 * atNext) - end.gap(1) * atSecond) / end.gap(0);
    }

    private static void finishPiece(double[] c, int piece, double width, double moment, double nextMoment) {
        c[4 * piece + 1] -= width * (2 * moment + nextMoment) * (1.0 / 6);
        c[4 * piece + 2] = moment / 2;
        c[4 * piece + 3] = (nextMoment - moment) / (6 * width);
    }
}
