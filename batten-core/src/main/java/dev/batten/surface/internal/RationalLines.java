package dev.batten.surface.internal;

import dev.batten.data.internal.GridArrays;
import dev.batten.function.Extrapolation;
import dev.batten.surface.Surface;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The method whose surfaces are {@link RationalForm}s. */
public final class RationalLines extends GridMethod {
    public RationalLines() {
        super("adaptive-rational");
    }

    @Override
    Surface through(GridArrays grid, @Nullable Executor executor) {
        return new FormSurface(new RationalForm(grid, executor), Extrapolation.ERROR);
    }
}
