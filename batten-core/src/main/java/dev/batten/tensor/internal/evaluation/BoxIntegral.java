package dev.batten.tensor.internal.evaluation;

import static dev.batten.function.internal.form.SplineExtrapolation.product;
import static dev.batten.tensor.internal.evaluation.TableExtrapolation.hasNaN;

import dev.batten.function.Extrapolation;
import dev.batten.internal.Sum;
import dev.batten.surface.internal.axis.AxisExtrapolation;
import dev.batten.surface.internal.axis.AxisFunctional;
import dev.batten.surface.internal.axis.BasisAxis.Weights;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import java.util.ArrayList;
import java.util.List;

/** A table's integral over a box. Each side is a few parts, inside the domain and beyond it, and every mix of them counts. */
public final class BoxIntegral {
    /** One part of a side, with room for the sums over the later axes that it weighs. */
    private static final class Part {
        final double factor;
        final Weights weights;
        final double[] column;

        Part(TableAxis axis, AxisFunctional functional) {
            factor = functional.factor();
            weights = axis.basis.weights(functional);
            column = new double[weights.values.length];
        }
    }

    private final TableForm form;
    private final List<List<Part>> sides = new ArrayList<>();
    private final Part[] chosen;
    private final Sum total = new Sum();

    private BoxIntegral(TableForm form) {
        this.form = form;
        chosen = new Part[form.axes.length];
    }

    /** Takes the {@linkplain TableAxis#effective effective} extrapolation of each axis. */
    public static double of(TableForm form, Extrapolation[] extrapolations, double[] from, double[] to) {
        if (hasNaN(from) || hasNaN(to)) {
            return Double.NaN;
        }
        BoxIntegral integral = new BoxIntegral(form);
        boolean isDefined = true;
        boolean isReversed = false;
        for (int a = 0; a < from.length; a++) {
            TableAxis axis = form.axes[a];
            List<Part> side = new ArrayList<>();
            for (AxisFunctional functional : AxisExtrapolation.stretch(
                    axis.breaks, axis.name, extrapolations[a], Math.min(from[a], to[a]), Math.max(from[a], to[a]))) {
                isDefined &= !Double.isNaN(functional.factor());
                if (functional.factor() != 0) {
                    side.add(new Part(axis, functional));
                }
            }
            integral.sides.add(side);
            isReversed ^= from[a] > to[a];
        }
        if (!isDefined) {
            return Double.NaN;
        }
        integral.addMixes(0);
        return isReversed ? -integral.total.value() : integral.total.value();
    }

    private void addMixes(int a) {
        if (a < chosen.length) {
            for (Part part : sides.get(a)) {
                chosen[a] = part;
                addMixes(a + 1);
            }
            return;
        }
        double term = measure(0, 0);
        for (Part part : chosen) {
            term = product(term, part.factor);
        }
        total.add(term);
    }

    private double measure(int a, int start) {
        if (a == chosen.length) {
            return form.coefficients[start];
        }
        Part part = chosen[a];
        int[] offsets = form.axes[a].offsets;
        for (int k = 0; k < part.column.length; k++) {
            part.column[k] = measure(a + 1, start + offsets[part.weights.first + k]);
        }
        return part.weights.apply(part.column, 0);
    }
}
