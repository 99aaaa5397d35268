package dev.batten.interpolate.internal.cubic;

import static dev.batten.interpolate.internal.cubic.CubicSweep.MOMENT;
import static dev.batten.interpolate.internal.cubic.CubicSweep.MULTIPLIER;
import static dev.batten.interpolate.internal.cubic.CubicSweep.SECANT;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.interpolate.internal.ends.EndRule;
import dev.batten.interpolate.internal.ends.EndRule.Kind;
import dev.batten.interpolate.internal.ends.EndView;

/**
 * Fits the C² cubic by solving for its second derivatives M. With gaps h and secants s, each inner sample gives
 * {@code h[i-1] M[i-1] + 2 (h[i-1] + h[i]) M[i] + h[i] M[i+1] = 6 (s[i] - s[i-1])}.
 */
public final class CubicSpline {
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
            return throughThree(samples, atLeft.through(atRight), atRight.through(atLeft));
        }
        return solve(samples, atLeft, atRight);
    }

    /** Returns the cubic with the given second derivatives at the samples. */
    static Spline fromMoments(double[] x, double[] y, double[] moments) {
        PolynomialPieces pieces = new PolynomialPieces(x, 3);
        double[] c = pieces.coefficients;
        for (int i = 0; i + 1 < x.length; i++) {
            startPiece(c, i, x, y);
            finishPiece(c, i, x[i + 1] - x[i], moments[i], moments[i + 1]);
        }
        return pieces.spline(y[x.length - 1], 2);
    }

    private static Spline throughThree(SampleArrays samples, EndRelation left, EndRelation right) {
        double before = samples.gap(0);
        double after = samples.gap(1);
        double load = 6 * (samples.secant(1) - samples.secant(0)) - before * left.constant() - after * right.constant();
        double middle = load / (before * (2 + left.next()) + after * (2 + right.next()));
        return fromMoments(samples.x, samples.y, new double[] {left.apply(middle, 0), middle, right.apply(middle, 0)});
    }

    private static Spline solve(SampleArrays samples, EndRelation left, EndRelation right) {
        double[] x = samples.x;
        PolynomialPieces pieces = new PolynomialPieces(x, 3);
        double[] c = pieces.coefficients;
        int middle = (x.length - 1) / 2;
        CubicSweep.meet(samples, left, right, c);

        double atLeft = innerMoment(c, middle - 1, middle + 1);
        double atRight = c[4 * (middle + 1) + MOMENT] - c[4 * (middle + 1) + MULTIPLIER] * atLeft;
        startPiece(c, middle, x, samples.y);
        double checksum = finishPiece(c, middle, samples.gap(middle), atLeft, atRight)
                + finishLeft(samples, left, c, middle, atLeft, atRight)
                + finishRight(samples, right, c, middle, atRight, atLeft);
        return pieces.withChecksum(checksum).spline(samples.y[x.length - 1], 2);
    }

    /** Solves the two sweeps' last equations, which lie in the given pieces, for the first one's moment. */
    private static double innerMoment(double[] c, int own, int other) {
        double multiplier = c[4 * own + MULTIPLIER];
        return (c[4 * own + MOMENT] - multiplier * c[4 * other + MOMENT])
                / (1 - multiplier * c[4 * other + MULTIPLIER]);
    }

    private static double finishLeft(
            SampleArrays samples, EndRelation end, double[] c, int middle, double first, double second) {
        double inner = first;
        double further = second;
        double checksum = 0;
        for (int i = middle - 1; i > 0; i--) {
            double outer = c[4 * i - 4 + MOMENT] - c[4 * i - 4 + MULTIPLIER] * inner;
            checksum += finishPiece(c, i, samples.gap(i), outer, inner);
            further = inner;
            inner = outer;
        }
        double atEnd = endMoment(end, new EndView(samples, true), inner, further);
        return checksum + finishPiece(c, 0, samples.gap(0), atEnd, inner);
    }

    private static double finishRight(
            SampleArrays samples, EndRelation end, double[] c, int middle, double first, double second) {
        int last = samples.size() - 2;
        double inner = first;
        double further = second;
        double checksum = 0;
        for (int i = middle + 1; i < last; i++) {
            double outer = c[4 * i + 4 + MOMENT] - c[4 * i + 4 + MULTIPLIER] * inner;
            checksum += finishPiece(c, i, samples.gap(i), inner, outer);
            further = inner;
            inner = outer;
        }
        double atEnd = endMoment(end, new EndView(samples, false), inner, further);
        return checksum + finishPiece(c, last, samples.gap(last), inner, atEnd);
    }

    /** Not-a-knot magnifies rounding when the end gap is the longer; the next sample's own equation then does not. */
    private static double endMoment(EndRelation relation, EndView end, double atNext, double atSecond) {
        if (relation.second() >= -1) {
            return relation.apply(atNext, atSecond);
        }
        double span = end.gap(0) + end.gap(1);
        return (span * (6 * end.secondDifference(0) - 2 * atNext) - end.gap(1) * atSecond) / end.gap(0);
    }

    private static void startPiece(double[] c, int piece, double[] x, double[] y) {
        c[4 * piece] = y[piece];
        c[4 * piece + SECANT] = (y[piece + 1] - y[piece]) / (x[piece + 1] - x[piece]);
    }

    /** Turns a piece's y and secant into its coefficients, and returns its share of the checksum. */
    private static double finishPiece(double[] c, int piece, double width, double moment, double nextMoment) {
        double slope = c[4 * piece + SECANT] - width * (2 * moment + nextMoment) * (1.0 / 6);
        double cubic = (nextMoment - moment) / (6 * width);
        c[4 * piece + 1] = slope;
        c[4 * piece + 2] = moment / 2;
        c[4 * piece + 3] = cubic;
        return slope + cubic;
    }
}
