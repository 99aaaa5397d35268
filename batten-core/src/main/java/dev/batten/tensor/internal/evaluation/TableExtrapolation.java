package dev.batten.tensor.internal.evaluation;

import static dev.batten.function.internal.form.SplineExtrapolation.product;

import dev.batten.function.Extrapolation;
import dev.batten.surface.internal.axis.AxisExtrapolation;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import java.util.Arrays;

/** Values and derivatives anywhere, for one thread: the rules for a spline, applied to each coordinate in turn. */
public final class TableExtrapolation {
    private final TableAxis[] axes;
    private final Extrapolation[] extrapolations;
    private final PointSum sum;

    /** The point at which the form is consulted, and the derivative that is taken there. */
    private final double[] near;

    private final int[] orders;

    /** Takes the {@linkplain TableAxis#effective effective} extrapolation of each axis. */
    public TableExtrapolation(TableForm form, Extrapolation[] extrapolations) {
        axes = form.axes;
        this.extrapolations = extrapolations;
        sum = new PointSum(form);
        near = new double[axes.length];
        orders = new int[axes.length];
    }

    public double value(double[] point) {
        Arrays.fill(orders, 0);
        return evaluate(point);
    }

    public double derivative(double[] point, int[] givenOrders) {
        System.arraycopy(givenOrders, 0, orders, 0, orders.length);
        return evaluate(point);
    }

    /** Returns the value and writes the gradient, which may take the place of the point. */
    public double withGradient(double[] point, double[] gradient) {
        boolean isDirect = true;
        for (int a = 0; a < axes.length; a++) {
            near[a] = AxisExtrapolation.substitute(axes[a].breaks, extrapolations[a], point[a], 1);
            isDirect &= !Double.isNaN(near[a]);
        }
        if (isDirect) {
            return sum.withGradient(near, gradient);
        }
        double[] kept = point.clone();
        double value = value(kept);
        for (int a = 0; a < axes.length; a++) {
            orders[a] = 1;
            gradient[a] = evaluate(kept);
            orders[a] = 0;
        }
        return value;
    }

    private double evaluate(double[] point) {
        if (hasNaN(point)) {
            return Double.NaN;
        }
        for (int a = 0; a < axes.length; a++) {
            near[a] = AxisExtrapolation.source(axes[a].breaks, axes[a].name, extrapolations[a], point[a]);
        }
        return hasNaN(near) ? Double.NaN : continued(0, point);
    }

    /** Continues the table from the near point to the given one, along the axes from a on. */
    private double continued(int a, double[] point) {
        if (a == axes.length) {
            return sum.at(near, orders);
        }
        boolean isTangent = extrapolations[a] == Extrapolation.LINEAR;
        if (near[a] == point[a] || !(isTangent || extrapolations[a] == Extrapolation.CLAMP)) {
            return continued(a + 1, point);
        } else if (orders[a] > (isTangent ? 1 : 0)) {
            return 0;
        }
        double atEnd = continued(a + 1, point);
        if (!isTangent || orders[a] == 1) {
            return atEnd;
        }
        orders[a] = 1;
        double slope = continued(a + 1, point);
        orders[a] = 0;
        return atEnd + product(slope, point[a] - near[a]);
    }

    static boolean hasNaN(double[] point) {
        for (double coordinate : point) {
            if (Double.isNaN(coordinate)) {
                return true;
            }
        }
        return false;
    }
}
