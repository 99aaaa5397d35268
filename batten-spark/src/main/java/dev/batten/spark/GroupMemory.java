package dev.batten.spark;

import dev.batten.data.SplineException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * One group's claim on the part of an executor's heap that Spark leaves to user code. A group may have all of it, so
 * that a refusal does not depend on what else is running; when claims add up to more, the later ones wait.
 */
final class GroupMemory implements AutoCloseable {
    /** What Spark sets aside before it takes its fraction of the heap, and what its own objects use of that. */
    private static final long RESERVED = 300L << 20;

    private static final long SPARK_OBJECTS = 100L << 20;
    private static final long CHUNK = 1L << 20;

    /** The claims in this JVM, oldest first. The oldest never waits, so each gets its turn. */
    private static final Deque<GroupMemory> CLAIMS = new ArrayDeque<>();

    private final long heap;
    private final long budget;
    private long rows;
    private long needed;
    private long claimed;

    GroupMemory(long heap, double sparkFraction) {
        this.heap = heap;
        budget = heap - (long) (sparkFraction * (double) Math.max(0, heap - RESERVED)) - SPARK_OBJECTS;
    }

    /** Makes room for one more row, or refuses the group. */
    void addRow(long bytes) {
        if (needed + bytes > budget) {
            throw new SplineException("The group is too large: at about " + (needed + bytes) / (rows + 1)
                    + " bytes a row, " + rows + " rows are the most that fit in " + remedy());
        }
        rows++;
        needed += bytes;
        if (needed > claimed + CHUNK) {
            claim();
        }
    }

    /** Returns the refusal for a method that took more than was claimed for it. */
    SplineException exhausted(OutOfMemoryError cause) {
        return new SplineException(
                "The group is too large: its " + rows + " rows cannot be fitted in " + remedy(), cause);
    }

    private String remedy() {
        return "a heap of " + (heap >> 20) + " MB. Split the group with another key, or raise spark.executor.memory"
                + " (in local mode, spark.driver.memory).";
    }

    private void claim() {
        synchronized (CLAIMS) {
            if (claimed == 0) {
                CLAIMS.add(this);
            }
            claimed = needed;
            try {
                while (!equals(CLAIMS.peek())
                        && CLAIMS.stream().mapToLong(other -> other.claimed).sum() > budget) {
                    CLAIMS.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new TaskKilledException("cancelled while waiting for memory");
            }
        }
    }

    @Override
    public void close() {
        if (claimed > 0) {
            synchronized (CLAIMS) {
                CLAIMS.remove(this);
                CLAIMS.notifyAll();
            }
        }
    }

    /** Estimates the heap that a row or one of its cells takes. */
    static long sizeOf(@Nullable Object cell) {
        long size = cell == null ? 4 : cell instanceof LocalDateTime || cell instanceof BigDecimal ? 76 : 28;
        if (cell instanceof byte[] bytes) {
            size += bytes.length;
        } else if (cell instanceof Row row) {
            for (int i = 0; i < row.length(); i++) {
                size += sizeOf(row.get(i));
            }
        } else if (cell instanceof scala.Tuple2<?, ?> entry) {
            size += sizeOf(entry._1()) + sizeOf(entry._2());
        } else if (cell instanceof scala.collection.Iterable<?> items) {
            for (scala.collection.Iterator<?> each = items.iterator(); each.hasNext(); ) {
                size += sizeOf(each.next());
            }
        }
        return size;
    }
}
