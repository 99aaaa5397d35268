package dev.batten.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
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

    private final Task task;
    private final int count;
    private final int chunks;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final @Nullable Throwable[] failures;

    private Parallel(Task task, int count, int chunks) {
        this.task = task;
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
        int threads = executor == null ? 1 : Math.max(2, Runtime.getRuntime().availableProcessors());
        int chunks = Math.min(count / Math.max(grain, 1), threads * CHUNKS_PER_THREAD);
        if (executor == null || chunks < 2) {
            task.run(0, count);
            return;
        }
        Parallel job = new Parallel(task, count, chunks);
        try {
            for (int helper = 1; helper < Math.min(threads, chunks); helper++) {
                executor.execute(job::work);
            }
        } catch (RejectedExecutionException busy) {
            // The calling thread does what no other claims.
        }
        job.work();
        job.done.join();
        job.rethrow();
    }

    private void work() {
        for (int chunk = claimed.getAndIncrement(); chunk < chunks; chunk = claimed.getAndIncrement()) {
            try {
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
