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

/** How the time of a fit grows with the samples, in a 1 GB heap. Choose methods with {@code -p method=SPEC}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class ScalingBenchmark {
    @Param({"cubic", "pchip"})
    public String method;

    @Param({"100000", "1000000", "10000000"})
    public int size;

    private Method parsed;
    private Samples samples;

    @Setup
    public void prepare() {
        parsed = Methods.parse(method);
        // Even spacing and convex values are what the most demanding methods need.
        double[] x = Data.evenly(0, size - 1, size);
        double[] y = Data.convex(x);
        samples = Samples.of(x, method.contains("periodic") ? closed(y) : y);
        samples = method.contains("hermite") ? samples.withSlopes(y) : samples;
        samples = method.contains("quintic") ? samples.withCurvatures(y) : samples;
    }

    /** Fits, and evaluates once so that the search index is built too. */
    @Benchmark
    public double fit() {
        Spline spline = parsed.fit(samples);
        return Data.afterIndexing(spline);
    }

    private static double[] closed(double[] y) {
        y[y.length - 1] = y[0];
        return y;
    }
}
