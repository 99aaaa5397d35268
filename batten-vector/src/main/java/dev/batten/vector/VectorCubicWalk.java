package dev.batten.vector;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.batten.internal.kernel.CubicWalk;
import dev.batten.internal.kernel.Horner;
import dev.batten.internal.kernel.Range;
import dev.batten.internal.kernel.Walk;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Tests and evaluates a vector of queries at a time. The service loader alone has a use for this class. */
public final class VectorCubicWalk extends CubicWalk {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    /** For the service loader. */
    public VectorCubicWalk() {}

    @Override
    public boolean isFast() {
        return LANES.length() >= 4;
    }

    @Override
    public int plain(double[] x, double[] c, int first, int step, double[] xs, double[] out, int from, int to) {
        return walk(false, x, c, first, step, xs, out, from, to);
    }

    @Override
    public int confined(double[] x, double[] c, int first, int step, double[] xs, double[] out, int from, int to) {
        return walk(true, x, c, first, step, xs, out, from, to);
    }

    private static int walk(
            boolean confined,
            double[] x,
            double[] c,
            int first,
            int step,
            double[] xs,
            double[] out,
            int from,
            int to) {
        for (int i = first, start = from; ; i += step) {
            int end = wholeVectors(confined, c, 4 * i, x[i], x[i + 1], xs, out, start, to);
            for (; end < to && xs[end] >= x[i] && xs[end] < x[i + 1]; end++) {
                double value = Horner.cubic(c, 4 * i, xs[end] - x[i]);
                out[end] = confined ? Range.confine(value, c[4 * i], c[4 * i + 4]) : value;
            }
            if (!Walk.leadsTo(x, i + step, xs, start, end, to)) {
                return end;
            }
            start = end;
        }
    }

    /** Evaluates vectors of queries up to one that leaves the piece or needs confining, and returns where it stopped. */
    private static int wholeVectors(
            boolean confined,
            double[] c,
            int at,
            double left,
            double right,
            double[] xs,
            double[] out,
            int from,
            int to) {
        double c0 = c[at];
        double c1 = c[at + 1];
        double c2 = c[at + 2];
        double c3 = c[at + 3];
        double low = confined ? Math.min(c0, c[at + 4]) : 0;
        double high = confined ? Math.max(c0, c[at + 4]) : 0;
        int j = from;
        for (; j <= to - LANES.length(); j += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, xs, j);
            DoubleVector t = x.sub(left);
            DoubleVector value = t.mul(c3).add(c2).mul(t).add(c1).mul(t).add(c0);
            if (!x.compare(GE, left).and(x.compare(LT, right)).allTrue()
                    || (confined
                            && !value.compare(GE, low)
                                    .and(value.compare(LE, high))
                                    .allTrue())) {
                break;
            }
            value.intoArray(out, j);
        }
        return j;
    }
}
