package dev.batten.series.internal.fit;

import dev.batten.data.Samples;
import dev.batten.function.Method;
import dev.batten.smooth.SmoothingFit;
import org.jspecify.annotations.Nullable;

/**
 * A fitted series, with all that went into it.
 *
 * @param samples the readings with their repeats merged
 * @param chosen the method that was used, which for {@code auto} is its choice
 * @param smoothing a smoother's own result, in the coordinates of the readings
 */
public record SeriesFit(
        AnchoredSpline curve,
        SeriesReadings readings,
        Samples samples,
        Method chosen,
        @Nullable SmoothingFit smoothing) {}
