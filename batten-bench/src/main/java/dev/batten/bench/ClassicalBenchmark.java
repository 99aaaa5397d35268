package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.function.Spline;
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

/** Fitting and bulk evaluation for each classical spline, in a 256 MB heap. Linear time shows as a ratio of 10. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class ClassicalBenchmark {
    @Param({
        "cubic:ends=delta4",
        "cubic:ends=quasiminimal",
        "quartic",
        "bspline",
        "bspline:degree=6",
        "bspline:degree=7",
        "parabolic",
        "tension",
        "akima",
        "makima",
        "ellis-mclain",
        "quintic-hermite"
    })
    public String method;

    @Param({"100000", "1000000"})
    public int size;

    private Method parsed;
    private Samples samples;
    private double[] queries;
    private double[] out;

    @Setup
    public void prepare() {
        parsed = Methods.parse(method);
        double[] x = Data.evenly(0, size - 1, size);
        double[] y = Data.sine(x);
        samples = method.equals("quintic-hermite")
                ? Samples.of(x, y).withSlopes(y).withCurvatures(y)
                : Samples.of(x, y);
        queries = Data.queries(x, 100_000, 2);
        out = new double[queries.length];
    }

    @Benchmark
    public Spline fit() {
        return parsed.fit(samples);
    }

    @Benchmark
    public double[] values(Fitted fitted) {
        fitted.spline.values(queries, out);
        return out;
    }

    /** Kept apart, so that the heap of the fitting benchmark holds one spline at a time. */
    @State(Scope.Benchmark)
    public static class Fitted {
        private Spline spline;

        @Setup
        public void prepare(ClassicalBenchmark data) {
            spline = data.fit();
        }
    }
}
