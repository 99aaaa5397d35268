package dev.batten.function;

import dev.batten.data.Interval;
import dev.batten.function.internal.analysis.FoundExtremum;

/** A local maximum or minimum. Two are equal when their spans, values and kinds are. */
public sealed interface Extremum permits FoundExtremum {
    /** {@return the position, which for a flat top or bottom is its start} */
    double x();

    /** {@return where it lies: one point, or the whole of a flat top or bottom} */
    Interval span();

    /** {@return the spline's value there} */
    double value();

    /** {@return true for a maximum, false for a minimum} */
    boolean isMaximum();
}
