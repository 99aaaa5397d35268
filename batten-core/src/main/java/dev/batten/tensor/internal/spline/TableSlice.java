package dev.batten.tensor.internal.spline;

import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Method;
import dev.batten.function.Spline;
import dev.batten.interpolate.CubicMethod;
import dev.batten.interpolate.End;
import dev.batten.interpolate.internal.local.Linear;
import dev.batten.interpolate.internal.local.Steps;
import dev.batten.tensor.internal.evaluation.GridEvaluator;
import dev.batten.tensor.internal.form.TableAxis;
import dev.batten.tensor.internal.form.TableForm;
import java.util.Arrays;

/** The function along one axis of a table. It is that axis's own rule, applied to the table's values on its lines. */
final class TableSlice {
    private TableSlice() {}

    static Spline along(TableForm form, Extrapolation[] extrapolations, int free, double[] at) {
        TableAxis axis = form.axes[free];
        if (axis.lines.length == 1) {
            throw new SplineException(
                    axis.name + " has one line, so there is no slice along it. Choose an axis with two or more.");
        }
        double[][] lines = new double[at.length][];
        Arrays.setAll(lines, a -> a == free ? axis.lines : new double[] {at[a]});
        double[] values = GridEvaluator.values(form, extrapolations, lines);
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new SplineException(
                    "The table has no finite values along " + axis.name + " through " + Arrays.toString(at)
                            + ", so it has no slice there. Choose the other coordinates in their domains.");
        } else if (axis.wraps) {
            // The table's ends match to the rounding of its largest value, which may dwarf those on this slice.
            values[values.length - 1] = values[0];
        }
        Method method = switch (TableAxis.rule(axis.degree, axis.wraps)) {
            case NEAREST -> new Steps(Steps.Source.NEAREST);
            case LINEAR -> new Linear();
            case CUBIC -> new CubicMethod();
            case PERIODIC -> new CubicMethod().withEnds(End.periodic());
        };
        return method.fit(axis.lines, values);
    }
}
