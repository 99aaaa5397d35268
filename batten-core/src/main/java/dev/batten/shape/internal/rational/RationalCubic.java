package dev.batten.shape.internal.rational;

import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.rational.RationalPieces;
import dev.batten.shape.SlopeRule;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.MeanSlopes;
import dev.batten.shape.internal.slopes.StraightRuns;
import org.jspecify.annotations.Nullable;

/** The C¹ rational cubic of Delbourgo (1984, chapter 8): each piece is convex if its slopes allow, or else monotone. */
public final class RationalCubic {
    /** A slope below this share of a secant beside it is a rounded zero, whose sign means nothing. */
    private static final double ROUNDING = 0x1p-50;

    private final SampleArrays samples;
    private final boolean symmetric;
    private final RationalPieces pieces;

    public RationalCubic(SampleArrays samples, boolean symmetric) {
        this.samples = samples;
        this.symmetric = symmetric;
        this.pieces = new RationalPieces(samples.x, samples.y);
    }

    static SlopeRule defaultMean(DataShape shape) {
        return shape.isMonotone() ? SlopeRule.GEOMETRIC : SlopeRule.ARITHMETIC;
    }

    public Spline ofMeans(@Nullable SlopeRule chosen, int order) {
        DataShape shape = new DataShape(samples);
        SlopeRule mean = chosen == null ? defaultMean(shape) : chosen;
        boolean filter = shape.isMonotone() || mean != SlopeRule.ARITHMETIC;
        double[] slopes = new double[samples.size()];
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = MeanSlopes.at(samples, i, mean, order);
            if (order == 4 && shape.bendsOneWay() && !keepsBend(i, slopes[i], shape.isConvex() ? 1 : -1)) {
                slopes[i] = MeanSlopes.at(samples, i, mean, 2);
            }
        }
        if (filter) {
            Chords.filter(samples, slopes);
        }
        if (!shape.bendsOneWay()) {
            return ofSlopes(slopes);
        }
        StraightRuns runs = new StraightRuns(samples, filter);
        runs.adjust(slopes);
        for (int i = 0; i + 1 < slopes.length; i++) {
            if (!runs.has(i)) {
                bent(i, samples.secant(i) - slopes[i], slopes[i + 1] - samples.secant(i));
            }
        }
        return pieces.spline(runs.continuity(1));
    }

    private boolean keepsBend(int i, double slope, int bend) {
        return (i == 0 || bend * (slope - samples.secant(i - 1)) > 0)
                && (i == samples.size() - 1 || bend * (samples.secant(i) - slope) > 0);
    }

    public Spline ofSlopes(double[] slopes) {
        for (int i = 0; i + 1 < slopes.length; i++) {
            double first = unrounded(slopes, i);
            double last = unrounded(slopes, i + 1);
            double secant = samples.secant(i);
            double p = secant - first;
            double q = last - secant;
            // A departure that is only rounding would make a corner, or put a pole just outside a straight piece.
            double departure =
                    samples.hasSlopes() ? Math.max(Math.abs(p), Math.abs(q)) : Math.min(Math.abs(p), Math.abs(q));
            if (Chords.sameSign(p, q) && departure > Chords.noise(samples, i)) {
                bent(i, p, q);
            } else if (secant != 0 && Math.min(first / secant, last / secant) >= 0) {
                pieces.quadratic(i, first, last);
            } else {
                pieces.cubic(i, p, q, 0);
            }
        }
        return pieces.spline(1);
    }

    private double unrounded(double[] slopes, int i) {
        double before = Math.abs(samples.secant(Math.max(i - 1, 0)));
        double after = Math.abs(samples.secant(Math.min(i, slopes.length - 2)));
        boolean opposes = Chords.filtered(samples, i, slopes[i]) == 0;
        return opposes && Math.abs(slopes[i]) <= ROUNDING * Math.max(before, after) ? 0 : slopes[i];
    }

    private void bent(int i, double p, double q) {
        double lopsided = Math.max(p / q, q / p);
        if (symmetric || !Double.isFinite(lopsided)) {
            pieces.hyperbola(i, p, q);
        } else {
            pieces.cubic(i, p, q, lopsided - 1);
        }
    }
}
