package dev.batten.smooth;

/** What a smoothing spline does about readings that lie far from the rest. */
public enum Outliers {
    /** Fits every reading. */
    KEEP,
    /** Rejects the readings that the others make improbable, and fits the rest: see {@link PenalisedFit#rejected()}. */
    RESIST
}
