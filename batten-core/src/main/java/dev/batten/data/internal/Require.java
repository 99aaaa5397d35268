package dev.batten.data.internal;

import dev.batten.data.SampleException;
import dev.batten.data.SplineException;
import org.jspecify.annotations.Nullable;

/** Argument checks, each with its message written once. */
public final class Require {
    private Require() {}

    public static <T> T present(@Nullable T value, String name) {
        if (value == null) {
            throw new SplineException(name + " is null. Pass a value.");
        }
        return value;
    }

    public static double[] copy(double[] values, String name) {
        return present(values, name).clone();
    }

    public static void sameLength(double[] first, String firstName, double[] second, String secondName) {
        if (present(first, firstName).length != present(second, secondName).length) {
            throw new SplineException(firstName + " has " + first.length + " values but " + secondName + " has "
                    + second.length + ". Give both the same length.");
        }
    }

    public static void finite(double[] values, String name) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new SplineException(name + "[" + i + "] = " + values[i] + " is not finite. Correct it.");
            }
        }
    }

    /** Checks that there are two or more finite values, strictly increasing, and returns them. */
    public static double[] increasing(double[] values, String name) {
        finite(values, name);
        if (values.length < 2 || Double.isInfinite(values[values.length - 1] - values[0])) {
            throw new SplineException(name + " must span an interval of finite length. Give at least 2 values.");
        }
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw new SplineException(name + " must increase strictly, but " + name + "[" + i + "] = " + values[i]
                        + " follows " + values[i - 1] + ". Sort them and remove repeats.");
            }
        }
        return values;
    }

    public static void derivativeOrder(int order) {
        if (order < 0) {
            throw new SplineException("The order of a derivative cannot be " + order
                    + ". Use 0 for the value, 1 for the slope, and so on.");
        }
    }

    /** Checks one column of samples, which may be x itself. */
    static void finiteColumn(double[] x, double[] column, String name) {
        sameLength(x, "x", column, name);
        for (int i = 0; i < column.length; i++) {
            if (!Double.isFinite(column[i])) {
                throw new SampleException(
                        i, x[i], name + "[" + i + "] = " + column[i] + " is not finite. Correct or remove the sample.");
            }
        }
    }

    static void positiveWeights(double[] x, double[] w) {
        finiteColumn(x, w, "w");
        for (int i = 0; i < w.length; i++) {
            if (w[i] <= 0) {
                throw new SampleException(
                        i,
                        x[i],
                        "the weight w[" + i + "] = " + w[i] + " is not positive. To ignore a sample, remove it.");
            }
        }
    }
}
