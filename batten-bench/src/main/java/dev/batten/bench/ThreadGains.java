package dev.batten.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Prints what the common pool gains over one thread. The two take turns in one JVM, because on a shared machine separate
 * runs differ by as much as the gain.
 */
public final class ThreadGains {
    private static final int WARM_UP_TURNS = 30;
    private static final int TURNS = 121;
    private static final long TURN_NANOS = 50_000_000;

    private ThreadGains() {}

    public static void main(String[] arguments) {
        for (int knots : new int[] {1_000, 1_000_000}) {
            VariantsBenchmark curve = new VariantsBenchmark();
            curve.method = "cubic";
            curve.knots = knots;
            curve.mesh = VariantsBenchmark.Mesh.UNEVEN;
            curve.order = VariantsBenchmark.Order.RANDOM;
            curve.batch = VariantsBenchmark.QUERIES;
            curve.prepare();
            report(knots + " knots, random queries", threads -> curve.threads = threads, curve::evaluate);
        }
        SurfaceBenchmark surface = new SurfaceBenchmark();
        SurfaceBenchmark.Large large = new SurfaceBenchmark.Large();
        Consumer<Boolean> useThreads = threads -> large.threads = threads;
        report("fit bicubic", useThreads, () -> surface.fit(large));
        report("fit bicubic-smooth", useThreads, () -> surface.smooth(large));
        report("scattered points", useThreads, () -> surface.scattered(large));
        report("a grid of points", useThreads, () -> surface.gridded(large));
    }

    private static void report(String title, Consumer<Boolean> useThreads, Supplier<?> job) {
        double[] gains = new double[TURNS];
        for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
            useThreads.accept(false);
            double alone = meanNanos(job);
            useThreads.accept(true);
            gains[Math.max(turn, 0)] = alone / meanNanos(job);
        }
        Arrays.sort(gains);
        System.out.printf(
                Locale.ROOT,
                "%-30s median %.2f, quartiles %.2f to %.2f%n",
                title,
                gains[TURNS / 2],
                gains[TURNS / 4],
                gains[3 * TURNS / 4]);
    }

    private static double meanNanos(Supplier<?> job) {
        long start = System.nanoTime();
        int runs = 0;
        for (; System.nanoTime() - start < TURN_NANOS; runs++) {
            Object unused = job.get();
        }
        return (double) (System.nanoTime() - start) / runs;
    }
}
