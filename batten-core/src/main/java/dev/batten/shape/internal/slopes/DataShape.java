package dev.batten.shape.internal.slopes;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Shape;
import dev.batten.function.Spline;

/** The global shapes of the sampled values, and the first sample that spoils each. None is strict. */
public final class DataShape {
    private static final int NEVER = Integer.MAX_VALUE;

    private final double[] x;
    private int firstRise = NEVER;
    private int firstFall = NEVER;
    private int firstBendUp = NEVER;
    private int firstBendDown = NEVER;
    private int firstNegative = NEVER;
    private boolean hasFlat;

    public DataShape(SampleArrays samples) {
        x = samples.x;
        surveyValues(samples.y);
        surveyBends(samples);
    }

    private void surveyValues(double[] y) {
        for (int i = y.length - 1; i >= 0; i--) {
            double before = y[Math.max(i - 1, 0)];
            firstRise = y[i] > before ? i : firstRise;
            firstFall = y[i] < before ? i : firstFall;
            firstNegative = y[i] < 0 ? i : firstNegative;
            hasFlat |= i > 0 && y[i] == before;
        }
    }

    /** Compares each secant with all before it, since many bends within rounding can add up to a real one. */
    private void surveyBends(SampleArrays samples) {
        double surelyReached = Double.NEGATIVE_INFINITY;
        double surelySunkTo = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < x.length && (isConvex() || isConcave()); i++) {
            double least = samples.secant(i) - Chords.noise(samples, i);
            double most = samples.secant(i) + Chords.noise(samples, i);
            firstBendUp = least > surelySunkTo ? Math.min(firstBendUp, i) : firstBendUp;
            firstBendDown = most < surelyReached ? Math.min(firstBendDown, i) : firstBendDown;
            surelyReached = Math.max(surelyReached, least);
            surelySunkTo = Math.min(surelySunkTo, most);
        }
    }

    public boolean isIncreasing() {
        return firstFall == NEVER;
    }

    public boolean isDecreasing() {
        return firstRise == NEVER;
    }

    public boolean isMonotone() {
        return isIncreasing() || isDecreasing();
    }

    public boolean isConvex() {
        return firstBendDown == NEVER;
    }

    public boolean isConcave() {
        return firstBendUp == NEVER;
    }

    /** Tells whether the data are convex throughout or concave throughout. */
    public boolean bendsOneWay() {
        return isConvex() || isConcave();
    }

    public boolean isNonNegative() {
        return firstNegative == NEVER;
    }

    public boolean hasFlat() {
        return hasFlat;
    }

    /** Counts the shapes of the data that a spline lacks. */
    public int lostBy(Spline spline) {
        if (!isMonotone() && !bendsOneWay() && !isNonNegative()) {
            return 0;
        }
        Shape shape = spline.shape();
        return (isIncreasing() && !shape.isIncreasing() ? 1 : 0)
                + (isDecreasing() && !shape.isDecreasing() ? 1 : 0)
                + (isConvex() && !shape.isConvex() ? 1 : 0)
                + (isConcave() && !shape.isConcave() ? 1 : 0)
                + (isNonNegative() && shape.range().from() < 0 ? 1 : 0);
    }

    public void requireMonotone(String method) {
        if (!isMonotone()) {
            int at = Math.max(firstRise, firstFall);
            throw new SampleException(
                    at,
                    x[at],
                    method + " needs monotone data, but y " + (at == firstFall ? "falls" : "rises")
                            + " here after it " + (at == firstFall ? "rose" : "fell") + " at x = "
                            + x[Math.min(firstRise, firstFall)]
                            + ". Use monotone or pchip, which follow each rise and fall.");
        }
    }

    public void requireOneBend(String method) {
        if (!bendsOneWay()) {
            int at = Math.max(firstBendUp, firstBendDown);
            throw new SampleException(
                    at,
                    x[at],
                    method + " needs convex or concave data, but they bend " + (at == firstBendUp ? "up" : "down")
                            + " here and the other way at x = " + x[Math.min(firstBendUp, firstBendDown)]
                            + ". Use adaptive-rational, manni or rational-cubic, which allow inflections.");
        }
    }

    public void requireNonNegative(String method) {
        if (!isNonNegative()) {
            throw new SampleException(
                    firstNegative,
                    x[firstNegative],
                    method + " needs data that are never negative, but this y is. Use monotone or auto.");
        }
    }
}
