package dev.batten.function.internal.form;

import dev.batten.data.SplineException;
import dev.batten.internal.search.Breaks;

/** The refusal to continue a formula whose terms overflow, so that not even the sign of their sum is known. */
public final class Overflow {
    private Overflow() {}

    public static SplineException beyond(Breaks breaks, double x) {
        return new SplineException("The formula overflows the range of doubles at x = " + x + ", outside the domain "
                + SplineExtrapolation.domain(breaks) + ". Stay nearer to the domain, or choose linear extrapolation.");
    }
}
