package dev.batten.smooth;

/** A score whose least value chooses the smoothing parameter. */
public enum Criterion {
    /** Generalised cross-validation: {@link PenalisedFit#gcv()}. */
    GCV,
    /** Leave-one-out cross-validation: {@link PenalisedFit#cv()}. */
    CV
}
