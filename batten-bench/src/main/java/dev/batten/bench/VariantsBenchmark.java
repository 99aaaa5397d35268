package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.function.Spline;
import java.util.Arrays;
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

/** Nanoseconds per query for other methods, meshes, orders of queries and sizes of batch, chosen with {@code -p}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(VariantsBenchmark.QUERIES)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 25, time = 40, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class VariantsBenchmark {
    static final int QUERIES = 1 << 17;

    /** How the knots are spaced. */
    public enum Mesh {
        UNEVEN,
        EVEN,
        CLUSTERED,
        LOGARITHMIC
    }

    /** The order of the queries. */
    public enum Order {
        RANDOM,
        ASCENDING,
        DESCENDING
    }

    @Param("cubic")
    public String method;

    @Param("1000")
    public int knots;

    @Param("UNEVEN")
    public Mesh mesh;

    @Param({"RANDOM", "ASCENDING"})
    public Order order;

    @Param("0")
    public int derivative;

    /** A power of two. */
    @Param("131072")
    public int batch;

    @Param("false")
    public boolean threads;

    private Spline spline;
    private double[][] batches;
    private double[] out;

    @Setup
    public void prepare() {
        BattenJobs.useEveryMethod();
        double[] x = switch (mesh) {
            case UNEVEN -> Data.mesh(knots, 1);
            case EVEN -> Data.evenly(0, knots, knots);
            case CLUSTERED ->
                Arrays.stream(Data.mesh(knots, 1))
                        .map(VariantsBenchmark::cluster)
                        .toArray();
            case LOGARITHMIC -> Data.overDecades(Data.evenly(0, 1, knots));
        };
        spline = Methods.parse(method).fit(x, Data.convex(x));
        // Each piece gets the same share of the queries, however narrow it is.
        double[] places = Data.queries(new double[] {0, knots - 1}, QUERIES, 4);
        double[] ordered = order == Order.RANDOM ? places : Data.sorted(places);
        batches = new double[QUERIES / batch][batch];
        for (int j = 0; j < QUERIES; j++) {
            double place = ordered[order == Order.DESCENDING ? QUERIES - 1 - j : j];
            int piece = (int) place;
            batches[j / batch][j % batch] = x[piece] + (place - piece) * (x[piece + 1] - x[piece]);
        }
        out = new double[batch];
    }

    @Benchmark
    public double[] evaluate() {
        for (double[] xs : batches) {
            if (threads) {
                spline.derivatives(xs, derivative, out, ForkJoinPool.commonPool());
            } else {
                spline.derivatives(xs, derivative, out);
            }
        }
        return out;
    }

    /** Squeezes each 60 units, about a hundred knots, into a ten-thousandth of their room. */
    private static double cluster(double x) {
        return x - x % 60 * 0.9999;
    }
}
