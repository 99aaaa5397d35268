package dev.batten.shape.internal.quadratic;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.polynomial.PolynomialForm.Rule;
import dev.batten.function.internal.polynomial.PolynomialPieces;
import dev.batten.function.internal.spline.FormSpline;
import dev.batten.internal.Roots;
import dev.batten.internal.kernel.Range;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.StraightRuns;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The C¹ quadratic spline with given slopes and an extra knot in each interval (Schumaker, 1983). Where the tangents at
 * the samples cross, the knot lies at the crossing, which keeps the bend; elsewhere it lies in the middle.
 */
final class QuadraticPieces {
    private final SampleArrays samples;
    private double[] breaks;
    private double[] coefficients;
    private int count;
    private int continuity = 1;

    private QuadraticPieces(SampleArrays samples) {
        this.samples = samples;
        // Two pieces an interval, one more for the turn of convex data, and the last break.
        breaks = new double[2 * samples.size()];
        coefficients = new double[3 * breaks.length];
    }

    /** Joins the samples; {@code runs} is given when the data are convex or concave throughout. */
    static Spline through(SampleArrays samples, double[] slopes, @Nullable StraightRuns runs) {
        QuadraticPieces spline = new QuadraticPieces(samples);
        for (int i = 0; i + 1 < slopes.length; i++) {
            if (runs != null && runs.has(i)) {
                spline.addChord(i);
            } else {
                spline.addInterval(i, slopes[i], slopes[i + 1]);
            }
        }
        return spline.finish(runs == null ? 1 : runs.continuity(1));
    }

    private void addInterval(int i, double first, double last) {
        double left = samples.x[i];
        double right = samples.x[i + 1];
        double secant = samples.secant(i);
        double p = secant - first;
        double q = last - secant;
        boolean bent = Chords.sameSign(p, q);
        double knot = left + samples.gap(i) / 2;
        if (bent) {
            knot = p / q > 1 ? left + q / (p + q) * samples.gap(i) : right - p / (p + q) * samples.gap(i);
        }
        if ((p == 0 && q == 0) || !(left < knot && knot < right)) {
            // No double lies where the knot should, so the curve turns at the sample itself.
            continuity = p == 0 && q == 0 ? continuity : 0;
            addChord(i);
            return;
        }
        // The slope at the knot follows from the knot as rounded, so that the pieces still join.
        double slope = secant + ((knot - left) / samples.gap(i) * p - (right - knot) / samples.gap(i) * q);
        slope = bent ? Range.confine(slope, first, last) : (Roots.opposite(slope, secant) ? 0 : slope);
        double value = knot - left < right - knot
                ? samples.y[i] + (knot - left) * (first / 2 + slope / 2)
                : samples.y[i + 1] - (right - knot) * (slope / 2 + last / 2);
        if (!Roots.opposite(first, secant) && !Roots.opposite(last, secant)) {
            value = Range.confine(value, samples.y[i], samples.y[i + 1]);
        }
        addParabola(left, knot, samples.y[i], first, slope);
        addParabola(knot, right, value, slope, last);
    }

    /** Splits a parabola at its turn, so that every piece is monotone and can be confined. */
    private void addParabola(double from, double to, double value, double first, double last) {
        double halfCurvature = (last - first) / (to - from) / 2;
        add(from, value, first, halfCurvature);
        double turn = from + first / (first - last) * (to - from);
        if (Roots.opposite(first, last) && from < turn && turn < to) {
            double step = turn - from;
            add(turn, value + step * (first + step * halfCurvature), first + 2 * step * halfCurvature, halfCurvature);
        }
    }

    private void addChord(int i) {
        add(samples.x[i], samples.y[i], samples.secant(i), 0);
    }

    private void add(double start, double value, double slope, double halfCurvature) {
        if (count + 1 == breaks.length) {
            breaks = Arrays.copyOf(breaks, count + count / 8 + 2);
            coefficients = Arrays.copyOf(coefficients, 3 * breaks.length);
        }
        breaks[count] = start;
        coefficients[3 * count] = value;
        coefficients[3 * count + 1] = slope;
        coefficients[3 * count + 2] = halfCurvature;
        count++;
    }

    private Spline finish(int atRuns) {
        int last = samples.size() - 1;
        breaks[count] = samples.x[last];
        PolynomialPieces pieces = new PolynomialPieces(Arrays.copyOf(breaks, count + 1), 2);
        System.arraycopy(coefficients, 0, pieces.coefficients, 0, 3 * count);
        return FormSpline.of(pieces.form(samples.y[last], Math.min(continuity, atRuns), Rule.CONFINED));
    }
}
