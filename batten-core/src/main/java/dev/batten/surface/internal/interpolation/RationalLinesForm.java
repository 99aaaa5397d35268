package dev.batten.surface.internal.interpolation;

import dev.batten.data.SplineException;
import dev.batten.data.internal.GridArrays;
import dev.batten.data.internal.SampleArrays;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.internal.Parallel;
import dev.batten.internal.search.Breaks;
import dev.batten.shape.AdaptiveRationalMethod;
import dev.batten.surface.internal.axis.AxisFunctional;
import dev.batten.surface.internal.evaluation.SurfaceForm;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Schaback's rational surface. Each x line has its adaptive rational spline in y; their values at one y are the data of
 * another such spline, in x. The process is not linear, so the surface has no formula for a cell.
 */
public final class RationalLinesForm extends SurfaceForm {
    public static final String KIND = "rational-lines";

    private static final double NEGLIGIBLE = 0x1p-200;

    private final GridArrays grid;
    private final Spline[] ribs;

    RationalLinesForm(GridArrays grid, @Nullable Executor executor) {
        super(new Breaks(grid.x), new Breaks(grid.y));
        this.grid = grid;
        Spline[] fitted = new Spline[grid.x.length];
        Parallel.split(executor, fitted.length, lineGrain(grid.y.length), (from, to) -> {
            for (int i = from; i < to; i++) {
                fitted[i] = through(grid.y, grid.rows[i], "x", grid.x[i]);
            }
        });
        ribs = fitted;
    }

    /** A node of a rational spline costs some hundred times as much as a gridded value. */
    private static int lineGrain(int length) {
        return 1 + 512 / length;
    }

    private static Spline through(double[] lines, double[] values, String name, double at) {
        try {
            return new AdaptiveRationalMethod()
                    .fit(SampleArrays.adopt(lines, values))
                    .withExtrapolation(Extrapolation.EXTEND);
        } catch (SplineException refusal) {
            throw new SplineException("On the line " + name + " = " + at + ": " + refusal.getMessage(), refusal);
        }
    }

    private Spline lineAt(double y) {
        double[] values = new double[ribs.length];
        try {
            Arrays.setAll(values, i -> ribValue(i, y));
        } catch (SplineException pole) {
            throw new SplineException(
                    "The surface cannot be continued as far as y = " + y
                            + ", which is at or beyond a pole of a rational"
                            + " piece. Keep queries nearer, or choose the extrapolation CLAMP.",
                    pole);
        }
        return through(grid.x, values, "y", y);
    }

    /** A hair's breadth from a datum of zero the value may be so small that a fit through it would underflow. */
    private double ribValue(int i, double y) {
        int j = linesY.nearest(y);
        double value = ribs[i].value(y);
        double size = Math.max(Math.abs(grid.rows[i][j]), Math.abs(grid.rows[i][j + 1]));
        boolean atNode = y == grid.y[j] || y == grid.y[j + 1];
        return atNode || !(Math.abs(value) < NEGLIGIBLE * size) ? value : 0;
    }

    @Override
    public Evaluator evaluator() {
        return new Evaluator() {
            private @Nullable Spline line;
            private double lineY;

            @Override
            public double at(double x, double y, int dx, int dy) {
                requireNoDerivativeByY(dy);
                if (line == null || y != lineY) {
                    line = lineAt(y);
                    lineY = y;
                }
                return line.derivative(x, dx);
            }
        };
    }

    @Override
    public void grid(double[] xs, double[] ys, int dx, int dy, double[] out, @Nullable Executor executor) {
        requireNoDerivativeByY(dy);
        Parallel.split(executor, ys.length, lineGrain(ribs.length), (from, to) -> {
            double[] column = new double[xs.length];
            for (int j = from; j < to; j++) {
                lineAt(ys[j]).derivatives(xs, dx, column);
                for (int i = 0; i < xs.length; i++) {
                    out[i * ys.length + j] = column[i];
                }
            }
        });
    }

    @Override
    public double measure(AxisFunctional alongX, AxisFunctional alongY) {
        throw lacks("integral over a box", "Integrate slices at fixed y");
    }

    @Override
    public Spline sliceAtX(List<AxisFunctional> probes) {
        throw lacks("slice at a fixed x", "Swap x and y in the grid");
    }

    @Override
    public Spline sliceAtY(List<AxisFunctional> probes) {
        probes.forEach(probe -> requireNoDerivativeByY(probe.order()));
        return lineAt(probes.get(0).from());
    }

    @Override
    public FormData store() {
        return new FormData(KIND).put("x", grid.x).put("y", grid.y).put("z", grid.z());
    }

    private static void requireNoDerivativeByY(int dy) {
        if (dy > 0) {
            throw lacks(
                    "derivative by y, nor the linear extrapolation along y that needs one", "Swap x and y in the grid");
        }
    }

    private static SplineException lacks(String operation, String remedy) {
        return new SplineException("An adaptive-rational surface is built one line of fixed y at a time, so it has no "
                + operation + ". " + remedy + ", or use bicubic.");
    }
}
