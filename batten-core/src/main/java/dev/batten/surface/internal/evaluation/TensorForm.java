package dev.batten.surface.internal.evaluation;

import dev.batten.data.SplineException;
import dev.batten.data.internal.GridArrays;
import dev.batten.data.internal.Require;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.bspline.BasisSpline;
import dev.batten.function.internal.bspline.BasisSum;
import dev.batten.function.internal.form.FormData;
import dev.batten.internal.Parallel;
import dev.batten.surface.internal.axis.AxisFunctional;
import dev.batten.surface.internal.axis.BasisAxis;
import dev.batten.surface.internal.axis.BasisAxis.Weights;
import dev.batten.surface.internal.axis.CubicAxis;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** A tensor product of B-splines of any degrees. Every path sums along y first, which makes their bits agree. */
public class TensorForm extends SurfaceForm {
    public static final String KIND = "tensor-b-spline";

    public final BasisAxis axisX;
    public final BasisAxis axisY;

    /** The coefficients: one row for each B-spline along x. */
    public final double[][] rows;

    /** Present if the form interpolates data at the crossings of its lines, and its sums might miss them. */
    final @Nullable NodeCorrections nodes;

    /** Present if the form stays within the data of each cell, which its rounded sums might not. */
    final @Nullable CellRanges ranges;

    TensorForm(
            BasisAxis axisX,
            BasisAxis axisY,
            double[][] rows,
            @Nullable NodeCorrections nodes,
            @Nullable CellRanges ranges) {
        super(axisX.lines, axisY.lines);
        this.axisX = axisX;
        this.axisY = axisY;
        this.rows = rows;
        this.nodes = nodes;
        this.ranges = ranges;
    }

    /** Keeps the rows without a copy. */
    public static TensorForm of(BasisAxis axisX, BasisAxis axisY, double[][] rows, @Nullable NodeCorrections nodes) {
        return of(axisX, axisY, rows, nodes, null);
    }

    /** Returns the form whose values are held within data at the crossings of its lines, and so equal them there. */
    public static TensorForm confined(BasisAxis axisX, BasisAxis axisY, double[][] rows, double[][] z) {
        return of(axisX, axisY, rows, null, new CellRanges(axisX.lines.x, axisY.lines.x, z));
    }

    private static TensorForm of(
            BasisAxis axisX,
            BasisAxis axisY,
            double[][] rows,
            @Nullable NodeCorrections nodes,
            @Nullable CellRanges ranges) {
        return axisX instanceof CubicAxis x && axisY instanceof CubicAxis y
                ? new BicubicForm(x, y, rows, nodes, ranges)
                : new TensorForm(axisX, axisY, rows, nodes, ranges);
    }

    /** Checks and copies a user's numbers. */
    public static TensorForm copyOf(int degreeX, double[] knotsX, int degreeY, double[] knotsY, double[] coefficients) {
        BasisAxis x = BasisAxis.copyOf(degreeX, knotsX, "x");
        BasisAxis y = BasisAxis.copyOf(degreeY, knotsY, "y");
        if (Require.present(coefficients, "coefficients").length != (long) x.size() * y.size()) {
            throw new SplineException("The knots define " + x.size() + " by " + y.size() + " B-splines, but there are "
                    + coefficients.length + " coefficients. Give " + (long) x.size() * y.size()
                    + ", with the y index running fastest.");
        }
        Require.finite(coefficients, "coefficients");
        double[][] rows = new double[x.size()][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(coefficients, i * y.size(), (i + 1) * y.size()));
        return of(x, y, rows, null);
    }

    public final TensorSurface surface() {
        return new TensorSurface(this, Extrapolation.ERROR, null);
    }

    @Override
    public final Evaluator evaluator() {
        double[] weightsX = new double[axisX.degree + 1];
        double[] weightsY = new double[axisY.degree + 1];
        double[] column = new double[axisX.degree + 1];
        return (x, y, dx, dy) -> {
            int lineX = axisX.lineBefore(x);
            int lineY = axisY.lineBefore(y);
            int firstX = axisX.firsts[lineX];
            int firstY = axisY.firsts[lineY];
            axisX.weights(firstX, x, dx, weightsX);
            axisY.weights(firstY, y, dy, weightsY);
            double sum = blend(dx, weightsX, firstX, dy, weightsY, firstY, column);
            return dx == 0 && dy == 0 ? corrected(sum, lineX, x, lineY, y) : sum;
        };
    }

    private double blend(
            int dx, double[] weightsX, int firstX, int dy, double[] weightsY, int firstY, double[] column) {
        for (int i = 0; i < column.length; i++) {
            column[i] = axisY.blend(dy, weightsY, 0, rows[firstX + i], firstY);
        }
        return axisX.blend(dx, weightsX, 0, column, 0);
    }

