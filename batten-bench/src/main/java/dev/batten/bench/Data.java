package dev.batten.bench;

import dev.batten.function.Spline;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The seeded meshes, values and queries that the benchmarks share. */
final class Data {
    private Data() {}

    /** Gaps drawn evenly from [0.1, 1.1]. */
    static double[] mesh(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[n];
        for (int i = 1; i < n; i++) {
            x[i] = x[i - 1] + random.nextDouble(0.1, 1.1);
        }
        return x;
    }

    static double[] evenly(double from, double to, int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> i == n - 1 ? to : from + (to - from) * i / (n - 1));
        return x;
    }

    /** Maps [0, 1] onto the 13 decades from 1e-6 to 1e7. */
    static double[] overDecades(double[] shares) {
        return Arrays.stream(shares).map(share -> Math.pow(10, 13 * share - 6)).toArray();
    }

    static double[] sine(double[] x) {
        return Arrays.stream(x).map(at -> Math.sin(at / 10)).toArray();
    }

    /** Increasing and strictly convex in doubles, even at 10^7 samples, so that every method serves it. */
    static double[] convex(double[] x) {
        double end = x[x.length - 1];
        return Arrays.stream(x)
                .map(at -> at / end * (at / end) * (1 + at / end / 8))
                .toArray();
    }

    /** The product of a sine along x and a cosine along y, row by row. */
    static double[] waves(double[] x, double[] y) {
        double[] z = new double[x.length * y.length];
        Arrays.setAll(z, k -> Math.sin(x[k / y.length] / 10) * Math.cos(y[k % y.length] / 10));
        return z;
    }

    static double[] withNoise(double[] values, double deviation) {
        SplittableRandom random = new SplittableRandom(3);
        return Arrays.stream(values)
                .map(value -> value + deviation * random.nextGaussian())
                .toArray();
    }

    /** Positions drawn evenly from the span of a mesh. */
    static double[] queries(double[] mesh, int count, long seed) {
        return new SplittableRandom(seed)
                .doubles(count, mesh[0], mesh[mesh.length - 1])
                .toArray();
    }

    /** Returns a value from a batch of scattered queries, which makes a spline build its search index. */
    static double afterIndexing(Spline spline) {
        return spline.values(queries(
                new double[] {spline.domain().from(), spline.domain().to()}, 64, 1))[0];
    }

    static double[] sorted(double[] values) {
        return Arrays.stream(values).sorted().toArray();
    }
}
