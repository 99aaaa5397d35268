package dev.batten.surface.internal.evaluation;

import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.FormData;
import dev.batten.internal.search.Breaks;
import dev.batten.surface.internal.axis.AxisFunctional;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The arithmetic of one kind of surface. Checks and extrapolation are written once, over these operations. */
public abstract class SurfaceForm {
    /** Evaluates points for one thread, keeping its scratch space between them. */
    public interface Evaluator {
        /** Returns a value or derivative. Beyond the domain it continues the formula of the nearest cell. */
        double at(double x, double y, int dx, int dy);
    }

    /** The fewest nodes or gridded values that are worth handing to another thread. */
    private static final int THREAD_GRAIN = 1 << 15;

    public final Breaks linesX;
    public final Breaks linesY;

    public SurfaceForm(Breaks linesX, Breaks linesY) {
        this.linesX = linesX;
        this.linesY = linesY;
    }

    /** Returns how many lines of the given length are worth handing to another thread. */
    public static int grain(int length) {
        return Math.max(16, THREAD_GRAIN / Math.max(length, 1));
    }

    public abstract Evaluator evaluator();

    /** Does what the evaluator does at all crossings of the lines, with the same bits. No line is NaN. */
    public abstract void grid(double[] xs, double[] ys, int dx, int dy, double[] out, @Nullable Executor executor);

    /** Applies one probe along each direction. */
    public abstract double measure(AxisFunctional alongX, AxisFunctional alongY);

    /** Returns the function of y that the sum of the probes along x leaves. */
    public abstract Spline sliceAtX(List<AxisFunctional> probes);

    public abstract Spline sliceAtY(List<AxisFunctional> probes);

    /** Returns the numbers from which {@code StoredSurfaces} rebuilds this form. */
    public abstract FormData store();

    /** Evaluates scattered points. {@code out} may be {@code xs} or {@code ys}. */
    void scatter(Extrapolation extrapolation, double[] xs, double[] ys, double[] out, int from, int to) {
        Evaluator evaluator = evaluator();
        for (int k = from; k < to; k++) {
            out[k] = SurfaceExtrapolation.evaluate(this, evaluator, extrapolation, xs[k], ys[k], 0, 0);
        }
    }
}