    @Override
    final void scatter(Extrapolation extrapolation, double[] xs, double[] ys, double[] out, int from, int to) {
        if (to - from < PointEvaluator.FEWEST) {
            super.scatter(extrapolation, xs, ys, out, from, to);
        } else {
            new PointEvaluator(this, extrapolation, to - from).evaluate(xs, ys, out, from, to);
        }
    }

    /** Returns the kernel for stages of up to so many points, for one thread. */
    PointEvaluator.Kernel kernel(int capacity) {
        double[] weightsX = new double[axisX.degree + 1];
        double[] weightsY = new double[axisY.degree + 1];
        double[] column = new double[axisX.degree + 1];
        return (firstsX, firstsY, xs, ys, from, count, sums) -> {
            for (int k = 0; k < count; k++) {
                axisX.weights(firstsX[k], xs[from + k], 0, weightsX);
                axisY.weights(firstsY[k], ys[from + k], 0, weightsY);
                sums[k] = blend(0, weightsX, firstsX[k], 0, weightsY, firstsY[k], column);
            }
        };
    }

    /** Returns the datum if the point is a node, else the sum, held within its cell's data if the form is confined. */
    final double corrected(double sum, int lineX, double x, int lineY, double y) {
        if (ranges != null) {
            return ranges.confine(sum, lineX, x, lineY, y);
        }
        return nodes != null && x == linesX.x[lineX] && y == linesY.x[lineY] ? nodes.datum(lineX, lineY, sum) : sum;
    }

    @Override
    public final void grid(double[] xs, double[] ys, int dx, int dy, double[] out, @Nullable Executor executor) {
        Parallel.splitWithScratch(executor, xs.length, grain(ys.length), () -> {
            LineEvaluator sweep = new LineEvaluator(this, ys, dx, dy);
            return (from, to) -> {
                for (int i = from; i < to; i++) {
                    System.arraycopy(sweep.at(xs[i]), 0, out, i * ys.length, ys.length);
                }
            };
        });
    }

    @Override
    public final double measure(AxisFunctional alongX, AxisFunctional alongY) {
        Weights across = axisX.weights(alongX);
        Weights along = axisY.weights(alongY);
        double[] column = new double[across.values.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = along.apply(rows[across.first + i], along.first);
        }
        return across.apply(column, 0);
    }

    @Override
    public final Spline sliceAtX(List<AxisFunctional> probes) {
        double[] slice = new double[axisY.size()];
        double[] column = new double[axisX.degree + 1];
        for (AxisFunctional probe : probes) {
            Weights across = axisX.weights(probe);
            for (int j = 0; j < slice.length; j++) {
                for (int i = 0; i < column.length; i++) {
                    column[i] = rows[across.first + i][j];
                }
                slice[j] += probe.factor() * across.apply(column, 0);
            }
        }
        Evaluator evaluator = evaluator();
        return slice(axisY, slice, probes, (probe, y) -> evaluator.at(probe.from(), y, probe.order(), 0));
    }

    @Override
    public final Spline sliceAtY(List<AxisFunctional> probes) {
        double[] slice = new double[axisX.size()];
        for (AxisFunctional probe : probes) {
            Weights along = axisY.weights(probe);
            for (int i = 0; i < slice.length; i++) {
                slice[i] += probe.factor() * along.apply(rows[i], along.first);
            }
        }
        Evaluator evaluator = evaluator();
        return slice(axisX, slice, probes, (probe, x) -> evaluator.at(x, probe.from(), 0, probe.order()));
    }

    /** Returns the spline of the coefficients, pinned to the surface's own values on the lines that it crosses. */
    private static Spline slice(
            BasisAxis axis,
            double[] coefficients,
            List<AxisFunctional> probes,
            ToDoubleBiFunction<AxisFunctional, Double> reading) {
        double[] pinned = new double[axis.firsts.length];
        for (AxisFunctional probe : probes) {
            for (int i = 0; i < pinned.length; i++) {
                pinned[i] += probe.factor() * reading.applyAsDouble(probe, axis.lines.x[i]);
            }
        }
        return BasisSpline.through(new BasisSum(axis.degree, axis.knots, coefficients), axis.lines.x, pinned);
    }

    @Override
    public final FormData store() {
        FormData data = new FormData(KIND)
                .put("degree-x", axisX.degree)
                .put("degree-y", axisY.degree)
                .put("knots-x", axisX.knots)
                .put("knots-y", axisY.knots)
                .put("coefficients", GridArrays.flatten(rows));
        if (ranges != null) {
            return data.put("confined-z", GridArrays.flatten(ranges.z));
        }
        return nodes == null
                ? data
                : data.put("x", linesX.x).put("y", linesY.x).put("z", surface().gridValues(linesX.x, linesY.x));
    }
}
