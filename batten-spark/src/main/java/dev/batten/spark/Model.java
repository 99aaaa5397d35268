package dev.batten.spark;

import dev.batten.data.OutOfDomainException;
import dev.batten.data.SplineException;
import dev.batten.function.Extrapolation;
import dev.batten.function.Spline;
import dev.batten.function.internal.method.SpecWriter;
import java.util.Arrays;
import java.util.Locale;

/**
 * A spline with the meaning of its x. {@code chosenMethod} is what auto chose, and otherwise empty. {@code first} and
 * {@code last} are the {@link Axis} positions of its domain.
 */
record Model(String method, String chosenMethod, Axis axis, long first, long last, Spline spline) {
    double coordinate(long position) {
        return axis.coordinate(position, first);
    }

    double derivative(Object x, int order) {
        double at = coordinateOf(x);
        try {
            return order == 0 ? spline.value(at) : spline.derivative(at, order);
        } catch (OutOfDomainException e) {
            throw outside(x);
        }
    }

    double integral(Object from, Object to) {
        double lower = coordinateOf(from);
        double upper = coordinateOf(to);
        try {
            return spline.integral(lower, upper);
        } catch (OutOfDomainException e) {
            throw outside(spline.domain().contains(lower) ? to : from);
        }
    }

    Model withExtrapolation(String name) {
        return new Model(method, chosenMethod, axis, first, last, spline.withExtrapolation(parseExtrapolation(name)));
    }

    static Extrapolation parseExtrapolation(String name) {
        for (Extrapolation choice : Extrapolation.values()) {
            if (choice.name().equalsIgnoreCase(name)) {
                return choice;
            }
        }
        throw new SplineException("\"" + name + "\" is not an extrapolation. Choose from "
                + Arrays.toString(Extrapolation.values()).toLowerCase(Locale.ROOT) + ".");
    }

    String extrapolation() {
        return SpecWriter.word(spline.extrapolation());
    }

    private double coordinateOf(Object x) {
        Axis given = Axis.ofValue(x);
        if (given == null || !axis.accepts(given)) {
            throw new SplineException("The model's x is a " + axis.label + ", but the query " + x + " is a "
                    + (given == null ? x.getClass().getSimpleName() : given.label) + ". Cast the query to "
                    + axis.type.simpleString() + ".");
        }
        return coordinate(Axis.position(x));
    }

    /** Stands in for the core's refusal, which counts seconds and names a Java call. */
    private SplineException outside(Object x) {
        Object query = (axis == Axis.DATE && Axis.ofValue(x) != Axis.DATE ? Axis.TIMESTAMP_NTZ : axis)
                .valueAt(Axis.position(x));
        return new SplineException("x = " + query + " is outside the model's domain [" + axis.valueAt(first) + ", "
                + axis.valueAt(last) + "]. Keep queries inside it, or use batten_with_extrapolation(model, 'nan'),"
                + " or 'clamp', 'linear', 'extend' or 'periodic'.");
    }
}
