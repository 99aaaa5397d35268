package dev.batten.series.internal.fit;

import dev.batten.series.internal.axis.Position;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.axis.Span;
import dev.batten.series.internal.step.Places;
import dev.batten.series.internal.step.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a fitted series on a grid, inside its samples and outside its long gaps.
 *
 * @param samples the positions of its readings
 */
public record Resampler(
        AnchoredSpline curve, Positions samples, @Nullable Step maxGap) {
    /** Returns the grid for series that share their rows: through an origin, or else through their first sample. */
    public static Places grid(List<Resampler> series, Step step, @Nullable Position origin) {
        Span span =
                series.stream().map(one -> one.curve.span()).reduce(Span::union).orElseThrow();
        return step.suitedTo(series.stream().map(Resampler::samples).toList())
                .grid(origin == null ? span.first() : origin, span.first(), span.last());
    }

    public Gaps gaps() {
        return new Gaps(curve.kind(), samples, maxGap);
    }

    /** Returns the value at each place, or NaN where the series has none to give. */
    public double[] values(Positions places) {
        double[] values = curve.derivatives(places, 0);
        Gaps gaps = gaps();
        for (int i = 0; i < values.length; i++) {
            Position place = places.get(i);
            if (!place.isBetween(curve.first(), curve.last()) || gaps.hides(place)) {
                values[i] = Double.NaN;
            }
        }
        return values;
    }
}
