package dev.batten.interpolate.internal.cubic;

import dev.batten.data.internal.SampleArrays;

/**
 * Eliminates the cubic spline's equations from one end towards the middle. Each step waits for a division, so two sweeps that take turns are nearly twice as fast as one.
 *
 * <p>It works inside the result's own array. After elimination a sample's equation is {@code M + multiplier * (next M
 * inwards) = moment}, and those two numbers lie in the piece on the sample's outer side, beside its y and secant.
 */
final class CubicSweep {
    static final int SECANT = 1;
    static final int MOMENT = 2;
    static final int MULTIPLIER = 3;

    private final double[] x;
    private final double[] y;
    private final double[] c;
    private final int direction;

    // The piece on the outer side of the next sample, and the equation before it.
    private int piece;
    private double gap;
    private double secant;
    private double upper;
    private double inversePivot = 1;
    private double moment;

    /** The end condition's share in the first equation's inner neighbour. */
    private double reach;

    private CubicSweep(SampleArrays samples, EndRelation end, boolean fromLeft, double[] c) {
        this.x = samples.x;
        this.y = samples.y;
        this.c = c;
        direction = fromLeft ? 1 : -1;
        piece = fromLeft ? 0 : x.length - 2;
        gap = x[piece + 1] - x[piece];
        secant = (y[piece + 1] - y[piece]) / gap;
        upper = -end.next();
        moment = end.constant();
        reach = gap * end.second();
    }

    /** Sweeps from both ends, up to the two sides of piece {@code (size - 1) / 2}. */
    static void meet(SampleArrays samples, EndRelation left, EndRelation right, double[] c) {
        CubicSweep fromLeft = new CubicSweep(samples, left, true, c);
        CubicSweep fromRight = new CubicSweep(samples, right, false, c);
        int inner = samples.size() - 2;
        for (int k = 0; k < inner / 2; k++) {
            fromLeft.eliminate();
            fromRight.eliminate();
        }
        if (inner % 2 == 1) {
            fromLeft.eliminate();
        }
    }

    private void eliminate() {
        int inner = piece + direction;
        double innerGap = x[inner + 1] - x[inner];
        double innerSecant = (y[inner + 1] - y[inner]) / innerGap;
        inversePivot = 1 / (2 * (gap + innerGap) - gap * (upper * inversePivot));
        upper = innerGap + reach;
        moment = (6 * direction * (innerSecant - secant) - gap * moment) * inversePivot;
        c[4 * piece] = y[piece];
        c[4 * piece + SECANT] = secant;
        c[4 * piece + MOMENT] = moment;
        c[4 * piece + MULTIPLIER] = upper * inversePivot;
        reach = 0;
        piece = inner;
        gap = innerGap;
        secant = innerSecant;
    }
}
