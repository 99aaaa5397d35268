package dev.batten.internal.kernel;

/**
 * The values of cubic pieces along a {@link Walk}, with the bits of {@link Horner#cubic}. Each method starts at {@code
 * xs[from]}, which the first piece holds, and returns where the walk ended. batten-vector overrides them.
 */
public class CubicWalk {
    protected CubicWalk() {}

    /** Tells whether this kernel is worth using on this processor. */
    public boolean isFast() {
        return true;
    }

    public int plain(double[] x, double[] c, int first, int step, double[] xs, double[] out, int from, int to) {
        for (int i = first, start = from; ; i += step) {
            int end = Walk.runEnd(x, i, xs, start, to);
            Runs.cubic(x[i], c[4 * i], c[4 * i + 1], c[4 * i + 2], c[4 * i + 3], xs, out, start, end);
            if (!Walk.leadsTo(x, i + step, xs, start, end, to)) {
                return end;
            }
            start = end;
        }
    }

    /** Also keeps the values in the {@link Range} of their piece. Sharing one loop would slow the plain values. */
    public int confined(double[] x, double[] c, int first, int step, double[] xs, double[] out, int from, int to) {
        for (int i = first, start = from; ; i += step) {
            int end = Walk.runEnd(x, i, xs, start, to);
            Runs.cubic(x[i], c[4 * i], c[4 * i + 1], c[4 * i + 2], c[4 * i + 3], xs, out, start, end);
            Range.confine(out, start, end, c[4 * i], c[4 * i + 4]);
            if (!Walk.leadsTo(x, i + step, xs, start, end, to)) {
                return end;
            }
            start = end;
        }
    }
}
