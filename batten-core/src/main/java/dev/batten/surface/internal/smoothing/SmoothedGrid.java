package dev.batten.surface.internal.smoothing;

import dev.batten.surface.BSplineSurface;

/** What {@link GridSmoother} found, in the units of the grid. */
public final class SmoothedGrid {
    /** Why the search ended. */
    public enum Outcome {
        /** The residual sum is the target, or the simplest fit is below it. */
        MET,
        /** The limits on the knots keep the residual sum above the target. */
        LIMITED,
        /** Rounding kept the search from the target; this is its nearest fit. */
        STALLED
    }

    public final BSplineSurface surface;
    public final double rss;
    public final double target;
    public final Outcome outcome;

    /** Where the search for knots stopped. Only its copies go on. */
    final KnotSearch search;

    SmoothedGrid(BSplineSurface surface, double rss, double target, Outcome outcome, KnotSearch search) {
        this.surface = surface;
        this.rss = rss;
        this.target = target;
        this.outcome = outcome;
        this.search = search;
    }
}
