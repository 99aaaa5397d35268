package dev.batten.function.internal.analysis;

import dev.batten.data.Interval;
import dev.batten.function.Extremum;

/** A turn that {@link Extrema} found. */
public record FoundExtremum(Interval span, double value, boolean isMaximum) implements Extremum {
    @Override
    public double x() {
        return span.from();
    }

    @Override
    public String toString() {
        return (isMaximum ? "maximum " : "minimum ") + value + (span.length() == 0 ? " at " + x() : " on " + span);
    }
}
