package dev.batten.io.model;

import dev.batten.data.SplineException;
import dev.batten.data.internal.Require;
import dev.batten.tensor.TensorSpline;
import java.util.List;

/** Lookup tables over the same variables: one for each column of values. */
public final class TensorModel implements Model {
    private final List<Variable> axes;
    private final List<Fitted<TensorSpline>> tensors;

    private TensorModel(List<Variable> axes, List<Fitted<TensorSpline>> tensors) {
        this.axes = axes;
        this.tensors = tensors;
    }

    /**
     * {@return the model of some tables}
     *
     * @param axes their common arguments, one for each axis
     * @param tensors one or more tables
     * @throws SplineException if there is no table, or one has another number of axes
     */
    public static TensorModel of(List<Variable> axes, List<Fitted<TensorSpline>> tensors) {
        Require.present(axes, "axes").forEach(axis -> Require.present(axis, "An axis"));
        if (Require.present(tensors, "tensors").isEmpty()) {
            throw new SplineException("A model cannot be without tables. Give at least one.");
        }
        for (int i = 0; i < tensors.size(); i++) {
            int dimension = Require.present(tensors.get(i), "tensors[" + i + "]")
                    .function()
                    .dimension();
            if (dimension != axes.size()) {
                throw new SplineException("tensors[" + i + "] has the dimension " + dimension
                        + ", but axes has the length " + axes.size() + ". Give a variable for each axis.");
            }
        }
        return new TensorModel(List.copyOf(axes), List.copyOf(tensors));
    }

    /** {@return the tables' common arguments; the list cannot be changed} */
    public List<Variable> axes() {
        return axes;
    }

    /** {@return the tables in the order given; the list is not empty and cannot be changed} */
    public List<Fitted<TensorSpline>> tensors() {
        return tensors;
    }

    @Override
    public String toString() {
        return tensors.size() + (tensors.size() == 1 ? " lookup table" : " lookup tables");
    }
}
