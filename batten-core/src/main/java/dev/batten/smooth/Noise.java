package dev.batten.smooth;

/** How the errors of successive samples are related. */
public enum Noise {
    /** No error tells anything of the next. */
    INDEPENDENT,
    /** Each error keeps a share φ of the one before it, however far apart they are: see {@link PenalisedFit#phi()}. */
    CORRELATED
}
