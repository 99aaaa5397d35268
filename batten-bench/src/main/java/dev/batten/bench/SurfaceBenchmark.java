package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.data.Grid;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceFit;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds per node or query for surfaces, on one thread and on several, and the largest grid for a 512 MB heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class SurfaceBenchmark {
    private static final int LINES = 1_000;
    private static final int QUERIES = 200_000;
    private static final int FINE_LINES = 2_000;
    private static final int HUGE_LINES = 4_000;
    private static final double TARGET = 10_100;

    /** A 1000 by 1000 grid with and without noise, its bicubic, and queries. */
    @State(Scope.Benchmark)
    public static class Large {
        @Param({"false", "true"})
        public boolean threads;

        final double[] x = Data.mesh(LINES, 1);
        final double[] y = Data.mesh(LINES, 2);
        final Grid exact = Grid.of(x, y, Data.waves(x, y));
        final Grid noisy = Grid.of(x, y, Data.withNoise(exact.z(), 0.1));
        final Surface surface = Methods.bicubic().fit(exact);
        final double[] atX = Data.queries(x, QUERIES, 3);
        final double[] atY = Data.queries(y, QUERIES, 4);
        final double[] out = new double[QUERIES];
        final double[] fineX = Data.evenly(0, x[LINES - 1], FINE_LINES);
        final double[] fineY = Data.evenly(0, y[LINES - 1], FINE_LINES);
        final Executor pool = ForkJoinPool.commonPool();
    }

    /** The caller's own arrays for a 4000 by 4000 grid, which stay in the heap throughout. */
    @State(Scope.Benchmark)
    public static class Huge {
        final double[] lines = Data.mesh(HUGE_LINES, 1);
        double[] z = {};

        @Setup
        public void prepare() {
            z = Data.waves(lines, lines);
        }
    }

    @Benchmark
    @OperationsPerInvocation(LINES * LINES)
    public Surface fit(Large in) {
        return in.threads
                ? Methods.bicubic().fit(in.exact, in.pool)
                : Methods.bicubic().fit(in.exact);
    }

    /** Fails if the fit misses its target. */
    @Benchmark
    @OperationsPerInvocation(LINES * LINES)
    public SurfaceFit smooth(Large in) {
        var method = Methods.bicubicSmooth().withResidualSum(TARGET);
        SurfaceFit fit = in.threads ? method.smooth(in.noisy, in.pool) : method.smooth(in.noisy);
        if (!(Math.abs(fit.rss() - TARGET) < TARGET / 1000)) {
            throw new IllegalStateException("The residual sum is " + fit.rss() + ", not " + TARGET + ".");
        }
        return fit;
    }

    @Benchmark
    @OperationsPerInvocation(QUERIES)
    public double[] scattered(Large in) {
        if (in.threads) {
            in.surface.values(in.atX, in.atY, in.out, in.pool);
        } else {
            in.surface.values(in.atX, in.atY, in.out);
        }
        return in.out;
    }

    @Benchmark
    @OperationsPerInvocation(FINE_LINES * FINE_LINES)
    public double[] gridded(Large in) {
        return in.threads
                ? in.surface.gridValues(in.fineX, in.fineY, in.pool)
                : in.surface.gridValues(in.fineX, in.fineY);
    }

    /** Fails if the caller's array, the grid and the surface do not fit together. */
    @Benchmark
    @OperationsPerInvocation(HUGE_LINES * HUGE_LINES)
    @Fork(value = 1, jvmArgs = "-Xmx512m")
    public double fitInSmallHeap(Huge in) {
        return Methods.bicubic().fit(Grid.of(in.lines, in.lines, in.z)).value(7, 11);
    }
}
