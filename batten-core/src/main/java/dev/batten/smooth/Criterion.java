package dev.batten.smooth;

/**
 * A rule that chooses the smoothing parameter from the data. Later versions may add rules, so a switch needs a
 * default.
 */
public enum Criterion {
    /** The least generalised cross-validation score: {@link PenalisedFit#gcv()}. */
    GCV,
    /** The least leave-one-out score: {@link PenalisedFit#cv()}. */
    CV,
    /**
     * Restricted maximum likelihood estimates the noise, counting every repeated reading, and then the estimated error of
     * the curve is made least. It is the steadiest of the three.
     */
    REML
}
