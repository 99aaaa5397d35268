package dev.batten.surface.internal.interpolation;

import dev.batten.data.internal.GridArrays;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.evaluation.TensorForm;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Linear interpolation along each direction. The data are the coefficients, and are shared with the grid. */
public final class Bilinear extends GridMethod {
    public Bilinear() {
        super("bilinear");
    }

    @Override
    Surface through(GridArrays grid, @Nullable Executor executor) {
        return TensorForm.of(BasisAxis.through(grid.x, "x", 1), BasisAxis.through(grid.y, "y", 1), grid.rows, null)
                .surface();
    }
}
