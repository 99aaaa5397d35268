package dev.batten.bench;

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

/** Times one Java library on one workload. {@link Comparison} runs it for each pair. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class WorkloadBenchmark {
    static final String BATTEN = "Batten";
    static final String COMMONS_MATH = "Commons Math";
    static final String HIPPARCHUS = "Hipparchus";

    @Param({"RANDOM", "SORTED"})
    public Workload workload;

    @Param({BATTEN, COMMONS_MATH, HIPPARCHUS})
    public String library;

    private Job<?> job;

    static Job<?> job(String library, Inputs inputs) {
        return switch (library) {
            case BATTEN -> BattenJobs.of(inputs);
            case COMMONS_MATH -> JavaPeer.COMMONS_MATH.job(inputs);
            case HIPPARCHUS -> JavaPeer.HIPPARCHUS.job(inputs);
            default -> throw new IllegalArgumentException("Unknown library " + library);
        };
    }

    @Setup
    public void prepare() {
        if (library.equals(BATTEN)) {
            BattenJobs.useEveryMethod();
        }
        job = job(library, new Inputs(workload));
    }

    @Benchmark
    public Object run() {
        return job.timed().get();
    }
}
