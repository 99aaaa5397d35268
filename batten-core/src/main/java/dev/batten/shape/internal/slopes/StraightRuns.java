package dev.batten.shape.internal.slopes;

import dev.batten.data.internal.SampleArrays;

/** The intervals of convex or concave data on which a curve of that shape has no choice but the chord. */
public final class StraightRuns {
    private final SampleArrays samples;
    private final byte[] bends;
    private final boolean[] straight;

    /** Finds three or more collinear samples and, for a curve that must also be monotone, flat intervals. */
    public StraightRuns(SampleArrays samples, boolean flatsToo) {
        this.samples = samples;
        int intervals = samples.size() - 1;
        bends = new byte[intervals];
        straight = new boolean[intervals];
        straight[0] = intervals == 1;
        for (int i = 1; i < intervals; i++) {
            bends[i] = (byte) Chords.bend(samples, i);
            if (bends[i] == 0) {
                straight[i - 1] = true;
                straight[i] = true;
            }
        }
        for (int i = 0; flatsToo && i < intervals; i++) {
            straight[i] |= samples.y[i] == samples.y[i + 1];
        }
    }

    /** Tells whether an interval is straight; those beyond the ends are not. */
    public boolean has(int interval) {
        return interval >= 0 && interval < straight.length && straight[interval];
    }

    /** Lets an end interval curve if it is straight only for being flat, or the only one. */
    public void release(int interval) {
        boolean collinear =
                (interval > 0 && bends[interval] == 0) || (interval + 1 < bends.length && bends[interval + 1] == 0);
        straight[interval] = collinear;
    }

    /** Returns the continuity of a curve that is that smooth elsewhere: 0 where two lines meet, 1 where a line ends. */
    public int continuity(int elsewhere) {
        int continuity = elsewhere;
        for (int i = 1; i < straight.length; i++) {
            if (bends[i] != 0 && (straight[i - 1] || straight[i])) {
                continuity = Math.min(continuity, straight[i - 1] && straight[i] ? 0 : 1);
            }
        }
        return continuity;
    }

    /**
     * Returns an interval's secant, as the curve before it should see it. If a line starts here and goes on in the
     * direction of the step, rounding may have put this secant beyond a better-known one of the line, which the curve
     * must not overshoot.
     */
    public double slopeOf(int interval, int step) {
        double secant = samples.secant(interval);
        if (!has(interval) || has(interval - step)) {
            return secant;
        }
        int onwards = step * bends[Math.max(interval, interval - step)];
        double noise = Chords.noise(samples, interval);
        double slope = secant;
        for (int j = interval + step; has(j) && bends[Math.max(j, j - step)] == 0; j += step) {
            double other = samples.secant(j);
            if (onwards * (other - slope) < 0
                    && Math.abs(other - secant) <= noise
                    && Chords.noise(samples, j) < noise) {
                slope = other;
            }
        }
        return slope;
    }

    /** Gives each sample of a line the line's slope, and moves any other slope off a secant that rounding put it on. */
    public void adjust(double[] slopes) {
        int last = slopes.length - 1;
        for (int i = 1; i < last; i++) {
            double before = samples.secant(i - 1);
            double after = samples.secant(i);
            if (bends[i] == 0) {
                // The longer chord has the smaller rounding error.
                slopes[i] = samples.gap(i - 1) < samples.gap(i) ? after : before;
            } else if (straight[i - 1] != straight[i]) {
                slopes[i] = straight[i] ? slopeOf(i, 1) : slopeOf(i - 1, -1);
            } else if (!straight[i]) {
                double least = Math.nextUp(Math.min(before, after));
                slopes[i] = Math.max(least, Math.min(slopes[i], Math.nextDown(Math.max(before, after))));
            }
        }
        slopes[0] = atEnd(slopes[0], 0, last == 1 ? 0 : -bends[1]);
        slopes[last] = atEnd(slopes[last], last - 1, bends[last - 1]);
    }

    private double atEnd(double slope, int interval, int side) {
        double secant = samples.secant(interval);
        if (straight[interval]) {
            return secant;
        }
        return side > 0 ? Math.max(slope, Math.nextUp(secant)) : Math.min(slope, Math.nextDown(secant));
    }
}
