package dev.batten.data.internal;

import dev.batten.data.SplineException;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The number of nodes of a table, which an array must be able to index and the heap to hold. */
public final class TableSize {
    private static final int MOST_NODES = Integer.MAX_VALUE - 8;

    /** Far more than can have two lines each, and few enough for a recursion over them. */
    private static final int MOST_AXES = 64;

    public final int nodes;

    private final int[] lengths;

    /** Counts the nodes on so many lines along each axis, and refuses more than an array holds. */
    public TableSize(int... lengths) {
        this.lengths = lengths;
        long count = 1;
        for (int length : lengths) {
            count = Math.min(count * length, MOST_NODES + 1L);
        }
        if (count > MOST_NODES) {
            throw new SplineException("A table of " + this + " nodes is too large: a Java array holds at most "
                    + MOST_NODES + " numbers. Use fewer lines, or work on the table in parts.");
        } else if (lengths.length == 0 || lengths.length > MOST_AXES) {
            throw new SplineException(
                    "A table cannot have " + lengths.length + " axes. Give it from 1 to " + MOST_AXES + ".");
        }
        nodes = (int) count;
    }

    public static TableSize of(double[][] axes, String name) {
        int[] lengths = new int[Require.present(axes, name).length];
        Arrays.setAll(lengths, a -> Require.present(axes[a], name + "[" + a + "]").length);
        return new TableSize(lengths);
    }

    /**
     * Runs a job that needs so many bytes for each node, counting its input. It is refused beforehand if the whole heap is
     * too small. What else the heap holds cannot be told from garbage until the job asks for the room.
     */
    public <T> T holding(int bytesPerNode, Supplier<T> job) {
        long bytes = (long) bytesPerNode * nodes;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(bytes);
        }
        try {
            return job.get();
        } catch (OutOfMemoryError full) {
            throw tooLarge(bytes);
        }
    }

    private SplineException tooLarge(long bytes) {
        return new SplineException("A table of " + this + " nodes is too large: it needs at least " + (bytes >> 20)
                + " MB, and the heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB has no room for it. Give Java more with -Xmx, or use fewer lines.");
    }

    /** Refuses the number of an axis that a table with so many lacks, and returns it. */
    public static int requireAxis(int axis, int dimension) {
        if (axis < 0 || axis >= dimension) {
            throw new SplineException("There is no axis " + axis + ". Choose one from 0 to " + (dimension - 1) + ".");
        }
        return axis;
    }

    @Override
    public String toString() {
        return Arrays.stream(lengths).mapToObj(Integer::toString).collect(Collectors.joining(" by "));
    }
}
