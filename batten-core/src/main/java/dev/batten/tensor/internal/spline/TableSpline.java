package dev.batten.tensor.internal.spline;

import dev.batten.data.Interval;
import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.data.internal.TableSize;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.form.SplineExtrapolation;
import dev.batten.internal.Parallel;
import dev.batten.tensor.TensorSpline;
import dev.batten.tensor.internal.evaluation.BlockEvaluator;
import dev.batten.tensor.internal.evaluation.BoxIntegral;
import dev.batten.tensor.internal.evaluation.GridEvaluator;
import dev.batten.tensor.internal.evaluation.PointSum;
import dev.batten.tensor.internal.evaluation.TableExtrapolation;
import dev.batten.tensor.internal.evaluation.ThreeAxes;
import dev.batten.tensor.internal.form.TableForm;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's form with an extrapolation for each axis. */
public final class TableSpline implements TensorSpline {
    /** The fewest scattered points that are worth handing to another thread. */
    private static final int THREAD_GRAIN = 1 << 11;

    public final TableForm form;

    private final Extrapolation[] chosen;
    private final Extrapolation[] effective;
    private final @Nullable ThreeAxes threeAxes;

    /** Takes one extrapolation for all axes, or one for each. */
    public TableSpline(TableForm form, Extrapolation... extrapolations) {
        this.form = form;
        int dimension = form.axes.length;
        if (Require.present(extrapolations, "extrapolations").length != 1 && extrapolations.length != dimension) {
            throw new SplineException("There are " + extrapolations.length + " extrapolations, but " + axisCount()
                    + ". Give one for all axes, or one for each.");
        }
        chosen = new Extrapolation[dimension];
        effective = new Extrapolation[dimension];
        for (int a = 0; a < dimension; a++) {
            chosen[a] = Require.present(extrapolations[a % extrapolations.length], "An extrapolation");
            effective[a] = form.axes[a].effective(chosen[a]);
        }
        threeAxes = ThreeAxes.of(form);
    }

    @Override
    public double value(double... at) {
        requireOneEach(Require.present(at, "at").length, "at", "coordinate");
        if (threeAxes != null && threeAxes.holds(at[0], at[1], at[2])) {
            return threeAxes.value(at[0], at[1], at[2]);
        }
        return form.covers(at) ? new PointSum(form).at(at, null) : new TableExtrapolation(form, effective).value(at);
    }

    @Override
    public double[] values(double[][] coordinates) {
        requireOneEach(Require.present(coordinates, "coordinates").length, "coordinates", "row");
        double[] out = new double[Require.present(coordinates[0], "coordinates[0]").length];
        scatter(coordinates, out, "coordinates[0]", null);
        return out;
    }

    @Override
    public void values(double[][] coordinates, double[] out) {
        scatter(coordinates, out, "out", null);
    }

    @Override
    public void values(double[][] coordinates, double[] out, Executor executor) {
        scatter(coordinates, out, "out", Require.present(executor, "executor"));
    }

    private void scatter(double[][] coordinates, double[] out, String outName, @Nullable Executor executor) {
        requireOneEach(Require.present(coordinates, "coordinates").length, "coordinates", "row");
        int count = Require.present(out, "out").length;
        for (int a = 0; a < coordinates.length; a++) {
            if (coordinates[a] == null || coordinates[a].length != count) {
                Require.sameLength(coordinates[a], "coordinates[" + a + "]", out, outName);
            }
        }
        Parallel.split(
                executor,
                count,
                THREAD_GRAIN,
                (from, to) -> BlockEvaluator.evaluate(form, effective, coordinates, out, from, to));
    }

    @Override
    public double[] gridValues(double[]... lines) {
        requireOneEach(Require.present(lines, "lines").length, "lines", "row");
        return GridEvaluator.values(form, effective, lines);
    }

    @Override
    public double valueAndGradient(double[] at, double[] gradient) {
        requireOneEach(Require.present(at, "at").length, "at", "coordinate");
        requireOneEach(Require.present(gradient, "gradient").length, "gradient", "place");
        return new TableExtrapolation(form, effective).withGradient(at, gradient);
    }

    @Override
    public double derivative(double[] at, int[] orders) {
        requireOneEach(Require.present(at, "at").length, "at", "coordinate");
        requireOneEach(Require.present(orders, "orders").length, "orders", "order");
        for (int order : orders) {
            Require.derivativeOrder(order);
        }
        return new TableExtrapolation(form, effective).derivative(at, orders);
    }

    @Override
    public double integral(double[] from, double[] to) {
        requireOneEach(Require.present(from, "from").length, "from", "limit");
        requireOneEach(Require.present(to, "to").length, "to", "limit");
        return BoxIntegral.of(form, effective, from, to);
    }

    @Override
    public Spline slice(int axis, double... at) {
        TableSize.requireAxis(axis, dimension());
        requireOneEach(Require.present(at, "at").length, "at", "coordinate");
        return TableSlice.along(form, effective, axis, at).withExtrapolation(chosen[axis]);
    }

    private void requireOneEach(int given, String name, String item) {
        if (given != dimension()) {
            throw new SplineException(name + " has " + given + " " + item + (given == 1 ? "" : "s") + ", but "
                    + axisCount() + ". Give one " + item + " for each axis.");
        }
    }

    private String axisCount() {
        return "the table has " + dimension() + (dimension() == 1 ? " axis" : " axes");
    }

    @Override
    public int dimension() {
        return form.axes.length;
    }

    @Override
    public Interval domain(int axis) {
        return SplineExtrapolation.domain(form.axes[TableSize.requireAxis(axis, dimension())].breaks);
    }

    @Override
    public Extrapolation extrapolation(int axis) {
        return chosen[TableSize.requireAxis(axis, dimension())];
    }

    @Override
    public TensorSpline withExtrapolation(Extrapolation... extrapolations) {
        return new TableSpline(form, extrapolations);
    }

    @Override
    public String toString() {
        return IntStream.range(0, dimension())
                .mapToObj(a -> domain(a).toString())
                .collect(Collectors.joining(" by ", "Table on ", ""));
    }
}
