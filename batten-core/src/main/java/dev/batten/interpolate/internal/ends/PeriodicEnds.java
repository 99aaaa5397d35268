package dev.batten.interpolate.internal.ends;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;
import dev.batten.internal.Sizes;

/** The check that samples close a period. */
public final class PeriodicEnds {
    /** Lets sin(2π), which is not quite 0 in doubles, close a period. */
    private static final double ROUNDING = 0x1p-48;

    private PeriodicEnds() {}

    public static void requireClosed(SampleArrays samples) {
        double[] y = samples.y;
        int last = y.length - 1;
        if (Math.abs(y[last] - y[0]) > ROUNDING * Sizes.largest(y)) {
            throw new SampleException(
                    last,
                    samples.x[last],
                    "periodic ends need the last y to equal the first, but " + y[last] + " is not " + y[0]
                            + ". Add a sample that closes the period, or choose other ends.");
        }
    }
}
