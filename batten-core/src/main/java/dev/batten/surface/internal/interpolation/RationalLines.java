package dev.batten.surface.internal.interpolation;

import dev.batten.data.internal.GridArrays;
import dev.batten.function.Extrapolation;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.evaluation.FormSurface;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The method whose surfaces are {@link RationalLinesForm}s. */
public final class RationalLines extends GridMethod {
    public RationalLines() {
        super("adaptive-rational");
    }

    @Override
    Surface through(GridArrays grid, @Nullable Executor executor) {
        return new FormSurface(new RationalLinesForm(grid, executor), Extrapolation.ERROR, null);
    }
}
