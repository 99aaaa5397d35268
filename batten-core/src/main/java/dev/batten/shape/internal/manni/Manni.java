package dev.batten.shape.internal.manni;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Spline;
import dev.batten.function.internal.tension.ManniPieces;
import dev.batten.shape.internal.slopes.Chords;
import dev.batten.shape.internal.slopes.DataShape;
import dev.batten.shape.internal.slopes.Dips;
import dev.batten.shape.internal.slopes.StartSlopes;
import dev.batten.shape.internal.slopes.StraightRuns;

/** The local C² interpolant of Manni (2001): estimates the derivatives that are missing, and sets each piece's tension. */
public final class Manni {
    private final SampleArrays samples;
    private final boolean monotone;
    private final boolean convex;
    private final double[] slopes;
    private final double[] curvatures;

    /** Takes the shapes to keep. */
    public Manni(SampleArrays samples, boolean monotone, boolean convex) {
        this.samples = samples;
        this.monotone = monotone;
        this.convex = convex;
        slopes = samples.slopes == null ? StartSlopes.threePoint(samples) : samples.slopes;
        curvatures = samples.curvatures == null ? threePointCurvatures(samples) : samples.curvatures;
        StraightRuns runs = convex && new DataShape(samples).bendsOneWay() ? new StraightRuns(samples, monotone) : null;
        if (samples.slopes == null && runs != null) {
            runs.adjust(slopes);
        }
        if (samples.slopes == null && monotone) {
            Chords.filter(samples, slopes);
        }
        for (int i = 0; samples.curvatures == null && i < slopes.length; i++) {
            boolean onLine = runs != null && (runs.has(i - 1) || runs.has(i));
            if (onLine || (monotone && slopes[i] == 0 && opposesData(i))) {
                curvatures[i] = 0;
            }
        }
    }

    private static double[] threePointCurvatures(SampleArrays samples) {
        int last = samples.size() - 1;
        double[] curvatures = new double[last + 1];
        for (int i = 1; i < last; i++) {
            curvatures[i] = 2 * (samples.secant(i) - samples.secant(i - 1)) / (samples.gap(i - 1) + samples.gap(i));
        }
        curvatures[0] = curvatures[1];
        curvatures[last] = curvatures[last - 1];
        return curvatures;
    }

    /** Tells whether, from a level start, the curvature leads away from the data on either side. */
    private boolean opposesData(int i) {
        return (i > 0 && !Chords.sameSign(curvatures[i], -samples.secant(i - 1)))
                || (i + 1 < slopes.length && !Chords.sameSign(curvatures[i], samples.secant(i)));
    }

    /** Returns the spline; if {@code lifted}, with whatever further tension keeps it from going below zero. */
    public Spline spline(boolean lifted) {
        ManniPieces pieces = new ManniPieces(samples.x, samples.y);
        for (int i = 0; i + 1 < slopes.length; i++) {
            double gap = samples.gap(i);
            ManniInterval interval = new ManniInterval(
                    samples.secant(i), slopes[i], slopes[i + 1], gap * curvatures[i], gap * curvatures[i + 1]);
            ManniTension tension = lifted ? lift(i, interval, tension(interval)) : tension(interval);
            // A length that underflowed is beyond the range of doubles, and is refused as such.
            boolean sound = tension.start() > 0 && tension.end() > 0;
            pieces.setEnd(i, true, sound ? tension.start() : Double.NaN, slopes[i], curvatures[i]);
            pieces.setEnd(i, false, tension.end(), slopes[i + 1], curvatures[i + 1]);
        }
        return pieces.spline();
    }

    private ManniTension tension(ManniInterval interval) {
        ManniInterval cupped = interval.first() < interval.secant() ? interval : interval.negated();
        if (convex && cupped.isConvex()) {
            return cupped.convexTension();
        }
        ManniInterval rising = interval.secant() > 0 ? interval : interval.negated();
        return monotone && rising.isIncreasing() ? rising.increasingTension() : ManniTension.NONE;
    }

    private ManniTension lift(int i, ManniInterval interval, ManniTension tension) {
        double start = samples.y[i] / samples.gap(i);
        double end = samples.y[i + 1] / samples.gap(i);
        if (!interval.dips(tension, start, end)) {
            return tension;
        }
        // The projection's region holds every multiple of its points, so the piece stays convex.
        ManniTension from = interval.isConvex() ? interval.convexProjection() : tension;
        double share = Dips.largestSafe(factor -> interval.dips(from.times(factor), start, end));
        if (share == 0) {
            int at = start <= end && (slopes[i] < 0 || curvatures[i] < 0) ? i : i + 1;
            throw new SampleException(
                    at,
                    samples.x[at],
                    "the slope and curvature here take any curve below zero. Correct them, or use manni.");
        }
        return from.times(share);
    }
}
