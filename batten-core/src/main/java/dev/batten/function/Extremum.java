package dev.batten.function;

import dev.batten.data.Interval;

/**
 * A local maximum or minimum.
 *
 * @param span where it lies: one point, or the whole of a flat top or bottom
 * @param value the spline's value there
 * @param isMaximum true for a maximum, false for a minimum
 */
public record Extremum(Interval span, double value, boolean isMaximum) {
    /** {@return the position, which for a flat top or bottom is its start} */
    public double x() {
        return span.from();
    }
}
