package dev.batten.surface.internal.smoothing;

import dev.batten.internal.BandedQr;
import dev.batten.internal.Basis;
import dev.batten.internal.Collocation;
import dev.batten.internal.Parallel;
import dev.batten.smooth.internal.knots.BendingPenalty;
import dev.batten.smooth.internal.knots.JumpPenalty;
import dev.batten.smooth.internal.knots.KnotPlacement;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.evaluation.TensorForm;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The least-squares problem of one direction's B-splines at its grid lines, for many right-hand sides at once. */
final class AxisRegression {
    /** Writes the right-hand sides at one grid line, from a given one on, until the array is full. */
    interface Sides {
        void read(int line, int from, double[] into);
    }

    /** The most right-hand sides that are rotated together: they stay in the nearest cache. */
    private static final int STRIP = 512;

    /** The gain beyond which a direction may be to blame for a wild fit. Evenly spread knots have less than 10. */
    private static final double LARGEST_GAIN = 64;

    /** The penalty that brings the gain down to about that. */
    private static final double TRACE = 0x1p-10;

    final BasisAxis axis;

    /** How large the least-squares coefficients get for noise of size 1. Knots on a long run of lines make it huge. */
    final double gain;

    private final int band;
    private final int[] firsts;
    private final double[] basis;
    private final double[][] roughness;
    private final double leastPenalty;

    private AxisRegression(double[] lines, String name, double[] knots, double leastPenalty, boolean bends) {
        this.leastPenalty = leastPenalty;
        axis = BasisAxis.of(degreeFor(lines), knots, name);
        band = axis.degree + 1;
        firsts = new int[lines.length];
        basis = new double[Math.multiplyExact(band, lines.length)];
        for (int i = 0, span = axis.degree; i < lines.length; i++) {
            span = Basis.nextSpan(axis.knots, axis.degree, lines[i], span);
            firsts[i] = span - axis.degree;
            Basis.values(axis.knots, axis.degree, span, lines[i], basis, band * i);
        }
        roughness = bends ? BendingPenalty.of(axis.knots, axis.degree) : JumpPenalty.of(axis.knots, axis.degree);
        gain = measureGain();
    }

    static int degreeFor(double[] lines) {
        return Math.min(3, lines.length - 1);
    }

    /**
     * Returns the problem on the knots placed so far.
     *
     * @param steadied whether to mend one that is nearly singular. A full set of knots then gives way to those of
     *     interpolation, and any other gets a trace of the penalty.
     */
    static AxisRegression of(double[] lines, String name, KnotPlacement placement, boolean steadied) {
        AxisRegression design = new AxisRegression(lines, name, placement.knots(), 0, false);
        if (!steadied || design.isSteady()) {
            return design;
        }
        return placement.isFull()
                ? new AxisRegression(lines, name, Collocation.knotsFor(lines, degreeFor(lines)), 0, false)
                : new AxisRegression(lines, name, placement.knots(), TRACE, false);
    }

    /** Returns the problem on given knots, with the bending as its roughness in place of the jumps. */
    static AxisRegression bending(double[] lines, String name, double[] knots) {
        return new AxisRegression(lines, name, knots, 0, true);
    }

    boolean isSteady() {
        return gain < LARGEST_GAIN;
    }

    private double measureGain() {
        SplittableRandom noise = new SplittableRandom(0);
        BandedQr qr = reduce(0, 1, (line, from, into) -> into[0] = (noise.nextLong() >> 11) * 0x1p-52);
        return Arrays.stream(qr.solve()).mapToDouble(row -> Math.abs(row[0])).reduce(1, Math::max);
    }

    /** Factors the problem with so many right-hand sides, in strips that do not depend on the threads. */
    BandedQr[] reduce(int count, Sides sides, @Nullable Executor executor) {
        BandedQr[] strips = new BandedQr[(count - 1) / STRIP + 1];
        Parallel.split(executor, strips.length, 1, (from, to) -> {
            for (int k = from; k < to; k++) {
                strips[k] = reduce(k * STRIP, Math.min(STRIP, count - k * STRIP), sides);
            }
        });
        return strips;
    }

    private BandedQr reduce(int from, int count, Sides sides) {
        BandedQr qr = new BandedQr(axis.size(), band, count);
        double[] row = new double[count];
        for (int i = 0; i < firsts.length; i++) {
            sides.read(i, from, row);
            qr.add(firsts[i], basis, band * i, band, 1, row);
        }
        return qr;
    }

    /** Solves along this direction, which is x and whose data are reduced, and then along y. */
    TensorForm solveWith(AxisRegression alongY, BandedQr[] reduced, double penalty, @Nullable Executor executor) {
        double[][] byLineY = solve(reduced, alongY.firsts.length, penalty, executor);
        BandedQr[] reducedY = alongY.reduce(
                axis.size(),
                (line, from, into) -> System.arraycopy(byLineY[line], from, into, 0, into.length),
                executor);
        return TensorForm.of(axis, alongY.axis, alongY.solve(reducedY, axis.size(), penalty, executor), null);
    }

    /** Returns the coefficients for each right-hand side, with the roughness weighted by the penalty. */
    private double[][] solve(BandedQr[] strips, int count, double penalty, @Nullable Executor executor) {
        double weight = Math.max(penalty, leastPenalty);
        double[][] turned = new double[count][axis.size()];
        Parallel.split(executor, strips.length, 1, (from, to) -> {
            for (int k = from; k < to; k++) {
                double[][] solution = (weight == 0 ? strips[k] : strips[k].damped(roughness, weight)).solve();
                for (int side = 0; side < solution[0].length; side++) {
                    double[] coefficients = turned[k * STRIP + side];
                    for (int i = 0; i < coefficients.length; i++) {
                        coefficients[i] = solution[i][side];
                    }
                }
            }
        });
        return turned;
    }
}
