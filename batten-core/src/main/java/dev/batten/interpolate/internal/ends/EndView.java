package dev.batten.interpolate.internal.ends;

import dev.batten.data.internal.SampleArrays;

/**
 * The samples counted inwards from one end, so that an end rule is written once. The right end is seen in a mirror:
 * its slopes have the opposite sign.
 */
public record EndView(SampleArrays samples, boolean atLeft) {
    public double gap(int k) {
        return samples.gap(interval(k));
    }

    public double secant(int k) {
        return atLeft ? samples.secant(k) : -samples.secant(interval(k));
    }

    /** Returns the divided difference of samples k, k + 1 and k + 2. */
    public double secondDifference(int k) {
        return (secant(k + 1) - secant(k)) / (gap(k) + gap(k + 1));
    }

    /** Returns the divided difference of the four outer samples, or 0 if there are three. */
    public double thirdDifference() {
        return samples.size() < 4 ? 0 : (secondDifference(1) - secondDifference(0)) / (gap(0) + gap(1) + gap(2));
    }

    /** Returns the slope at the end of the parabola through the three outer samples, or of the line through two. */
    public double threePointSlope() {
        return samples.size() < 3 ? secant(0) : secant(0) - gap(0) / (gap(0) + gap(1)) * (secant(1) - secant(0));
    }

    /** Returns the slope at sample k + 1 of the parabola through it and its neighbours. */
    public double middleSlope(int k) {
        return secant(k) + gap(k) / (gap(k) + gap(k + 1)) * (secant(k + 1) - secant(k));
    }

    /** Turns a slope in this view into the true one. */
    public double unmirrored(double slope) {
        return atLeft ? slope : 0.0 - slope;
    }

    private int interval(int k) {
        return atLeft ? k : samples.size() - 2 - k;
    }
}
