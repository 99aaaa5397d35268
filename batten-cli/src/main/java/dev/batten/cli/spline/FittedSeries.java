package dev.batten.cli.spline;

import dev.batten.cli.axis.DataAxis;
import dev.batten.cli.flag.FlagValue;
import dev.batten.cli.message.Failure;
import dev.batten.function.Spline;
import dev.batten.io.model.Fitted;
import dev.batten.series.internal.axis.Positions;
import dev.batten.series.internal.fit.AnchoredSpline;
import dev.batten.series.internal.fit.Gaps;
import dev.batten.smooth.ErrorBand;
import dev.batten.smooth.internal.band.VariancePieces;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The spline of one y column in one group. Its argument is a coordinate: {@code curve} turns positions into those.
 *
 * @param model what a model file holds of it
 * @param samples where its samples are, or null for a saved spline whose breaks are elsewhere
 */
public record FittedSeries(
        Fitted<Spline> model,
        AnchoredSpline curve,
        @Nullable Positions samples,
        Supplier<Optional<ErrorBand>> bandOnDemand) {
    /** Returns the error band over the spline's coordinates, if it has one. */
    public Optional<ErrorBand> band() {
        return bandOnDemand.get();
    }

    /** Returns the model with its band, which is built only for those who ask. */
    Fitted<Spline> toSave() {
        return model.band().isPresent()
                ? model
                : band().map(found -> model.withBand(VariancePieces.moved(found, model.origin())))
                        .orElse(model);
    }

    public Spline spline() {
        return curve.spline();
    }

    /** Returns the gaps that are longer than --max-gap, if that was given. */
    public Gaps gaps(@Nullable FlagValue maxGap, DataAxis axis, String source) {
        if (maxGap != null && samples == null) {
            throw Failure.data(source + ": The model of " + model.name()
                    + " does not show where its samples were, which" + " --max-gap needs. Give the table instead.");
        }
        return new Gaps(
                axis.kind(), samples == null ? Positions.of() : samples, maxGap == null ? null : axis.step(maxGap));
    }
}
