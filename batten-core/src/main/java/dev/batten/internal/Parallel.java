package dev.batten.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a range of independent work between the calling thread and a caller's executor. Threads claim chunks as they
 * come free, so the work finishes even if the executor is busy, shut down, or the one that the caller runs on.
 */
public final class Parallel {
    /** Work on the indices from one up to, but not including, another. */
    public interface Task {
        void run(int from, int to);
    }

    /** Enough to even out threads that start late, and few enough to keep each chunk long. */
    private static final int CHUNKS_PER_THREAD = 8;

    /** Some tens of microseconds: a last chunk often ends sooner than a sleeping thread wakes. */
    private static final int SPINS = 1 << 12;

    private final Supplier<Task> tasks;
    private final int count;
    private final int chunks;
    private final AtomicIntegerArray claimed;
    private final AtomicInteger finished = new AtomicInteger();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final @Nullable Throwable[] failures;

    private Parallel(Supplier<Task> tasks, int count, int chunks) {
        this.tasks = tasks;
        this.claimed = new AtomicIntegerArray(chunks);
        this.count = count;
        this.chunks = chunks;
        this.failures = new Throwable[chunks];
    }

    /**
     * Runs the task over [0, count) and returns when all of it is done. Of several failures the one at the lowest index
     * is thrown, as on one thread.
     *
     * @param executor null to use the calling thread alone
     * @param grain the fewest indices that are worth handing to another thread
     */
    public static void split(@Nullable Executor executor, int count, int grain, Task task) {
        splitWithScratch(executor, count, grain, () -> task);
    }

    /** Does what {@link #split} does, but each thread makes a task of its own, which may keep scratch space. */
    public static void splitWithScratch(@Nullable Executor executor, int count, int grain, Supplier<Task> tasks) {
        int threads = executor == null ? 1 : Math.max(2, Runtime.getRuntime().availableProcessors());
        int chunks = Math.min(count / Math.max(grain, 1), threads * CHUNKS_PER_THREAD);
        if (executor == null || chunks < 2) {
            tasks.get().run(0, count);
            return;
        }
        int workers = Math.min(threads, chunks);
        int share = chunks / workers;
        Parallel job = new Parallel(tasks, count, share * workers);
        try {
            for (int helper = 1; helper < workers; helper++) {
                int first = helper * share;
                executor.execute(() -> job.work(first));
            }
        } catch (RejectedExecutionException busy) {
            // The calling thread does what no other claims.
        }
        job.work(0);
        for (int spin = 0; spin < SPINS && !job.done.isDone(); spin++) {
            Thread.onSpinWait();
        }
        job.done.join();
        job.rethrow();
    }

    /** Each thread starts on a stretch of its own, so that successive passes over the same data find it in its cache. */
    private void work(int first) {
        Task task = null;
        for (int step = 0; step < chunks; step++) {
            int chunk = (first + step) % chunks;
            if (claimed.getAndSet(chunk, 1) == 1) {
                continue;
            }
            try {
                task = task == null ? tasks.get() : task;
                task.run(start(chunk), start(chunk + 1));
            } catch (RuntimeException | Error failure) {
                failures[chunk] = failure;
            }
            if (finished.incrementAndGet() == chunks) {
                done.complete(true);
            }
        }
    }

    private int start(int chunk) {
        return (int) ((long) count * chunk / chunks);
    }

    private void rethrow() {
        for (Throwable failure : failures) {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            } else if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
