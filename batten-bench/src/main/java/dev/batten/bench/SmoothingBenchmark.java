package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.data.Samples;
import dev.batten.function.Spline;
import java.util.Arrays;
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

/** How the time of smoothing noisy samples grows with their number, in a 512 MB heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class SmoothingBenchmark {
    private static final double NOISE = 0.1;

    /** A noisy sine. */
    @State(Scope.Benchmark)
    public static class Waves {
        @Param({"10000", "100000", "1000000"})
        public int size;

        Samples samples;

        @Setup
        public void prepare() {
            double[] x = Data.mesh(size, 1);
            samples = Samples.of(x, Data.withNoise(Data.sine(x), NOISE));
        }
    }

    /** A noisy step with long level ends, on which the free fit is far from monotone. */
    @State(Scope.Benchmark)
    public static class Step {
        @Param({"1000", "10000", "100000"})
        public int size;

        Samples samples;

        @Setup
        public void prepare() {
            double[] x = Data.mesh(size, 1);
            double[] y = Arrays.stream(x)
                    .map(at -> Math.tanh(20 * (at / x[size - 1] - 0.5)))
                    .toArray();
            samples = Samples.of(x, Data.withNoise(y, NOISE));
        }
    }

    @Benchmark
    public Spline gcv(Waves data) {
        return Methods.parse("smooth").fit(data.samples);
    }

    @Benchmark
    public Spline autoKnots(Waves data) {
        return Methods.parse("auto-knots:s=" + data.size * NOISE * NOISE).fit(data.samples);
    }

    @Benchmark
    public Spline monotone(Step data) {
        return Methods.parse("smooth:shape=increasing").fit(data.samples);
    }
}
