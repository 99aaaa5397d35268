package dev.batten.interpolate.internal.cubic;

import dev.batten.data.SampleException;
import dev.batten.data.internal.SampleArrays;

/** The check that samples are equally spaced. */
final class EqualGaps {
    /** Forgives x that were written with 15 digits, as spreadsheets do. */
    private static final double ROUNDING = 0x1p-46;

    /** However coarse the doubles are, gaps that differ by more than this share are not equal. */
    private static final double WIDEST_SHARE = 0.01;

    private EqualGaps() {}

    /** Compares with the first gap, so that the sample blamed is the one where the spacing changes. */
    static void require(SampleArrays samples, String who, String remedy) {
        double[] x = samples.x;
        double first = samples.gap(0);
        double slack = Math.min(ROUNDING * Math.max(Math.abs(x[0]), Math.abs(x[x.length - 1])), WIDEST_SHARE * first);
        for (int i = 1; i + 1 < x.length; i++) {
            if (Math.abs(samples.gap(i) - first) > slack) {
                throw new SampleException(
                        i + 1,
                        x[i + 1],
                        who + " needs equally spaced x, but the gap after x = " + x[i] + " is " + samples.gap(i)
                                + " and the first is " + first + ". " + remedy);
            }
        }
    }
}
