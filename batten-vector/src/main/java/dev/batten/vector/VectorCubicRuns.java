package dev.batten.vector;

import dev.batten.internal.kernel.CubicRuns;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Tests and evaluates a vector of queries at a time. The service loader alone has a use for this class. */
public final class VectorCubicRuns implements CubicRuns {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    /** For the service loader. */
    public VectorCubicRuns() {}

    @Override
    public boolean isFast() {
        return LANES.length() >= 4;
    }

    @Override
    public int evaluate(
            double[] c,
            int at,
            boolean confined,
            double left,
            double right,
            double[] xs,
            double[] out,
            int from,
            int to) {
        int end = wholeVectors(c, at, left, right, xs, out, from, to);
        for (; end < to && xs[end] >= left && xs[end] < right; end++) {
            out[end] = Horner.cubic(c, at, xs[end] - left);
        }
        if (confined) {
            Range.confine(out, from, end, c[at], c[at + 4]);
        }
        return end;
    }

    private static int wholeVectors(
            double[] c, int at, double left, double right, double[] xs, double[] out, int from, int to) {
        double c0 = c[at];
        double c1 = c[at + 1];
        double c2 = c[at + 2];
        double c3 = c[at + 3];
        int j = from;
        for (; j <= to - LANES.length(); j += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, xs, j);
            if (!x.compare(VectorOperators.GE, left)
                    .and(x.compare(VectorOperators.LT, right))
                    .allTrue()) {
                break;
            }
            DoubleVector t = x.sub(left);
            t.mul(c3).add(c2).mul(t).add(c1).mul(t).add(c0).intoArray(out, j);
        }
        return j;
    }
}
