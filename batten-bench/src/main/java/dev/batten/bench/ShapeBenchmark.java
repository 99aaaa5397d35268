package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The shape-preserving methods on rough data, where their iterations and limits have work to do. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class ShapeBenchmark {
    /** A fit is linear if ten times the samples take ten times as long. */
    @State(Scope.Benchmark)
    public static class Fitting {
        @Param({"monotone", "rational-quadratic-c2", "rational-cubic-c2", "adaptive-rational", "manni", "auto"})
        public String method;

        @Param({"10000", "100000", "1000000"})
        public int size;

        Method parsed;
        Samples samples;

        @Setup
        public void prepare() {
            parsed = Methods.parse(method);
            samples = rough(size, method.equals("rational-cubic-c2"));
        }
    }

    /** 10^5 queries on 1,000 samples, in each of the three forms. */
    @State(Scope.Benchmark)
    public static class Evaluating {
        @Param({"cubic", "monotone", "rational-quadratic-c2", "manni"})
        public String method;

        @Param({"false", "true"})
        public boolean sorted;

        Spline spline;
        double[] queries;
        double[] out;

        @Setup
        public void prepare() {
            Samples samples = rough(1000, false);
            spline = Methods.parse(method).fit(samples);
            queries = Data.queries(samples.x(), 100_000, 2);
            queries = sorted ? Data.sorted(queries) : queries;
            out = new double[queries.length];
        }
    }

    @Benchmark
    public Spline fit(Fitting state) {
        return state.parsed.fit(state.samples);
    }

    @Benchmark
    public double[] values(Evaluating state) {
        state.spline.values(state.queries, state.out);
        return state.out;
    }

    /** Increasing data whose secants, or if convex the steps between them, are spread over two decades. */
    private static Samples rough(int n, boolean convex) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = Data.mesh(n, 1);
        double[] y = new double[n];
        double secant = 0;
        for (int i = 1; i < n; i++) {
            secant = (convex ? secant : 0) + Math.pow(100, random.nextDouble());
            y[i] = y[i - 1] + secant * (x[i] - x[i - 1]);
        }
        return Samples.of(x, y);
    }
}
