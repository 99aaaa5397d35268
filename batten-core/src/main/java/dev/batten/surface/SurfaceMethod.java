package dev.batten.surface;

import dev.batten.data.Grid;
import dev.batten.data.SplineException;
import java.util.concurrent.Executor;

/**
 * A rule that turns a grid into a surface. Get one from {@code dev.batten.Methods}.
 *
 * <p>Methods are immutable and safe across threads. Two are equal when their specs are.
 *
 * <p>This class is not for extension outside Batten: a later version may add abstract methods to it.
 */
public abstract class SurfaceMethod {
    /** For Batten's own methods. */
    protected SurfaceMethod() {}

    /**
     * {@return the surface for a grid}
     *
     * @param grid the data
     * @throws SplineException if this method cannot serve the grid
     */
    public abstract Surface fit(Grid grid);

    /**
     * {@return the same surface as {@link #fit(Grid)}, bit for bit} The work on a large grid is shared between the
     * calling thread and an executor. The call returns even if the executor runs nothing.
     *
     * @param grid the data
     * @param executor lends the other threads
     * @throws SplineException if this method cannot serve the grid
     */
    public abstract Surface fit(Grid grid, Executor executor);

    /** {@return the text that {@code Methods.parseSurface} turns back into an equal method} Defaults are left out. */
    public abstract String spec();

    @Override
    public final boolean equals(Object other) {
        return other instanceof SurfaceMethod method && spec().equals(method.spec());
    }

    @Override
    public final int hashCode() {
        return spec().hashCode();
    }

    @Override
    public final String toString() {
        return spec();
    }
}
