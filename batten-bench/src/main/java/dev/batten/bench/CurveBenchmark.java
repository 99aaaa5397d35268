package dev.batten.bench;

import dev.batten.Methods;
import dev.batten.curve.Curve;
import dev.batten.curve.CurveMethod;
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

/** Fitting, measuring and resampling a closed, noisy track, in a 512 MB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class CurveBenchmark {
    @Param({"cubic", "akima"})
    public String method;

    @Param({"100000", "1000000"})
    public int size;

    private CurveMethod rule;
    private double[][] points;
    private Curve curve;

    @Setup
    public void prepare() {
        double[] radii = Data.withNoise(Data.evenly(size, size + 1, size), 1);
        points = new double[size][];
        for (int i = 0; i < size; i++) {
            double angle = 2 * Math.PI * i / size;
            points[i] = new double[] {radii[i] * Math.cos(angle), radii[i] * Math.sin(angle)};
        }
        rule = new CurveMethod().withMethod(Methods.parse(method)).withClosed(true);
        curve = rule.fit(points);
    }

    @Benchmark
    public Curve fit() {
        return rule.fit(points);
    }

    /** A fresh curve over the same splines has no table of lengths yet. */
    @Benchmark
    public double length() {
        return Curve.of(curve.coordinates()).length();
    }

    @Benchmark
    public double resample() {
        return curve.resample(size).mapToDouble(point -> point[0]).sum();
    }
}
