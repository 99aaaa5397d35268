package dev.batten.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.batten.Methods;
import dev.batten.data.OutOfDomainException;
import dev.batten.function.Spline;
import dev.batten.testing.Awkward;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Spline spline = Methods.pchip().fit(Awkward.any(random, 500));
    private final double[] xs = Awkward.queries(random, spline.breaks(), 100_003);

    @Test
    void anyExecutorGivesTheSameBits() {
        Executor idle = task -> {};
        Executor refusing = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : List.<Executor>of(ForkJoinPool.commonPool(), Runnable::run, idle, refusing)) {
            double[] out = new double[xs.length];
            spline.values(xs, out, executor);
            assertArrayEquals(spline.values(xs), out);
            spline.derivatives(xs, 1, out, executor);
            assertArrayEquals(spline.derivatives(xs, 1), out);
        }
    }

    @Test
    void eachIndexIsRunOnceAndEachThreadKeepsOneTask() {
        for (int count : new int[] {0, 1, 3, 7, 1000}) {
            AtomicIntegerArray runs = new AtomicIntegerArray(count);
            Queue<Thread> makers = new ConcurrentLinkedQueue<>();
            Parallel.splitWithScratch(task -> new Thread(task).start(), count, 1, () -> {
                Thread maker = Thread.currentThread();
                makers.add(maker);
                return (from, to) -> {
                    assertThat(Thread.currentThread()).isSameAs(maker);
                    IntStream.range(from, to).forEach(runs::incrementAndGet);
                };
            });
            assertThat(IntStream.range(0, count).map(runs::get)).allMatch(times -> times == 1);
            assertThat(makers).doesNotHaveDuplicates();
        }
    }

    @Test
    void theFirstBadQueryIsTheOneReported() {
        xs[40_000] = -1e30;
        xs[99_000] = 1e30;
        assertThatThrownBy(() -> spline.values(xs, new double[xs.length], ForkJoinPool.commonPool()))
                .isInstanceOf(OutOfDomainException.class)
                .hasMessageStartingWith("x = -1.0E30");
    }
}
