package dev.batten.bench;

import java.util.List;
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
    @Param({"random", "sorted"})
    public String workload;

    @Param({Contest.BATTEN, Contest.COMMONS_MATH, Contest.HIPPARCHUS})
    public String library;

    private Job<?> job;

    @Setup
    public void prepare() {
        if (library.equals(Contest.BATTEN)) {
            BattenJobs.useEveryMethod();
        }
        job = Workloads.select(List.of(workload))
                .get(0)
                .workload()
                .contest()
                .get()
                .job(library);
    }

    @Benchmark
    public Object run() {
        return job.timed().get();
    }
}
