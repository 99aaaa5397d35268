package dev.batten.smooth.internal.notes;

import dev.batten.smooth.PenalisedFit;
import dev.batten.smooth.internal.fitting.SampleFit;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the command asks of a fit for its notes. {@link PenalisedFit} answers without publishing the questions. */
public final class FitNotes {
    private static volatile @Nullable Function<PenalisedFit, SampleFit> opener;

    private FitNotes() {}

    /** Called as {@link PenalisedFit} is initialised, and so before there is a fit to ask about. */
    @SuppressWarnings("exports") // The command never calls it.
    public static void install(Function<PenalisedFit, SampleFit> open) {
        opener = open;
    }

    /**
     * Returns whether ρ was raised above the likelihood's choice. That is done when the curve would leave the range of
     * the readings by more than the width of that range, as it can in a long gap beside a steep rise.
     */
    public static boolean isStiffened(PenalisedFit fit) {
        return open(fit).ofSites.isStiffened;
    }

    /**
     * Returns one reading that was fitted although it lies grossly far from its neighbours, numbered as in
     * {@link PenalisedFit#rejected()}. This is a quick look, which can miss one.
     */
    public static OptionalInt grossOutlier(PenalisedFit fit) {
        return open(fit).grossOutlier();
    }

    private static SampleFit open(PenalisedFit fit) {
        return Objects.requireNonNull(opener).apply(fit);
    }
}
