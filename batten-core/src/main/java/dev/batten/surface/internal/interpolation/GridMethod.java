package dev.batten.surface.internal.interpolation;

import dev.batten.data.Grid;
import dev.batten.data.internal.GridArrays;
import dev.batten.data.internal.Require;
import dev.batten.surface.Surface;
import dev.batten.surface.SurfaceMethod;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A surface method that has no options. */
public abstract class GridMethod extends SurfaceMethod {
    private final String name;

    GridMethod(String name) {
        this.name = name;
    }

    abstract Surface through(GridArrays grid, @Nullable Executor executor);

    @Override
    public final Surface fit(Grid grid) {
        return through(GridArrays.of(grid), null);
    }

    @Override
    public final Surface fit(Grid grid, Executor executor) {
        return through(GridArrays.of(grid), Require.present(executor, "executor"));
    }

    @Override
    public final String spec() {
        return name;
    }
}
