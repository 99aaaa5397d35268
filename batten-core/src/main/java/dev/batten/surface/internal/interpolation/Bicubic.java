package dev.batten.surface.internal.interpolation;

import dev.batten.data.internal.GridArrays;
import dev.batten.internal.Parallel;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.axis.NotAKnotSystem;
import dev.batten.surface.internal.evaluation.NodeCorrections;
import dev.batten.surface.internal.evaluation.SurfaceForm;
import dev.batten.surface.internal.evaluation.TensorForm;
import dev.batten.surface.internal.evaluation.TensorSurface;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The tensor product of not-a-knot cubic splines. Each direction is factorised once. */
public final class Bicubic extends GridMethod {
    /** The rows that are copied and then solved while they are in the cache. */
    private static final int ABREAST = 4;

    /** The fewest columns for one thread: narrower strips waste the memory's bandwidth. */
    private static final int STRIP = 256;

    public Bicubic() {
        super("bicubic");
    }

    @Override
    public TensorSurface through(GridArrays grid, @Nullable Executor executor) {
        BasisAxis axisX = BasisAxis.through(grid.x, "x", 3);
        BasisAxis axisY = BasisAxis.through(grid.y, "y", 3);
        NotAKnotSystem equationsX = new NotAKnotSystem(axisX, "x");
        NotAKnotSystem equationsY = new NotAKnotSystem(axisY, "y");
        double[][] rows = new double[grid.x.length][];
        Parallel.split(executor, rows.length, SurfaceForm.grain(grid.y.length), (from, to) -> {
            for (int start = from; start < to; start += ABREAST) {
                int end = Math.min(start + ABREAST, to);
                for (int i = start; i < end; i++) {
                    rows[i] = grid.rows[i].clone();
                }
                equationsY.solveAlong(rows, start, end);
            }
        });
        Parallel.split(
                executor,
                grid.y.length,
                Math.max(STRIP, SurfaceForm.grain(rows.length)),
                (from, to) -> equationsX.solveAcross(rows, from, to));
        return interpolating(axisX, axisY, rows, grid, executor);
    }

    /** Returns the surface of coefficients that interpolate a grid, made exact at its nodes. */
    public static TensorSurface interpolating(
            BasisAxis axisX, BasisAxis axisY, double[][] rows, GridArrays grid, @Nullable Executor executor) {
        NodeCorrections nodes = new NodeCorrections(TensorForm.of(axisX, axisY, rows, null), grid, executor);
        return TensorForm.of(axisX, axisY, rows, nodes).surface();
    }
}
